package entente.study.explain;

import entente.lp.Monitor;
import entente.lp.Solver;
import entente.model.Trace;
import entente.model.formulation.Limit;
import entente.model.formulation.Model;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.Names;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.Units;
import entente.project.component.Component;
import entente.project.component.Demand;
import entente.project.component.Size;
import entente.project.contract.Actor;
import entente.project.parameter.Value;
import entente.project.time.OperatingCase;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.text.Message;
import entente.text.Phrases;
import entente.text.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Explains an impossible project, from a second solve in which shortfalls are allowed and penalised. */
public record Shortfalls(Project project, Solver solver) {

    private static final int MOST_CAUSES = 8;

    public NoPlan explain(Monitor monitor) throws NoPlan {
        var model = Model.withShortfalls(project);
        var program = model.leastShortfall();
        var solution = new ProgramSolver(model, solver).settled(program, monitor);
        var sentences = lacks(model.plan(solution));
        if (sentences.isEmpty()) {
            return new NoPlan(NoPlan.Reason.INFEASIBLE, List.of(Message.of("study.barelyInfeasible")));
        }
        var limits = model.bindingLimits(program, solution);
        limits.stream().limit(MOST_CAUSES).map(this::cause).forEach(sentences::add);
        sentences.add(Message.of(limits.isEmpty() ? "study.noSupply" : "study.loosen"));
        return new NoPlan(NoPlan.Reason.INFEASIBLE, sentences);
    }

    /** A sentence for each shortfall of a plan that may have some. */
    public static List<Message> lacks(Plan plan) {
        var project = plan.project();
        var sentences = new ArrayList<Message>();
        for (var scenario : project.scenariosOrBase()) {
            project.components()
                    .forEach(component -> lack(plan, component, scenario)
                            .filter(sentence -> project.scenarios().isEmpty() || sentences.size() < MOST_CAUSES)
                            .ifPresent(sentence -> sentences.add(
                                    project.scenarios().isEmpty()
                                            ? sentence
                                            : Message.of(
                                                    "common.problem",
                                                    Message.of("check.scenario", scenario.label()),
                                                    sentence))));
        }
        return sentences;
    }

    private static Trace shortfall(Component component) {
        return new Trace(component.id(), Trace.Measure.SHORTFALL);
    }

    private static Optional<Message> lack(Plan plan, Component component, Scenario scenario) {
        var project = plan.project();
        var missing = plan.timelines().get(shortfall(component).in(OperatingCase.of(scenario.id())));
        if (missing == null || missing.peak() <= Tolerances.NEGLIGIBLE_AMOUNT) {
            return Optional.empty();
        }
        int[] steps = IntStream.range(0, missing.length())
                .filter(step -> missing.at(step) > Tolerances.NEGLIGIBLE_AMOUNT)
                .toArray();
        var carrier = Units.carrier(project, component).orElseThrow();
        var horizon = project.horizon();
        return Optional.of(Message.of(
                component instanceof Demand
                        ? "study.demandLacks"
                        : component.isSupply() ? "study.sourceOverflows" : "study.storageLacks",
                Names.of(project, component),
                Phrases.withUnit(missing.peak(), carrier.rateUnit()),
                UserText.inSentence(carrier.name()),
                steps.length * horizon.stepHours(),
                horizon.describe(steps[0])));
    }

    private Message cause(Limit limit) {
        var element = limit.element();
        var parameter = limit.parameter();
        var value = element.values().get(parameter);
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
