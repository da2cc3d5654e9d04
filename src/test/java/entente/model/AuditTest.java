package entente.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entente.model.Trace.Measure;
import entente.model.audit.Audit;
import entente.model.plan.Plan;
import entente.project.edit.Removal;
import entente.project.time.Timeline;
import entente.study.NoPlan;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import java.util.HashMap;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditTest {
    private Sketch sketch;
    private Plan plan;

    @BeforeEach
    void solveTwoDaysOfTheSample() throws NoPlan {
        sketch = new Sketch(HydrogenValley.project(48))
                .variant("pressure", "", "")
                .storage(
                        "p1-tank",
                        "hydrogen",
                        "owner=p1",
                        "start_level=0.5",
                        "capex=1000",
                        "max_size=1000",
                        "lifetime=10");
        sketch = new Sketch(Removal.of(sketch.project(), Set.of("solar-p1-compressor", "grid-p1-compressor")));
        plan = sketch.solve().plan();
    }

    private Plan withTimeline(String element, Measure measure, double added) {
        var timelines = new HashMap<>(plan.timelines());
        var old = plan.timeline(element, measure);
        timelines.put(
                new Trace(element, measure),
                Timeline.generate(old.length(), step -> old.at(step) + (step == 7 ? added : 0)));
        return new Plan(plan.project(), plan.sizes(), timelines, plan.ledger());
    }

    @Test
    void passesASoundPlan() {
        assertThat(Audit.of(plan)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "p3-c1, FLOW, 0.01, 'c1-demand, oversupply in step 7'",
        "p3-c1, FLOW, -0.01, 'c1-demand, demand in step 7'",
        "gas-p3, FLOW, 0.01, 'p3-reformer, ratio in step 7'",
        "p1-tank, LEVEL, 0.1, 'p1-tank, level in step 6'",
        "p1-tank, CHARGE, 0.1, 'p1-tank, charge in step 7'",
        "p3-capture, CAPTURED, 5000, 'p3-capture, capture rate in step 7'",
        "p3-c2, FLOW, NaN, 'p3-c2, direction in step 7'"
    })
    void findsAChangedFlow(String element, Measure measure, double added, String finding) {
        assertThat(Audit.of(withTimeline(element, measure, added))).anyMatch(found -> found.startsWith(finding));
    }

    @ParameterizedTest
    @CsvSource({
        "p1, quota=0.1, 'p1, quota'",
        "solar, limit=0, 'solar, limit'",
        "p3-c1, limit=0, 'p3-c1, limit'",
        "p3-capture, max_size=1, 'p3-capture, largest size'",
        "p1-tank, min_size=999, 'p1-tank, smallest size'",
        "p1-tank, start_level=0.4, 'p1-tank, start level'",
        "p1-tank, max_level=0.4, 'p1-tank, highest level'",
        "p1-tank, max_charge=0, 'p1-tank, highest charge'",
        "p1-tank, charge_efficiency=0.9, 'p1-tank, level'",
        "p3-c1, price=4.8, 'c1, money in the ledger'",
        "p3-capture, capex=5000, 'p3, money in the ledger'",
        "solar, co2=20, 'p1, CO2 in the ledger'"
    })
    void findsThatThePlanIsForAnotherProject(String element, String setting, String finding) {
        var misplaced = new Plan(sketch.set(element, setting).project(), plan.sizes(), plan.timelines(), plan.ledger());
        assertThat(Audit.of(misplaced)).anyMatch(found -> found.startsWith(finding));
        assertThatThrownBy(() -> Audit.passed(misplaced)).hasMessageContaining(finding);
    }
}
