package entente.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.files.project.ProjectWriter;
import entente.model.appraisal.Appraisal;
import entente.model.audit.Audit;
import entente.model.plan.Plan;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.component.Size;
import entente.project.parameter.Parameter;
import entente.study.NoPlan;
import entente.study.rolling.Designs;
import entente.tools.samples.Sketch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sizes that build on what exists, come in units, or may stay unbuilt. */
class SizesTest {
    /** One year in one step, in which a plant serves a load. */
    private static Sketch plant(double load, String... settings) {
        return Sketch.ofSteps(1)
                .set("horizon", "step_minutes=525600")
                .actor("site", "objective=cost", "target=0", "walk_away=1e9")
                .source("plant", "power", "owner=site", "size=optimised", "lifetime=1")
                .set("plant", settings)
                .demand("load", "power", "owner=site", "demand=" + load)
                .link("plant", "load");
    }

    private static Sketch extension(double load) {
        return plant(load, "existing_size=25", "unit_size=10", "capex=1000", "max_size=100");
    }

    private static Sketch optional(double load, double gridPrice) {
        return plant(load, "capex=1", "min_size=5", "max_size=10", "optional=true")
                .source("grid", "power", "price=" + gridPrice)
                .link("grid", "load");
    }

    private static double investment(Plan plan) {
        return plan.investment(plan.project().get("plant", Component.class));
    }

    private static Plan under(Sketch other, Plan plan) {
        return new Plan(other.project(), plan.sizes(), plan.timelines(), plan.ledger());
    }

    @ParameterizedTest
    @CsvSource({"42, 45, 20000", "20, 25, 0", "25, 25, 0", "95, 95, 70000"})
    void wholeUnitsAddToWhatExists(double load, double size, double investment) throws NoPlan {
        var sketch = extension(load);
        var plan = sketch.solve().plan();
        assertThat(plan.size("plant")).isCloseTo(size, within(1e-6));
        assertThat(investment(plan)).isCloseTo(investment, within(1e-3));
        var adopted = new Sketch(sketch.project().withSizes(plan.sizes()));
        assertThat(adopted.warnings()).isEmpty();
        assertThat(adopted.solve().plan().size("plant")).isEqualTo(size);
    }

    @ParameterizedTest
    @ValueSource(strings = {"size=50", "min_size=48"})
    void anOlderFileThatCountsUnitsFromZeroIsSolvedWithAWarning(String setting) throws NoPlan {
        var sketch = extension(42).set("plant", "max_size=52", setting);
        assertThat(sketch.warnings()).singleElement().asString().contains("only a part of a unit is paid for");
        assertThat(investment(sketch.solve().plan())).isCloseTo(25_000, within(1e-3));
    }

    @Test
    void aSizeIsToldInUnitsOnlyWhereTheyAddUpToIt() {
        var project = extension(42).project();
        var plant = project.get("plant", Component.class);
        assertThat(Names.size(project, plant, 45).text()).startsWith("45 MW");
        assertThat(Names.count(project, plant, 45).text()).isEqualTo("45 MW");
        var even = extension(42).set("plant", "existing_size=20").project();
        assertThat(Names.size(even, even.get("plant", Component.class), 40).text())
                .startsWith("4 × 10 MW");
    }

    @Test
    void aSizeThatNoUnitsGiveIsRefused() {
        assertThat(extension(42).set("plant", "size=47").errors())
                .singleElement()
                .asString()
                .contains("10 MW, added to the 25 MW");
    }

