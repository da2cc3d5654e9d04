package entente.study.explain;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solver;
import entente.model.formulation.Imbalances;
import entente.model.formulation.Limit;
import entente.model.formulation.Model;
import entente.project.Names;
import entente.project.Project;
import entente.project.Units;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Size;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.parameter.Value;
import entente.project.time.Dates;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.text.Message;
import entente.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Explains an impossible project, from further solves in which shortfalls and surpluses are allowed and penalised. */
public record Shortfalls(Project project, Solver solver) {

    private static final int MOST_CAUSES = 8;

    private interface Search {
        Solution solve(Program program) throws NoPlan;
    }

    public NoPlan explain(Monitor monitor) throws NoPlan {
        var model = Model.withShortfalls(project);
        var programs = new ProgramSolver(model, solver);
        var sentences = diagnose(model, program -> programs.settled(program, monitor), false);
        if (sentences.isEmpty()) {
            // The LP relaxation may get by with a part of a unit, or by wasting a surplus in a storage's losses.
            try {
                sentences = diagnose(model, program -> programs.solve(program, null, Message.NONE, monitor), true);
            } catch (NoPlan noPlan) {
                if (noPlan.reason() == NoPlan.Reason.STOPPED
                        || !noPlan.explanation().isEmpty()) {
                    throw noPlan;
                }
            }
        }
        return new NoPlan(
                NoPlan.Reason.INFEASIBLE,
                sentences.isEmpty() ? List.of(Message.of("study.barelyInfeasible")) : sentences);
    }

    /**
     * Empty where the search finds a plan without any shortfall or surplus.
     *
     * @param isWhole whether the search keeps whole numbers and switches, after the LP relaxation has found nothing amiss
     */
    private List<Message> diagnose(Model model, Search search, boolean isWhole) throws NoPlan {
        var imbalances = model.imbalances();
        var leastShortfall = model.network()
                .minimise(Linear.ZERO)
                .costing(column -> imbalances.weight(column, Imbalances.Round.SHORTFALLS));
        var first = search.solve(leastShortfall);
        if (!first.isFound()) {
            return List.of();
        }
        double[] reached = first.values();
        var leastSurplus = leastShortfall
                .with(rows -> IntStream.range(0, reached.length)
                        .filter(column -> leastShortfall.cost(column) > 0)
                        .forEach(column -> rows.bound(column, 0, Math.max(0, reached[column]))))
                .costing(column -> imbalances.weight(column, Imbalances.Round.SURPLUSES));
        var second = new ImbalanceWords(model.plan(first)).surpluses().isEmpty() ? first : search.solve(leastSurplus);
        var words = new ImbalanceWords(model.plan(second.isFound() ? second : first));
        var sentences = new ArrayList<>(words.shortfalls());
        var stiff = isWhole ? words.stiffPlants() : List.<Message>of();
        boolean onlyConverters =
                project.components().stream().noneMatch(part -> !(part instanceof Converter) && words.lacks(part));
        if (!sentences.isEmpty() && stiff.isEmpty() && !onlyConverters) {
            var causes = causes(model, leastShortfall, first);
            sentences.addAll(causes);
            sentences.add(Message.of(causes.isEmpty() ? "study.noSupply" : "study.loosen"));
        }
        sentences.addAll(words.unmetDuties());
        sentences.addAll(words.unmetShares());
        if (!words.surpluses().isEmpty()) {
            sentences.addAll(words.surpluses());
            if (second.isFound()) {
                causes(model, leastSurplus, second).stream()
                        .filter(cause -> !sentences.contains(cause))
                        .forEach(sentences::add);
            }
            sentences.add(Message.of("study.drain"));
        }
        if (!sentences.isEmpty()) {
            sentences.addAll(stiff);
        }
        return sentences;
    }

    private List<Message> causes(Model model, Program program, Solution solution) {
        return model.bindingLimits(program, solution).stream()
                .limit(MOST_CAUSES)
                .map(this::cause)
                .toList();
    }

    private Message cause(Limit limit) {
        var element = limit.element();
        var parameter = limit.parameter();
        if (parameter.equals(Link.LIMIT)
                && Dates.areSetOn(element)
                && element.values().typedNumber(parameter).equals(OptionalDouble.of(0))) {
            var date = element.isSet(Dates.FROM_YEAR) ? Dates.FROM_YEAR : Dates.UNTIL_YEAR;
            return Message.of("study.notInForce", Names.of(project, element), element.id() + "." + date.key());
        }
        // A gas storage's fixed size may be given as a volume.
        var value = parameter.equals(Size.SIZE)
                ? new Value.Amount(((Component) element).size().orElseThrow().highest())
                : element.values().get(parameter);
        String unit = Units.of(project, element, parameter).orElse("");
        var amount = value instanceof Value.Amount typed
                ? unit.isEmpty() ? Phrases.percent(typed.number()) : Phrases.withUnit(typed.number(), unit)
                : Message.of("study.theSeries", Phrases.quoted(((Value.SeriesRef) value).id()));
        String key = parameter.equals(Size.SIZE)
                ? "study.atFixedSize"
                : element instanceof Actor ? "study.atQuota" : "study.atLimit";
        return Message.of(
                key,
                Names.of(project, element),
                Phrases.inSentence(parameter.label()),
                amount,
                element.id() + "." + parameter.key());
    }
}
