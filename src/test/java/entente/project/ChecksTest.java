package entente.project;

import static org.assertj.core.api.Assertions.assertThat;

import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.project.component.Component;
import entente.project.component.Storage;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChecksTest {
    private final Sketch sketch = new Sketch(HydrogenValley.project(24));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p1-tank         | capex=-1                | Tank of Solar electrolysis (p1-tank.capex): the investment is -1 €/kg. Give a value of at least 0 €/kg.
            p1-tank         | capex=5 EUR/MW          | cannot be “5 EUR/MW”. Give a number in €/kg
            p1-tank         | capex=1,500             | could mean
            p1-tank         | capex=NaN               | cannot be “NaN”
            p1-tank         | capex=1e999             | cannot be Infinity
            p1-tank         | capex=pv                | cannot be a series
            p1-tank         | min_size=2000           | is above the largest (max_size), 1,000 kg
            p2-tank         | start_level=50          | where 1 is 100 %
            p1-tank         | size=unlimited          | or “optimised”
            p1-tank         | owner=p11               | there is no actor “p11”. Did you mean “p1”?
            p1-tank         | carrier=steam           | Choose from electricity, hydrogen or gas.
            p1-electrolyser | yield=0                 | Give a value above 0 kg/MWh.
            p1-electrolyser | other_outputs=heat:1    | there is no carrier “heat”
            p1-electrolyser | other_outputs=hydrogen:1 | already its main carrier
            p1-c1           | to=nowhere              | there is no component “nowhere”
            p1-c1           | to=p1-tank              | it ends where it starts
            p1-c1           | from=grid               | Power grid gives electricity, but Hydrogen demand of Industry takes hydrogen.
            p1-c1           | carrier=gas             | Set it to “hydrogen”.
            p1-c1           | price=grid_price        | the price needs EUR/kg, but the series “grid_price” has EUR/MWh
            p3-capture      | converter=p1-tank       | is not a converter
            p3-capture      | owner=p1                | Give both the same owner.
            solar           | profile=0.5             | the size is unlimited
            c1              | target=11               | the target, 11 €/kg, is worse than the walk-away value (walk_away), 10 €/kg
            c1              | quota=1                 | it produces none
            c2-demand       | demand=0                | an average price needs a demand above zero
            c2-demand       | demand=1e12             | Count this carrier in a larger unit.
            horizon         | steps=1.5               | a whole number
            horizon         | steps=600000            | from 1 to 500000
            horizon         | start=yesterday         | such as 2022-01-01T00:00Z
            horizon         | time_zone=Paris         | such as UTC or Europe/Paris
            study           | method=kalai            | “least-cost”, “goal”, “leximin”
            """)
    void oneSlipGivesOneErrorWithItsRemedy(String id, String setting, String message) {
        assertThat(sketch.set(id, setting).errors()).singleElement().asString().contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p1-electrolyser | yield=114 | it gives 3.8 MWh for each 1 MWh that it takes, so it creates energy
            p3-reformer     | capex=5   | this investment is never paid
            p3-reformer     | co2=0     | nothing to capture
            grid-p1         | price=5   | only a link between two actors has a price
            """)
    void doubtfulInputGivesAWarning(String id, String setting, String message) {
        assertThat(sketch.set(id, setting).errors()).isEmpty();
        assertThat(sketch.warnings()).singleElement().asString().contains(message);
    }

    @Test
    void allProblemsAreListedTogether() {
        sketch.set("p2-tank", "capex=-1", "min_level=0.6")
                .set("p2-c2", "price=x")
                .series("pv", "MW", 1, Double.NaN);
        assertThat(Checks.of(sketch.project()))
                .extracting(Problem::place)
                .containsExactlyInAnyOrder(
                        "p2-tank.capex", "p2-tank.start_level", "p2-c2.price", "series.pv.values", "series.pv");
    }

    @Test
    void seriesOutsideItsParametersRangeIsNamedWithItsTime() {
        sketch.set("horizon", "steps=2").series("industry_demand", "kg/h", 1, -2);
        assertThat(sketch.errors()).singleElement().asString().contains("-2 kg/h on 1 January 2022 01:00");
    }

    @Test
    void outsideJunctionCannotHideWhoBuys() {
        sketch.junction("bus", "electricity").chain("grid", "bus", "p1-electrolyser");
        assertThat(sketch.errors()).singleElement().asString().contains("bus.owner", "cannot be booked to anyone");
    }

    @Test
    void reversedLinkIsToldToSwapItsEnds() {
        assertThat(sketch.set("p1-c1", "from=c1-demand", "to=p1-tank").errors())
                .singleElement()
                .asString()
                .contains("Swap");
    }

    @Test
    void demandTooSmallForItsUnitIsRefused() {
        assertThat(Sketch.ofSteps(1).demand("load", "power", "demand=1e-9").errors())
                .singleElement()
                .asString()
                .contains("power.unit", "a smaller unit");
    }

    @Test
    void circleOfContractsIsAWarningUnlessTheyCancel() {
        sketch.link("p1-tank", "p2-tank", "price=6").link("p2-tank", "p1-tank", "price=6");
        assertThat(sketch.warnings()).isEmpty();
        assertThat(sketch.set("p2-tank-p1-tank", "price=4").warnings())
                .hasSize(2)
                .allMatch(warning -> warning.contains("round and round"));
    }

    @Test
    void openPortIsAWarning() {
        assertThat(sketch.storage("spare", "hydrogen").warnings())
                .singleElement()
                .asString()
                .contains("nothing brings it hydrogen");
    }

    @Test
    void modelBeyondTheLimitIsRefused() {
        var large = Sketch.ofSteps(Limits.STEPS);
        IntStream.range(0, 100).forEach(i -> large.source("s" + i, "power"));
        assertThat(large.errors()).singleElement().asString().contains("Use at most 300,000 steps");
    }

    @Test
    void typedValuesAreConvertedToTheParametersUnit() {
        var project = sketch.set("p1-electrolyser", "capex=700 €/kW")
                .set("p2-tank", "start_level=70 %")
                .project();
        assertThat(project.get("p1-electrolyser", Component.class)
                        .size()
                        .orElseThrow()
                        .cost()
                        .perSize())
                .isEqualTo(700_000);
        assertThat(project.get("p2-tank", Storage.class).startLevel()).hasValue(0.7);
    }
}
