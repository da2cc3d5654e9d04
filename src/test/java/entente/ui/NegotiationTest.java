package entente.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.files.runs.PoolFolder;
import entente.files.runs.RunFolder;
import entente.model.accounts.TimeBasis;
import entente.negotiation.preview.PhysicalNetwork;
import entente.project.check.BadInput;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.study.Result;
import entente.testing.Markets;
import entente.text.Numbers;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import entente.ui.state.room.Answer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jfree.chart.fx.ChartViewer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class NegotiationTest extends WindowTestBase {
    private Path enter() throws BadInput {
        var file = openValley();
        click("#show-negotiate");
        settle();
        return file;
    }

    private void settle() {
        until(() -> window.room.exact().isPresent() && textOf("#room-grade").equals("Exact"));
    }

    private Result exact() {
        return window.room.exact().orElseThrow();
    }

    private double outcome(String id) {
        return exact().plan().outcome(exact().project().get(id, Actor.class));
    }

    private Value onTable(String id, Parameter parameter) {
        return window.room.table().get(id, Element.class).values().get(parameter);
    }

    private void typeIn(String dial, String text) {
        fill("#typed-" + dial, text);
        push(KeyCode.ENTER);
    }

    private void dragThumb(String dial, double by) {
        var thumb = point(from(lookup("#dial-" + dial)).lookup(".thumb").<Node>query())
                .query();
        dragBetween(thumb, thumb.add(by, 0));
    }

    private void step() {
        int before = window.room.guide.stateProperty().get().steps().size();
        click(before == 0 ? "#guide-begin" : "#guide-step");
        until(() -> window.room.guide.stateProperty().get().steps().size() > before);
    }

    @Test
    void roomNegotiatesFromTheOpeningOfferToTheTermSheet() throws BadInput, IOException {
        var file = enter();
        var untouched = project();
        click("#opening-offer");
        await("#offer-apply");
        fill("#ask-p2-low", "20");
        assertThat(textOf("#offer-fault")).contains("Grid electrolysis", "above the highest");
        fill("#ask-p2-low", "10");
        click("#offer-apply");
        until(() -> window.room.hasMoves());
        settle();
        assertThat(window.room.table().contract("p2-c1").orElseThrow().isClosed())
                .isTrue();
        click("#room-keep");
        write("Opening offer");
        push(KeyCode.ENTER);

        click("#tab-prices");
        click("#freeze");
        settle();
        assertThat(textOf("#room-legend")).startsWith("Targets are frozen");
        click("#room-pin");
        var scales = exact().scales();
        double industryPaid = outcome("c1");
        dragThumb("p3-c1-price", -14);
        settle();
        assertThat(exact().scales()).isEqualTo(scales);
        assertThat(outcome("c1")).isLessThan(industryPaid);
        assertThat(textOf("#change-c1")).startsWith("saves ");

        click("#tab-red-lines");
        typeIn("c1-must_have", "1");
        await("#concede-0");
        assertThat(textOf("#room-grade")).isEqualTo("No plan");
        click("#concede-0");
        settle();
        assertThat(outcome("c1")).isLessThanOrEqualTo(((Value.Amount) onTable("c1", Actor.MUST_HAVE)).number() + 1e-6);
        typeIn("c1-must_have", " ");
        settle();

        click("#tab-guide");
        click("#tab-steps-2");
        step();
        step();
        click("#guide-back");
        click("#tab-p1-most");
        step();
        step();
        var end = window.room.guide.stateProperty().get().here().orElseThrow();
        click("#guide-finish");
        settle();
        exact().standings().stream()
                .filter(standing -> standing.satisfaction().isPresent())
                .forEach(standing -> assertThat(standing.satisfaction().orElseThrow())
                        .isGreaterThan(
                                Math.min(1, end.position().get(standing.actor().id())) - 3e-4));

        click("#room-keep");
        write("Final");
        fill("#proposal-note", "Subject to the =council's vote");
        click("#proposal-compare");
        await("#compared-proposals");
        assertThat(wordsIn("#compared-proposals"))
                .contains("Opening offer", "Final", "Would all sign?", "What differs");
        clickOn("Close");
        click("#proposal-sheet");
        click("#document-sheet-for-p3");
        var sheet = folder.resolve("hydrogen-valley-term-sheet-final-reformer.pdf");
        until(() -> Files.exists(sheet));
        try (var pdf = Loader.loadPDF(sheet.toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains(
                            "Term sheet: Hydrogen valley",
                            "Subject to the =council's vote",
                            "Who builds what",
                            "Reformer → Industry",
                            Numbers.money(TimeBasis.of(exact().project()).money(outcome("p3")), "EUR"),
                            Numbers.co2(TimeBasis.of(exact().project())
                                    .co2(exact().plan().ledger().co2())),
                            "Private annex for Reformer",
                            "Signatures");
        }

        assertThat(project()).isEqualTo(untouched);
        var agreed = window.room.table();
        click("#room-adopt");
        assertThat(project().asksTheSameAs(agreed)).isTrue();
        assertThat(window.room.hasMoves()).isFalse();
        var runs = RunFolder.beside(file);
        until(() ->
                runs.ids().size() == 2 && runs.read(runs.ids().get(0)).note().startsWith("Subject"));
        click("#undo");
        assertThat(project()).isEqualTo(untouched);
    }

    @Test
    void dragShowsAPreviewAndIsUndoneAsOneMove() throws BadInput {
        enter();
        // The opening position is answered again once its groups have been checked, which may be during the drag.
        var opening = project().get("p3-c1", Link.class);
        var grades = new ArrayList<Answer.Grade>();
        interact(() -> window.room
                .answers
                .answerProperty()
                .addListener((property, before, now) -> now.filter(answer -> !answer.result()
                                .project()
                                .get("p3-c1", Link.class)
                                .equals(opening))
                        .ifPresent(answer -> grades.add(answer.grade()))));
        dragThumb("p3-c1-price", 16);
        settle();
        assertThat(grades).startsWith(Answer.Grade.PREVIEW).endsWith(Answer.Grade.EXACT);
        var moved = onTable("p3-c1", Link.PRICE);
        assertThat(exact().project().get("p3-c1", Link.class).values().get(Link.PRICE))
                .isEqualTo(moved)
                .isNotEqualTo(value("p3-c1", Link.PRICE));
        shortcut(KeyCode.Z);
        assertThat(window.room.hasMoves()).isFalse();
        assertThat(textOf("#room-grade")).isEqualTo("Exact");
        shortcut(KeyCode.Y);
        assertThat(onTable("p3-c1", Link.PRICE)).isEqualTo(moved);
    }

    @Test
    void sliderKeepsToItsRangeAndATypedValueBeyondItIsExplained() throws BadInput {
        enter();
        dragThumb("p1-c1-price", 500);
        assertThat(onTable("p1-c1", Link.PRICE)).isEqualTo(new Value.Amount(12));
        push(KeyCode.LEFT);
        assertThat(onTable("p1-c1", Link.PRICE)).isEqualTo(new Value.Amount(11.9));
        for (String typed : List.of("40", "cheap")) {
            typeIn("p1-c1-price", typed);
            assertThat(lookup("#fault-p1-c1-price").queryLabeled())
                    .matches(Node::isVisible)
                    .extracting(Labeled::getText)
                    .asString()
                    .contains(typed, "from 0 €/kg to 12 €/kg");
            assertThat(onTable("p1-c1", Link.PRICE)).isEqualTo(new Value.Amount(11.9));
        }
        typeIn("p1-c1-price", "5,5");
        assertThat(onTable("p1-c1", Link.PRICE)).isEqualTo(new Value.Amount(5.5));
    }

    @Test
    void poolIsSavedAndAChangedNetworkStartsAfresh() throws BadInput {
        var file = enter();
        var saved = PoolFolder.of(file, PhysicalNetwork.of(project()));
        until(() -> Files.exists(saved.path().resolve("studied.txt")));
        var shown = new ArrayList<Answer>();
        interact(() -> {
            window.room.answers.answerProperty().addListener((property, before, now) -> now.ifPresent(shown::add));
            window.app
                    .document()
                    .edit(
                            "",
                            now -> new Sketch(now).set("gas-supply", "price=60").project());
        });
        settle();
        assertThat(shown).extracting(Answer::grade).containsExactly(Answer.Grade.EXACT);
    }

    @Test
    void longHorizonIsEstimatedFirst() throws BadInput {
        open(new Sketch(HydrogenValley.project(168 * 16))
                .set("horizon", "step_minutes=720", "steps=" + 14 * 16)
                .project());
        var grades = new ArrayList<Answer.Grade>();
        interact(() -> window.room
                .answers
                .answerProperty()
                .addListener((property, before, now) -> now.ifPresent(answer -> grades.add(answer.grade()))));
        click("#show-negotiate");
        settle();
        assertThat(grades).containsExactly(Answer.Grade.ESTIMATE, Answer.Grade.EXACT);
    }

    @Test
    void nadirIsFoundOnceAndPreviewsGoOn() throws BadInput {
        open(Markets.twoSellers("leximin")
                .set("town", "target=best", "walk_away=nadir")
                .project());
        click("#show-negotiate");
        settle();
        assertThat(exact().scales().get("town").walkAway()).isCloseTo(8, within(1e-4));
        typeIn("clean-plant-town-load-price", "9");
        settle();
        assertThat(exact().scales().get("town").walkAway()).isCloseTo(8, within(1e-4));
        click("#room-adopt");
        assertThat(project().get("town", Actor.class).walkAway().orElseThrow()).isCloseTo(8, within(1e-4));
    }

    @Test
    void pressureOfAVesselFollowsTheSliders() throws BadInput {
        var valley =
                new Sketch(HydrogenValley.project(48)).set("p1-tank", "size=40").project();
        open(valley.variants().get("pressure").applyTo(valley));
        click("#show-negotiate");
        settle();
        var viewer = lookup("#room-pressure").queryAs(ChartViewer.class);
        var before = viewer.getChart();
        assertThat(isShown(viewer)).isTrue();
        typeIn("p1-c2-price", "11");
        settle();
        assertThat(viewer.getChart()).isNotSameAs(before);
        click("#tab-room-flows");
        assertThat(isShown(lookup("#room-flows").query())).isTrue();
    }

    @Test
    void aPreviewGivesNoVerdict() throws BadInput {
        open(Markets.twoSellers("leximin")
                .set("town", "target=4", "walk_away=7")
                .project());
        click("#show-negotiate");
        settle();
        var seen = new ArrayList<String>();
        interact(() -> {
            var grade = lookup("#room-grade").queryLabeled();
            grade.textProperty().subscribe(() -> {
                if (grade.getText().equals("Preview")) {
                    Platform.runLater(() -> {
                        if (grade.getText().equals("Preview")) {
                            seen.add(textOf("#room-verdict") + wordsIn("#room-bars"));
                        }
                    });
                }
            });
        });
        typeIn("dirty-plant-town-load-price", "1");
        settle();
        assertThat(textOf("#room-verdict")).contains("would not sign");
        assertThat(seen)
                .isNotEmpty()
                .allSatisfy(words -> assertThat(words)
                        .startsWith("Who would sign is not known yet.")
                        .doesNotContain("not sign")
                        .doesNotContainPattern("−[0-9]+.%"));
    }

    @Test
    void aSelectedProposalIsShownAndNamed() throws BadInput {
        open(Markets.twoSellers("leximin").set("economics", "shown_per=study").project());
        click("#show-negotiate");
        settle();
        click("#room-keep");
        assertThat(textOf("#room-caption")).contains("Proposal 1", "Its terms are on the table");
        click("#tab-red-lines");
        typeIn("clean-must_have", "16");
        settle();
        assertThat(wordsIn("#room-bars")).contains("€16.00");
        assertThat(isShown(lookup("#room-caption").query())).isFalse();
        click("#tab-proposals");
        assertThat(textOf("#room-caption")).contains("Proposal 1", "The table holds other terms");
        assertThat(wordsIn("#room-bars")).contains("€10.00").doesNotContain("€16.00");
        assertThat(lookup("#room-adopt").queryButton().isDisabled()).isTrue();
    }
}
