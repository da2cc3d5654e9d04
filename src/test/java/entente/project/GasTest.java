package entente.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.project.component.Gas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GasTest {
    private static final Gas IDEAL = new Gas(293.15, 2, 0, 1.4, 1, 4, 1);

    @ParameterizedTest
    @CsvSource({"1,200,1.729", "1,100,1.424", "100,200,2.031", "1,66,1.251", "66,133,1.835", "133,200,2.087"})
    void meanWorkOfEachBand(double from, double to, double work) {
        assertThat(IDEAL.meanWork(from, to)).isCloseTo(work, within(6e-4));
    }

    @Test
    void realHydrogenIsLessDense() {
        var real = new Gas(293.15, 2, 7.69, 1.4, 1, 4, 1);
        assertThat(125 * IDEAL.density(200)).isCloseTo(2051, within(0.5));
        assertThat(IDEAL.density(200)).isCloseTo(16.41, within(0.005));
        assertThat(real.density(200)).isCloseTo(14.57, within(0.005));
        assertThat(real.pressure(real.density(137))).isCloseTo(137, within(1e-9));
        assertThat(real.work(200) - IDEAL.work(200)).isCloseTo(7.69e-3 * 199e5 / 3.6e6, within(1e-9));
    }

    @Test
    void gasBelowTheInletPressureFlowsInByItself() {
        var fed = new Gas(293.15, 2, 0, 1.4, 30, 4, 1);
        assertThat(fed.meanWork(1, 30)).isZero();
        assertThat(fed.meanWork(10, 50)).isCloseTo(fed.meanWork(30, 50) / 2, within(1e-9));
    }
}
