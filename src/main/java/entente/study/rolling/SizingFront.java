package entente.study.rolling;

import entente.lp.search.Solvers;
import entente.project.Project;
import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.study.Result;
import entente.study.StudyContext;
import entente.study.Watcher;
import entente.text.Message;
import entente.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The method sizing-front: the seeds, the search, and the result as it grows. */
final class SizingFront {
    private final Project project;
    private final Solvers solvers;
    private final Watcher watcher;
    private final RollingHorizon rolling;
    private final Optional<Result> earlier;
    private final Simulator simulator;
    private List<Map<String, Double>> seeds = List.of();

    SizingFront(StudyContext study, Watcher watcher) {
        project = study.project();
        this.watcher = watcher;
        solvers = study.solvers();
        rolling = new RollingHorizon(project, solvers, false);
        earlier = study.request().earlier().filter(result -> Designs.canResume(result, project));
        simulator = new Simulator(rolling, earlier);
    }

    /** A stop keeps what is there, once any design has got through. */
    Result answer() throws NoPlan {
        // A simulation shares the program, and holds little more than its plan.
        var progress = ProgressSpan.of(watcher, rolling.windows.program.entries() / 4);
        try {
            var known = earlier.flatMap(result -> Designs.in(result));
            seeds = known.isPresent()
                    ? known.get().seeds()
                    : new ForesightSeeds(project, solvers).find(progress.part(0, 0.1));
            var search = new SizingSearch(project, simulator, progress.part(0.1, 1), this::report);
            search.run(search.startingFrom(seeds));
        } catch (NoPlan noPlan) {
            return result(false)
                    .filter(kept -> noPlan.reason() == NoPlan.Reason.STOPPED)
                    .orElseThrow(() -> noPlan);
        }
        var result = result(true);
        if (result.isEmpty()) {
            var furthest = simulator.designs(seeds, true).best().orElseThrow().sizes();
            var why = new RollingInfeasibility(project, solvers)
                    .explain(rolling.run(furthest, watcher::stopRequested), watcher::stopRequested)
                    .explanation();
            throw new NoPlan(
                    NoPlan.Reason.INFEASIBLE,
                    Stream.concat(
                                    Stream.of(Message.of("study.noDesignServes")),
                                    why.stream()
                                            .takeWhile(sentence -> !sentence.equals(Message.of("study.rollingRemedy"))))
                            .toList());
        }
        return result.get();
    }

    private synchronized void report() {
        result(false).ifPresent(watcher::growing);
    }

    private Optional<Result> result(boolean isComplete) {
        synchronized (simulator) {
            var designs = simulator.designs(seeds, isComplete);
            var notes = new ArrayList<Message>();
            if (isComplete && designs.front(project).isEmpty()) {
                notes.add(Message.of(
                        "study.nonePaysBack",
                        Phrases.rounded(project.study()
                                .values()
                                .typedNumber(SizingFrontMethod.MAX_PAYBACK)
                                .orElse(0))));
            } else if (!isComplete) {
                notes.add(Message.of(
                        "study.searchUnfinished",
                        designs.simulated().size(),
                        project.study().values().number(SizingFrontMethod.SIMULATIONS)));
            }
            return simulator
                    .bestPlan()
                    .map(plan -> Result.of(plan, new Result.Statistics(solvers.tally(), 0))
                            .with(designs)
                            .withNotes(notes)
                            .complete(isComplete));
        }
    }
}
