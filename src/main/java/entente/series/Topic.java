package entente.series;

import entente.project.parameter.Parameter;
import entente.project.time.Horizon;
import entente.text.Suggestions;
import entente.text.Text;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/** Something about a data file that Entente works out or asks, and that the user may settle. */
public enum Topic {
    SHEET,
    ENCODING,
    SEPARATOR("comma", "semicolon", "tab", "bar", "space", "none"),
    HEADING_LINE,
    DATA_LINE,
    DECIMAL("point", "comma"),
    MISSING,
    WHERE,
    TIME_COLUMN,
    DATE_ORDER("day-first", "month-first"),
    ZONE,
    STAMPS("start", "end"),
    DAY_START,
    SKIPPED_HOUR("drop"),
    REPEATS("first", "last", "mean"),
    AMOUNTS("per-row", "cumulative"),
    ROW_MINUTES,
    ALIGN("date", "year", "weekday", "start"),
    GAPS("line", "previous", "day-before", "zero"),
    SHORT("repeat", "fill", "keep");

    private final String keywords;

    Topic(String... keywords) {
        this.keywords = String.join(" ", keywords);
    }

    /** Empty where the answer is free text. */
    public List<String> keywords() {
        return keywords.isEmpty() ? List.of() : List.of(keywords.split(" ", -1));
    }

    public String option() {
        return "--" + Parameter.keyword(this);
    }

    public String label() {
        return Text.of("data.topic." + Parameter.keyword(this));
    }

    /** An answer in the user's words. */
    public String words(String answer) {
        return keywords().contains(answer) ? Text.of("data.answer." + Parameter.keyword(this) + "." + answer) : answer;
    }

    /** What is wrong with the answer, whatever the file. */
    public Optional<String> fault(String answer) {
        boolean fits = switch (this) {
            case ENCODING -> answer.matches("\\w[\\w-]*") && Charset.isSupported(answer);
            case DAY_START -> answer.matches("(?:[01]?\\d|2[0-3])(?::[0-5]\\d)?");
            case HEADING_LINE, DATA_LINE -> answer.matches("\\d{1,7}");
            case ROW_MINUTES ->
                answer.matches("\\d{1,6}") && Horizon.STEP_MINUTES.range().contains(Double.parseDouble(answer));
            case ZONE -> Zones.named(answer).isPresent();
            default -> keywords().isEmpty() || keywords().contains(answer);
        };
        return fits
                ? Optional.empty()
                : Optional.of(Text.of(
                        "data.badAnswer",
                        Text.quoted(answer),
                        keywords().isEmpty()
                                ? Text.of("data.give." + Parameter.keyword(this))
                                : Suggestions.choices(keywords()).text()));
    }
}
