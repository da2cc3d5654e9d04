package entente.study;

import entente.lp.Label;
import entente.lp.Linear;
import entente.lp.Solution;
import entente.model.accounts.CashFlows;
import entente.model.accounts.LeastReturn;
import entente.model.accounts.Ledger;
import entente.model.accounts.TimeBasis;
import entente.model.appraisal.Returns;
import entente.model.formulation.PlanSpace;
import entente.project.Names;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.contract.Actor;
import entente.project.economics.Investor;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.text.Message;
import entente.text.Phrases;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * What someone insists on: an actor's least acceptable outcome or return, or the CO₂ cap.
 *
 * @param margin how far a plan does better than is asked, in money or in kilograms
 * @param size what is asked, in the margin's unit. It is zero for a return, which asks for no sum.
 * @param sign 1 where the parameter is a least value, and −1 where it is a highest
 * @param reached the parameter's value at which a solution would just keep it. Empty where it has none, as for a return of a mere loss.
 */
record RedLine(
        Element holder,
        Parameter parameter,
        double asked,
        Linear margin,
        double size,
        int sign,
        Function<Solution, OptionalDouble> reached) {
    static List<RedLine> of(PlanSpace model) {
        var project = model.project();
        var all = new ArrayList<RedLine>();
        for (var actor : project.actorsById()) {
            actor.values()
                    .typedNumber(Actor.MUST_HAVE)
                    .ifPresent(least -> all.add(on(
                            actor,
                            Actor.MUST_HAVE,
                            least,
                            model.outcome(actor),
                            -Ledger.outcomePerCost(project, actor))));
            for (var least : LeastReturn.of(project, actor)) {
                all.add(new RedLine(
                        actor,
                        least.parameter(),
                        least.asked(),
                        model.marginOf(least),
                        0,
                        1,
                        solution -> new Returns(CashFlows.of(project, model.ledger(solution), actor))
                                .figure(least.parameter())
                                .value()));
            }
        }
        project.study()
                .values()
                .typedNumber(StudySettings.CO2_CAP)
                .ifPresent(cap -> all.add(on(project.study(), StudySettings.CO2_CAP, cap, model.co2(), -1)));
        return all;
    }

    /** @param perMargin what one unit of margin is in the parameter's own unit */
    private static RedLine on(Element holder, Parameter parameter, double asked, Linear figure, double perMargin) {
        return new RedLine(
                holder,
                parameter,
                asked,
                figure.minus(Linear.constant(asked)).times(1 / perMargin),
                Math.abs(asked / perMargin),
                (int) Math.signum(perMargin),
                solution -> OptionalDouble.of(solution.value(figure)));
    }

    boolean isOnReturns() {
        return Investor.LEAST_RETURNS.contains(parameter);
    }

    /** What it would ask if this solution were to keep it, rounded away from the edge to five digits. It asks nothing where no value would do. */
    Value conceding(Solution solution) {
        return reached.apply(solution).stream()
                .map(edge -> edge - sign * (1e-5 * Math.abs(edge) + 1e-6 * Math.abs(asked - edge)))
                .map(clear -> BigDecimal.valueOf(clear)
                        .round(new MathContext(
                                isOnReturns() ? 3 : 5, sign > 0 ? RoundingMode.FLOOR : RoundingMode.CEILING))
                        .doubleValue())
                .filter(parameter.range()::contains)
                .<Value>mapToObj(Value.Amount::new)
                .findFirst()
                .orElse(parameter.fallback());
    }

    /** "Reformer's profit of at least €250,000" */
    Message words(Project project, Value value) {
        var label = Phrases.inSentence(parameter.label());
        if (!(value instanceof Value.Amount amount)) {
            return Message.of("study.condition.dropped", Names.of(project, holder), label);
        } else if (isOnReturns()) {
            return Message.of(
                    "study.condition.return",
                    Names.of(project, holder),
                    label,
                    parameter.isShare() ? Phrases.percent(amount.number()) : Phrases.exact(amount.number()));
        }
        return holder instanceof Actor actor
                ? words(project, actor, amount.number())
                : Message.of("study.condition.cap", TimeBasis.of(project).co2InBothTerms(amount.number()));
    }

    static Message words(Project project, Actor actor, double value) {
        return Message.of(
                actor.objective().sign() > 0 ? "study.condition.least" : "study.condition.most",
                Names.of(project, actor),
                Phrases.inSentence(actor.objective().label()),
                TimeBasis.of(project).inBothTerms(actor, value));
    }

    /** Of its row in a program. */
    Label label() {
        return new Label(holder.id(), parameter.key(), Label.SHARED);
    }
}
