package entente.files.runs;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import entente.model.accounts.TimeBasis;
import entente.model.appraisal.Appraisal;
import entente.model.appraisal.PaybackFigures;
import entente.model.appraisal.Wear;
import entente.model.plan.Compression;
import entente.model.plan.Generation;
import entente.model.plan.Plan;
import entente.model.plan.ShadowPrice;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.check.Problem;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.GasStorage;
import entente.project.economics.Co2Scope;
import entente.project.parameter.Parameter;
import entente.study.Finding;
import entente.study.Result;
import entente.study.Standing;
import entente.study.alone.Alone;
import entente.study.explain.ShadowPrices;
import entente.study.explain.Spread;
import entente.study.fairness.Co2Curve;
import entente.study.front.CostFront;
import entente.study.groups.Stability;
import entente.study.methods.Methods;
import entente.study.rolling.Designs;
import entente.study.rolling.PerfectForesight;
import entente.study.verdict.Verdict;
import entente.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The objects that --json prints. Their keys are promised to scripts: add, and never rename. */
public final class ResultJson {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private ResultJson() {}

    public static ObjectNode of(Result result, List<Problem> warnings, double seconds) {
        var project = result.project();
        var plan = result.plan();
        var root = withStatus(result.isOptimal() ? "optimal" : "feasible")
                .put("gap", result.proof().gap())
                .put("method", project.study().method().key())
                .put("currency", project.economics().currency())
                .put("steps", project.horizon().steps());
        var yearly = new TimeBasis(project, true);
        root.putObject("per_year")
                .put("money", yearly.money(1))
                .put("co2", yearly.co2(1))
                .put("quantity", yearly.amount(1));
        putPlan(root, result, plan);
        if (project.study().method() == Methods.GOAL) {
            root.put("satisfaction_sum", result.satisfactionSum());
        }
        putSizes(root.putObject("sizes"), project, plan.sizes());
        for (var point : CostFront.in(result)) {
            var node = root.withArrayProperty("front").addObject();
            putPlan(node, result, point);
            putSizes(node.putObject("sizes"), project, point.sizes());
        }
        root.put(
                "investment",
                project.components().stream().mapToDouble(plan::investment).sum());
        for (var vessel : project.all(GasStorage.class)) {
            var run = new Compression(plan, vessel);
            root.withObjectProperty("gas_storages")
                    .putObject(vessel.id())
                    .put("compression_kwh", run.work())
                    .put("exact_compression_kwh", run.exactWork())
                    .put("volume_m3", vessel.volume(plan.size(vessel.id())))
                    .put("compressor_kw", plan.compressor(vessel))
                    .put("exact_compressor_kw", run.exactPower.peak())
                    .put("heat_kwh", run.heat());
        }
        plan.spilled()
                .forEach((id, amount) -> root.withObjectProperty("spilled").put(id, amount));
        root.put("operating_cost", plan.ledger().operatingCost());
        putScenarios(root, result);
        putVerdict(root, result);
        InvestmentJson.put(root, result);
        putOperation(root, plan);
        PerfectForesight.in(result).ifPresent(best -> {
            var node = root.putObject("perfect_foresight")
                    .put("operating_cost", best.ledger().operatingCost());
            putPlan(node, result, best);
            putOperation(node, best);
        });
        Designs.in(result).ifPresent(designs -> {
            var front = root.put("simulated", designs.simulated().size())
                    .put("search_complete", designs.isComplete())
                    .putArray("front");
            designs.shown(project).forEach(design -> {
                var node = designs.front(project).isEmpty() ? root.putObject("nearest") : front.addObject();
                putWorth(node, design.worth());
                var sizes = new LinkedHashMap<>(plan.sizes());
                sizes.putAll(design.sizes());
                putSizes(node.putObject("sizes"), project, sizes);
            });
        });
        ShadowPrices.in(result).forEach(price -> putPrice(root, project, price));
        plan.unserved()
                .forEach((id, amount) -> root.withObjectProperty("unserved").put(id, amount));
        ContractsJson.put(root, plan);
        for (var point : Co2Curve.in(result)) {
            putPlan(
                    root.withArrayProperty("co2_curve").addObject().put("deterioration", point.deterioration()),
                    result,
                    point.plan());
        }
        result.findings().forEach(finding -> put(root, finding));
        Text.each(result.notes()).forEach(root.putArray("notes")::add);
        putProblems(root, "warnings", warnings);
        root.putObject("solver")
                .put("programs", result.tally().programs())
                .put("fallbacks", result.tally().fallbacks())
                .put("seconds", Math.round(seconds * 1000) / 1000.0);
        return root;
    }

