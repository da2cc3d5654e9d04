package entente.ui.sweep;

import static entente.ui.look.Parts.iconButton;
import static entente.ui.look.Parts.styled;

import entente.project.Assumption;
import entente.project.Names;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Size;
import entente.project.contract.Link;
import entente.project.edit.Knob;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.project.time.Series;
import entente.study.breakeven.BreakEven;
import entente.study.breakeven.Condition;
import entente.study.sweep.Sweep;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.look.Parts;
import entente.ui.results.Choice;
import entente.ui.state.AppState;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** One number to vary, and its range. */
final class AxisForm extends VBox {
    /** An element, or the project's series together. */
    private record Subject(String id, String name, List<Knob> knobs) {}

    private final AppState app;
    private final Choice<Subject> subject;
    private final Choice<Knob> knob;
    private final TextField from;
    private final TextField to;
    private final TextField step;
    /** A search for a break-even starts where a deal is least likely, and is most often about support. */
    private final boolean isSearch;

    private Consumer<String> onSubject = id -> {};
    private List<Object> suggested = List.of();

    /** Its number tells its controls from the others'. */
    AxisForm(AppState app, int number, Consumer<AxisForm> remove) {
        this(app, "sweep", "-" + number, Optional.of(remove));
    }

    /** A form for a range without steps, which cannot be removed. */
    static AxisForm ofRange(AppState app, String id) {
        return new AxisForm(app, id, "", Optional.empty());
    }

    private AxisForm(AppState app, String id, String number, Optional<Consumer<AxisForm>> remove) {
        this.app = app;
        isSearch = remove.isEmpty();
        getStyleClass().addAll("panel", "axis-form");
        subject = Choice.searchable(id + "-subject" + number, Subject::name, Subject::id, this::offerKnobs);
        knob = Choice.searchable(
                id + "-knob" + number,
                this::words,
                each -> each.parameter(app.project()).isPresent() ? each.key() : each.name(),
                this::suggest);
        from = Parts.named(new TextField(), id + "-from" + number);
        to = Parts.named(new TextField(), id + "-to" + number);
        step = Parts.named(new TextField(), id + "-step" + number);
        subject.box.setPrefWidth(0);
        HBox.setHgrow(subject.box, Priority.ALWAYS);
        var close = iconButton(
                MaterialDesignC.CLOSE, Text.of("window.delete"), () -> remove.ifPresent(action -> action.accept(this)));
        var stride = Parts.stacked(Text.of("window.sweep.step"), step);
        Stream.of(close, stride).forEach(part -> Parts.show(part, remove.isPresent()));
        getChildren()
                .addAll(
                        styled(new HBox(subject.box, close), "button-row"),
                        knob.box,
                        styled(
                                new HBox(
                                        Parts.stacked(Text.of("window.sweep.from"), from),
                                        Parts.stacked(Text.of("window.sweep.to"), to),
                                        stride),
                                "button-row"));
        refresh();
    }

    private String words(Knob each) {
        var project = app.project();
        return each.parameter(project)
                .map(parameter -> each.unit(project).isEmpty()
                        ? parameter.label().text()
                        : Text.of("report.inUnit", parameter.label(), Numbers.unit(each.unit(project))))
                .orElseGet(() -> project.series().containsKey(each.id())
                        ? each.label(project).text()
                        : each.name());
    }

    /** What is chosen at first is a named assumption, or else the investment of a component. */
    void refresh() {
        var project = app.project();
        var usualLast = (isSearch ? Stream.of(Size.CAPEX, Size.GRANT, Converter.PREMIUM) : Stream.of(Size.CAPEX))
                .map(Parameter::key)
                .toList();
        var elements = project.elements().values().stream()
                .filter(element -> !(element instanceof Horizon))
                .sorted(Comparator.comparing((Element element) -> isSearch || !(element instanceof Assumption))
                        .thenComparing(element -> !(element instanceof Component))
                        .thenComparing(element -> element instanceof Link)
                        .thenComparing(element -> !hasInvestment(element))
                        .thenComparing(element -> isSearch && !(element instanceof Converter)))
                .map(element -> new Subject(
                        element.id(),
                        Names.of(project, element).text(),
                        Knob.of(project, element).stream()
                                .filter(each -> each.parameter(project)
                                        .filter(parameter ->
                                                project.applies(element, parameter) && !parameter.isCosmetic())
                                        .isPresent())
                                .sorted(Comparator.<Knob, Integer>comparing(each -> -usualLast.indexOf(each.key())))
                                .map(each -> scaleOr(project, each))
                                .distinct()
                                .toList()));
        var series = new Subject(
                "",
                Text.of("window.page.series"),
                project.series().values().stream().map(Knob::of).toList());
        subject.offer(
                Stream.concat(elements, Stream.of(series))
                        .filter(each -> !each.knobs().isEmpty())
                        .toList(),
                Comparator.comparing(each -> UserText.folded(each.name())));
        offerKnobs();
    }

    /** A parameter that holds a series is varied by that series' scale, so that the series keeps its shape. */
    private static Knob scaleOr(Project project, Knob knob) {
        return project.get(knob.id(), Element.class).values().byKey().get(knob.key()) instanceof Value.SeriesRef series
                        && project.scalesSeries(series.id(), Series.SCALE)
                ? new Knob(series.id(), Series.SCALE)
                : knob;
    }

    private static boolean hasInvestment(Element element) {
        return element.kind().parameters().contains(Size.CAPEX)
                && element.values().get(Size.CAPEX) instanceof Value.Amount capex
                && capex.number() > 0;
    }

    private void offerKnobs() {
        knob.offer(
                subject.value().map(Subject::knobs).orElse(List.of()),
                Comparator.comparing(each -> UserText.folded(words(each))));
        suggest();
        subject.value().map(Subject::id).ifPresent(onSubject);
    }

    /** The listener gets the id of the element whose number is varied. */
    void whenSubjectOffered(Consumer<String> listener) {
        onSubject = listener;
    }

    private void suggest() {
        knob.value().ifPresent(chosen -> {
            double own = chosen.value(app.project()).orElse(0);
            var range = chosen.isShare(app.project())
                    ? List.of("0 %", isSearch ? "100 %" : "10 %", "2 %")
                    : own == 0 || (isSearch && chosen.key().equals(Converter.PREMIUM.key()))
                            ? List.of("0", "10", "1")
                            : isSearch
                                    ? List.of("+100 %", "-100 %", "")
                                    : chosen.parameter(app.project()).isEmpty()
                                            ? List.of("-30 %", "+30 %", "10 %")
                                            : List.of("-50 %", "+50 %", "10 %");
            if (!suggested.equals(List.of(chosen, range))) {
                suggested = List.of(chosen, range);
                from.setText(range.get(0));
                to.setText(range.get(1));
                step.setText(range.get(2));
            }
        });
    }

    private Knob chosen() throws BadInput {
        return knob.value()
                .orElseThrow(() -> new BadInput(Text.of("report.sweep"), "", Text.of("window.sweep.nothing")));
    }

    BreakEven.Question breakEven(Project project, List<Condition> conditions) throws BadInput {
        var chosen = Knob.named(project, Text.of("invest.window.vary"), chosen().name());
        return BreakEven.Question.between(
                project, chosen.label(project).text(), chosen, from.getText(), to.getText(), conditions);
    }

    Sweep.Axis axis() throws BadInput {
        var chosen = chosen();
        return Sweep.Axis.between(
                app.project(),
                chosen.label(app.project()).text(),
                chosen,
                from.getText(),
                to.getText(),
                step.getText());
    }
}
