package entente.exchange.pypsa;

import entente.exchange.draft.CsvRows;
import entente.exchange.draft.ImportLog;
import entente.exchange.draft.StudyFolder;
import entente.exchange.draft.Varying;
import entente.project.Limits;
import entente.project.check.BadInput;
import entente.text.Text;
import entente.text.UserText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the tables of a network's folder, and afterwards lists all that the import did not use. */
final class Tables {
    /** The series that a solve writes. They are not even opened. */
    private static final Pattern RESULT = Pattern.compile(
            "[pq]\\d*|e|mu.*|status|start_up|shut_down|p_dispatch|p_store|spill|state_of_charge|marginal_price|v_ang|v_mag_pu|loss");

    /** The files whose content would change the optimum, and which Entente cannot express. */
    private static final Set<String> FOREIGN = Set.of("processes.csv");

    /** The attributes on which the optimum depends and which some components leave unasked, by their defaults. */
    private static final Map<Double, Pattern> DECISIVE = Map.of(
            0.0,
            Pattern.compile("marginal_cost.*|stand_by_cost|spill_cost|inflow|delay\\d*|nom_min_.*"),
            1.0,
            Pattern.compile("sign"),
            Double.NaN,
            Pattern.compile(".*_nom_set|[pe]_set|p_.*_set|state_of_charge_set|p_init"),
            Double.POSITIVE_INFINITY,
            Pattern.compile("e_sum_max|nom_max_.*"),
            Double.NEGATIVE_INFINITY,
            Pattern.compile("e_sum_min"));

    private final StudyFolder folder;
    private final ImportLog remarks;
    private final Map<String, List<Asset>> tables = new LinkedHashMap<>();
    private final Set<String> opened = new HashSet<>(Set.of(Snapshots.FILE));

    Tables(StudyFolder folder, ImportLog remarks) {
        this.folder = folder;
        this.remarks = remarks;
    }

    /** The active rows of a table, such as "generators", without their series. */
    List<Asset> of(String table) throws BadInput {
        var assets = new ArrayList<Asset>();
        for (var asset : all(table)) {
            if (asset.flag("active", true)) {
                assets.add(asset);
            } else {
                remarks.passedOver(asset.subject, "pypsa.inactive");
            }
        }
        return assets;
    }

    private List<Asset> all(String table) throws BadInput {
        String file = table + ".csv";
        if (opened.add(file) && folder.names().contains(file)) {
            tables.put(table, read(table, folder.rows(file, ',')));
        }
        return tables.getOrDefault(table, List.of());
    }

    private List<Asset> read(String table, CsvRows rows) throws BadInput {
        var headings = headingsOf(rows).stream().map(Tables::attributeOf).toList();
        if (headings.contains("scenario")) {
            throw rows.error(Text.of("exchange.pypsa.scenarios"));
        }
        var assets = new LinkedHashMap<String, Asset>();
        while (rows.next()) {
            rows.requireWidth(headings.size());
            var cells = new LinkedHashMap<String, String>();
            IntStream.range(1, headings.size()).forEach(column -> cells.put(headings.get(column), rows.cell(column)));
            if (assets.put(rows.cell(0), new Asset(table, rows, cells, remarks)) != null) {
                throw rows.error(Text.of("exchange.twice", Text.quoted(rows.cell(0))));
            }
            if (assets.size() > Limits.COMPONENTS) {
                throw rows.error(Text.of("exchange.pypsa.tooManyRows", Limits.COMPONENTS));
            }
        }
        return List.copyOf(assets.values());
    }

    /** The first heading is blank or one word. Anything else means that the file has another separator. */
    private static List<String> headingsOf(CsvRows rows) throws BadInput {
        var headings = rows.headings();
        if (!headings.get(0).strip().matches("\\w*")) {
            throw rows.error(Text.of("exchange.pypsa.commas"));
        }
        return headings;
    }

    /** A heading that was retyped as "P nom" still means p_nom. */
    private static String attributeOf(String heading) {
        return heading.strip().toLowerCase(Locale.ROOT).replace(' ', '_');
    }

