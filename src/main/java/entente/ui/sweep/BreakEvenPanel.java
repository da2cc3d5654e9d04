package entente.ui.sweep;

import entente.project.Names;
import entente.project.Project;
import entente.project.TypedValues;
import entente.project.check.BadInput;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.edit.Knob;
import entente.study.Request;
import entente.study.breakeven.BreakEven;
import entente.study.breakeven.Condition;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.results.Choice;
import entente.ui.results.ResultsContext;
import entente.ui.results.WorkLine;
import entente.ui.state.AppState;
import entente.ui.state.Consultation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** Asks for the value of one number at which everyone would sign, and shows the answer. */
final class BreakEvenPanel extends VBox {
    private final AppState app;
    private final AxisForm axis;
    private final Choice<Optional<Component>> built;
    private final Choice<Optional<Link>> carrying;
    private final TextField quantity = Parts.named(new TextField(), "break-even-quantity");
    private final TextField saving = Parts.named(new TextField(), "break-even-saving");
    private final CheckBox stable = Parts.named(new CheckBox(Text.of("invest.window.stable")), "break-even-stable");
    private final Label fault = Parts.named(Parts.paragraph("", "field-fault"), "break-even-fault");
    private final Consultation<BreakEven.Answer> consultation;
    private String subject = "";
    private Optional<Knob> asked = Optional.empty();

    BreakEvenPanel(AppState app, ResultsContext context) {
        this.app = app;
        consultation = context.consultation();
        axis = AxisForm.ofRange(app, "break-even");
        built = new Choice<>(
                "break-even-built",
                each -> each.map(part -> Names.of(app.project(), part).text()).orElse(Text.of("invest.window.nothing")),
                each -> each.map(Component::id),
                () -> {});
        carrying = new Choice<>(
                "break-even-contract",
                each -> each.map(link -> Names.of(app.project(), link).text()).orElse(Text.of("invest.window.nothing")),
                each -> each.map(Link::id),
                this::showQuantity);
        var search = Parts.styled(
                Parts.textButton(
                        "break-even-search", MaterialDesignM.MAGNIFY, Text.of("window.better.search"), this::search),
                "accent");
        var stop =
                Parts.textButton("break-even-stop", MaterialDesignS.STOP, Text.of("window.stop"), consultation::cancel);
        var apply = Parts.textButton(
                "break-even-apply", MaterialDesignC.CHECK, Text.of("invest.window.apply"), this::apply);
        var answer = Parts.named(Parts.styled(new VBox(), "advice"), "break-even-answer");
        var conditions = Parts.styled(
                new VBox(
                        Parts.label(Text.of("invest.window.until"), "section-title"),
                        Parts.stacked(Text.of("invest.window.built"), built.box),
                        Parts.styled(
                                new HBox(
                                        Parts.stacked(Text.of("invest.window.contract"), carrying.box),
                                        Parts.stacked(Text.of("invest.window.quantity"), quantity)),
                                "button-row"),
                        Parts.stacked(Text.of("invest.window.saving"), saving),
                        stable),
                "panel");
        Stream.of(axis, conditions).forEach(part -> {
            part.setPrefWidth(0);
            HBox.setHgrow(part, Priority.ALWAYS);
        });
        axis.getChildren().add(0, Parts.label(Text.of("invest.window.vary"), "section-title"));
        axis.whenSubjectOffered(this::suggestBuilding);
        getStyleClass().add("result-page");
        getChildren()
                .addAll(
                        Parts.paragraph(Text.of("invest.window.help"), "muted"),
                        Parts.styled(new HBox(axis, conditions), "side-by-side"),
                        Parts.styled(
                                new HBox(search, stop, apply, new WorkLine(consultation, true), fault), "button-row"),
                        answer);
        consultation.stateProperty().subscribe(state -> {
            Parts.show(stop, state.work().isPresent());
            Parts.show(apply, state.answer().filter(BreakEven.Answer::isFound).isPresent());
            var sentences =
                    state.answer().map(found -> Text.each(found.sentences())).orElse(List.of());
            answer.getChildren()
                    .setAll(sentences.stream()
                            .map(sentence -> sentence.equals(sentences.get(0))
                                    ? Parts.paragraph(sentence, "page-title")
                                    : Parts.paragraph(sentence))
                            .toList());
        });
        // An answer belongs to the project that it was asked about.
        app.document().stateProperty().addListener((property, before, now) -> {
            if (!before.project().asksTheSameAs(now.project())) {
                consultation.cancel();
            }
        });
        Parts.whileShown(this, app.document().stateProperty(), state -> refresh());
    }

