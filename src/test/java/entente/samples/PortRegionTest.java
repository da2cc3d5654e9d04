package entente.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import entente.files.Samples;
import entente.files.project.ProjectWriter;
import entente.model.appraisal.Footprints;
import entente.model.plan.Proof;
import entente.negotiation.preview.QuickEstimate;
import entente.project.check.Checks;
import entente.project.contract.Actor;
import entente.study.Inquiry;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.alone.Alone;
import entente.study.verdict.Departures;
import entente.tools.samples.PortRegion;
import entente.tools.samples.Sketch;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The port region's first week. */
@Tag("slow")
class PortRegionTest {
    private static Result fair;

    @BeforeAll
    static void solve() throws NoPlan {
        fair = new Sketch(PortRegion.project(168)).solve(Request.PLAIN.asking(Inquiry.DEPARTURES));
    }

    @Test
    void theSampleIsWhatItsGeneratorWritesAndComesSecond() throws IOException {
        assertThat(Files.readString(PortRegion.FILE))
                .isEqualTo(ProjectWriter.write(PortRegion.project(PortRegion.YEAR)));
        assertThat(Checks.of(PortRegion.project(PortRegion.YEAR))).isEmpty();
        assertThat(Samples.names().get(1)).isEqualTo("port-region");
    }

    @Test
    void everyoneGainsOverGoingAlone() {
        var alone = Alone.in(fair).orElseThrow();

        assertThat(fair.project().actors())
                .hasSize(6)
                .allMatch(actor -> alone.gain(fair.plan(), actor).orElseThrow() > 0);
        assertThat(fair.plan().size("electrolyser")).isBetween(10.0, 30.0);
    }

    @Test
    void theRefineryGetsCertifiedHydrogenOnlyWhileTheWindIsSoldToItsMaker() {
        var received = fair.project().periods().stream()
                .map(period -> new Footprints(fair.plan().in(period))
                        .of(fair.project().get("refinery", Actor.class))
                        .orElseThrow())
                .toList();

        assertThat(received.get(1).certifiedShare()).isGreaterThan(0.2);
        assertThat(received.get(4).certifiedShare()).isCloseTo(0, within(1e-4));
        assertThat(received.get(1).co2PerUnit()).isLessThan(0.85 * 9.4);
    }

    @Test
    void theOthersCanOperateWhoeverLeavesAndTheRefineryIsMissed() {
        var departures = Departures.in(fair).orElseThrow().each();

        assertThat(departures).hasSize(6).allMatch(Departures.Departure::operable);
        assertThat(departures)
                .filteredOn(departure -> departure.leaver().equals("refinery"))
                .singleElement()
                .satisfies(departure ->
                        assertThat(departure.losses().get("operator")).isPositive());
    }

    @Test
    void anActorAboveTheLowestLevelBuysNoIdleTrailers() throws NoPlan {
        var plan = new Sketch(PortRegion.project(72))
                .set("trailers", "size=optimised", "max_size=20")
                .set("bus-supply", "price=5", "price_min=none", "price_max=none")
                .solve()
                .plan();

        assertThat(plan.size("trailers")).isBetween(1.0, 2.0);
    }

    @Test
    void theEstimateComesNearTheWholeHorizonsCost() throws NoPlan {
        var coarse = new Sketch(PortRegion.project(PortRegion.YEAR))
                .set("horizon", "step_minutes=1440", "steps=365")
                .set("study", "method=least-cost");
        var estimate = QuickEstimate.of(coarse.project(), Watcher.NONE);

        assertThat(estimate.proof().kind()).isEqualTo(Proof.Kind.ESTIMATE);
        assertThat(estimate.plan().ledger().totalCost())
                .isCloseTo(coarse.solve().plan().ledger().totalCost(), withinPercentage(10));
    }
}
