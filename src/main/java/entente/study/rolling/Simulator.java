package entente.study.rolling;

import entente.lp.Monitor;
import entente.model.appraisal.Appraisal;
import entente.model.appraisal.PaybackFigures;
import entente.model.audit.Audit;
import entente.model.plan.Plan;
import entente.project.Project;
import entente.project.time.Horizon;
import entente.study.NoPlan;
import entente.study.Result;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Judges designs by a rolling horizon, each only once. It keeps a week of those on the front, and the whole plan of the best. Threads may share it. */
public final class Simulator {
    private static final int WEEK_HOURS = 168;

    private final RollingHorizon rolling;
    private final Project project;
    private final Map<Map<String, Double>, Candidate> simulated = new LinkedHashMap<>();
    private final Map<Map<String, Double>, Plan> weeks = new HashMap<>();
    private Optional<Plan> bestPlan = Optional.empty();

    /** The earlier result is of a search of the same network and operation. */
    public Simulator(RollingHorizon rolling, Optional<Result> earlier) {
        this.rolling = rolling;
        project = rolling.project;
        earlier.ifPresent(result -> Designs.in(result).ifPresent(known -> {
            known.simulated().forEach(design -> simulated.put(design.sizes(), design));
            weeks.putAll(known.weeks());
            bestPlan = Optional.of(new Plan(
                    project,
                    result.plan().sizes(),
                    result.plan().timelines(),
                    result.plan().ledger()));
        }));
    }

    synchronized Optional<Candidate> known(Map<String, Double> sizes) {
        return Optional.ofNullable(simulated.get(sizes));
    }

    public synchronized Designs designs(List<Map<String, Double>> seeds, boolean isComplete) {
        return new Designs(seeds, List.copyOf(simulated.values()), weeks, isComplete);
    }

    /** Empty until a design has got through. */
    synchronized Optional<Plan> bestPlan() {
        return bestPlan;
    }

    Candidate simulate(Map<String, Double> sizes, Monitor monitor) throws NoPlan {
        var state = rolling.run(sizes, monitor);
        if (!rolling.isWhole(state)) {
            return keep(
                    new Candidate(
                            sizes,
                            (double) state.reached() / project.horizon().steps(),
                            new PaybackFigures(0, 0, 0, 0),
                            List.of()),
                    Optional.empty());
        }
        var plan = Audit.passed(rolling.plan(state.values()));
        var appraisal = Appraisal.of(plan);
        return keep(
                new Candidate(
                        sizes,
                        1,
                        appraisal.paybackFigures(),
                        DoubleStream.of(appraisal.balances()).boxed().toList()),
                Optional.of(plan));
    }

    private synchronized Candidate keep(Candidate design, Optional<Plan> plan) {
        simulated.put(design.sizes(), design);
        plan.ifPresent(whole -> {
            weeks.put(design.sizes(), whole.within(week(project.horizon())));
            var all = designs(List.of(), false);
            weeks.keySet()
                    .retainAll(all.shown(project).stream().map(Candidate::sizes).toList());
            bestPlan = all.best().equals(Optional.of(design)) ? plan : bestPlan;
        });
        return design;
    }

    /** The one that holds the horizon's middle. */
    private static Horizon.Span week(Horizon horizon) {
        int length = (int) Math.min(horizon.steps(), Math.max(24, WEEK_HOURS / horizon.stepHours()));
        int from = Math.min(horizon.steps() / 2 / length * length, horizon.steps() - length);
        return new Horizon.Span(from, from + length);
    }
}
