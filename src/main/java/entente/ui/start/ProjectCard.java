package entente.ui.start;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.styled;

import entente.project.Names;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.text.Language;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.look.Parts;
import java.text.BreakIterator;
import java.util.concurrent.Executor;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;

/** A button with a project's picture, its name and a sentence on it. */
final class ProjectCard extends Button {
    private final Thumbnail picture = new Thumbnail();
    private final Label title = label("", "section-title");
    private final Label sentence = label("", "muted", "card-sentence");
    private final Label origin = label("", "hint", "small-print");

    interface Source {
        Project read() throws BadInput;
    }

    ProjectCard(String id, String name, String words, Ikon icon, Runnable open) {
        setId(id);
        getStyleClass().add("project-card");
        sentence.setWrapText(true);
        origin.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        var content = new VBox(picture, styled(new VBox(title, sentence, origin), "card-words"));
        content.setPrefWidth(Thumbnail.WIDTH);
        setGraphic(content);
        picture.show(icon);
        describe(name, words);
        setOnAction(event -> open.run());
    }

    private void describe(String name, String words) {
        title.setText(UserText.oneLine(name));
        sentence.setText(UserText.shortened(UserText.oneLine(words), 300));
        setAccessibleText(name);
    }

    String name() {
        return title.getText();
    }

    ProjectCard from(String where) {
        origin.setText(UserText.oneLine(where));
        return this;
    }

    /** Fills the card in once the project is read. The excuse explains one that cannot be. */
    ProjectCard showing(Executor reader, Source source, Function<BadInput, String> excuse) {
        reader.execute(() -> {
            try {
                var project = source.read();
                var diagram = Thumbnail.diagramOf(project);
                Platform.runLater(() -> {
                    picture.show(diagram);
                    describe(Names.of(project, project.about()).text(), sentenceOn(project));
                });
            } catch (BadInput refused) {
                String words = excuse.apply(refused);
                Platform.runLater(() -> {
                    picture.show(MaterialDesignF.FILE_ALERT_OUTLINE);
                    describe(name(), words);
                    Parts.flag(this, "damaged", true);
                });
            }
        });
        return this;
    }

    /** The first sentence of its description, or else what it holds. */
    private static String sentenceOn(Project project) {
        String description = project.about().description().strip();
        if (description.isEmpty()) {
            return Text.of(
                    "window.start.holds",
                    project.actors().size(),
                    Text.of("window.components", project.components().size()));
        }
        var sentences = BreakIterator.getSentenceInstance(Language.current().locale());
        sentences.setText(description);
        return description.substring(0, sentences.next()).strip();
    }
}
