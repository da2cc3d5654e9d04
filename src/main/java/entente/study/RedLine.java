package entente.study;

import entente.lp.Label;
import entente.lp.Linear;
import entente.model.accounts.Ledger;
import entente.model.accounts.TimeBasis;
import entente.model.formulation.PlanSpace;
import entente.project.Names;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.contract.Actor;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.text.Message;
import entente.text.Phrases;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/**
 * What someone insists on: an actor's least acceptable outcome, or the CO₂ cap.
 *
 * @param margin how far a plan does better than is asked, in money or in kilograms
 * @param perMargin what one unit of margin is in the parameter's own unit
 */
record RedLine(Element holder, Parameter parameter, double asked, Linear margin, double perMargin) {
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
        }
        project.study()
                .values()
                .typedNumber(StudySettings.CO2_CAP)
                .ifPresent(cap -> all.add(on(project.study(), StudySettings.CO2_CAP, cap, model.co2(), -1)));
        return all;
    }

    private static RedLine on(Element holder, Parameter parameter, double asked, Linear figure, double perMargin) {
        return new RedLine(
                holder, parameter, asked, figure.minus(Linear.constant(asked)).times(1 / perMargin), perMargin);
    }

    /** What is asked, in the margin's unit. */
    double size() {
        return Math.abs(asked / perMargin);
    }

    /** What it would ask if it gave up so much of its margin, rounded away from the edge to five digits. */
    double conceding(double lack) {
        double edge = asked - lack * perMargin;
        double clear = edge - Math.signum(perMargin) * (1e-5 * Math.abs(edge) + 1e-6 * Math.abs(lack * perMargin));
        return BigDecimal.valueOf(clear)
                .round(new MathContext(5, perMargin > 0 ? RoundingMode.FLOOR : RoundingMode.CEILING))
                .doubleValue();
    }

    /** "Reformer's profit of at least €250,000" */
    Message words(Project project, double value) {
        return holder instanceof Actor actor
                ? words(project, actor, value)
                : Message.of("study.condition.cap", TimeBasis.of(project).co2InBothTerms(value));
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
