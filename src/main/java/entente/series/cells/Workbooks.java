package entente.series.cells;

import entente.project.Limits;
import entente.project.check.BadInput;
import entente.text.TypedNumber;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** Reads Excel's two formats. Numbers and dates become text that can be read in one way only. */
public final class Workbooks {
    /** What a format only prints: quoted text, colours and currencies, and the letter after an escape or a padding code. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]{2,}]|[\\\\_*].");
    /** A place for a digit, other than in fractions of a second. */
    private static final Pattern DIGIT_PLACE = Pattern.compile("[#?]|(?<![s0]\\.|0)0");

    private static final Pattern DATE_LETTERS = Pattern.compile("[dyh]|mm", Pattern.CASE_INSENSITIVE);
    private static final int DAYS_FROM_1900_TO_1904 = 1462;
    private static final int LAST_SERIAL = 2_900_000;

    private Workbooks() {}

    static List<Cells> xml(String file, byte[] bytes) throws IOException, BadInput {
        var sheets = new ArrayList<Cells>();
        try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            for (var sheet : workbook.getSheets().toList()) {
                var cells = new Cells(file, sheet.getName());
                try (var rows = sheet.openStream()) {
                    for (var next = rows.iterator(); next.hasNext(); ) {
                        var row = next.next();
                        startRow(cells, row.getRowNum());
                        for (var cell : row) {
                            if (cell != null) {
                                cells.put(
                                        cell.getColumnIndex(),
                                        cell.getValue() instanceof BigDecimal number
                                                ? text(
                                                        number.doubleValue(),
                                                        Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                                                        cell.getDataFormatString(),
                                                        workbook.isDate1904())
                                                : Objects.toString(
                                                        cell.getValue(), Objects.toString(cell.getRawValue(), "")));
                            }
                        }
                    }
                }
                sheets.add(cells);
                checkSize(sheets);
            }
        }
        return sheets;
    }

    static List<Cells> binary(String file, byte[] bytes) throws IOException, BadInput {
        var sheets = new ArrayList<Cells>();
        try (var workbook = new HSSFWorkbook(new ByteArrayInputStream(bytes), false)) {
            boolean is1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
            for (var sheet : workbook) {
                var cells = new Cells(file, sheet.getSheetName());
                for (var row : sheet) {
                    startRow(cells, row.getRowNum() + 1);
                    for (var cell : row) {
                        var style = cell.getCellStyle();
                        cells.put(
                                cell.getColumnIndex(),
                                switch (cell.getCellType() == CellType.FORMULA
                                        ? cell.getCachedFormulaResultType()
                                        : cell.getCellType()) {
                                    case NUMERIC ->
                                        text(
                                                cell.getNumericCellValue(),
                                                style.getDataFormat(),
                                                style.getDataFormatString(),
                                                is1904);
                                    case STRING -> cell.getStringCellValue();
                                    case ERROR -> "#N/A";
                                    default -> "";
                                });
                    }
                }
                sheets.add(cells);
                checkSize(sheets);
            }
        }
        return sheets;
    }

    /** A workbook leaves its empty rows out, and without times each of them is a step. */
    static void startRow(Cells cells, int number) throws BadInput {
        do {
            cells.startRow(cells.rows() + 1L);
        } while (cells.rows() < number);
    }

    static void checkSize(List<Cells> sheets) throws BadInput {
        if (sheets.stream()
                        .mapToLong(sheet -> (long) sheet.count() + sheet.rows())
                        .sum()
                > Limits.FILE_VALUES) {
            throw Cells.tooLarge(sheets.get(0).file);
        }
    }

    private static String text(double number, int formatId, @Nullable String format, boolean is1904) {
        String letters = format == null ? "" : LITERALS.matcher(format).replaceAll("");
        boolean isDate = (formatId >= 14 && formatId <= 22)
                || (DATE_LETTERS.matcher(letters).find()
                        && !DIGIT_PLACE.matcher(letters).find()
                        && !letters.startsWith("General"));
        if (!isDate || number < 0 || number > LAST_SERIAL) {
            return text(number);
        }
        long seconds = Math.round(number * Stamp.DAY_SECONDS);
        return number <= 1
                ? String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60)
                : serial(number + (is1904 ? DAYS_FROM_1900_TO_1904 : 0)).toString();
    }

    /** 1.234 gets a further zero, as it could pass for a thousand. */
    static String text(double number) {
        String digits = TypedNumber.write(number, '.');
        return digits.length() - digits.indexOf('.') == 4 && digits.contains(".") && !digits.contains("E")
                ? digits + "0"
                : digits;
    }

    /** Spreadsheets count days from the end of 1899. */
    public static LocalDateTime serial(double days) {
        return LocalDateTime.of(1899, 12, 30, 0, 0).plusSeconds(Math.round(days * Stamp.DAY_SECONDS));
    }
}
