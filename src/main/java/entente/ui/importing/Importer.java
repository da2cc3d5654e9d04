package entente.ui.importing;

import entente.project.Ids;
import entente.project.Limits;
import entente.project.Names;
import entente.project.Project;
import entente.project.TypedValues;
import entente.project.check.BadInput;
import entente.project.check.Checks;
import entente.project.parameter.Element;
import entente.project.parameter.Unit;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.project.time.Series;
import entente.series.Column;
import entente.series.Reading;
import entente.series.Scaling;
import entente.series.UnitWords;
import entente.series.fit.Fitting;
import entente.series.read.DataFile;
import entente.text.Text;
import entente.text.TypedNumber;
import entente.text.UserText;
import entente.ui.state.ImportRequest;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out what a draft would do to the project. It keeps what it has read, and is used from one thread at a time. */
final class Importer {
    final List<Destination> destinations;

    private final Path path;
    private final List<Path> offered;
    private final Project project;
    private final Map<Column, Reading> readings = new HashMap<>();
    private Optional<DataFile> last = Optional.empty();
    private List<Path> lastAdded = List.of();

    Importer(Path path, Project project, ImportRequest wish) {
        this.path = path;
        offered = wish.further();
        this.project = project;
        destinations = Destination.all(project, wish);
    }

