package entente.ui.state.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.files.project.ProjectFile;
import entente.files.runs.SittingFile;
import entente.negotiation.terms.OpeningOffer;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.Variant;
import entente.project.check.BadInput;
import entente.project.contract.Actor;
import entente.project.parameter.Element;
import entente.project.parameter.Range;
import entente.project.parameter.Value;
import entente.study.Standing;
import entente.study.groups.Stability;
import entente.study.verdict.Verdict;
import entente.testing.Markets;
import entente.tools.samples.Sketch;
import entente.ui.state.UserPrompts;
import entente.ui.state.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoomTest {
    private static final Path FIXTURE = Path.of("src/test/resources/formats/negotiation-1.entente");
    private static final String CLEAN = "clean-plant-town-load";

    @TempDir
    Path folder;

    private final List<Laptop> laptops = new ArrayList<>();

    @AfterEach
    void stop() throws IOException {
        for (var laptop : laptops) {
            laptop.kill();
        }
    }

    private Laptop laptop() {
        laptops.add(new Laptop(folder.resolve("home")));
        return laptops.get(laptops.size() - 1);
    }

    private Laptop inRoom(Project project) throws BadInput {
        var laptop = laptop().started(Optional.of(
                ProjectFile.save(folder.resolve("a.entente"), project).path()));
        laptop.app.workspaceProperty().set(Workspace.NEGOTIATE);
        return laptop;
    }

    private static void set(Laptop laptop, String id, String setting) {
        laptop.room.move(table -> new Sketch(table).set(id, setting).project());
    }

    private static double price(Laptop laptop) {
        return laptop.room.table().contract(CLEAN).orElseThrow().listedPrice();
    }

    @Test
    void aMoveBeforeTheFirstAnswerDoesNotBecomeTheOpeningPosition() throws Exception {
        var laptop = inRoom(Markets.twoSellers("leximin")
                .set("town", "target=best", "walk_away=nadir")
                .project());
        set(laptop, CLEAN, "price=12");
        // The town's worst efficient plan buys all from "clean", at its unmoved price.
        assertThat(laptop.answer().orElseThrow().scales().get("town").walkAway())
                .isCloseTo(8, within(1e-4));
        laptop.room.reset();
        var unmoved = laptop.answer().orElseThrow();
        assertThat(laptop.room.pinProperty().get().orElseThrow().result().standings())
                .isEqualTo(unmoved.standings());
    }

    @Test
    void theOpeningPositionFollowsAnEditOfTheProject() throws Exception {
        var laptop = inRoom(Markets.twoSellers("leximin").project());
        laptop.answer();
        laptop.app
                .document()
                .edit("", project -> new Sketch(project).set(CLEAN, "price=12").project());
        assertThat(laptop.answer()).isEqualTo(laptop.room.pinProperty().get().map(Room.Pin::result));
    }

    @Test
    void aProjectWithoutAPlanHasNoOpeningPositionAndAConcessionCuresIt() throws Exception {
        var laptop = inRoom(
                Markets.twoSellers("leximin").set("clean", "must_have=25").project());
        assertThat(laptop.answer()).isEmpty();
        laptop.room.concede(laptop.refusal().orElseThrow().concessions().get(0));
        assertThat(laptop.answer()).isPresent();
        assertThat(laptop.room.pinProperty().get()).isEmpty();
    }

    @Test
    void aConcessionIsComparedWithTheDealThatTheRoomLastSaw() throws Exception {
        var laptop = inRoom(Markets.twoSellers("leximin").project());
        set(laptop, "dirty", "must_have=24");
        laptop.answer();
        set(laptop, "clean", "must_have=10");
        laptop.answer();
        assertThat(laptop.refusal().orElseThrow().concessions().get(0).cost().text())
                .contains("the last exact deal", "dirty (profit a year from €210,200 to €131,400)");
    }

    @Test
    void anUntitledNegotiationIsNotClosedUnasked() throws Exception {
        var laptop = laptop();
        laptop.files.openSample("hydrogen-valley");
        assertThat(laptop.files.mayClose()).isTrue();
        laptop.app.workspaceProperty().set(Workspace.NEGOTIATE);
        set(laptop, "p1-c1", "price=7");
        assertThat(laptop.files.mayClose()).isFalse();
        laptop.unsaved = UserPrompts.Unsaved.DISCARD;
        laptop.quit();
        assertThat(folder.resolve("home/recovery")).isEmptyDirectory();
    }

    @Test
    void givingUpAnAdoptionLeavesItsMovesOnTheTable() throws Exception {
        var laptop = inRoom(Markets.twoSellers("leximin").project());
        set(laptop, CLEAN, "price=9");
        laptop.room.adopt();
        laptop.unsaved = UserPrompts.Unsaved.DISCARD;
        laptop.quit();
        var next = laptop().started(laptop.file());
        assertThat(price(next)).isEqualTo(9);
        assertThat(next.room.hasMoves()).isTrue();
    }

    @Test
    void aNegotiationStaysWithItsOwnProject() throws Exception {
        var laptop = inRoom(Markets.twoSellers("leximin").project());
        var first = laptop.file().orElseThrow();
        set(laptop, CLEAN, "price=9");
        var other = ProjectFile.save(folder.resolve("b.entente"), laptop.app.project())
                .path();
        laptop.files.open(other);
        laptop.app.workspaceProperty().set(Workspace.NEGOTIATE);
        assertThat(price(laptop)).isEqualTo(8);
        assertThat(SittingFile.beside(other).path()).doesNotExist();
        laptop.files.open(first);
        assertThat(price(laptop)).isEqualTo(9);
    }

    @Test
    void aNegotiationThatCannotBeWrittenIsToldAskedAboutAndRecovered() throws Exception {
        var laptop = inRoom(Markets.twoSellers("leximin").project());
        Files.writeString(folder.resolve("a.results"), "a file in the folder's place");
        set(laptop, CLEAN, "price=9");
        laptop.answer();
        laptop.room.proposals.keep();
        laptop.unsaved = UserPrompts.Unsaved.SAVE;
        assertThat(laptop.files.mayClose()).isFalse();
        assertThat(laptop.asked)
                .containsExactly("autosave failed", "unsaved", "The project was saved, but its negotiation was not");
        laptop.kill();
        var next = laptop().started(Optional.empty());
        assertThat(price(next)).isEqualTo(9);
        assertThat(next.room.proposals.all()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null", "{\"format\": 2}", "{\"format\": 1}", "{\"format\": 1, \"moves\": ["})
    void aFileThatCannotBeReadIsNamedAndNeverOverwritten(String text) throws Exception {
        var saved = SittingFile.beside(folder.resolve("a.entente")).path();
        Files.writeString(Files.createDirectory(folder.resolve("a.results")).resolve(saved.getFileName()), text);
        var laptop = inRoom(Markets.twoSellers("leximin").project());
        assertThat(laptop.app.noticeProperty().get().orElseThrow().text)
                .contains("damaged or too new", "negotiation.json");
        set(laptop, CLEAN, "price=9");
        try (var aside = Files.newDirectoryStream(folder.resolve("a.results"), "negotiation-unread-*")) {
            assertThat(aside.iterator().next()).hasContent(text);
        }
    }

    private Laptop onFixture(UnaryOperator<String> edit) throws IOException {
        var copy = Files.writeString(folder.resolve("a.entente"), edit.apply(Files.readString(FIXTURE)));
        Files.createDirectory(folder.resolve("a.results"));
        Files.copy(SittingFile.beside(FIXTURE).path(), SittingFile.beside(copy).path());
        return laptop().started(Optional.of(copy));
    }

    @Test
    void format1OpensWhole() throws Exception {
        var laptop = onFixture(text -> text);
        var room = laptop.room;
        assertThat(laptop.app.document().state().variant().map(Variant::id)).contains("dear");
        assertThat(price(laptop)).isEqualTo(7.5);
        assertThat(room.table().get("town", Actor.class).walkAway().orElseThrow())
                .isCloseTo(8, within(1e-4));
        assertThat(room.nadirNotes()).hasSize(1);
        assertThat(room.statedRanges())
                .containsExactly(Map.entry(new OpeningOffer.Party("clean", "h2", true), Range.between(7, 9)));
        assertThat(room.guide.stateProperty().get().steps()).hasSize(3);
        laptop.until(() -> !room.guide.isBusy());
        assertThat(room.guide.stateProperty().get().deal()).isPresent();
        room.redo();
        assertThat(room.table().study().values().number(StudySettings.CO2_CAP)).isEqualTo(60);
        room.undo();
        room.undo();
        assertThat(room.hasMoves()).isFalse();
    }

    @Test
    void aProjectThatHasChangedKeepsTheMovesButNotWhatWasSolved() throws Exception {
        var laptop = onFixture(text -> text.replace("\"demand\": 10", "\"demand\": 12"));
        assertThat(price(laptop)).isEqualTo(7.5);
        assertThat(laptop.room.guide.stateProperty().get().path()).isEmpty();
        assertThat(laptop.room.table().get("town", Actor.class).walksAwayAtNadir())
                .isTrue();
    }

    @Test
    void theExactAnswerIsHeldAgainstTheGroupsInTheBackground() throws Exception {
        var laptop = inRoom(Markets.rivals("leximin").project());

        laptop.until(() -> laptop.room.exact().flatMap(Stability::in).isPresent());

        assertThat(new Verdict(laptop.room.exact().orElseThrow()).grade()).isEqualTo(Verdict.Grade.UNSTABLE);
    }

    @Test
    void aMoveTakesAnActorOutAndItsProposalComesBackWithoutIt() throws Exception {
        var laptop = inRoom(Markets.rivals("leximin").project());
        set(laptop, "cheap", "enabled=false");
        assertThat(laptop.answer().orElseThrow().plan().ledger().totalCost()).isCloseTo(40, within(0.02));
        var proposal = laptop.room.proposals.keep().orElseThrow();

        laptop.room.reset();
        assertThat(laptop.answer().orElseThrow().standings()).hasSize(3);
        assertThat(laptop.room.proposals.putOnTable(proposal)).isTrue();

        assertThat(laptop.room.table().elements().values())
                .filteredOn(Element::isSwitchedOff)
                .extracting(Element::id)
                .containsExactly("cheap");
        assertThat(laptop.answer().orElseThrow().standings()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"method=nash", "method=stable", "method=market", "side_payments=true"})
    void everyWayToShareGivesTheRoomWhatAPlainSolveGives(String setting) throws Exception {
        var laptop = inRoom(Markets.rivals("leximin").project());
        set(laptop, "study", setting);
        set(laptop, "cheap-plant-town-load", "price=5");

        var outcomes = laptop.answer().orElseThrow().standings().stream()
                .mapToDouble(Standing::outcome)
                .toArray();

        assertThat(outcomes)
                .containsExactly(
                        new Sketch(laptop.room.table())
                                .solve().standings().stream()
                                        .mapToDouble(Standing::outcome)
                                        .toArray(),
                        within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"side_payments=true", "method=nash", "method=stable", "method=market"})
    void theGuidedPathEndsInADealAtWhichNobodyHasLessThanItWasSureOf(String setting) throws Exception {
        var laptop = inRoom(Markets.rivals("leximin").set("study", setting).project());
        var guide = laptop.room.guide;
        laptop.answer();

        guide.begin(1, false);
        laptop.until(() -> !guide.isBusy());
        guide.step(Map.of("cheap", 1.0, "dear", 1.0, "town", 1.0));
        laptop.until(() -> !guide.isBusy());

        var state = guide.stateProperty().get();
        assertThat(state.trouble()).isEmpty();
        for (var standing : state.deal().orElseThrow().standings()) {
            assertThat(standing.satisfaction().orElseThrow())
                    .isGreaterThan(state.here()
                                    .orElseThrow()
                                    .position()
                                    .get(standing.actor().id())
                            - 1e-3);
        }
    }

    @Test
    void aMoveThatTheMethodCannotBearIsRefused() throws Exception {
        var laptop =
                inRoom(Markets.rivals("leximin").set("cheap", "must_have=5").project());

        laptop.room.moveIfSound(List.of(new Variant.Change("study", "method", new Value.Word("market"))));

        assertThat(laptop.room.hasMoves()).isFalse();
    }
}
