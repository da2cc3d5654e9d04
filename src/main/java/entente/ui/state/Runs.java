package entente.ui.state;

import entente.model.plan.Plan;
import entente.present.Summary;
import entente.present.chart.life.Fronts;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.Variant;
import entente.project.time.Period;
import entente.study.Result;
import entente.study.Run;
import entente.study.front.CostFront;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The project's runs, and which of them and which of its plans the views show. Used from the window's thread only. */
public final class Runs {
    public static final int MOST_UNNAMED = 10;

    private final Document document;
    private final ObservableList<Run> all = FXCollections.observableArrayList();
    private final ReadOnlyObjectWrapper<Optional<Result>> shown = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final List<Consumer<Run>> onRemoval = new ArrayList<>();
    private Optional<String> picked = Optional.empty();
    private Optional<Run> run = Optional.empty();
    private Optional<Plan> chosen = Optional.empty();
    private String scenario = Scenario.NONE;
    private Period period = Period.WHOLE_LIFE;
    private Optional<Result> expected = Optional.empty();
    private Optional<Result> overLife = Optional.empty();
    /** What each plan that was shown does in that scenario. */
    private final IdentityHashMap<Plan, Plan> inScenario = new IdentityHashMap<>();

    Runs(Document document) {
        this.document = document;
        document.stateProperty().addListener((property, before, now) -> {
            if (before.opening() != now.opening()) {
                all.clear();
                inScenario.clear();
                scenario = Scenario.NONE;
                period = Period.WHOLE_LIFE;
            }
            if (!before.project().asksTheSameAs(now.project())) {
                picked = Optional.empty();
            }
            refresh();
        });
    }

    /** The latest first. */
    public ObservableList<Run> all() {
        return all;
    }

    /** The run that the user picked; or that of the project as it is; or the last of its variant and method; or the last. */
    public Optional<Run> run() {
        return run;
    }

    /** That run's result, with the chosen point of its front or its CO₂ curve as its plan, in the chosen scenario and period. */
    public ReadOnlyObjectProperty<Optional<Result>> shownProperty() {
        return shown.getReadOnlyProperty();
    }

    /** Which plan is shown, in a sentence; empty while it is the run's own. */
    public Optional<String> otherPlan() {
        return chosen.flatMap(plan -> run.map(own -> new Summary(own.result().showing(plan)).whichPlan()));
    }

    /** The same, whatever the scenario. */
    public Optional<Result> expected() {
        return expected;
    }

    /** Empty while expected values are shown. */
    public Optional<Scenario> scenario() {
        return run.flatMap(own -> own.result().project().scenario(scenario));
    }

    public void showScenario(String id) {
        scenario = id;
        inScenario.clear();
        refresh();
    }

    /** The period that is shown. It is the whole life unless one is chosen that the run has. */
    public Period period() {
        return run.filter(own -> own.result().project().periods().contains(period))
                        .isPresent()
                ? period
                : Period.WHOLE_LIFE;
    }

    public void showPeriod(Period years) {
        period = years;
        refresh();
    }

    /** The shown result over the whole life, whatever period is chosen. */
    public Optional<Result> overLife() {
        return overLife;
    }

    private Plan inScenario(Plan plan) {
        return scenario()
                .flatMap(chosenOne -> plan.project().scenario(chosenOne.id()))
                .map(own -> inScenario.computeIfAbsent(plan, absent -> plan.in(own)))
                .orElse(plan);
    }

    public boolean isCurrent(Project project) {
        return run.filter(found -> found.result().project().asksTheSameAs(project))
                .isPresent();
    }

    public void pick(String id) {
        picked = Optional.of(id);
        refresh();
    }

    /** Puts one of the shown plans in front, or with none the run's own. */
    public void showPlan(Optional<Plan> plan) {
        chosen = plan.map(seen -> inScenario.entrySet().stream()
                .filter(each -> each.getValue().equals(seen))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(seen));
        refresh();
    }

    public Optional<Run> find(String id) {
        return all.stream().filter(other -> other.id().equals(id)).findFirst();
    }

