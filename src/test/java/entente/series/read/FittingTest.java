package entente.series.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import entente.files.project.DataImport;
import entente.files.project.Loaded;
import entente.project.Project;
import entente.project.TypedValues;
import entente.project.check.BadInput;
import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.project.parameter.Unit;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.project.time.Timeline;
import entente.series.Choices;
import entente.series.Scaling;
import entente.series.Topic;
import entente.testing.Command;
import entente.tools.samples.HydrogenValley;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data meets a project: the pitfalls of time, units, gaps and scaling. */
class FittingTest {
    private static final ZoneId PARIS = ZoneId.of("Europe/Paris");

    @TempDir
    Path folder;

    private static Project valley(String start, int steps) {
        var project = HydrogenValley.project(24);
        return project.with(project.horizon()
                .with(Horizon.START, new Value.Word(start))
                .with(Horizon.STEPS, new Value.Amount(steps)));
    }

    private Path file(
            String heading, String start, int minutes, int rows, ZoneId zone, Function<ZonedDateTime, Object> value)
            throws IOException {
        return Files.writeString(
                folder.resolve(heading.replaceAll("\\W", "") + ".csv"),
                "time (" + zone + ")," + heading + "\n"
                        + IntStream.range(0, rows)
                                .mapToObj(i -> Instant.parse(start)
                                        .plusSeconds(60L * minutes * i)
                                        .atZone(zone))
                                .map(time -> time.toLocalDateTime() + "," + value.apply(time))
                                .collect(Collectors.joining("\n")));
    }

    private Path hours(String heading, String start, int rows, Function<ZonedDateTime, Object> value)
            throws IOException {
        return file(heading, start, 60, rows, ZoneId.of("UTC"), value);
    }

    private static Loaded load(Project project, Choices choices, Path... files) {
        return new DataImport(List.of(files), choices, Map.of(), Map.of()).applyTo(project);
    }

    private static double[] over(Loaded loaded, String id, String unit) throws BadInput {
        var series = loaded.sound().series().get(id);
        return series
                .over(
                        loaded.project().horizon(),
                        Unit.conversion(series.unit(), unit).orElseThrow())
                .stream()
                .toArray();
    }

