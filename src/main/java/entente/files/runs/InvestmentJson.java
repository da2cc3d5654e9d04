package entente.files.runs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import entente.model.appraisal.Returns;
import entente.model.appraisal.Support;
import entente.model.plan.Addition;
import entente.model.plan.Plan;
import entente.project.Stage;
import entente.project.contract.Actor;
import entente.project.economics.Economics;
import entente.project.economics.Programme;
import entente.project.economics.Risk;
import entente.study.Result;
import entente.study.verdict.Caution;
import entente.study.verdict.PublicSupport;
import java.util.LinkedHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The result keys about stages, investors, public support and risk. */
final class InvestmentJson {
    private InvestmentJson() {}

    static void put(ObjectNode root, Result result) {
        var plan = result.plan();
        var project = plan.project();
        if (!project.stages().isEmpty()) {
            project.chronology()
                    .stages()
                    .forEach(stage -> putStage(root.withObjectProperty("stages").putObject(stage.id()), plan, stage));
        }
        root.put("money", project.economics().values().text(Economics.MONEY));
        if (PublicSupport.isIn(project)) {
            var support = new PublicSupport(result);
            root.put("public_support", support.total());
            support.co2Avoided().ifPresent(avoided -> root.put("co2_avoided_kg", avoided));
            support.perTonneAvoided().ifPresent(cost -> root.put("public_cost_per_tonne_avoided", cost));
            project.all(Programme.class)
                    .forEach(programme -> root.withObjectProperty("programmes")
                            .putObject(programme.id())
                            .put("paid", Support.paidBy(plan, programme)));
        }
        if (Caution.appliesTo(project)
                || project.study().isSet(Risk.WEIGHT)
                || !project.scenarios().isEmpty()) {
            root.put("risk_adjusted_cost", plan.ledger().riskAdjustedCost());
        }
        for (var actor : project.actors()) {
            var node = root.withObjectProperty("actors").withObjectProperty(actor.id());
            if (!project.riskOf(actor).isNeutral()) {

                node.put("expected_outcome", plan.expectedOutcome(actor))
                        .put(
                                "risk_adjusted_cost",
                                actor.objective() == Actor.Objective.PROFIT
                                        ? -plan.outcome(actor)
                                        : actor.objective() == Actor.Objective.COST
                                                ? plan.outcome(actor)
                                                : plan.ledger().netCostOf(actor.id()));
            }
            putReturns(node.withObjectProperty("indicators"), Returns.of(plan, actor));
        }
    }

    private static void putStage(ObjectNode node, Plan plan, Stage stage) {
        var project = plan.project();
        var chronology = project.chronology();
        var additions = project.components().stream()
                .flatMap(part -> Addition.of(plan, part).stream())
                .filter(addition -> addition.stage().equals(stage))
                .toList();
        var built = new LinkedHashMap<String, Double>();
        var sizes = new LinkedHashMap<String, Double>();
        additions.forEach(addition -> {
            built.put(addition.part().id(), addition.added());
            sizes.put(addition.part().id(), addition.size());
        });
        node.put("from_year", stage.fromYear())
                .put(
                        "until_year",
                        chronology.calendarYear(chronology.yearsOf(stage).lastYear()))
                .put(
                        "investment",
                        additions.stream().mapToDouble(Addition::investment).sum());
        ResultJson.putSizes(node.putObject("built"), project, built);
        ResultJson.putSizes(node.putObject("sizes"), project, sizes);
        var periods = project.periods().stream()
                .filter(period -> chronology.stageOf(period).equals(stage))
                .map(plan::in)
                .toList();
        node.put(
                        "operating_cost",
                        periods.stream()
                                .mapToDouble(then -> then.ledger().operatingCost())
                                .sum())
                .put(
                        "co2_kg",
                        periods.stream()
                                .mapToDouble(then -> then.ledger().co2())
                                .sum());
        for (var contract : project.contracts()) {
            ToDoubleFunction<ToDoubleFunction<Plan>> mean = figure -> periods.stream()
                    .mapToDouble(then -> project.shareOf(then.project().period())
                            / project.shareOf(chronology.yearsOf(stage))
                            * figure.applyAsDouble(then))
                    .sum();
            double quantity = mean.applyAsDouble(then -> then.quantity(contract));
            double payment = mean.applyAsDouble(then -> then.payment(contract));
            var first = periods.get(0);
            node.withObjectProperty("contracts")
                    .putObject(contract.id())
                    .put("quantity", quantity)
                    .put(
                            "price",
                            periods.size() > 1 && quantity > 0
                                    ? payment / quantity
                                    : first.price(first.project()
                                            .contract(contract.id())
                                            .orElseThrow()))
                    .put("payment", payment);
        }
    }

    private static void putReturns(ObjectNode node, Returns returns) {
        var flows = returns.flows();
        node.put("hurdle_rate", flows.investor().hurdleRate());
        ResultJson.put(node, "irr", returns.irr());
        ResultJson.put(node, "equity_irr", returns.equityIrr());
        ResultJson.put(node, "least_dscr", returns.leastDebtCover());
        if (flows.investor().debtShare() > 0) {
            DoubleStream.of(flows.byYear(flows::toEquity)).forEach(node.putArray("equity_cash_flows")::add);
        }
    }
}
