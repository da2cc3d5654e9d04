package entente.ui.state.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.negotiation.terms.OpeningOffer;
import entente.project.Project;
import entente.project.Variant;
import entente.project.parameter.Range;
import entente.study.Concession;
import entente.study.Result;
import entente.study.Run;
import entente.study.Standing;
import entente.testing.Markets;
import entente.tools.samples.Sketch;
import entente.ui.state.UserPrompts;
import entente.ui.state.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plays random moves, concessions, undos, guided steps and restarts. Nothing may be lost, and what is adopted is the deal. */
@Tag("slow")
class RandomNegotiationTest {
    private static final List<String> METHODS = List.of("leximin", "goal", "least-cost", "pareto");
    private static final List<String> SELLERS = List.of("a", "b", "c");

    @TempDir
    Path folder;

    private final Map<String, Integer> played = new TreeMap<>();
    private Random random = new Random(0);
    private Path home;
    private Laptop laptop;

    @BeforeEach
    void start() {
        home = folder.resolve("home");
        laptop = new Laptop(home);
    }

    @Test
    void theTableAlwaysComesBackAndAdoptingItGivesItsDeal() throws Exception {
        for (int seed = 0; seed < 12; seed++) {
            random = new Random(seed * 7919L);
            laptop.negotiating(market(METHODS.get(seed % METHODS.size()), seed % 3 == 0));
            if (seed % 5 == 1) {
                laptop.app.document().choose(Optional.of("dear"));
            }
            for (int turn = 0; turn < 20; turn++) {
                play();
            }
            restart();
            adopt();
            laptop.unsaved = UserPrompts.Unsaved.DISCARD;
            laptop.quit();
            laptop = new Laptop(home);
        }
        assertThat(played)
                .containsKeys(
                        "concession",
                        "guided step",
                        "end of a path",
                        "proposal",
                        "kill untitled",
                        "kill saved",
                        "language untitled",
                        "language saved",
                        "quit",
                        "save as");
        assertThat(played.get("adoption")).isGreaterThanOrEqualTo(12);
    }

    private Project market(String method, boolean hasNadir) {
        var sketch = Markets.easyBuyer(Markets.oneHour(method), "town")
                .set("town", "target=best", hasNadir ? "walk_away=nadir" : "walk_away=20");
        for (String id : SELLERS) {
            int cost = 1 + random.nextInt(5);
            Markets.seller(sketch, id, cost, random.nextInt(10))
                    .set(id, "walk_away=" + random.nextInt(3))
                    .namedLink(id + "-sale", id + "-plant", "town-load", "price=" + (cost + 2 + random.nextInt(4)));
        }
        return sketch.variant("dear", "Dear", "", "a-sale.price=12").project();
    }

    private void count(String what) {
        played.merge(what, 1, Integer::sum);
    }

    private void set(String id, String setting) {
        laptop.room.move(table -> new Sketch(table).set(id, setting).project());
    }

    private void play() throws Exception {
        var room = laptop.room;
        String seller = SELLERS.get(random.nextInt(SELLERS.size()));
        switch (random.nextInt(14)) {
            case 0, 1 -> set(seller + "-sale", "price=" + (7 + random.nextInt(60) / 10.0));
            case 2 -> set("study", "co2_cap=" + (20 + random.nextInt(70)));
            case 3, 4 -> {
                set(seller, "must_have=" + (10 + random.nextInt(70)));
                concede();
            }
            case 5 -> room.undo();
            case 6 -> room.redo();
            case 7 ->
                room.state(Map.of(new OpeningOffer.Party(seller, "h2", true), Range.between(random.nextDouble(), 9)));
            case 8 ->
                laptop.answer().ifPresent(exact -> {
                    room.proposals.keep();
                    count("proposal");
                    if (random.nextBoolean()) {
                        room.freeze();
                    }
                });
            case 9, 10 -> walk();
            case 11 -> {
                laptop.saveTo = Optional.of(home.resolveSibling(random.nextLong() + ".entente"));
                assertThat(laptop.files.saveAs()).isTrue();
                count("save as");
            }
            default -> restart();
        }
    }

