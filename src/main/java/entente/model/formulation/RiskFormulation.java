package entente.model.formulation;

import entente.lp.Label;
import entente.lp.Linear;
import entente.lp.ProgramBuilder;
import entente.model.accounts.Ledger;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.economics.Risk;
import entente.project.parameter.Element;
import java.util.function.Predicate;

/**
 * The premium that caution adds to an expected cost. The mean of the bad scenarios is the least of threshold + E[excess] / tail, over all
 * thresholds, where a scenario's excess is what its cost has above the threshold (Rockafellar and Uryasev, 2000). A program that keeps the
 * cost down finds that least by itself, and one that drives the cost up finds no end.
 */
record RiskFormulation(Project project, ProgramBuilder program, LedgerExpressions books) {
    void write() {
        write(project.study(), heading -> !heading.category().isBetweenActors(), books::discounted);
        project.actors()
                .forEach(actor -> write(actor, heading -> heading.account().equals(actor.id()), books::borne));
    }

    private void write(Element holder, Predicate<Ledger.Heading> own, LedgerExpressions.Factor factor) {
        var risk = project.riskOf(holder);
        if (risk.isNeutral()) {
            return;
        }
        double tail = risk.tail(
                project.scenarios().stream().mapToDouble(Scenario::weight).toArray());
        program.write(new Label(holder.id(), Risk.WEIGHT.key(), Label.SHARED), () -> {
            var premium = new Linear.Sum();
            var threshold = program.addColumn(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            premium.add(threshold);
            for (var scenario : project.scenarios()) {
                var cost = books.sumIn(
                        scenario, own.and(heading -> heading.category().isMoney()), factor);
                var excess = program.addColumn(0, Double.POSITIVE_INFINITY);
                program.requireAtLeast(threshold.plus(excess), cost);
                premium.add(excess, scenario.weight() / tail);
                premium.add(cost, -scenario.weight());
            }
            books.riskPremiums.put(holder.id(), premium.total().times(risk.weight()));
        });
    }
}