    /** Adds a run that was just solved, and shows it. It takes the place of an unnamed one that asked the same. */
    void add(Run fresh) {
        picked = Optional.empty();
        var unnamed = all.stream()
                .filter(other -> other.name().isEmpty() && !other.isProposal())
                .toList();
        put(fresh);
        double held = bytes(fresh);
        int count = 1;
        // Solving every variant must leave a run of each, and one of the base project.
        int most = Math.max(MOST_UNNAMED, document.state().base().variants().size() + 1);
        for (var other : unnamed) {
            boolean isRepeated = other.label().text().equals(fresh.label().text())
                    && other.result().project().asksTheSameAs(fresh.result().project());
            held += isRepeated ? 0 : bytes(other);
            if (isRepeated || ++count > most || held > Runtime.getRuntime().maxMemory() / 4.0) {
                remove(other);
            }
        }
    }

    private static double bytes(Run run) {
        var result = run.result();
        long plans = result.plans().count();
        return (double) Double.BYTES
                * plans
                * result.plan().timelines().size()
                * result.project().horizon().steps();
    }

    /** Adds the run, or replaces the one of its id. */
    public void put(Run changed) {
        var others = all.stream().filter(other -> !other.id().equals(changed.id()));
        all.setAll(Stream.concat(others, Stream.of(changed))
                .sorted(Comparator.comparing(Run::time).reversed())
                .toList());
        refresh();
    }

    public void remove(Run unwanted) {
        all.removeIf(other -> other.id().equals(unwanted.id()));
        inScenario.clear();
        onRemoval.forEach(listener -> listener.accept(unwanted));
        refresh();
    }

    void onRemoval(Consumer<Run> listener) {
        onRemoval.add(listener);
    }

    private void refresh() {
        var state = document.state();
        String label =
                SolveQueue.label(state.base(), state.variant(), state.method()).text();
        var best = picked.flatMap(this::find)
                .or(() -> all.stream()
                        .min(Comparator.comparing(
                                        (Run other) -> !other.result().project().asksTheSameAs(state.project()))
                                .thenComparing(other -> !other.label().text().equals(label))));
        chosen = chosen.filter(plan -> best.map(Run::id).equals(run.map(Run::id))
                && best.map(Run::result)
                        .filter(own -> !own.plan().equals(plan) && own.plans().anyMatch(plan::equals))
                        .isPresent());
        run = best;
        expected = run.map(Run::result).map(own -> chosen.map(own::showing).orElse(own));
        var before = overLife.map(Result::plan);
        overLife = expected.map(own -> scenario().isPresent() ? own.mapping(this::inScenario) : own);
        boolean isShown = !period().isWholeLife()
                && overLife.map(Result::plan).equals(before)
                && shown.get()
                        .filter(own -> own.project().period().equals(period()))
                        .isPresent();
        var result = isShown ? shown.get() : overLife.map(own -> period().isWholeLife() ? own : own.in(period()));
        if (!result.equals(shown.get())) {
            shown.set(result);
        }
    }

    /** The shown run's front, those of the runs that have a name, and the latest of the base project and of each variant as they now are. */
    public Fronts fronts() {
        var base = document.state().base();
        var named = new LinkedHashMap<String, Fronts.Named>();
        Stream.concat(
                        Stream.of(Optional.<Variant>empty()),
                        base.variants().values().stream().map(Optional::of))
                .forEach(variant -> {
                    var project = variant.map(own -> own.applyTo(base)).orElse(base);
                    all.stream()
                            .filter(other -> other.result().project().asksTheSameAs(project))
                            .findFirst()
                            .ifPresent(found -> named.putIfAbsent(
                                    found.id(),
                                    new Fronts.Named(
                                            SolveQueue.name(base, variant),
                                            CostFront.in(found.result()).stream()
                                                    .map(this::inScenario)
                                                    .toList())));
                });
        all.stream()
                .filter(other -> !other.name().isEmpty() || run.equals(Optional.of(other)))
                .forEach(other -> named.putIfAbsent(
                        other.id(),
                        new Fronts.Named(
                                other.title().text(),
                                CostFront.in(other.result()).stream()
                                        .map(this::inScenario)
                                        .toList())));
        return new Fronts(
                named.values().stream()
                        .filter(front -> !front.points().isEmpty())
                        .toList(),
                document.project().study());
    }
}
