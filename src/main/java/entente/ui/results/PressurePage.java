package entente.ui.results;

import static entente.ui.look.Parts.styled;

import entente.model.plan.Compression;
import entente.present.chart.time.PressureCharts;
import entente.present.table.GasTables;
import entente.project.Names;
import entente.project.component.GasStorage;
import entente.study.Result;
import entente.text.Text;
import entente.ui.help.Subject;
import entente.ui.look.Parts;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** A gas storage's pressure profile over the chosen period, its work, and its figures. */
final class PressurePage implements ResultPage {
    private final ResultsContext context;
    private final Choice<GasStorage> vessel;
    private final PeriodBar bar;
    private final FigureView profile;
    private final FigureView work;
    private final FigureView duration;
    private final TablePanel figures;
    private final Label none = Parts.paragraph(Text.of("window.noVessel"), "muted");
    private final ScrollPane scroller;
    private final VBox page;
    private final Redraw redraw;
    private Optional<Compression> run = Optional.empty();

    PressurePage(ResultsContext context) {
        this.context = context;
        vessel = new Choice<>(
                "vessel",
                each -> Names.of(context.totals().plan().project(), each).text(),
                GasStorage::id,
                this::change);
        bar = new PeriodBar(context);
        profile = new FigureView(context, "pressure-profile", Subject.PRESSURE);
        work = new FigureView(context, "pressure-work", Subject.WORK);
        duration = new FigureView(context, "pressure-duration", Subject.DURATION);
        figures = styled(new TablePanel(context, "pressure-figures"), "toll");
        var top = styled(new HBox(profile, figures), "side-by-side");
        VBox.setVgrow(top, Priority.ALWAYS);
        scroller = ResultPage.filling(top, styled(new HBox(work, duration), "side-by-side"));
        VBox.setVgrow(scroller, Priority.ALWAYS);
        page = styled(new VBox(none, vessel.box, scroller, bar), "result-page");
        redraw = new Redraw(
                page,
                () -> List.of(context.totals(), context.period.get(), vessel.value(), context.shade()),
                this::draw);
        context.period.subscribe(this::change);
    }

    private void change() {
        redraw.soon();
    }

    @Override
    public Region node() {
        return page;
    }

    @Override
    public void show(Result result) {
        var vessels = Compression.vessels(result.plan());
        vessel.offer(vessels);
        Parts.show(vessel.box, vessels.size() > 1);
        Parts.show(none, vessels.isEmpty());
        Stream.of(scroller, bar).forEach(part -> Parts.show(part, !vessels.isEmpty()));
        redraw.now();
    }

    private void draw() {
        bar.show();
        var plan = context.totals().plan();
        var span = context.period.get();
        vessel.value().filter(Compression.vessels(plan)::contains).ifPresent(chosen -> {
            var shown = run.filter(old -> old.plan.equals(plan) && old.vessel.equals(chosen))
                    .orElseGet(() -> new Compression(plan, chosen));
            run = Optional.of(shown);
            profile.show(shade -> new PressureCharts(shown, shade).profile(span));
            work.show(shade -> new PressureCharts(shown, shade).work());
            duration.show(shade -> new PressureCharts(shown, shade).duration(span));
            figures.show(GasTables.figures(shown));
        });
    }
}