    private void concede() throws Exception {
        var ways = laptop.answer().isPresent()
                ? List.<Concession>of()
                : laptop.refusal().orElseThrow().concessions();
        if (ways.isEmpty()) {
            return;
        }
        var way = ways.get(random.nextInt(ways.size()));
        laptop.room.concede(way);
        var deal = laptop.answer().orElseThrow();
        assertThat(deal.standings()).noneMatch(Standing::refuses);
        way.payers()
                .forEach(payer -> assertThat(deal.plan().outcome(payer.after().actor()))
                        .isCloseTo(payer.after().outcome(), within(1e-6)));
        count("concession");
    }

    private void walk() throws Exception {
        for (int steps = 1 + random.nextInt(3);
                steps > 0 && laptop.answer().isPresent() && laptop.room.guide.canBegin();
                steps--) {
            laptop.walk(random);
            assertThat(laptop.room.guide.stateProperty().get().trouble()).isEmpty();
            count("guided step");
            if (random.nextInt(3) == 0) {
                restart();
                laptop.until(() -> !laptop.room.guide.isBusy());
            }
            var end = laptop.room.guide.stateProperty().get().deal();
            if (end.isPresent()) {
                laptop.room.guide.bringToTable();
                assertSameDeal(new Sketch(laptop.room.table()).solve(), end.get());
                count("end of a path");
            }
        }
    }

    private void restart() throws Exception {
        var before = laptop;
        // The nadirs are part of the table once the opening position has given them.
        before.answer();
        var sitting = before.app.sittingProperty().get();
        var table = before.room.table();
        var path = before.room.guide.stateProperty().get().path();
        var file = before.file();
        String kind = file.isPresent() ? " saved" : " untitled";
        switch (random.nextInt(3)) {
            case 0 -> {
                before.kill();
                count("kill" + kind);
            }
            case 1 -> {
                assertThat(before.autosave.handOver(before.app.runs().all())).isPresent();
                before.room.stop();
                count("language" + kind);
            }
            default -> {
                before.unsaved = UserPrompts.Unsaved.SAVE;
                before.saveTo = Optional.of(home.resolveSibling(random.nextLong() + ".entente"));
                before.quit();
                file = before.file();
                count("quit");
            }
        }
        laptop = new Laptop(home).started(file);
        laptop.app.workspaceProperty().set(Workspace.NEGOTIATE);
        if (sitting.minutes().isBlank()) {
            laptop.app.document().choose(before.app.document().state().variant().map(Variant::id));
            laptop.answer();
        }
        assertThat(laptop.room.table().elements()).isEqualTo(table.elements());
        assertThat(laptop.app.sittingProperty().get()).isEqualTo(sitting);
        assertThat(laptop.room.guide.stateProperty().get().path()).isEqualTo(path);
        assertThat(laptop.room.proposals.all())
                .extracting(Run::id)
                .containsExactlyInAnyOrderElementsOf(
                        before.room.proposals.all().stream().map(Run::id).toList());
    }

    private void adopt() throws Exception {
        while (laptop.answer().isEmpty()) {
            assertThat(laptop.room.canUndo()).isTrue();
            laptop.room.undo();
        }
        var deal = laptop.answer().orElseThrow();
        laptop.room.adopt();
        assertSameDeal(new Sketch(laptop.app.project()).solve(), deal);
        assertThat(laptop.room.canAdopt()).isFalse();
        count("adoption");
    }

    private static void assertSameDeal(Result solved, Result shown) {
        assertThat(solved.project().study().method())
                .isEqualTo(shown.project().study().method());
        assertThat(solved.plan().ledger().co2()).isCloseTo(shown.plan().ledger().co2(), within(1e-6));
        for (var actor : shown.project().actors()) {
            assertThat(solved.plan().outcome(actor)).isCloseTo(shown.plan().outcome(actor), within(1e-6));
            assertThat(solved.scales().get(actor.id()).walkAway())
                    .isCloseTo(shown.scales().get(actor.id()).walkAway(), within(1e-6));
        }
    }
}
