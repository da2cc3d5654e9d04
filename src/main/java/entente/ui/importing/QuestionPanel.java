package entente.ui.importing;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.styled;

import entente.project.check.Checks;
import entente.project.parameter.Parameter;
import entente.series.Doubt;
import entente.series.Topic;
import entente.series.read.DataFile;
import entente.series.table.Figures;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.look.Parts;
import java.time.ZoneId;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** The one thing that stands in the way: a question with a button for each answer, or an error. */
final class QuestionPanel extends VBox {
    private static final int MOST_BUTTONS = 8;

    private final Importing importing;

    QuestionPanel(Importing importing) {
        this.importing = importing;
        setId("import-question");
    }

    void show(Outcome outcome) {
        Parts.show(this, outcome.obstacle().isPresent());
        outcome.obstacle().ifPresent(obstacle -> {
            var problem = obstacle.problems().get(0);
            String words = obstacle instanceof Doubt doubt
                    ? doubt.question()
                    : withoutOptions(problem.message().text());
            getStyleClass().setAll("notice", obstacle instanceof Doubt ? "stale" : "failure");
            getChildren()
                    .setAll(paragraph(Parts.sentence(
                            problem.place().isEmpty() ? words : Text.of("common.problem", problem.place(), words))));
            if (obstacle instanceof Doubt doubt) {
                getChildren()
                        .add(0, label(Text.of("window.import.ask." + Parameter.keyword(doubt.topic())), "item-name"));
                getChildren().add(answers(doubt));
            }
        });
    }

    private FlowPane answers(Doubt doubt) {
        var topic = doubt.topic();
        var buttons = styled(new FlowPane(), "answers");
        var answers = topic == Topic.ZONE
                ? Stream.concat(
                                Stream.of(
                                        Checks.usableHorizon(importing.project)
                                                .zone()
                                                .getId(),
                                        ZoneId.systemDefault().getId().replace("Etc/", "")),
                                doubt.answers().stream())
                        .distinct()
                : doubt.answers().stream();
        answers.limit(MOST_BUTTONS)
                .forEach(answer ->
                        buttons.getChildren().add(button(words(topic, answer), () -> importing.answer(topic, answer))));
        if ((topic == Topic.ALIGN || topic == Topic.SHORT) && !importing.draft().movesHorizon()) {
            buttons.getChildren()
                    .add(button(
                            Text.of("window.import.moveHorizon"),
                            () -> importing.change(importing.draft().movingHorizon())));
        } else if (topic == Topic.ZONE
                || topic == Topic.DAY_START
                || doubt.answers().size() > MOST_BUTTONS) {
            buttons.getChildren().add(label(Text.of("window.import.orChoose"), "muted"));
        }
        return buttons;
    }

    private static String words(Topic topic, String answer) {
        return switch (topic) {
            case WHERE -> answer.substring(answer.indexOf('=') + 1);
            case TIME_COLUMN -> answer.equals(DataFile.NO_TIMES) ? Text.of("window.import.byPosition") : answer;
            case MISSING ->
                answer.equals(Figures.NO_CODE)
                        ? Text.of("window.import.isNumber")
                        : Text.of("window.import.isMissing", answer);
            case DATA_LINE -> Text.of("window.import.line", answer);
            default -> ReadingForm.words(topic, answer);
        };
    }

    private static Button button(String words, Runnable action) {
        var button = new Button(UserText.shortened(words, 40));
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** The reader's messages name the command line's options in brackets. The dialog has controls for them instead. */
    static String withoutOptions(String message) {
        return message.replaceAll("\\h\\(--[a-z][^)]*\\)", "");
    }
}
