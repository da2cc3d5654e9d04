package entente.ui;

import static org.assertj.core.api.Assertions.assertThat;

import entente.project.check.BadInput;
import entente.study.rolling.Designs;
import entente.study.rolling.PerfectForesight;
import entente.tools.samples.Harbour;
import entente.tools.samples.Sketch;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.application.Platform;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class SizingWindowTest extends WindowTestBase {
    private Optional<Designs> designs() {
        return window.app.runs().run().flatMap(run -> Designs.in(run.result()));
    }

    @Test
    void aSearchIsStoppedResumedAndADesignAdopted() throws BadInput {
        open(new Sketch(Harbour.project(288))
                .set("study", "simulations=100000", "max_payback=none")
                .project());
        push(KeyCode.F5);
        await("#design-point");
        push(KeyCode.F6);
        until(() -> isShown(lookup("#resume-search").query()));
        var before = designs().orElseThrow().simulated();
        click("#resume-search");
        until(() -> designs().orElseThrow().simulated().size() > before.size() + 5);
        push(KeyCode.F6);
        assertThat(designs().orElseThrow().simulated()).containsAll(before);
        for (String view : List.of("sizes", "payback", "cash", "week")) {
            click("#tab-sizing-" + view);
        }
        click("#adopt-sizes");
        interact(() -> window.app
                .document()
                .choose(Optional.of(List.copyOf(project().variants().keySet()).get(1))));
        push(KeyCode.F5);
        until(() -> window.app
                .runs()
                .run()
                .flatMap(run -> PerfectForesight.in(run.result()))
                .isPresent());
        showResultPage("rolling");
        assertThat(wordsIn("#foresight")).contains("Perfect foresight");
    }

    @Test
    void aTariffIsEditedInPlace() throws BadInput {
        open(Harbour.project(288));
        interact(() -> window.app.select(Set.of("grid")));
        var menu = from(lookup("#field-price").match(WindowTestBase::isShown))
                .lookup(".options")
                .queryAs(MenuButton.class);
        interact(menu::show);
        var item = menu.getItems().stream()
                .filter(each -> "Edit as a tariff …".equals(each.getText()))
                .findFirst()
                .orElseThrow();
        interact(menu::hide);
        Platform.runLater(item::fire);
        await("#tariff-1");
        assertThat(lookup("#tariff-0").queryTextInputControl().getText()).isEqualTo("125");
        interact(() -> lookup("#tariff-1").queryTextInputControl().setText("7 ct/kWh"));
        interact(() -> lookup("Use this tariff").queryButton().fire());
        until(() -> project().series().get("purchase_price").values().at(0) == 70);
    }
}
