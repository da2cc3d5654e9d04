package entente.ui;

import static org.assertj.core.api.Assertions.assertThat;

import entente.docs.ManualTest;
import entente.files.Manual;
import entente.files.Preferences;
import entente.project.StudySettings;
import entente.project.check.BadInput;
import entente.text.Language;
import entente.ui.help.HelpEntry;
import entente.ui.help.Subject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class HelpTest extends WindowTestBase {
    @AfterEach
    void speakEnglishAgain() {
        Language.ENGLISH.use();
    }

    @Test
    void tourIsOfferedOnceAndEachStopHasItsTarget() {
        interact(window::offerTourOnce);
        shortcut(KeyCode.N);
        assertThat(window.app.document().state().opening()).isZero();
        push(KeyCode.ENTER);
        await(".palette");
        assertThat(project().actors()).isNotEmpty();
        assertThat(List.of(".inspector", "#show-data", "#solving", "#show-results", "#show-negotiate", "#manual"))
                .allSatisfy(target -> {
                    push(KeyCode.ENTER);
                    assertThat(lookup(target).tryQuery()).isPresent();
                });
        assertThat(textOf("#tour-words")).contains("F1");
        push(KeyCode.ENTER);
        interact(window::offerTourOnce);
        assertThat(lookup("#tour").tryQuery()).isEmpty();
    }

    @Test
    void hintLeadsToTheManualWhichCanBeSearched() throws BadInput {
        openValley();
        click("#help-method");
        assertThat(wordsIn("#hint-card")).contains("Fairest deal");
        interact(() -> lookup("#help-more").queryAs(Hyperlink.class).fire());
        assertThat(wordsIn("#manual-page")).contains("The methods");
        var search = lookup("#manual-search").queryAs(TextField.class);
        interact(() -> {
            search.setText("WALK-AWAY value");
            lookup("#manual-contents").queryListView().getSelectionModel().select(1);
        });
        assertThat(lookup("#manual-contents").queryListView().getItems())
                .hasSizeBetween(2, Manual.pages().size() - 5);
        assertThat(lookup(".found").queryAll()).isNotEmpty();
        interact(lookup("#manual-back").queryButton()::fire);
        assertThat(wordsIn("#manual-page")).contains("The methods");
    }

    @Test
    void everyHintHasItsWordsAndItsPlaceInTheManual() {
        var hints = Stream.concat(
                Stream.of(Subject.values()).map(Subject::hint),
                StudySettings.METHODS.stream().map(HelpEntry::of));
        assertThat(hints).allSatisfy(hint -> {
            assertThat(hint.text()).hasSizeGreaterThan(80);
            assertThat(ManualTest.leadsSomewhere(hint.address()))
                    .as(hint.address())
                    .isTrue();
        });
    }

    @Test
    void anotherLanguageIsRememberedAndOpensTheProjectAgain() throws BadInput {
        var file = openValley();
        var french = lookup("#menu").queryAs(MenuButton.class).getItems().stream()
                .filter(item -> "Français".equals(item.getText()))
                .findFirst()
                .orElseThrow();
        interact(french::fire);
        assertThat(Language.current()).isEqualTo(Language.FRENCH);
        assertThat(new Preferences(home()).language()).isEqualTo(Language.FRENCH);
        assertThat(reopened).containsExactly(Optional.of(file));
        assertThat(Manual.page("docs/glossary.md").orElseThrow().title()).isEqualTo("Glossaire");
    }

    @Test
    void aSampleIsNotLostToAChangeOfLanguage() {
        click("#sample-hydrogen-valley");
        await(".palette");
        var french = lookup("#menu").queryAs(MenuButton.class).getItems().stream()
                .filter(item -> "Français".equals(item.getText()))
                .findFirst()
                .orElseThrow();
        var sample = project();
        interact(french::fire);
        assertThat(Language.current()).isEqualTo(Language.FRENCH);
        interact(() -> {
            start(stage);
            window.open(reopened.get(0).orElseThrow());
        });
        await(".palette");
        assertThat(project()).isEqualTo(sample);
        assertThat(window.fileController.standingProperty().get().file()).isEmpty();
    }
}
