package entente.ui.importing;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.styled;

import entente.project.parameter.Parameter;
import entente.series.Doubt;
import entente.series.Topic;
import entente.series.read.DataFile;
import entente.text.Text;
import entente.ui.look.Parts;
import java.nio.charset.Charset;
import java.time.LocalTime;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.layout.VBox;

/** Every guess about the file, and every way to fit it, each of which the user may change. */
final class ReadingForm extends VBox {
    private static final String MOVE = "horizon";
    private static final List<String> ENCODINGS = List.of(
            "UTF-8",
            "UTF-16LE",
            "UTF-16BE",
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "ISO-8859-15",
            "IBM850",
            "x-MacRoman");
    private static final List<String> MARKS = List.of("0", "-1", "-999", "-9999", "999", "9999", "99999", "none");
    private static final List<String> MINUTES = List.of("1", "5", "10", "15", "30", "60", "120", "180", "360", "1440");
    private static final int HEADING_LINES = 60;

    private final Importing importing;
    private final Map<Topic, AnswerBox> boxes = new EnumMap<>(Topic.class);
    private final Map<String, AnswerBox> labelBoxes = new HashMap<>();
    private final VBox stacks = styled(new VBox(), "import-form");

    ReadingForm(Importing importing) {
        this.importing = importing;
        getStyleClass().add("import-form");
        group("window.import.fit", Topic.ALIGN, Topic.GAPS, Topic.SHORT, Topic.AMOUNTS);
        group(
                "window.import.times",
                Topic.TIME_COLUMN,
                Topic.ZONE,
                Topic.DATE_ORDER,
                Topic.STAMPS,
                Topic.DAY_START,
                Topic.ROW_MINUTES,
                Topic.REPEATS,
                Topic.SKIPPED_HOUR);
        group("window.import.cells", Topic.SHEET);
        getChildren().add(stacks);
        add(Topic.SEPARATOR, Topic.DECIMAL, Topic.HEADING_LINE, Topic.DATA_LINE, Topic.MISSING, Topic.ENCODING);
    }

    private void group(String titleKey, Topic... topics) {
        getChildren().add(label(Text.of(titleKey), "group-title"));
        add(topics);
    }

    private void add(Topic... topics) {
        for (var topic : topics) {
            var box =
                    new AnswerBox("import-" + Parameter.keyword(topic), topic.label(), topic == Topic.ZONE, answer -> {
                        if (!answer.equals(chosen(topic))) {
                            importing.change(
                                    topic == Topic.ALIGN && answer.equals(MOVE)
                                            ? importing.draft().movingHorizon()
                                            : importing.draft().with(topic, answer));
                        }
                    });
            boxes.put(topic, box);
            getChildren().add(box);
        }
    }

    private String chosen(Topic topic) {
        return topic == Topic.ALIGN && importing.draft().movesHorizon()
                ? MOVE
                : importing.draft().choices().get(topic).orElse("");
    }

    void show(Outcome outcome) {
        var understood = outcome.understood();
        var asked = outcome.obstacle().filter(Doubt.class::isInstance).map(doubt -> ((Doubt) doubt).topic());
        boxes.forEach((topic, box) -> {
            String found = chosen(topic).isEmpty() ? understood.getOrDefault(topic, "") : "";
            String unset = Text.of(
                    topic == Topic.ALIGN
                            ? "data.answer.align.date"
                            : Set.of(Topic.GAPS, Topic.SHORT, Topic.REPEATS, Topic.AMOUNTS)
                                            .contains(topic)
                                    ? "window.import.askMe"
                                    : "window.import.automatic");
            box.show(
                    Stream.of(
                                    Stream.of("", chosen(topic))
                                            .filter(answer -> answer.isEmpty()
                                                    || !answers(topic, outcome)
                                                            .toList()
                                                            .contains(answer)),
                                    answers(topic, outcome))
                            .flatMap(answers -> answers)
                            .distinct()
                            .toList(),
                    chosen(topic),
                    answer -> !answer.isEmpty()
                            ? words(topic, answer)
                            : found.isEmpty() ? unset : Text.of("window.import.found", words(topic, found)));
            Parts.show(box, !chosen(topic).isEmpty() || asked.equals(Optional.of(topic)) || applies(topic, outcome));
            Parts.flag(box, "asked", asked.equals(Optional.of(topic)));
        });
        showStacks(outcome);
    }

