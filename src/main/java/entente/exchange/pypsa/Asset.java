package entente.exchange.pypsa;

import entente.exchange.draft.CsvRows;
import entente.exchange.draft.ImportLog;
import entente.exchange.draft.Varying;
import entente.project.check.BadInput;
import entente.text.Phrases;
import entente.text.Text;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** One row of a PyPSA table, with its series. It remembers which attributes were asked for, so that the others can be listed. */
final class Asset {
    final String name;

    /** How remarks name it. Two tables may use one name. */
    final String subject;

    private final String file;
    private final String place;
    private final Map<String, String> cells;
    private final ImportLog remarks;
    private final Map<String, Varying> series = new LinkedHashMap<>();
    private final Set<String> asked = new HashSet<>();

    Asset(String table, CsvRows row, Map<String, String> cells, ImportLog remarks) {
        name = row.cell(0);
        subject = name + " (" + table + ")";
        file = row.file;
        place = row.place();
        this.cells = cells;
        this.remarks = remarks;
    }

    void addSeries(String attribute, Varying numbers) {
        series.put(attribute, numbers);
    }

    BadInput error(String words) {
        return new BadInput(file, place, words);
    }

    String text(String attribute) {
        asked.add(attribute);
        return cells.getOrDefault(attribute, "");
    }

    boolean flag(String attribute, boolean fallback) throws BadInput {
        return switch (text(attribute).toLowerCase(Locale.ROOT)) {
            case "" -> fallback;
            case "true", "1", "1.0" -> true;
            case "false", "0", "0.0" -> false;
            default -> throw error(Text.of("exchange.notAFlag", Text.quoted(attribute), Text.quoted(text(attribute))));
        };
    }

    /** An empty cell, also within a series, takes the fallback. */
    Varying varying(String attribute, double fallback) throws BadInput {
        String cell = text(attribute);
        double fixed = cell.isEmpty() || cell.equalsIgnoreCase("nan")
                ? fallback
                : CsvRows.number(cell).orElseThrow(() -> error(CsvRows.notANumber(attribute, cell)));
        return series.getOrDefault(attribute, Varying.of(fixed))
                .map(number -> Double.isNaN(number) ? fallback : number);
    }

    /** For what Entente cannot vary over time. A series gives its mean, with a remark. */
    double number(String attribute, double fallback) throws BadInput {
        return steady(attribute, varying(attribute, fallback));
    }

    double steady(String attribute, Varying numbers) {
        if (!numbers.isConstant()) {
            remarks.approximated(subject, "mean", attribute, Phrases.rounded(numbers.mean()));
        }
        return numbers.mean();
    }

    /** Whether the attribute differs from this default. Asking does not count as taking it over. */
    boolean differs(String attribute, double fallback) throws BadInput {
        boolean wasAsked = asked.contains(attribute);
        boolean differs = !varying(attribute, fallback).is(fallback);
        if (!wasAsked) {
            asked.remove(attribute);
        }
        return differs;
    }

    boolean wasAskedFor(String attribute) {
        return asked.contains(attribute);
    }

    /** The attributes that have a value, and were never asked for. */
    List<String> unasked() {
        return Stream.concat(
                        cells.keySet().stream()
                                .filter(attribute ->
                                        !cells.getOrDefault(attribute, "").isEmpty()),
                        series.keySet().stream())
                .filter(attribute -> !asked.contains(attribute))
                .distinct()
                .toList();
    }

    Set<String> columns() {
        return cells.keySet();
    }
}
