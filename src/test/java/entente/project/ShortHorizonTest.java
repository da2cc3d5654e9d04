package entente.project;

import static org.assertj.core.api.Assertions.assertThat;

import entente.study.NoPlan;
import entente.text.Text;
import entente.tools.samples.Sketch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortHorizonTest {
    /** A year of days. The first 73 need 1 MW and the others 6, which makes a mean of 5. */
    private static Sketch days(int steps) {
        return Sketch.ofSteps(steps)
                .set("horizon", "step_minutes=1440")
                .series(
                        "need",
                        "MW",
                        IntStream.range(0, 365)
                                .mapToDouble(day -> day < 73 ? 1 : 6)
                                .toArray())
                .source("plant", "power", "size=optimised", "capex=1")
                .demand("town", "power", "demand=need")
                .link("plant", "town");
    }

    @ParameterizedTest
    @ValueSource(strings = {"annualised", "present-value"})
    void aFewWeeksAreComparedWithTheWholeSeriesInTheChecksAndInTheResult(String basis) throws NoPlan {
        var sketch = days(28).set("economics", "basis=" + basis);
        String[] words = {
            "only 4 weeks stands for each of 20 years",
            "averages 1 MW",
            "below the whole series’ 5 MW",
            "80",
            "peaks at 1 MW against 6 MW"
        };
        assertThat(sketch.warnings())
                .singleElement()
                .asString()
                .contains("horizon.steps")
                .contains(words);
        assertThat(Text.each(sketch.solve().notes())).singleElement().asString().contains(words);
    }

    @Test
    void withoutMoreDataAPresentValueIsWarnedOfAllTheSame() {
        var sketch = days(3).series("need", "MW", 1, 2, 3).set("economics", "basis=present-value");
        assertThat(sketch.warnings()).singleElement().asString().contains("only 3 days", "Import a whole year");
    }

    @Test
    void nothingIsSaidOfAYearOrOfAHorizonThatIsNotRepeatedOrOfSteadyInputs() {
        assertThat(days(364).warnings()).isEmpty();
        assertThat(days(28).set("economics", "repeats=1").warnings()).isEmpty();
        assertThat(days(28).set("town", "demand=3").warnings()).isEmpty();
    }
}
