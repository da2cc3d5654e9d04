package entente.negotiation.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import entente.files.project.ProjectReader;
import entente.files.runs.PoolFolder;
import entente.model.audit.Audit;
import entente.model.plan.KeptPlan;
import entente.negotiation.terms.OpeningOffer;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.parameter.Value;
import entente.project.time.Timeline;
import entente.study.NoPlan;
import entente.study.Watcher;
import entente.study.fairness.FairnessLevels;
import entente.testing.RandomNetwork;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class PlanPoolTest {
    /** A pool after the opening solve, and after idle growth by so many programs. */
    static PlanPool warm(Project project, long bytes, int programs) throws NoPlan {
        var pool = new PlanPool(PhysicalNetwork.of(project), bytes);
        new Sharpening(pool, project, () -> {}).solve(Watcher.NONE);
        var exploration = new Exploration(pool, project, () -> {});
        while (!exploration.hasEnded() && exploration.programsSolved() < programs) {
            exploration.step(Watcher.NONE);
        }
        return pool;
    }

    static Project moved(Project project, Random random) {
        return project.withAll(OpeningOffer.contracts(project).stream()
                .map(Contract::link)
                .map(link -> link.with(
                        Link.PRICE,
                        new Value.Amount(link.values().number(Link.PRICE) * (0.8 + 0.4 * random.nextDouble()))))
                .toList());
    }

    @Test
    void previewsOfAWarmPoolAreNearTheExactAnswer() throws NoPlan {
        var valley = new Sketch(HydrogenValley.project(48))
                .set("study", "deterioration=0.05")
                .project();
        var pool = warm(valley, Long.MAX_VALUE, 100);
        var random = new Random(5);
        for (int move = 0; move < 10; move++) {
            var moved = moved(valley, random);
            var preview = Preview.of(moved, pool.plansFor(moved));
            var exact = new Sketch(moved).solve();
            assertThat(Audit.of(preview.plan())).isEmpty();
            assertThat(FairnessLevels.in(preview).get(0).satisfaction())
                    .isCloseTo(FairnessLevels.in(exact).get(0).satisfaction(), within(0.01));
            assertThat(preview.plan().ledger().co2())
                    .isCloseTo(exact.plan().ledger().co2(), withinPercentage(3));
        }
    }

    @Test
    void blendsOfRandomNetworksWithLossyStoragesPassTheAudit() {
        int previews = 0;
        for (int seed = 0; seed < 30; seed++) {
            var project = RandomNetwork.withLosses(seed, 24)
                    .set("study", "method=leximin")
                    .project();
            var moved = moved(project, new Random(seed));
            try {
                var pool = warm(project, Long.MAX_VALUE, 6);
                assertThat(Audit.of(Preview.of(moved, pool.plansFor(moved)).plan()))
                        .isEmpty();
                previews++;
            } catch (NoPlan noPlan) {
                assertThat(noPlan.reason()).isNotEqualTo(NoPlan.Reason.STOPPED);
            }
        }
        assertThat(previews).isGreaterThan(20);
    }

    @Test
    void blendChoosesPricesWithinTheirRanges() throws NoPlan {
        var valley = HydrogenValley.project(48);
        var negotiated = valley.variants().get("negotiated-prices").applyTo(valley);
        var preview = Preview.of(negotiated, warm(valley, Long.MAX_VALUE, 100).plansFor(negotiated));
        assertThat(FairnessLevels.in(preview).get(0).satisfaction())
                .isCloseTo(
                        FairnessLevels.in(new Sketch(negotiated).solve()).get(0).satisfaction(), within(0.01));
    }

    @Test
    void poolServesOtherTermsAndNamesButNoOtherNetworkOrSeries() throws NoPlan {
        var valley = HydrogenValley.project(24);
        var pool = warm(valley, Long.MAX_VALUE, 1);
        var terms = new Sketch(valley)
                .set("p1", "name=Other", "target=5", "must_have=1", "weight=2")
                .set("p1-c1", "price=9")
                .set("study", "method=goal")
                .at("grid", 7, 7);
        assertThat(pool.plansFor(terms.project())).isNotEmpty();
        var other = new Sketch(valley);
        HydrogenValley.series(other, "pv", "Solar output", "MW", Timeline.generate(24, step -> 1));
        for (var changed : List.of(
                other,
                new Sketch(valley).set("p1-tank", "capex=1"),
                new Sketch(valley).set("p1", "quota=3"),
                new Sketch(valley).set("p1-c1", "limit=0"),
                new Sketch(valley).set("horizon", "steps=23"))) {
            assertThat(pool.plansFor(changed.project())).isEmpty();
            var before = pool.numbered();
            pool.offer(changed.solve().plan());
            assertThat(pool.numbered()).isEqualTo(before);
        }
    }

    @Test
    void poolKeepsToItsMemoryAndHoldsNoPlanTwice() throws NoPlan {
        var valley = HydrogenValley.project(24);
        var pool = warm(valley, 12_000, 20);
        assertThat(pool.numbered().lastKey()).isGreaterThan(pool.numbered().size());
        assertThat(pool.plansFor(valley).stream().mapToLong(KeptPlan::bytes).sum())
                .isLessThanOrEqualTo(12_000);
        var fresh = new PlanPool(PhysicalNetwork.of(valley), Long.MAX_VALUE);
        var plan = new Sketch(valley).solve().plan();
        fresh.offer(plan);
        fresh.offer(plan);
        assertThat(fresh.numbered()).hasSize(1);
    }

    @Test
    void savedPoolComesBackWarmWithoutItsDamagedPlans(@TempDir Path folder) throws IOException, NoPlan {
        var valley = HydrogenValley.project(24);
        var pool = warm(valley, Long.MAX_VALUE, 1);
        var saved = PoolFolder.of(folder.resolve("a.entente"), pool.network());
        saved.save(pool);
        var loaded = new PlanPool(pool.network(), Long.MAX_VALUE);
        assertThat(saved.loadInto(loaded)).isZero();
        assertThat(loaded.numbered()).isEqualTo(pool.numbered());
        assertThat(loaded.studied()).isEqualTo(pool.studied());

        Files.writeString(saved.path().resolve(pool.numbered().firstKey() + ".plan"), "cut off");
        var mended = new PlanPool(pool.network(), Long.MAX_VALUE);
        assertThat(saved.loadInto(mended)).isEqualTo(1);
        assertThat(mended.canPreview()).isFalse();

        // Even in the right folder, the plans of another network fail their audit.
        var other = new PlanPool(
                PhysicalNetwork.of(new Sketch(valley)
                        .set("gas-supply", "price=70")
                        .set("grid", "price=1")
                        .project()),
                Long.MAX_VALUE);
        assertThat(PoolFolder.of(folder.resolve("a.entente"), other.network())).isNotEqualTo(saved);
        saved.loadInto(other);
        assertThat(other.numbered()).isEmpty();
    }

    @Test
    void poolOfTheFirstFormatIsStillFoundAndRead() throws IOException, BadInput {
        var file = Path.of("src/test/resources/formats/format-1.entente");
        var pool = new PlanPool(PhysicalNetwork.of(ProjectReader.read(file).sound()), Long.MAX_VALUE);
        assertThat(PoolFolder.of(file, pool.network()).loadInto(pool)).isZero();
        assertThat(pool.canPreview()).isTrue();
    }

    @Test
    void onlyTheLastThreePoolsStayOnDisk(@TempDir Path folder) throws IOException, NoPlan {
        for (int steps = 1; steps <= 5; steps++) {
            var pool = warm(HydrogenValley.project(steps), Long.MAX_VALUE, 1);
            PoolFolder.of(folder.resolve("a.entente"), pool.network()).save(pool);
        }
        assertThat(folder.resolve("a.results").toFile().list()).hasSize(3);
    }
}