    /** Reads the series of all tables that have been read. A file such as generators-p_max_pu.csv has a column for each asset. */
    void readSeries(Snapshots snapshots) throws BadInput {
        for (String file : folder.names()) {
            var parts = file.replaceFirst("\\.csv$", "").split("-", 2);
            if (file.endsWith(".csv")
                    && parts.length == 2
                    && opened.contains(parts[0] + ".csv")
                    && !RESULT.matcher(parts[1]).matches()) {
                opened.add(file);
                readSeries(folder.rows(file, ','), parts[0], parts[1], snapshots);
            }
        }
    }

    private void readSeries(CsvRows rows, String table, String attribute, Snapshots snapshots) throws BadInput {
        var headings = headingsOf(rows);
        var byName = all(table).stream().collect(Collectors.toMap(asset -> asset.name, asset -> asset));
        var owners = new ArrayList<Asset>();
        for (String name : headings.subList(1, headings.size())) {
            owners.add(Optional.ofNullable(byName.get(name.strip()))
                    .orElseThrow(
                            () -> rows.error(Text.of("exchange.pypsa.unknown", Text.quoted(name), table + ".csv"))));
        }
        double[][] columns = new double[owners.size()][snapshots.count()];
        int step = 0;
        for (; step < snapshots.count() && rows.next(); step++) {
            rows.requireWidth(headings.size());
            if (!rows.cell(0).equals(Integer.toString(step))
                    && !rows.cell(0).equals(snapshots.labels().get(step))) {
                throw rows.error(Text.of(
                        "exchange.pypsa.otherSnapshot",
                        Text.quoted(rows.cell(0)),
                        Text.quoted(snapshots.labels().get(step))));
            }
            for (int column = 1; column < headings.size(); column++) {
                columns[column - 1][step] =
                        rows.cell(column).isEmpty() ? Double.NaN : rows.number(column, headings.get(column));
            }
        }
        if (step < snapshots.count() || rows.next()) {
            throw rows.error(Text.of("exchange.pypsa.otherLength", snapshots.count()));
        }
        for (int column = 0; column < columns.length; column++) {
            double[] numbers = columns[column];
            owners.get(column).addSeries(attribute, Varying.over(numbers.length, at -> numbers[at]));
        }
    }

    /** Remarks on every attribute and every file that nothing has asked for. */
    void listUnused() throws BadInput {
        for (var table : List.copyOf(tables.keySet())) {
            var idle = new TreeMap<String, List<String>>();
            var assets = of(table);
            for (var asset : assets) {
                for (String attribute : asset.unasked()) {
                    var fallback = DECISIVE.entrySet().stream()
                            .filter(entry -> entry.getValue().matcher(attribute).matches())
                            .map(Map.Entry::getKey)
                            .findFirst();
                    if (fallback.isEmpty()) {
                        idle.computeIfAbsent(attribute, any -> new ArrayList<>())
                                .add(asset.name);
                    } else if (asset.differs(attribute, fallback.get())) {
                        remarks.leftOut(asset.subject, "noCounterpart", attribute);
                    }
                }
            }
            var columns = idle.entrySet().stream()
                    .map(entry -> assets.stream().anyMatch(asset -> asset.wasAskedFor(entry.getKey()))
                            ? entry.getKey() + " (" + UserText.shortened(String.join(", ", entry.getValue()), 100) + ")"
                            : entry.getKey())
                    .toList();
            if (!columns.isEmpty()) {
                remarks.passedOver(table + ".csv", "pypsa.idleColumns", String.join(", ", columns));
            }
        }
        var unopened = folder.names().stream()
                .filter(file -> !opened.contains(file) && !file.startsWith("."))
                .collect(Collectors.partitioningBy(FOREIGN::contains));
        unopened.getOrDefault(true, List.of()).forEach(file -> remarks.leftOut(file, "noKind", file));
        var rest = unopened.getOrDefault(false, List.of());
        if (!rest.isEmpty()) {
            remarks.passedOver(
                    Text.of("exchange.otherFiles"),
                    "pypsa.idleFiles",
                    UserText.shortened(String.join(", ", rest), 1000));
        }
    }
}