    private static String said(Loaded loaded) {
        return loaded.problems().stream()
                .map(eachProblem -> eachProblem.describe().text())
                .collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            grid_price (öre/kWh) | a unit that Entente does not know
            grid_price (öre) | its brackets hold no unit
            pv (W/m^2) | is in “W/m2”, which cannot be converted
            """)
    void aStrangeUnitIsRefusedAsSuch(String heading, String message) throws IOException {
        var file = hours(heading, "2022-01-01T00:00:00Z", 24, time -> 1);

        var loaded = load(valley("2022-01-01T00:00Z", 24), Choices.NONE, file);

        assertThat(loaded.problems()).anyMatch(Problem::isError);
        assertThat(said(loaded)).contains(message, "--unit");
    }

    @ParameterizedTest
    @CsvSource({"SpotPriceDKK, true", "SpotPriceEUR, false"})
    void aCurrencyGluedToAHeadingMustBeTheSeriesOwn(String heading, boolean isRefused) throws IOException {
        var file = hours(heading, "2022-01-01T00:00:00Z", 24, time -> 1);

        var loaded = new DataImport(List.of(file), Choices.NONE, Map.of("grid_price", heading), Map.of())
                .applyTo(valley("2022-01-01T00:00Z", 24));

        assertThat(loaded.problems().stream().anyMatch(Problem::isError)).isEqualTo(isRefused);
    }

    @Test
    void aGivenUnitReplacesTheFiles() throws IOException, BadInput {
        var file = hours("pv (kVA)", "2022-01-01T00:00:00Z", 24, time -> 2000);

        var loaded = new DataImport(List.of(file), Choices.NONE, Map.of(), Map.of(), Map.of("pv", "kW"))
                .applyTo(valley("2022-01-01T00:00Z", 24));

        assertThat(over(loaded, "pv", "MW")).containsOnly(2);
        assertThat(said(loaded)).contains("though the file says kVA");
    }

    @ParameterizedTest
    @CsvSource({"start", "end"})
    void aMetersReadingsAreAskedAboutAndGiveEachHourItsRise(String stamps) throws IOException, BadInput {
        var file = hours("pv (MWh)", "2022-01-01T00:00:00Z", 20, time -> 500 + time.getHour() * time.getHour());
        var project = valley("2022-01-01T00:00Z", 3);
        var choices = Choices.NONE.with(Topic.STAMPS, stamps);

        assertThat(said(load(project, choices, file))).contains("only rises", "--amounts per-row");
        assertThat(over(load(project, choices.with(Topic.AMOUNTS, "cumulative"), file), "pv", "MW"))
                .containsExactly(1, 3, 5);
    }

    @Test
    void parisPricesAndSolarInUtcStayTogetherThroughBothClockChanges() throws IOException, BadInput {
        Function<ZonedDateTime, Object> hourOfTheEra = time -> time.toEpochSecond() / 3600;

        var loaded = load(
                valley("2022-01-01T00:00Z", 8736),
                Choices.NONE,
                file("grid_price", "2021-12-31T23:00:00Z", 60, 8760, PARIS, hourOfTheEra),
                hours("pv", "2022-01-01T00:00:00Z", 8760, hourOfTheEra));

        assertThat(over(loaded, "grid_price", "EUR/MWh")).isEqualTo(over(loaded, "pv", "MW"));
    }

    @ParameterizedTest
    @CsvSource({"2022-03-26T23:00:00Z, 23", "2022-10-29T22:00:00Z, 25"})
    void everyWayToWriteAChangeDayGivesItsTrueHours(String start, int hours) throws IOException, BadInput {
        List<BiFunction<ZonedDateTime, Integer, String>> ways = List.of(
                (time, i) -> time.toLocalDate() + ";" + (i + 1),
                (time, i) -> time.toLocalDate() + ";" + (time.getHour() + 1),
                (time, i) -> time.toLocalDate() + ";" + time.getHour() + " - " + (time.getHour() + 1),
                (time, i) -> time.toLocalDate() + ";" + (time.getHour() + 1) + ":00",
                (time, i) -> time.plusHours(1).toLocalDateTime().toString().replace('T', ';'));
        for (var way : ways) {
            String rows = IntStream.range(0, hours + 24)
                    .mapToObj(i -> way.apply(
                                    Instant.parse(start).plusSeconds(3600L * i).atZone(PARIS),
                                    i < hours ? i : i - hours)
                            + ";" + i)
                    .collect(Collectors.joining("\n"));
            var file = DataFile.open(
                    Files.writeString(folder.resolve("day.csv"), "date;hour;v\n" + rows),
                    Choices.NONE
                            .with(Topic.ZONE, "Europe/Paris")
                            .with(Topic.STAMPS, way.equals(ways.get(4)) ? "end" : ""));

            var reading = file.read(file.column("v"));

            assertThat(reading.start()).as(rows).contains(Instant.parse(start));
            assertThat(reading.held()).as(rows).isEqualTo(Timeline.generate(hours + 24, i -> i));
        }
    }

    @Test
    void aLeapYearIsAlignedByDateAndTheDroppedDayIsNamed() throws IOException, BadInput {
        var prices = hours(
                "grid_price", "2020-01-01T00:00:00Z", 8784, time -> time.getMonthValue() * 100 + time.getDayOfMonth());
        var project = valley("2022-01-01T00:00Z", 8760);

        var shifted = load(project, Choices.NONE.with(Topic.ALIGN, "year"), prices);

        assertThat(said(load(project, Choices.NONE, prices))).contains("--align year");
        assertThat(said(shifted)).contains("29 February was dropped");
        assertThat(over(shifted, "grid_price", "EUR/MWh")[59 * 24]).isEqualTo(301);
        assertThat(over(shifted, "grid_price", "EUR/MWh")).endsWith(1231);
    }

    @Test
    void aLeapHorizonRepeatsTheDayBeforeAndSaysSo() throws IOException, BadInput {
        var loaded = load(
                valley("2024-01-01T00:00Z", 8784),
                Choices.NONE.with(Topic.ALIGN, "year"),
                hours("pv", "2022-01-01T00:00:00Z", 8760, time -> time.getMonthValue() * 100 + time.getDayOfMonth()));

        assertThat(said(loaded)).contains("repeats the 28th");
        assertThat(Arrays.copyOfRange(over(loaded, "pv", "MW"), 60 * 24 - 1, 60 * 24 + 1))
                .containsExactly(228, 301);
    }

    @Test
    void aShiftByWeeksKeepsTheWeekdays() throws IOException, BadInput {
        var project = valley("2022-01-01T00:00Z", 8760);

        double[] days = over(
                load(
                        project,
                        Choices.NONE.with(Topic.ALIGN, "weekday"),
                        hours(
                                "pv",
                                "2018-01-01T00:00:00Z",
                                8760,
                                time -> time.getDayOfWeek().getValue())),
                "pv",
                "MW");

        assertThat(days)
                .isEqualTo(IntStream.range(0, 8760)
                        .mapToDouble(step -> project.horizon()
                                .startOf(step)
                                .atZone(ZoneOffset.UTC)
                                .getDayOfWeek()
                                .getValue())
                        .toArray());
    }

    @Test
    void dataIsKeptWhenTheHorizonChanges() throws IOException, BadInput {
        var imported = load(
                        valley("2022-01-01T00:00Z", 4),
                        Choices.NONE,
                        hours("pv", "2022-01-01T00:00:00Z", 12, ZonedDateTime::getHour))
                .sound();
        IntFunction<Project> lasting =
                steps -> imported.with(imported.horizon().with(Horizon.STEPS, new Value.Amount(steps)));

        assertThat(Checks.of(lasting.apply(12))).noneMatch(Problem::isError);
        assertThat(Checks.of(lasting.apply(13)))
                .anyMatch(problem -> problem.place().equals("series.pv")
                        && problem.message().text().contains("first 12 steps"));
    }

    @Test
    void aShortSeriesIsRepeatedOnlyOnRequest() throws IOException, BadInput {
        var file = hours("pv", "2022-01-01T00:00:00Z", 2, ZonedDateTime::getHour);
        var project = valley("2022-01-01T00:00Z", 5);

        assertThatThrownBy(load(project, Choices.NONE, file)::sound).hasMessageContaining("--short repeat");
        assertThat(over(load(project, Choices.NONE.with(Topic.SHORT, "repeat"), file), "pv", "MW"))
                .containsExactly(0, 1, 0, 1, 0);
    }

    @ParameterizedTest
    @CsvSource({"line, 26, 27", "previous, 25, 25", "day-before, 2, 3", "zero, 0, 0"})
    void gapsAreFilledOnlyInTheChosenWay(String way, double first, double second) throws IOException, BadInput {
        var file = hours(
                "pv",
                "2022-01-01T00:00:00Z",
                30,
                time -> time.getDayOfMonth() == 2 && time.getHour() / 2 == 1
                        ? ""
                        : time.getHour() + 24 * (time.getDayOfMonth() - 1));
        var project = valley("2022-01-01T00:00Z", 30);

        assertThatThrownBy(load(project, Choices.NONE, file)::sound)
                .hasMessageContaining("2 missing steps, the first on 2 Jan 2022 02:00");
        assertThat(over(load(project, Choices.NONE.with(Topic.GAPS, way), file), "pv", "MW"))
                .endsWith(25, first, second, 28, 29);
        assertThat(said(load(valley("2022-01-01T00:00Z", 24), Choices.NONE, file)))
                .contains("gaps lie outside the horizon");
    }

    @Test
    void amountsKeepTheirEnergyAndPricesTheirMean() throws IOException, BadInput {
        var project = valley("2022-01-01T00:00Z", 1);

        var loaded = load(
                project,
                Choices.NONE,
                file("pv [kWh]", "2022-01-01T00:00:00Z", 15, 4, PARIS, time -> 100 + time.getMinute()),
                file("grid_price [ct/kWh]", "2022-01-01T00:00:00Z", 15, 4, PARIS, time -> 100 + time.getMinute()));

        assertThat(over(loaded, "pv", "MW")).containsExactly(new double[] {0.49}, within(1e-12));
        assertThat(over(loaded, "grid_price", "EUR/MWh")).containsExactly(new double[] {1225}, within(1e-9));
    }

    @Test
    void aDaysAmountIsSpreadOverItsTrueHours() throws IOException, BadInput {
        var file = Files.writeString(
                folder.resolve("days.csv"),
                "date (CET),industry_demand [kg]\n2022-03-26,48\n2022-03-27,23\n2022-03-28,24");

        double[] rates = over(load(valley("2022-03-25T23:00Z", 71), Choices.NONE, file), "industry_demand", "kg/h");

        assertThat(rates)
                .containsExactly(
                        IntStream.range(0, 71)
                                .mapToDouble(hour -> hour < 24 ? 2 : 1)
                                .toArray(),
                        within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"--peak, 8, 8", "--total, 12, 6", "--factor, '0,5', 1.5"})
    void aColumnOfAnyNameAndUnitIsScaled(String option, String number, double last) throws IOException, BadInput {
        var file = hours("G [W/m2]", "2022-01-01T00:00:00Z", 4, ZonedDateTime::getHour);
        var scaling = new Scaling(
                Scaling.Way.valueOf(option.substring(2).toUpperCase(Locale.ROOT)),
                TypedValues.number(number, "").orElseThrow());

        var loaded = new DataImport(List.of(file), Choices.NONE, Map.of("pv", "G"), Map.of("pv", scaling))
                .applyTo(valley("2022-01-01T00:00Z", 4));
        var run = Command.run(
                "check", HydrogenValley.FILE, "--steps", 4, "--data", file, "--take", "pv=G", option, "pv=" + number);

        assertThat(over(loaded, "pv", "MW"))
                .containsExactly(new double[] {0, last / 3, last * 2 / 3, last}, within(1e-12));
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains(said(loaded));
    }
}
