package entente.ui.results;

import static entente.ui.look.Parts.styled;

import entente.present.chart.time.ForesightChart;
import entente.present.table.SizingTables;
import entente.project.component.Storage;
import entente.project.time.Horizon;
import entente.study.Result;
import entente.ui.help.Subject;
import entente.ui.look.Parts;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** A rolling plan beside perfect foresight: the figures, and how each runs its storages. */
final class RollingPage implements ResultPage {
    private final Choice<Storage> storage = new Choice<>("rolling-storage", Storage::name, Storage::id, this::change);
    private final TablePanel foresight;
    private final TablePanel worth;
    private final FigureView levels;
    private final PeriodBar bar;
    private final ScrollPane page;
    private final Redraw redraw;

    RollingPage(ResultsContext context) {
        foresight = new TablePanel(context, "foresight");
        worth = styled(new TablePanel(context, "worth"), "toll", "wide");
        levels = new FigureView(context, "foresight-levels", Subject.FORESIGHT);
        bar = new PeriodBar(context);
        HBox.setHgrow(bar, Priority.ALWAYS);
        page = ResultPage.filling(
                styled(new HBox(foresight, worth), "side-by-side"),
                styled(new HBox(storage.box, bar), "button-row"),
                levels);
        var shown = context.app.runs().shownProperty();
        redraw = new Redraw(
                page,
                () -> List.of(shown.get(), storage.value(), context.period.get(), context.shade()),
                () -> shown.get().ifPresent(result -> draw(result, context.period.get())));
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
        foresight.showIfAny(SizingTables.foresight(result));
        worth.show(SizingTables.worth(result.plan()));
        storage.offer(result.project().stocks().stream()
                .filter(each -> result.plan().size(each.id()) > 0)
                .toList());
        Stream.of(levels, bar.getParent())
                .forEach(part -> Parts.show(part, storage.value().isPresent()));
        redraw.now();
    }

    private void draw(Result result, Horizon.Span span) {
        bar.show();
        storage.value()
                .filter(result.project().stocks()::contains)
                .ifPresent(chosen -> levels.show(shade -> ForesightChart.of(result, chosen, span, shade)));
    }
}
