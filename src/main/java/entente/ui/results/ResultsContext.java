package entente.ui.results;

import entente.model.plan.Plan;
import entente.model.plan.Totals;
import entente.present.chart.Shade;
import entente.project.Project;
import entente.project.Variant;
import entente.project.time.Horizon.Span;
import entente.study.Request;
import entente.study.Result;
import entente.study.Run;
import entente.text.Text;
import entente.ui.look.Theme;
import entente.ui.state.AppState;
import entente.ui.state.Consultation;
import entente.ui.state.Exporter;
import entente.ui.state.SolveQueue;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What all pages of results share: their surroundings, the period that is shown, and the plan's totals. */
public final class ResultsContext {
    final AppState app;
    final SolveQueue solves;
    final Theme theme;
    final Exporter exporter;
    final ObjectProperty<Span> period = new SimpleObjectProperty<>(new Span(0, 1));
    private Optional<Totals> totals = Optional.empty();

    public ResultsContext(AppState app, SolveQueue solves, Theme theme, Exporter exporter) {
        this.app = app;
        this.solves = solves;
        this.theme = theme;
        this.exporter = exporter;
    }

    /** The period stays as long as the horizon does. */
    void follow(Plan plan) {
        var before = totals.map(Totals::plan);
        if (!before.equals(Optional.of(plan))) {
            totals = Optional.of(new Totals(plan));
            if (!before.map(old -> old.project().horizon())
                    .equals(Optional.of(plan.project().horizon()))) {
                period.set(totals().horizon());
            }
        }
    }

    public <T> Consultation<T> consultation() {
        return solves.consultation();
    }

    Totals totals() {
        return totals.orElseThrow();
    }

    public ObservableValue<Shade> shadeProperty() {
        return theme.shade();
    }

    public Shade shade() {
        return theme.shade().getValue();
    }

    /** Empty unless this is a deal as it was solved, and not one of its scenarios or a point of its CO₂ curve. A change that it suggests edits the project, and solves again. */
    Optional<Advice> adviceOn(Result result) {
        Consumer<List<Variant.Change>> take = changes -> {
            app.document().edit(Text.of("window.advice.edit"), new Variant("", "", "", changes)::applyTo);
            solves.start();
        };
        return app.runs()
                .run()
                .filter(run -> run.result().plan().equals(result.plan())
                        && result.project().study().method().givesDeal()
                        && !result.standings().isEmpty())
                .map(run -> new Advice(
                        this,
                        Request.PLAIN,
                        Text.of("window.advice.take"),
                        Optional.of(take).filter(any -> !solves.isOutOfDate())));
    }

    /** Why a part of the survey is not there. */
    String excuse(Result result) {
        if (result.isComplete()) {
            return "";
        }
        if (app.runs().run().filter(Run::isProposal).isPresent()) {
            return Text.of("room.proposal.onePlan");
        }
        return Text.of(
                app.runs().run().filter(solves::isGrowing).isPresent() ? "window.surveying" : "window.surveyStopped");
    }

    /** Adds the variant that the maker gives for the base project and a name. The point is counted from 0. */
    void adopt(int point, BiFunction<Project, String, Variant> maker) {
        var state = app.document().state();
        var variant = maker.apply(
                state.base(),
                Text.of("window.front.variant", SolveQueue.name(state.base(), state.variant()), point + 1));
        app.document().editBase(Text.of("window.edit.add", variant.name()), base -> base.with(variant));
        app.tell(Text.of("window.front.adopted", Text.quoted(variant.name())));
    }
}
