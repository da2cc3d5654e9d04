package entente.study.scales;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Solution;
import entente.model.accounts.PeakCharge;
import entente.numerics.Tolerances;
import entente.project.Names;
import entente.project.component.Converter;
import entente.project.component.Running;
import entente.project.contract.Actor;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.ProgressSpan;
import entente.study.StudyContext;
import entente.study.TieBreak;
import entente.text.Message;
import entente.text.Phrases;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Each actor's best and worst outcome, and the payoff table that follows from them. */
public final class ActorBounds {

    final ProgramSolver programs;

    /** Where each extreme with no limit is explained. */
    private final Collection<Message> notes;

    public ActorBounds(ProgramSolver programs, Collection<Message> notes) {
        this.programs = programs.aside();
        this.notes = notes;
    }

    /** Empty where it has no limit. */
    public OptionalDouble bestOutcome(Actor actor, Monitor monitor) throws NoPlan {
        return outcome(actor, best(actor, Linear.ZERO, monitor));
    }

    OptionalDouble worstOutcome(Actor actor, Monitor monitor) throws NoPlan {
        return outcome(actor, worst(actor, monitor));
    }

    void noteIfUnbounded(NoPlan noPlan) throws NoPlan {
        if (noPlan.reason() != NoPlan.Reason.UNBOUNDED) {
            throw noPlan;
        }
        notes.add(Phrases.joined(" ", noPlan.explanation()));
    }

    public List<PayoffRow> payoff(ProgressSpan progress) throws NoPlan {
        var tieBreak = programs.model().costAndWaste().times(Tolerances.TIE_BREAK);
        var actors = programs.model().project().actors();
        var rows = progress.runAll(
                Message.of("study.stage.payoff"),
                actors.stream()
                        .<ProgressSpan.Task<PayoffRow>>map(actor -> monitor -> {
                            var best = best(actor, tieBreak, monitor);
                            var outcomes = new LinkedHashMap<String, Double>();
                            best.map(programs::auditedExtreme)
                                    .ifPresent(plan ->
                                            actors.forEach(other -> outcomes.put(other.id(), plan.outcome(other))));
                            return new PayoffRow(
                                    actor, outcome(actor, best), outcome(actor, worst(actor, monitor)), outcomes);
                        })
                        .toList());
        if (programs.gap() > 0) {
            notes.add(Message.of("study.payoffWithinGap", Phrases.percent(programs.gap())));
        }
        return rows;
    }

    private Optional<Solution> best(Actor actor, Linear tieBreak, Monitor monitor) throws NoPlan {
        var model = programs.model();
        return unlessUnbounded(() -> new TieBreak(programs, model.netCost(actor), tieBreak)
                .minimise(model.network(), null, noLimit("study.noBest", actor), monitor));
    }

    private Optional<Solution> worst(Actor actor, Monitor monitor) throws NoPlan {
        var project = programs.model().project();
        if (project.ownedBy(actor, Converter.class).stream()
                .anyMatch(converter -> project.isEverSet(converter, Running.START_COST))) {
            notes.add(noLimit("plant.noWorst.starts", actor));
            return Optional.empty();
        }
        if (!project.riskOf(actor).isNeutral() || PeakCharge.isPaidBy(project, actor.id())) {
            notes.add(
                    noLimit(project.riskOf(actor).isNeutral() ? "invest.noWorst.peak" : "invest.noWorst.risk", actor));
            return Optional.empty();
        }
        var worst = unlessUnbounded(() ->
                programs.solve(programs.model().netCost(actor).times(-1), noLimit("study.noWorst", actor), monitor));
        worst.ifPresent(programs::reportUntidied);
        return worst;
    }

    private Message noLimit(String key, Actor actor) {
        return Message.of(key, Names.of(programs.model().project(), actor), actor.id());
    }

    private Optional<Solution> unlessUnbounded(StudyContext.Step<Solution> extreme) throws NoPlan {
        try {
            return Optional.of(extreme.run());
        } catch (NoPlan noPlan) {
            noteIfUnbounded(noPlan);
            return Optional.empty();
        }
    }

    private OptionalDouble outcome(Actor actor, Optional<Solution> solution) {
        return solution.map(
                        found -> OptionalDouble.of(found.value(programs.model().outcome(actor)) + 0.0))
                .orElse(OptionalDouble.empty());
    }
}