    static String words(Topic topic, String answer) {
        if (topic == Topic.SHEET && answer.equals(DataFile.ALL_SHEETS)) {
            return Text.of("window.import.allSheets");
        }
        if (topic == Topic.ALIGN && answer.equals(MOVE)) {
            return Text.of("window.import.moveHorizon");
        }
        return (topic == Topic.HEADING_LINE && answer.equals("0"))
                        || (answer.equals(DataFile.NO_TIMES) && topic.keywords().isEmpty())
                ? Text.of("window.import.none")
                : topic.words(answer);
    }

    private static Stream<String> answers(Topic topic, Outcome outcome) {
        return switch (topic) {
            case SHEET ->
                Stream.concat(
                        Stream.of(DataFile.ALL_SHEETS),
                        outcome
                                .file()
                                .map(DataFile::sheets)
                                .or(() -> outcome.obstacle()
                                        .filter(Doubt.class::isInstance)
                                        .map(doubt -> ((Doubt) doubt).answers()))
                                .orElse(List.of())
                                .stream());
            case ENCODING -> ENCODINGS.stream().filter(Charset::isSupported);
            case HEADING_LINE -> IntStream.rangeClosed(0, HEADING_LINES).mapToObj(Integer::toString);
            case DATA_LINE -> IntStream.rangeClosed(1, HEADING_LINES).mapToObj(Integer::toString);
            case DAY_START ->
                IntStream.range(0, 24).mapToObj(hour -> LocalTime.of(hour, 0).toString());
            case MISSING -> MARKS.stream();
            case TIME_COLUMN ->
                Stream.concat(
                        outcome.file().stream().flatMap(file -> file.timeColumns().stream()),
                        Stream.of(DataFile.NO_TIMES));
            case ZONE -> AnswerBox.zones();
            case ROW_MINUTES -> MINUTES.stream();
            case ALIGN -> Stream.concat(topic.keywords().stream().skip(1), Stream.of(MOVE));
            default -> topic.keywords().stream();
        };
    }

    private static boolean applies(Topic topic, Outcome outcome) {
        boolean isTimed =
                outcome.reading().map(reading -> reading.start().isPresent()).orElse(true);
        return switch (topic) {
            case SHEET ->
                outcome.file().filter(file -> file.sheets().size() > 1).isPresent();
            case ENCODING, SEPARATOR ->
                outcome.file().isEmpty() || outcome.understood().containsKey(topic);
            case ZONE, DATE_ORDER ->
                outcome.understood().containsKey(topic) || outcome.reading().isEmpty();
            case STAMPS, DAY_START, ALIGN -> isTimed;
            case ROW_MINUTES -> !isTimed;
            case REPEATS, SKIPPED_HOUR, AMOUNTS -> false;
            default -> true;
        };
    }

    private void showStacks(Outcome outcome) {
        stacks.getChildren().clear();
        outcome.file().map(DataFile::labels).orElse(Map.of()).forEach((heading, labels) -> {
            var box = labelBoxes.computeIfAbsent(
                    heading,
                    none -> new AnswerBox("import-where", heading, false, label -> {
                        if (!label.equals(importing.draft().choices().where().getOrDefault(heading, ""))) {
                            importing.answer(Topic.WHERE, heading + "=" + label);
                        }
                    }));
            box.show(
                    Stream.concat(Stream.of(""), labels.stream()).toList(),
                    importing.draft().choices().where().getOrDefault(heading, ""),
                    label -> label.isEmpty() ? Text.of("window.import.allRows") : label);
            stacks.getChildren().add(box);
        });
        Parts.show(stacks, !stacks.getChildren().isEmpty());
    }
}
