package entente.exchange.cairn;

import entente.exchange.draft.CsvRows;
import entente.exchange.draft.DraftElement;
import entente.exchange.draft.ImportLog;
import entente.exchange.draft.Imported;
import entente.exchange.draft.ProjectDraft;
import entente.exchange.draft.StudyFolder;
import entente.files.project.JsonText;
import entente.io.TextFiles;
import entente.project.check.BadInput;
import entente.project.time.Horizon;
import entente.text.Numbers;
import entente.text.Text;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns a Cairn study into a project whose least cost is the study's objective. */
public final class CairnImport {
    /** Settings on how Cairn draws, solves and reports, or that count only where a flag, which is judged by itself, is on. */
    private static final Pattern NO_BEARING = Pattern.compile(
            "[XY]pos|id|type|.*Unit|.*Name|Export.*|ForceExportAllIndicators|Try.*|ShowConfig|PublishUserVariable|.*#.*"
                    + "|(Environment|EcoInvest|Geometry)Model|UseWeightOptimization|AddMinimumCapacity|TimeIntegration|UseExtrapolationFactor|UseLOG|CheckTimeSeriesUnits"
                    + "|RunUntilSimulationEnd|Is.*Carrier|Range|PenaltyCost|(Min|Max)SOC|MaxPressure|MaxBusValue|NomPower|Efficiency_Global|.*Seasonal|Port\\w*\\.Flux");

    private static final Set<String> SETTINGS = Set.of("TecEcoAnalysis", "SimulationControl", "Solver", "EnergyVector");

    private final Site site;
    private final ImportLog remarks;
    private final Converters converters;
    private final Map<String, DraftElement> made = new HashMap<>();

    private CairnImport(Site site, StudyFolder folder) {
        this.site = site;
        remarks = site.draft.remarks;
        converters = new Converters(site, site.draft, folder);
    }

    /** Without series files, it takes the one that lies beside the study. */
    public static Imported read(Path file, List<Path> seriesFiles) throws BadInput {
        String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.json$", "");
        String text = CsvRows.text(file.toString(), TextFiles.bytes(file));
        if (!text.stripLeading().startsWith("{")) {
            throw new BadInput(file.toString(), "", Text.of("exchange.unknownStudy"));
        }
        var flowsheet = new Flowsheet(file.toString(), JsonText.parse(file.toString(), text));
        var folder = StudyFolder.at(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        var draft = new ProjectDraft(file.toString(), name);
        var series = new SeriesFiles(draft.remarks);
        for (Path each : seriesFiles) {
            series.read(each.toString(), TextFiles.bytes(each));
        }
        var beside = seriesFiles.isEmpty() ? seriesFileBeside(folder, name) : Optional.<String>empty();
        if (beside.isPresent()) {
            series.read(folder.path(beside.get()), folder.bytes(beside.get()));
            draft.remarks.took(beside.get(), "cairn.foundSeries");
        }
        var control = flowsheet.settings("SimulationControl");
        cover(draft, control, series.start(), flowsheet.boxes.size());
        new CairnImport(
                        new Site(
                                draft,
                                flowsheet,
                                new Valuation(draft, flowsheet.settings("TecEcoAnalysis"), control),
                                series),
                        folder)
                .addAll();
        series.listUnused();
        return draft.finish("Cairn");
    }

    /** Cairn names it STUDY_dataseries.csv. A copy of the study under another name may share the folder's only such file. */
    private static Optional<String> seriesFileBeside(StudyFolder folder, String study) {
        var all = folder.names().stream()
                .filter(name -> name.endsWith("_dataseries.csv"))
                .toList();
        return all.stream()
                .filter(name -> all.size() == 1 || name.equals(study + "_dataseries.csv"))
                .findFirst();
    }

    private static void cover(ProjectDraft draft, Box control, Instant start, int components) throws BadInput {
        double minutes = control.number("TimeStep", 3600) / 60;
        double steps = control.number("FutureSize", 8760);
        if (!Horizon.STEP_MINUTES.range().contains(minutes) || minutes != Math.rint(minutes)) {
            throw control.error(Text.of("exchange.cairn.step", Numbers.plain(60 * minutes)));
        }
        if (steps < 1 || steps != Math.rint(steps)) {
            throw control.error(Text.of("exchange.cairn.range", "FutureSize", Numbers.plain(steps)));
        }
        draft.cover(start, (int) minutes, (int) steps, components);
        draft.remarks.took(control.name, "steps", (int) steps, (int) minutes);
        if (control.number("NbCycle", 1) > 1) {
            draft.remarks.approximated(control.name, "cairn.rolling");
        }
        for (String key : List.of("TimeStepFile", "TypicalPeriodsFile")) {
            if (!control.text(key).isEmpty()) {
                draft.remarks.leftOut(control.name, "noCounterpart", key);
            }
        }
    }

    private void addAll() throws BadInput {
        var boxes = site.flowsheet.boxes;
        for (var carrier : site.flowsheet.ofType("EnergyVector")) {
            site.addCarrier(carrier);
        }
        for (var bus : ofModel("NodeLaw")) {
            site.addBus(bus);
        }
        var foreign = new ArrayList<Box>();
        for (var box : boxes) {
            if (!SETTINGS.contains(box.type) && !add(box)) {
                foreign.add(box);
            }
        }
        var rules = new OperatingRules(site, made);
        for (var rule : ofModel("MinStateTime")) {
            rules.addStateTimes(rule);
        }
        for (var ramp : ofModel("Ramp")) {
            rules.addRamp(ramp);
        }
        ofModel("NodeEquality").stream().filter(bus -> !rules.hasUsed(bus)).forEach(foreign::add);
        for (var box : boxes) {
            if (foreign.contains(box)) {
                remarks.leftOut(box.name, "noKind", box.model);
            } else if (box.type.equals("Solver")) {
                remarks.passedOver(box.name, "cairn.solver");
            } else {
                // A carrier's prices count only through a grid, which has asked for them.
                box.passOver(box.type.equals("EnergyVector") ? Pattern.compile(".*") : NO_BEARING);
                box.listUnused(remarks);
            }
        }
    }

    private List<Box> ofModel(String model) {
        return site.flowsheet.boxes.stream()
                .filter(box -> box.model.equals(model))
                .toList();
    }

    /** Returns whether Entente knows the box's model. */
    private boolean add(Box box) throws BadInput {
        switch (box.model) {
            case "GridFree" -> new Boundaries(site, site.draft).addGrid(box);
            case "SourceLoad" -> new Boundaries(site, site.draft).addSourceOrLoad(box);
            case "StorageGen" -> new Stocks(site, site.draft).add(box);
            case "Electrolyzer", "Converter", "Compressor", "MultiConverter" ->
                converters.add(box).ifPresent(converter -> made.put(box.name, converter));
            default -> {
                return Set.of("NodeLaw", "NodeEquality", "Ramp", "MinStateTime").contains(box.model);
            }
        }
        if (!box.text("Control").isEmpty()) {
            remarks.leftOut(box.name, "noCounterpart", "Control");
        }
        return true;
    }
}