    @Test
    void unitsCountedFromZeroPassOnlyInASavedPlan() throws NoPlan {
        var earlier = under(
                extension(42), extension(42).set("plant", "size=50").solve().plan());
        assertThat(Audit.of(earlier)).singleElement().asString().startsWith("plant, whole units");
        assertThat(Audit.passedAsSaved(earlier)).isSameAs(earlier);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.1, fixed_cost=2000, 0, 876",
        "1, 1, fixed_cost=2000, 5, 2005",
        "7, 1, fixed_cost=2000, 7, 2007",
        "1, 0.1, capex=200, 0, 876",
        "1, 0.1, capex=100, 5, 500",
        "1, 0.1, unit_size=3, 6, 6",
        "1, 0.1, existing_size=2, 2, 0",
        "3, 0.1, existing_size=2, 5, 3"
    })
    void anOptionalPlantIsNothingOrAtLeastItsSmallestSize(
            double load, double price, String setting, double size, double cost) throws NoPlan {
        var plan = optional(load, price).set("plant", setting).solve().plan();
        assertThat(plan.size("plant")).isCloseTo(size, within(1e-6));
        assertThat(plan.ledger().totalCost()).isCloseTo(cost, within(1e-3));
    }

    @Test
    void aSmallestSizeForcesBuildingUnlessThatIsOptional() throws NoPlan {
        var plan = optional(1, 0.1)
                .set("plant", "fixed_cost=2000", "optional=false")
                .solve()
                .plan();
        assertThat(plan.ledger().totalCost()).isCloseTo(2005, within(1e-3));
    }

    @Test
    void anOptionalPlantNeedsALargestSize() {
        assertThat(optional(1, 1).set("plant", "max_size=unlimited").errors())
                .singleElement()
                .asString()
                .contains("plant.max_size", "nothing or at least");
    }

    @Test
    void theAuditRefusesAnOptionalPlantBelowItsSmallestSize() throws NoPlan {
        var small = optional(1, 1).set("plant", "min_size=0").solve().plan();
        assertThat(Audit.of(under(optional(1, 1), small)))
                .singleElement()
                .asString()
                .startsWith("plant, smallest size");
    }

    @Test
    void theSizingFrontTriesOnlySizesThatMayBeBuilt() throws NoPlan {
        var result = optional(8, 1)
                .set("plant", "existing_size=1", "unit_size=2", "min_size=6")
                .set("study", "method=sizing-front", "simulations=20")
                .solve();
        assertThat(Designs.in(result).orElseThrow().simulated())
                .extracting(design -> design.sizes().get("plant"))
                .containsExactlyInAnyOrder(1.0, 7.0, 9.0);
    }

    @ParameterizedTest
    @CsvSource({
        "100, false, annualised, 0, 0",
        "100, true, annualised, 2000, 2000",
        "110, true, annualised, 2200, 12200",
        "100, true, present-value, 2000, 40000"
    })
    void upkeepCanBeChargedOnWhatExists(double size, boolean isCharged, String basis, double upkeep, double cost)
            throws NoPlan {
        var plan = plant(
                        40,
                        "size=" + size,
                        "existing_size=100",
                        "capex=1000",
                        "upkeep=0.02",
                        "upkeep_on_existing=" + isCharged)
                .set("economics", "basis=" + basis)
                .solve()
                .plan();
        assertThat(plan.ledger().totalCost()).isCloseTo(cost, within(1e-6));
        assertThat(Appraisal.of(plan).paybackFigures().upkeep()).isCloseTo(upkeep, within(1e-6));
        assertThat(Appraisal.of(plan.rebooked()).paybackFigures().upkeep()).isCloseTo(upkeep, within(1e-6));
    }

    @Test
    void theAuditMissesNoUpkeepOnWhatExists() throws NoPlan {
        var sketch = plant(40, "size=100", "existing_size=100", "capex=1000", "upkeep=0.02");
        var plan = sketch.solve().plan();
        assertThat(Audit.of(under(sketch.set("plant", "upkeep_on_existing=true"), plan)))
                .anyMatch(found -> found.startsWith("site, money in the ledger"));
    }

    @Test
    void aLaterParameterChangesTheNameOfASavedSweepOnlyOnceItIsSet() {
        // This is the name that the project had before the parameter existed.
        String name = "2704c6f3-0f07";
        var sketch = Sketch.ofSteps(1).source("plant", "power");
        assertThat(ProjectWriter.fingerprint(sketch.project())).isEqualTo(name);
        assertThat(ProjectWriter.fingerprint(
                        sketch.set("plant", "optional=true").project()))
                .isNotEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({
        "12, max_size, 'is above its largest size (max_size), 10 MW'",
        "3, min_size, 'is below its smallest size (min_size), 5 MW'"
    })
    void aFixedSizeOutsideItsRangeIsWarnedOfAndTheBoundStaysInView(double size, String key, String words) {
        var sketch = plant(1, "min_size=5", "max_size=10", "size=" + size);
        assertThat(sketch.errors()).isEmpty();
        assertThat(sketch.warnings()).singleElement().asString().contains("plant.size", words);
        var plant = sketch.project().get("plant", Component.class);
        assertThat(Stream.of(Size.MIN_SIZE, Size.MAX_SIZE)
                        .filter(bound -> sketch.project().applies(plant, bound)))
                .extracting(Parameter::key)
                .containsExactly(key);
    }

    @ParameterizedTest
    @ValueSource(strings = {"least-cost", "leximin", "goal", "sizing-front"})
    void anEmptyProjectHasOneError(String method) {
        assertThat(new Sketch(Project.empty()).set("study", "method=" + method).errors())
                .singleElement()
                .asString()
                .contains("there are no components");
    }
}
