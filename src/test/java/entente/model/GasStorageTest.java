package entente.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.lp.search.Solvers;
import entente.model.Trace.Measure;
import entente.model.audit.Audit;
import entente.model.plan.Compression;
import entente.model.plan.Plan;
import entente.negotiation.preview.PhysicalNetwork;
import entente.negotiation.preview.PlanPool;
import entente.negotiation.preview.Preview;
import entente.project.component.GasStorage;
import entente.project.edit.Removal;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Watcher;
import entente.study.fairness.Co2Curve;
import entente.study.fairness.FairnessLevels;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GasStorageTest {
    /** The gap that each random network is known to reach, by its seed. A better search may lower them. */
    private static final List<Double> GAPS = List.of(
            0.016, 0.019, 0.048, 0.011, 0.047, 0.159, 0.028, 0.334, 0.004, 0.018, 0.079, 0.164, 0.283, 0.061, 0.007,
            0.007, 0.152, 0.001);

    /** 199 kg can be had only in the first hour, and are needed in the second. So the vessel goes from 1 to 200 bar. */
    private static Sketch oneFill(String... vessel) {
        return Sketch.ofSteps(2)
                .series("first", "kg/h", 500, 0)
                .series("second", "kg/h", 0, 199)
                .source("plant", "h2", "limit=first")
                .source("grid", "power", "price=1000")
                .vessel("vessel", "h2", "power", "size=200")
                .set("vessel", vessel)
                .demand("load", "h2", "demand=second")
                .chain("plant", "vessel", "load")
                .link("grid", "vessel");
    }

    private static Compression run(Plan plan) {
        return new Compression(plan, plan.project().get("vessel", GasStorage.class));
    }

    @ParameterizedTest
    @CsvSource({"incompressible,0", "mean-work,1.729", "bands,1.669", "exact-pressure,1.729"})
    void eachModelCountsItsOwnWork(String model, double work) throws NoPlan {
        var plan = oneFill("model=" + model, "bands=1 66 133 200").solve().plan();
        assertThat(plan.ledger().totalCost() / 199).isCloseTo(work, within(1e-3));
        assertThat(plan.compressor(run(plan).vessel) / 199).isCloseTo(work, within(1e-3));
    }

    @Test
    void volumeFixesTheVesselAndARealGasFillsItSooner() throws NoPlan {
        var ideal = run(oneFill("volume=25", "start_pressure=1").solve().plan());
        var real = run(oneFill("volume=25", "start_pressure=1", "co_volume=7.69")
                .solve()
                .plan());
        assertThat(ideal.pressure.at(1)).isCloseTo(98.0, within(0.1));
        assertThat(real.pressure.at(1)).isCloseTo(104.5, within(0.1));
    }

    @Test
    void heatOfIntercoolingCanBeSold() throws NoPlan {
        var plan = oneFill("model=mean-work")
                .carrier("heat", "unit=kWh")
                .set("vessel", "heat=heat", "heat_share=0.5")
                .outlet("homes", "heat", "price=0.2")
                .link("vessel", "homes")
                .solve()
                .plan();
        assertThat(plan.flow("vessel-homes").sum())
                .isCloseTo(run(plan).heat(), within(1e-6))
                .isCloseTo(199 * 1.729 / 2, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mean-work", "bands", "exact-pressure"})
    void negativePriceBuysNoFillingAndEmptyingAtOnce(String model) throws NoPlan {
        var plan = oneFill("model=" + model).set("grid", "price=-100").solve().plan();
        assertThat(plan.timeline("vessel", Measure.CHARGE).sum()).isCloseTo(199, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bands", "exact-pressure"})
    void auditRefusesTheWorkOfAnotherModel(String model) throws NoPlan {
        var plan = oneFill("model=mean-work", "size=400", "start_pressure=1")
                .solve()
                .plan();
        var other = new Sketch(plan.project()).set("vessel", "model=" + model).project();
        assertThat(Audit.of(new Plan(other, plan.sizes(), plan.timelines(), plan.ledger())))
                .anyMatch(finding -> finding.contains("power"));
    }

    @Test
    void auditRefusesAPressureBeyondTheRange() throws NoPlan {
        var plan = oneFill("model=mean-work").solve().plan();
        var other = new Sketch(plan.project()).set("vessel", "min_pressure=30").project();
        assertThat(Audit.of(new Plan(other, plan.sizes(), plan.timelines(), plan.ledger())))
                .anyMatch(finding -> finding.contains("pressure"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bands=1-100, 90-200|overlap",
                "bands=1, 133, 66, 200|out of order",
                "bands=1-60, 70-200|gap",
                "bands=1, 300|outside",
                "bands=low|rising pressures",
                "start_pressure=250|250 bar",
                "min_pressure=200|not below"
            })
    void faultIsNamedBeforeSolving(String setting, String words) {
        assertThat(oneFill(setting).errors())
                .singleElement()
                .asString()
                .contains("vessel." + setting.substring(0, setting.indexOf('=')), words);
    }

    @Test
    void compressorWithoutElectricityIsNamed() {
        assertThat(new Sketch(Removal.of(oneFill().project(), Set.of("grid"))).errors())
                .singleElement()
                .asString()
                .contains("compressor has no electricity");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mean-work", "bands", "exact-pressure"})
    void vesselWorksInAFairDealWithItsCurveAndItsPreviews(String model) throws NoPlan {
        var valley = new Sketch(HydrogenValley.project(96))
                .set("p1-tank", "model=" + model, "capex=100", "compressor_capex=200")
                .project();
        var pool = new PlanPool(PhysicalNetwork.of(valley), Long.MAX_VALUE);
        var result = pool.study(valley, new Request(List.of(0.0, 0.1), false, Solvers.Choice.AUTO), Watcher.NONE);
        assertThat(Compression.of(result.plan())).singleElement().matches(run -> run.work() > 0);
        assertThat(Co2Curve.in(result).get(1).plan().ledger().co2())
                .isLessThan(result.plan().ledger().co2());
        var moved = new Sketch(valley)
                .set("p1-c2", "price=10.3")
                .set("study", "deterioration=0.05")
                .project();
        var preview = Preview.of(moved, pool.plansFor(moved));
        assertThat(Audit.of(preview.plan())).isEmpty();
        assertThat(FairnessLevels.in(preview).get(0).satisfaction())
                .isCloseTo(FairnessLevels.in(new Sketch(moved).solve()).get(0).satisfaction(), within(0.04));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18})
    void seededVesselsPassTheAuditUnderEveryMethod(int seed) throws NoPlan {
        var random = new Random(seed);
        Function<List<String>, String> any = choices -> choices.get(random.nextInt(choices.size()));
        var sketch = new Sketch(HydrogenValley.project(96))
                .set("horizon", "steps=20", "step_minutes=" + any.apply(List.of("30", "60", "240")))
                .set(
                        "study",
                        "method=" + List.of("least-cost", "goal", "leximin").get(seed % 3))
                .set(
                        "p1-tank",
                        "model="
                                + List.of("mean-work", "bands", "exact-pressure")
                                        .get(seed / 3 % 3),
                        "capex=" + random.nextInt(200),
                        "compressor_capex=" + random.nextInt(500))
                .set(
                        "p1-tank",
                        "min_pressure=" + any.apply(List.of("1", "30")),
                        "inlet_pressure=" + any.apply(List.of("1", "40")),
                        "co_volume=" + any.apply(List.of("0", "7.69")))
                .set(
                        "p1-tank",
                        "start_pressure=" + any.apply(List.of("free", "50", "200")),
                        "cycle=" + any.apply(List.of("horizon", "day")),
                        "size=" + any.apply(List.of("optimised", "30")))
                .set("p1-electrolyser", "unit_size=" + any.apply(List.of("none", "0.25")))
                .set("p2-electrolyser", "fixed_cost=" + any.apply(List.of("0", "50000")));
        var result = sketch.solve(new Request(List.of(), true, Solvers.Choice.AUTO));
        assertThat(Audit.of(result.plan())).isEmpty();
        assertThat(result.proof().gap()).isBetween(0.0, GAPS.get(seed - 1) + 0.002);
    }
}