    private void refresh() {
        var project = app.project().inForce();
        boolean isSound = app.document().state().canBeSolved();
        built.offer(withNone(isSound ? project.optimised() : List.of()));
        axis.refresh();
        carrying.offer(withNone(project.contracts().stream().map(Contract::link).toList()));
        Stream.of(stable, saving)
                .forEach(control -> control.setDisable(project.actors().isEmpty()));
        showQuantity();
    }

    /** Whoever varies a component's support or cost usually asks when that component gets built. */
    private void suggestBuilding(String id) {
        if (!id.equals(subject)) {
            subject = id;
            built.box.getItems().stream()
                    .filter(part -> part.map(Component::id).equals(Optional.of(id)))
                    .findFirst()
                    .ifPresent(built::choose);
        }
    }

    private static <T> List<Optional<T>> withNone(List<T> all) {
        return Stream.concat(Stream.of(Optional.<T>empty()), all.stream().map(Optional::of))
                .toList();
    }

    private void showQuantity() {
        var link = carrying.value().flatMap(each -> each);
        quantity.setDisable(link.isEmpty());
        quantity.setPromptText(
                link.flatMap(app.project()::carrierOf).map(Carrier::unit).orElse(""));
    }

    private void search() {
        app.document().commitTyped();
        if (!app.document().state().canBeSolved()) {
            fault.setText(Text.of("window.mendFirst"));
            return;
        }
        var project = app.project().inForce();
        try {
            var question = axis.breakEven(project, conditions(project));
            fault.setText("");
            asked = Optional.of(question.knob());
            consultation.ask(
                    Optional.empty(),
                    (watcher, soFar) -> new BreakEven(project, question, Request.PLAIN, watcher).search());
        } catch (BadInput refused) {
            fault.setText(Text.of(
                    "common.problem",
                    refused.problems().get(0).subject(),
                    refused.problems().get(0).message()));
        }
    }

    private List<Condition> conditions(Project project) throws BadInput {
        var typed = new ArrayList<String>();
        built.value().flatMap(each -> each).ifPresent(part -> typed.add("built:" + part.id()));
        carrying.value()
                .flatMap(each -> each)
                .ifPresent(link -> typed.add("quantity:" + link.id() + ":" + quantity.getText()));
        if (!saving.isDisabled() && !saving.getText().isBlank()) {
            typed.add("co2-saving:" + saving.getText()
                    + (TypedValues.number(saving.getText(), "").isPresent() ? " t" : ""));
        }
        if (!stable.isDisabled() && stable.isSelected()) {
            typed.add("stable");
        }
        var conditions = new ArrayList<Condition>();
        for (String each : typed) {
            conditions.add(Condition.read(project, Text.of("invest.window.until"), each));
        }
        return conditions;
    }

    private void apply() {
        consultation
                .stateProperty()
                .get()
                .answer()
                .ifPresent(found -> asked.ifPresent(knob -> {
                    app.document().edit(Text.of("invest.window.apply"), project -> knob.turned(project, found.value()));
                    app.tell(Text.of(
                            "invest.window.applied",
                            knob.label(app.project()),
                            knob.words(app.project(), found.value())));
                }));
    }
}
