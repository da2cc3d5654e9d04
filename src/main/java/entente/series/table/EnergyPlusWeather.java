package entente.series.table;

import entente.project.check.BadInput;
import entente.series.cells.Cells;
import entente.series.cells.NumberCell;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** EPW weather files have no headings. Their format fixes each column's meaning, unit and code for a missing value. */
public final class EnergyPlusWeather {
    private static final int OFFSET_CELL = 8;
    private static final int HOUR = 3;
    private static final int MINUTE = 4;
    private static final int LONGEST_PREAMBLE = 20;
    private static final double NO_CODE = Double.POSITIVE_INFINITY;

    /** One column, in which any number from {@code missingFrom} up marks a missing value. */
    private record Field(String heading, double missingFrom) {}

    private static final List<Field> FIELDS = List.of(
            new Field("Year", NO_CODE),
            new Field("Month", NO_CODE),
            new Field("Day", NO_CODE),
            new Field("Hour (ending)", NO_CODE),
            new Field("Minute", NO_CODE),
            new Field("Flags", NO_CODE),
            new Field("Dry bulb temperature [°C]", 99.9),
            new Field("Dew point temperature [°C]", 99.9),
            new Field("Relative humidity [%]", 999),
            new Field("Pressure [Pa]", 999_999),
            new Field("Extraterrestrial horizontal radiation [Wh/m2]", 9999),
            new Field("Extraterrestrial direct normal radiation [Wh/m2]", 9999),
            new Field("Horizontal infrared radiation [Wh/m2]", 9999),
            new Field("Global horizontal radiation [Wh/m2]", 9999),
            new Field("Direct normal radiation [Wh/m2]", 9999),
            new Field("Diffuse horizontal radiation [Wh/m2]", 9999),
            new Field("Global horizontal illuminance [lux]", 999_900),
            new Field("Direct normal illuminance [lux]", 999_900),
            new Field("Diffuse horizontal illuminance [lux]", 999_900),
            new Field("Zenith luminance [cd/m2]", 9999),
            new Field("Wind direction [deg]", 999),
            new Field("Wind speed [m/s]", 999),
            new Field("Total sky cover [tenths]", 99),
            new Field("Opaque sky cover [tenths]", 99),
            new Field("Visibility [km]", 9999),
            new Field("Ceiling height [m]", 99_999),
            new Field("Weather observation", NO_CODE),
            new Field("Weather codes", NO_CODE),
            new Field("Precipitable water [mm]", 999),
            new Field("Aerosol optical depth", 0.999),
            new Field("Snow depth [cm]", 999),
            new Field("Days since snowfall", 99),
            new Field("Albedo", 999),
            new Field("Precipitation depth [mm]", 999),
            new Field("Precipitation duration [h]", 99));

    private EnergyPlusWeather() {}

    /** An EPW file as a table with headings, a stated offset and empty cells for missing values. Any other sheet as it is. */
    public static Cells labelled(Cells cells) throws BadInput {
        var periods = IntStream.range(0, Math.min(LONGEST_PREAMBLE, cells.rows()))
                .filter(row -> cells.at(row, 0).equalsIgnoreCase("DATA PERIODS"))
                .findFirst();
        if (periods.isEmpty() || IntStream.range(0, periods.getAsInt()).noneMatch(row -> isLocation(cells, row))) {
            return cells;
        }
        int top = periods.getAsInt();
        var table = new Cells(cells.file, cells.sheet);
        table.log.add(cells.log);
        table.log.note("data.did.epw");
        for (int row = 0; row < top; row++) {
            double offset = NumberCell.plain(cells.at(row, OFFSET_CELL));
            if (isLocation(cells, row) && Double.isFinite(offset)) {
                table.addRow(cells.line(row), List.of("UTC offset in minutes: " + Math.round(60 * offset)));
            }
        }
        int width = IntStream.range(top + 1, cells.rows())
                .map(row -> cells.row(row).size())
                .max()
                .orElse(0);
        table.addRow(
                cells.line(top),
                IntStream.range(0, Math.max(1, width))
                        .mapToObj(column ->
                                column < FIELDS.size() ? FIELDS.get(column).heading() : "")
                        .toList());
        boolean isHourly = !(NumberCell.plain(cells.at(top, 2)) > 1);
        for (int row = top + 1; row < cells.rows(); row++) {
            table.addRow(cells.line(row), plain(cells.row(row), isHourly));
        }
        return table;
    }

    private static boolean isLocation(Cells cells, int row) {
        return cells.at(row, 0).equalsIgnoreCase("LOCATION");
    }

    private static List<String> plain(List<String> row, boolean isHourly) {
        var plain = new ArrayList<>(row);
        for (int column = 0; column < Math.min(row.size(), FIELDS.size()); column++) {
            if (NumberCell.plain(row.get(column)) >= FIELDS.get(column).missingFrom()) {
                plain.set(column, "");
            }
        }
        if (row.size() > MINUTE && row.get(HOUR).matches("\\d\\d?")) {
            if (isHourly) {
                plain.set(MINUTE, "0");
            } else {
                // Minute 15 of hour 1 ends at 00:15.
                plain.set(HOUR, Integer.toString(Integer.parseInt(row.get(HOUR)) - 1));
            }
        }
        return plain;
    }
}