    /** Adds the finding's own keys. */
    public static void put(ObjectNode root, Finding finding) {
        root.setAll(MAPPER.<ObjectNode>valueToTree(finding.resultKeys()));
    }

    private static void putVerdict(ObjectNode root, Result result) {
        if (Alone.in(result).isEmpty()) {
            return;
        }
        var verdict = new Verdict(result);
        var node = root.putObject("verdict")
                .put("grade", Parameter.keyword(verdict.grade()))
                .put("headline", verdict.headline().text());
        Text.each(verdict.reasons()).forEach(node.putArray("reasons")::add);
        var betterAlone = node.putArray("better_alone");
        verdict.betterAlone().forEach(actor -> betterAlone.add(actor.id()));
        Stability.in(result).map(Stability::shares).ifPresent(shares -> {
            BiConsumer<String, Map<String, Double>> put = (key, byActor) -> byActor.forEach((id, share) ->
                    root.withObjectProperty("actors").withObjectProperty(id).put(key, share));
            put.accept("shapley", shares.shapley());
            put.accept("shapley_error", shares.shapleyErrors());
            put.accept("nucleolus", shares.nucleolus());
        });
    }

    private static void putScenarios(ObjectNode root, Result result) {
        var spread = new Spread(result);
        spread.plans().forEach((scenario, plan) -> {
            var node = root.withObjectProperty("scenarios")
                    .putObject(scenario.id())
                    .put("weight", scenario.weight())
                    .put("operating_cost", plan.ledger().operatingCost())
                    .put("total_cost", plan.ledger().totalCost())
                    .put("co2_kg", plan.ledger().co2());
            spread.lackingCarriers()
                    .forEach(carrier -> node.withObjectProperty("unserved").put(carrier.id(), plan.unserved(carrier)));
            plan.spilled()
                    .forEach((id, amount) -> node.withObjectProperty("spilled").put(id, amount));
            result.standingsIn(plan)
                    .forEach(standing -> putStanding(
                            node.withObjectProperty("actors")
                                    .putObject(standing.actor().id()),
                            standing));
        });
        for (var stakes : spread.stakes()) {
            var actor = root.withObjectProperty("actors")
                    .withObjectProperty(stakes.expected().actor().id());
            putStanding(
                    actor.putObject("worst_case")
                            .put("scenario", stakes.worstScenario().id()),
                    stakes.worst());
            putStanding(
                    actor.putObject("best_case")
                            .put("scenario", stakes.bestScenario().id()),
                    stakes.best());
        }
    }

    private static void putOperation(ObjectNode node, Plan plan) {
        putWorth(node, Appraisal.of(plan).paybackFigures());
        Wear.of(plan)
                .forEach(wear ->
                        node.withObjectProperty("hours_on").put(wear.converter().id(), wear.hoursOn()));
        Generation.of(plan)
                .forEach(own -> node.withObjectProperty("generation")
                        .putObject(own.carrier().id())
                        .put("total", own.total())
                        .put("local_share", own.usedLocally() / own.total())
                        .put("sold_share", own.sold() / own.total())
                        .put("dumped_share", own.dumped() / own.total()));
    }

    private static void putWorth(ObjectNode node, PaybackFigures worth) {
        node.put("life_cycle_cost", worth.lifeCycleCost()).put("net_income", worth.netIncome());
        worth.payback().ifPresent(years -> node.put("payback_years", years));
    }

    private static void putStanding(ObjectNode node, Standing standing) {
        node.put("outcome", standing.outcome());
        standing.satisfaction().ifPresent(satisfaction -> node.put("satisfaction", satisfaction));
    }

    private static void putPrice(ObjectNode root, Project project, ShadowPrice price) {
        var entry = root.withArrayProperty("shadow_prices")
                .addObject()
                .put("of", price.element() + "." + price.parameter())
                .put("value", price.value());
        boolean isOfScenario = !price.scenario().equals(Scenario.NONE);
        if (isOfScenario) {
            entry.put("scenario", price.scenario());
        }
        if (price.isOfUnserved() && project.find(price.element(), Carrier.class).isPresent()) {
            var sums = root.withObjectProperty("unserved_shadow_price");
            sums.put(price.element(), sums.path(price.element()).doubleValue() + price.value());
            if (isOfScenario) {
                var scenario = root.withObjectProperty("scenarios").withObjectProperty(price.scenario());
                scenario.withObjectProperty("unserved_shadow_price").put(price.element(), price.value());
                scenario.withObjectProperty("unserved_shadow_price_within")
                        .put(price.element(), price.withinScenario(project));
            }
        }
    }

    static void putSizes(ObjectNode sizes, Project project, Map<String, Double> all) {
        all.forEach((id, size) -> project.get(id, Component.class)
                .size()
                .orElseThrow()
                .unit()
                .ifPresentOrElse(unit -> putUnits(sizes, id, size / unit), () -> sizes.put(id, size)));
    }