    Outcome outcomeOf(Draft draft) {
        var usual = Checks.usableHorizon(project);
        DataFile file;
        try {
            file = last.isPresent() && lastAdded.equals(draft.added())
                    ? last.get().with(draft.choices())
                    : open(draft);
            lastAdded = draft.added();
        } catch (BadInput unreadable) {
            return new Outcome(
                    Optional.empty(),
                    Map.of(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    usual,
                    List.of(),
                    Optional.of(unreadable),
                    Optional.empty(),
                    List.of());
        }
        if (!last.equals(Optional.of(file))) {
            readings.clear();
            last = Optional.of(file);
        }
        var columns = picks(file.columns(), draft);
        var taken = columns.keySet().stream()
                .filter(column -> Objects.requireNonNull(columns.get(column)).isTaken())
                .toList();
        var shown = file.columns().stream()
                .filter(column -> draft.shown().equals(OptionalInt.of(column.index())))
                .findFirst()
                .or(() -> Stream.concat(taken.stream(), file.columns().stream()).findFirst());
        var horizon = draft.movesHorizon()
                ? movedHorizon(file, taken.isEmpty() ? shown.stream().toList() : taken, usual)
                : usual;
        var changed = draft.movesHorizon() ? project.with(horizon) : project;
        var ids = new ArrayList<String>();
        var notes = new ArrayList<String>();
        var obstacles = new LinkedHashMap<Column, BadInput>();
        Optional<Series> fitted = Optional.empty();
        for (var entry : columns.entrySet()) {
            var column = entry.getKey();
            var pick = entry.getValue();
            boolean isShown = shown.equals(Optional.of(column));
            try {
                if (pick.isTaken() || isShown) {
                    var done = new ArrayList<String>();
                    var series = fit(read(file, column), pick, changed, horizon, draft, isShown ? notes : done);
                    fitted = isShown ? Optional.of(series) : fitted;
                    if (pick.isTaken()) {
                        changed = add(changed, series, pick, ids);
                    }
                }
            } catch (BadInput faulty) {
                obstacles.put(column, faulty);
            }
        }
        boolean isReady = !taken.isEmpty() && taken.stream().noneMatch(obstacles::containsKey);
        return new Outcome(
                Optional.of(file),
                columns,
                shown,
                shown.map(readings::get),
                fitted,
                horizon,
                notes,
                shown.map(obstacles::get).or(() -> obstacles.values().stream().findFirst()),
                isReady ? Optional.of(changed) : Optional.empty(),
                ids);
    }

    /** The file, with those that came with it and continue it, and those that the user has added. */
    private DataFile open(Draft draft) throws BadInput {
        var parts = new ArrayList<>(List.of(DataFile.open(path, draft.choices())));
        for (var other : offered) {
            readable(other, draft)
                    .filter(file -> !draft.added().contains(other) && file.continues(parts))
                    .ifPresent(parts::add);
        }
        for (var other : draft.added()) {
            parts.add(DataFile.open(other, draft.choices()));
        }
        return DataFile.joined(parts);
    }

    private static Optional<DataFile> readable(Path file, Draft draft) {
        try {
            return Optional.of(DataFile.open(file, draft.choices()));
        } catch (BadInput toldInItsOwnDialog) {
            return Optional.empty();
        }
    }

    /** Columns that name a series are taken unasked, and so is the only one that can be meant. */
    private Map<Column, Pick> picks(List<Column> columns, Draft draft) {
        var suited = columns.stream()
                .filter(column -> destinations.stream()
                        .anyMatch(to -> to instanceof Destination.Into && to.suits(project, column)))
                .toList();
        var picks = new LinkedHashMap<Column, Pick>();
        for (var column : columns) {
            var destination = Destination.likeliest(project, destinations, column);
            boolean isMeant = columns.size() == 1
                    || suited.equals(List.of(column))
                    || (destination.isNamedBy(column) && !(destinations.get(0) instanceof Destination.Into));
            picks.put(
                    column,
                    draft.picks()
                            .getOrDefault(column.index(), new Pick(isMeant, destination, "", Optional.empty(), "")));
        }
        return picks;
    }

    private Reading read(DataFile file, Column column) throws BadInput {
        var reading = readings.get(column);
        if (reading == null) {
            reading = file.read(column);
            readings.put(column, reading);
        }
        return reading;
    }

    /** The period that all these columns cover, from a whole step on. */
    private Horizon movedHorizon(DataFile file, List<Column> columns, Horizon usual) {
        long from = Long.MIN_VALUE;
        long to = Long.MAX_VALUE;
        for (var column : columns) {
            try {
                var series = Fitting.unfitted(read(file, column), usual);
                var given = IntStream.range(0, series.values().length())
                        .filter(i -> !Double.isNaN(series.values().at(i)))
                        .summaryStatistics();
                from = Math.max(from, series.startOf(given.getMin()).getEpochSecond());
                to = Math.min(to, series.startOf(given.getMax() + 1).getEpochSecond());
            } catch (BadInput toldWhenItIsFitted) {
                return usual;
            }
        }
        long steps = Math.min(Limits.STEPS, (to - from) / (60L * usual.stepMinutes()));
        return columns.isEmpty() || steps < 1
                ? usual
                : (Horizon) usual.with(
                                Horizon.START,
                                new Value.Word(Instant.ofEpochSecond(from).toString()))
                        .with(Horizon.STEPS, new Value.Amount((double) steps));
    }

    /** The series' source says all that was done, so that it stays with the project. */
    private Series fit(Reading reading, Pick pick, Project changed, Horizon horizon, Draft draft, List<String> notes)
            throws BadInput {
        notes.addAll(reading.notes());
        var destination = pick.destination();
        var needed = destination.unit(project);
        var fileUnit = Optional.of(pick.unit().strip()).filter(unit -> !unit.isEmpty());
        if (fileUnit.isPresent() && Unit.parse(fileUnit.get()).isEmpty()) {
            throw new BadInput(reading.column().name(), "", Text.of("window.series.badUnit"));
        }
        Optional<Scaling> scaling = Optional.empty();
        if (pick.way().isPresent()) {
            var number =
                    TypedValues.number(pick.number(), pick.way().get() == Scaling.Way.PEAK ? needed.orElse("") : "");
            scaling = Optional.of(new Scaling(
                    pick.way().get(),
                    number.orElseThrow(() -> new BadInput(
                            reading.column().name(),
                            "",
                            TypedNumber.isAmbiguous(pick.number())
                                    ? TypedNumber.doubt(pick.number()).text()
                                    : Text.of("window.import.giveNumber")))));
        } else if (fileUnit.or(reading::unit)
                        .or(() -> UnitWords.suspected(reading.column().heading()))
                        .isEmpty()
                && needed.filter(unit -> !unit.isBlank()).isPresent()) {
            notes.add(Text.of("data.did.assumeUnit", needed.get()));
        }
        String name = destination instanceof Destination.InPlaceOf old
                ? old.series().name()
                : Names.fresh(
                        UserText.shortened(reading.column().name(), 80),
                        changed.series().values().stream().map(Series::name).toList());
        String id = destination instanceof Destination.InPlaceOf old
                ? old.series().id()
                : Ids.fresh(name, changed.series().keySet());
        var fitted =
                Fitting.fit(reading, new Fitting.Wish(id, name, fileUnit, needed, scaling), horizon, draft.choices());
        notes.addAll(fitted.notes());
        if (draft.movesHorizon()) {
            notes.add(Text.of("window.import.moved", horizon.describe(0), horizon.steps()));
        }
        var series = fitted.series();
        String source = Text.of(
                        "window.import.source",
                        series.source(),
                        Text.quoted(reading.column().heading()),
                        String.join(" ", notes))
                .strip();
        return new Series(id, name, series.unit(), source, series.start(), series.stepMinutes(), series.values());
    }

    private Project add(Project changed, Series series, Pick pick, List<String> ids) throws BadInput {
        boolean isFilled = pick.destination() instanceof Destination.Into into
                && changed.get(into.element().id(), Element.class).values().get(into.parameter())
                        instanceof Value.SeriesRef now
                && ids.contains(now.id());
        if (isFilled || ids.contains(series.id())) {
            throw new BadInput(pick.destination().label(project), "", Text.of("window.import.twice"));
        } else if (!Limits.allow(changed.with(series))) {
            throw new BadInput(series.name(), "", Text.of("file.tooMany", Limits.SERIES + 1, Limits.SERIES));
        }
        ids.add(series.id());
        return pick.destination() instanceof Destination.Into into
                ? changed.with(series).with(into.element().id(), into.parameter(), new Value.SeriesRef(series.id()))
                : changed.with(series);
    }
}
