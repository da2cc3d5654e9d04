package entente.negotiation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.files.runs.SittingFile;
import entente.negotiation.sliders.FactorSlider;
import entente.negotiation.sliders.PinnedSlider;
import entente.negotiation.sliders.RoomSlider;
import entente.negotiation.sliders.WhatIfSliders;
import entente.present.section.MinutesText;
import entente.present.section.TermSheetText;
import entente.present.shared.MoveWords;
import entente.project.Openness;
import entente.project.Project;
import entente.project.economics.Economics;
import entente.project.edit.Knob;
import entente.project.parameter.Value;
import entente.project.secrecy.Audience;
import entente.study.NoPlan;
import entente.study.Run;
import entente.testing.Markets;
import entente.text.Message;
import entente.tools.samples.Sketch;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WhatIfTest {
    @TempDir
    Path folder;

    private final Project project = Markets.twoSellers("leximin")
            .series("spot", "EUR/kg", 2)
            .set("dirty-plant", "price=spot")
            .project();
    private final Negotiation room = new Negotiation();

    WhatIfTest() {
        room.takeUp(project);
    }

    private WhatIfSliders sliders() {
        return new WhatIfSliders(room.base(), room.table(), room.minutes().pinned());
    }

    private void raise(List<? extends RoomSlider> sliders, String id, double percent) {
        var slider = (FactorSlider) sliders.stream()
                .filter(each -> each.knob().id().equals(id))
                .findFirst()
                .orElseThrow();
        room.move(table -> slider.changedBy(table, percent));
    }

    private List<String> linesFor(Audience audience) {
        return new MoveWords(room.base(), audience, room.minutes().pinned())
                .lines(room.movesInForce()).stream()
                        .map(line -> line.text().replaceAll("\\h", " "))
                        .toList();
    }

    @Test
    void aFactorIsOnTheStudysSeriesHoweverOftenItIsMoved() {
        raise(sliders().prices(), "spot", 50);
        raise(sliders().prices(), "spot", 30);

        assertThat(room.table().series().get("spot").values().at(0)).isCloseTo(2.6, within(1e-12));
        assertThat(linesFor(Audience.FACILITATOR)).singleElement().asString().endsWith("+30 %");
        room.undo();
        assertThat(room.table().series().get("spot").values().at(0)).isEqualTo(3);
        room.undo();
        assertThat(room.table()).isEqualTo(project);
        assertThat(room.minutes().journal().entries())
                .extracting(Journal.Entry::event)
                .containsExactly(Journal.Event.MOVED, Journal.Event.MOVED, Journal.Event.UNDONE, Journal.Event.UNDONE);
    }

    @Test
    void aFactorOnADemandChangesWhatIsBought() throws NoPlan {
        double before =
                new Sketch(project).solve().plan().quantity(project.contracts().get(0))
                        + new Sketch(project)
                                .solve()
                                .plan()
                                .quantity(project.contracts().get(1));
        raise(sliders().demands(), "town-load", -50);

        var plan = new Sketch(room.table()).solve().plan();

        assertThat(plan.project().contracts().stream()
                        .mapToDouble(plan::quantity)
                        .sum())
                .isCloseTo(before / 2, within(1e-6));
    }

    @Test
    void aRoomSeesAPrivateMoveOnlyAsAPercentageAndOnlyIfItIsShared() {
        var audience = Audience.inRoom(Openness.TERMS);
        double cost = new Knob("clean-plant", "price").value(project).orElseThrow();
        room.move(table -> new Knob("clean-plant", "price").turned(table, 1.25 * cost));
        assertThat(linesFor(audience)).containsExactly("Private figures: changed");

        room.pin(new PinnedSlider(new Knob("clean-plant", "price"), 0, 9, true));
        assertThat(linesFor(audience))
                .singleElement()
                .asString()
                .contains("clean-plant")
                .endsWith("+25 %");
    }

    @Test
    void aTermSheetStatesThePublicWhatIfsThatItRestsOn() throws NoPlan {
        room.move(table -> new Knob("clean-plant", "price").turned(table, 4.321));
        room.move(table -> table.with(table.economics().with(Economics.CARBON_PRICE, new Value.Amount(0.123))));
        var deal = new Run("one", Message.verbatim("One"), "", Instant.EPOCH, new Sketch(room.table()).solve());

        var words = TermSheetText.blocks(
                        deal, new MinutesText(room.base(), room.minutes(), List.of(deal)), Audience.EVERYONE)
                .toString();

        assertThat(words)
                .contains("The deal rests on these changes", "Carbon price")
                .doesNotContain("4.32");
    }

    @Test
    void nothingIsAnnouncedUntilEveryPartyHasAnswered() throws NoPlan {
        var proposal = new Run("one", Message.verbatim("One"), "", Instant.EPOCH, new Sketch(project).solve());
        room.recordAnswer(proposal, "clean", Optional.of(false));
        room.recordAnswer(proposal, "dirty", Optional.of(true));
        room.announce(proposal);
        assertThat(room.minutes().journal().entries()).isEmpty();

        room.recordAnswer(proposal, "town", Optional.of(true));
        room.announce(proposal);
        room.recordAnswer(proposal, "clean", Optional.of(true));
        room.announce(proposal);
        assertThat(room.minutes().journal().entries())
                .extracting(Journal.Entry::event)
                .containsExactly(Journal.Event.NOT_ALL_AGREED, Journal.Event.ALL_AGREED);
    }

    @Test
    void aNegotiationOfFormatTwoOpensWhole() throws IOException {
        var saved = new SittingFile(Path.of("src/test/resources/formats/negotiation-2.json")).read();
        var resumed = Negotiation.resumed(project, saved.minutes());
        var again = new SittingFile(folder.resolve("negotiation.json"));
        again.write(saved);

        assertThat(resumed.table().series().get("spot").values().at(0)).isCloseTo(2.6, within(1e-12));
        assertThat(resumed.minutes().pinned())
                .containsExactly(new PinnedSlider(new Knob("clean-plant", "price"), 0, 9, true));
        assertThat(resumed.minutes().answers().of("one", "clean")).contains(false);
        assertThat(resumed.minutes().journal().entries())
                .extracting(Journal.Entry::event)
                .containsExactly(Journal.Event.MOVED, Journal.Event.KEPT);
        assertThat(again.read()).isEqualTo(saved);
    }
}