    private static void putIndicators(ObjectNode parent, Appraisal appraisal) {
        var node = parent.putObject("indicators")
                .put("net_present_value", appraisal.netPresentValue())
                .put("delivered_per_year", appraisal.delivered());
        BiConsumer<String, Appraisal.Indicator> put = (key, indicator) -> put(node, key, indicator);
        put.accept("levelised_cost", appraisal.levelisedCost());
        put.accept("levelised_co2", appraisal.levelisedCo2());
        put.accept("cost_per_tonne_avoided", appraisal.costPerTonneAvoided());
        put.accept("levelised_cost_per_tonne_avoided", appraisal.levelisedCostPerTonneAvoided());
        put.accept("payback_years", appraisal.payback());
        DoubleStream.of(appraisal.cashFlows()).forEach(node.putArray("cash_flows")::add);
    }

    static void put(ObjectNode node, String key, Appraisal.Indicator indicator) {
        indicator
                .value()
                .ifPresentOrElse(
                        value -> node.put(key, value),
                        () -> node.withObjectProperty("undefined")
                                .put(key, indicator.reason().text()));
    }

    private static void putPlan(ObjectNode node, Result result, Plan plan) {
        node.put("total_cost", plan.ledger().totalCost())
                .put("co2_kg", plan.ledger().co2());
        Stream.of(Co2Scope.values())
                .forEach(scope -> node.withObjectProperty("co2_kg_by_scope")
                        .put(Parameter.keyword(scope), plan.ledger().co2In(scope)));
        putIndicators(node, Appraisal.of(plan));
        var actors = node.putObject("actors");
        for (var standing : result.standingsIn(plan)) {
            var actor = standing.actor();
            var entry = actors.putObject(actor.id())
                    .put("name", actor.name())
                    .put("objective", Parameter.keyword(actor.objective()))
                    .put("outcome", standing.outcome());
            standing.scale()
                    .ifPresent(scale -> entry.put("target", scale.target())
                            .put("walk_away", scale.walkAway())
                            .put("stake", Parameter.keyword(scale.stake()))
                            .put("would_sign", !standing.refuses()));
            standing.satisfaction().ifPresent(satisfaction -> entry.put("satisfaction", satisfaction));
            Alone.in(result).ifPresent(alone -> {
                alone.outcome(plan.project(), actor).ifPresent(outcome -> entry.put("alone", outcome));
                alone.gain(plan, actor).ifPresent(gain -> entry.put("gain", gain + 0.0));
            });
            if (plan.project().study().allowsSidePayments()) {
                entry.put("side_payment", plan.ledger().sidePaymentTo(actor.id()) + 0.0);
            }
            entry.put("co2_kg", plan.ledger().co2Of(actor.id()));
            putIndicators(entry, new Appraisal(plan, Optional.of(actor.id())));
            var own = Appraisal.byOwnProduct(plan, actor.id());
            if (!own.product().equals(plan.project().product())) {
                var product = entry.putObject("own_product")
                        .put("carrier", own.product().orElseThrow().id())
                        .put("delivered_per_year", own.delivered());
                own.levelisedCost().value().ifPresent(cost -> product.put("levelised_cost", cost));
                own.levelisedCo2().value().ifPresent(co2 -> product.put("levelised_co2", co2));
            }
        }
    }

    public static ObjectNode ofProblems(List<Problem> problems) {
        var errors = problems.stream().filter(Problem::isError).toList();
        var root = withStatus(errors.isEmpty() ? "valid" : "invalid");
        putProblems(root, "errors", errors);
        putProblems(
                root,
                "warnings",
                problems.stream().filter(problem -> !problem.isError()).toList());
        return root;
    }

    public static ObjectNode ofFailure(String status, List<String> explanation) {
        var root = withStatus(status);
        explanation.forEach(root.putArray("explanation")::add);
        return root;
    }

    private static void putProblems(ObjectNode root, String key, List<Problem> problems) {
        var list = root.putArray(key);
        problems.forEach(problem -> list.addObject()
                .put("place", problem.place().isEmpty() ? problem.subject().text() : problem.place())
                .put("message", problem.describe().text()));
    }

    private static ObjectNode withStatus(String status) {
        return JsonNodeFactory.instance.objectNode().put("status", status);
    }

    /** The count is a fraction only where what already stands is no multiple of a unit. */
    private static void putUnits(ObjectNode sizes, String id, double count) {
        if (Math.abs(count - Math.rint(count)) < 1e-4) {
            sizes.put(id, Math.round(count));
        } else {
            sizes.put(id, count);
        }
    }
}
