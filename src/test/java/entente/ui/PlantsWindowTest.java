package entente.ui;

import static org.assertj.core.api.Assertions.assertThat;

import entente.project.check.BadInput;
import entente.project.component.Certification;
import entente.project.parameter.Value;
import entente.testing.Plants;
import entente.tools.samples.PortRegion;
import entente.tools.samples.Sketch;
import entente.ui.state.Place;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import org.junit.jupiter.api.Test;

/** A consultant certifies an electrolyser's hydrogen in the window. */
class PlantsWindowTest extends WindowTestBase {
    @Test
    void aPresetCertifiesThePlantAndThePageSaysWhyTheRestIsNot() throws BadInput {
        open(Plants.windAndElectrolyser("none")
                .set("economics", "first_year=2031")
                .series("spot", "EUR/MWh", 50, 45)
                .set("grid", "co2=300")
                .project());
        interact(() -> window.app.visit(new Place(Place.Sort.NETWORK, "stack", Certification.MATCHING.key())));
        await("#certification-preset");
        interact(() -> lookup("#certification-preset")
                .match(WindowTestBase::isShown)
                .queryAs(MenuButton.class)
                .getItems()
                .get(0)
                .fire());

        assertThat(value("stack", Certification.CO2_LIMIT)).isEqualTo(new Value.Amount(3.384));
        assertThat(value("grid", Certification.CHEAP_BELOW)).isEqualTo(new Value.Amount(20));

        click("#solve");
        until(() -> window.app.runs().shownProperty().get().isPresent() && !window.solves.isRunning());
        showResultPage("certificates");

        assertThat(wordsIn(".result-page")).contains("No eligible power", "50 %", "7.5 kg/kg");
    }

    @Test
    void aLongSolveShowsAnEstimateUntilItHasAPlan() throws BadInput {
        open(new Sketch(PortRegion.project(PortRegion.YEAR))
                .set("horizon", "step_minutes=360", "steps=1460")
                .project());
        click("#solve");
        click("#show-results");
        until(() -> window.solves.estimateProperty().get().isPresent());

        assertThat(String.join(" ", wordsIn(".estimate-card")))
                .contains("A first estimate", "Electrolyser", "Satisfaction");
        assertThat(lookup(".estimate-card").queryAllAs(Node.class))
                .filteredOn(card -> card.isVisible() && card.getParent().isVisible())
                .hasSize(1);
        assertThat(window.app.runs().all()).isEmpty();

        interact(window.solves::stopAll);
        assertThat(window.solves.estimateProperty().get()).isEmpty();
    }
}
