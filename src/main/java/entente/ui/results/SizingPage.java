package entente.ui.results;

import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.spacer;
import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.textButton;

import entente.present.chart.life.SizingCharts;
import entente.present.table.SizingTables;
import entente.project.component.Carrier;
import entente.project.parameter.Parameter;
import entente.study.Result;
import entente.study.methods.Adoption;
import entente.study.rolling.Candidate;
import entente.study.rolling.Designs;
import entente.text.Text;
import entente.ui.help.Subject;
import entente.ui.look.Parts;
import entente.ui.look.Tabs;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** The sizing front as it grows, with a slider along its designs. */
final class SizingPage implements ResultPage {
    private enum View {
        FRONT,
        SIZES,
        PAYBACK,
        CASH,
        WEEK
    }

    private final ResultsContext context;
    private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.FRONT);
    private final Choice<Carrier> carrier = new Choice<>("week-carrier", Carrier::name, Carrier::id, this::change);
    private final FigureView figure;
    private final TablePanel design;
    private final Label notes = Parts.named(paragraph("", "muted"), "search-notes");
    private final PointSlider slider = new PointSlider("design-point", this::choose);
    private final Button resume;
    private final ScrollPane page;
    private final Redraw redraw;
    /** The slider stays at the design of the nearest cost while the front grows. */
    private OptionalDouble wantedCost = OptionalDouble.empty();

    SizingPage(ResultsContext context) {
        this.context = context;
        figure = new FigureView(context, "sizing-front", Subject.SIZING);
        design = new TablePanel(context, "design-figures");
        slider.setAccessibleText(Text.of("report.heading.point"));
        resume = textButton("resume-search", MaterialDesignP.PLAY, Text.of("window.resume"), context.solves::start);
        var views = Tabs.of(
                List.of(View.values()),
                view,
                each -> "sizing-" + Parameter.keyword(each),
                each -> Text.of("window.sizing." + Parameter.keyword(each)));
        var adopt = textButton(
                "adopt-sizes",
                MaterialDesignS.SOURCE_BRANCH_PLUS,
                Text.of("window.front.adopt"),
                () -> shown().ifPresent(result -> {
                    int chosen = chosen(result);
                    context.adopt(
                            chosen,
                            (base, name) -> Adoption.ofDesign(
                                    base,
                                    name,
                                    result.project(),
                                    designs(result).get(chosen)));
                }));
        page = ResultPage.alongFront(
                styled(new HBox(views, carrier.box, spacer(), resume), "button-row"),
                figure,
                slider.between("window.front.cheapest", "window.sizing.richest", adopt),
                design,
                notes);
        redraw = new Redraw(
                page,
                () -> List.of(
                        shown(),
                        wantedCost,
                        view.get(),
                        carrier.value(),
                        context.solves.isRunning(),
                        context.solves.isOutOfDate(),
                        context.shade()),
                () -> shown().ifPresent(this::draw));
        view.subscribe(this::change);
    }

    private void change() {
        redraw.soon();
    }

    private Optional<Result> shown() {
        return context.app.runs().expected().filter(result -> Designs.in(result).isPresent());
    }

    private static List<Candidate> designs(Result result) {
        return Designs.in(result).orElseThrow().shown(result.project());
    }

    private int chosen(Result result) {
        var all = designs(result);
        double cost = wantedCost.orElse(
                Designs.in(result).flatMap(Designs::best).orElseThrow().worth().lifeCycleCost());
        return IntStream.range(0, all.size())
                .boxed()
                .min(Comparator.comparing(
                        point -> Math.abs(all.get(point).worth().lifeCycleCost() - cost)))
                .orElseThrow();
    }

    private void choose(int index) {
        shown().map(SizingPage::designs)
                .filter(all -> index < all.size())
                .ifPresent(all ->
                        wantedCost = OptionalDouble.of(all.get(index).worth().lifeCycleCost()));
        change();
    }

    @Override
    public Region node() {
        return page;
    }

    @Override
    public void show(Result result) {
        redraw.now();
    }

    private void draw(Result result) {
        var found = Designs.in(result).orElseThrow();
        int chosen = chosen(result);
        var now = view.get();
        slider.show(designs(result).size(), chosen);
        carrier.offer(result.project().linkedCarriers());
        Parts.show(carrier.box, now == View.WEEK);
        Parts.show(resume, !found.isComplete() && !context.solves.isRunning() && !context.solves.isOutOfDate());
        figure.show(shade -> {
            var charts = new SizingCharts(result.project(), found, chosen, shade);
            return switch (now) {
                case FRONT -> charts.front();
                case SIZES -> charts.sizes();
                case PAYBACK -> charts.payback();
                case CASH -> charts.cash();
                case WEEK -> carrier.value().flatMap(charts::week).orElseGet(charts::front);
            };
        });
        design.show(SizingTables.design(result.project(), designs(result), chosen));
        notes.setText((String.join(" ", Text.each(result.notes())) + " " + Text.of("window.sizing.others")).strip());
    }
}
