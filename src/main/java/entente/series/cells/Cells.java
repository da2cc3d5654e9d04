package entente.series.cells;

import entente.io.TextFiles;
import entente.project.Limits;
import entente.project.check.BadInput;
import entente.series.Doubt;
import entente.series.ReadingLog;
import entente.series.Topic;
import entente.text.Text;
import entente.text.UserText;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The trimmed text of every cell of one sheet, packed into one buffer, since a file may have millions. */
public final class Cells {
    private static final int LONGEST_CELL = 400;

    public final String file;
    public final String sheet;
    public final ReadingLog log = new ReadingLog();

    private final StringBuilder text = new StringBuilder();
    private int[] ends = new int[64];
    private int[] firstCells = new int[16];
    private int[] lines = new int[16];

    /** Where sheets were joined: by the first row that each gave, its file and its name. */
    private final NavigableMap<Integer, Origin> origins = new TreeMap<>();

    private int cells;
    private int rows;

    private record Origin(String file, String sheet) {}

    public Cells(String file, String sheet) {
        this.file = file;
        this.sheet = sheet;
    }

    /** The rows that are added from now on come from that sheet, and a message about one names it. */
    public void continueWith(Cells part) {
        origins.put(rows, part.origin(0));
        part.origins.forEach((row, origin) -> origins.put(rows + row, origin));
    }

    private Origin origin(int row) {
        var joined = origins.floorEntry(row);
        return joined == null ? new Origin(file, sheet) : joined.getValue();
    }

    public void startRow(long line) throws BadInput {
        if (rows >= Limits.DATA_ROWS) {
            throw tooLarge(file);
        }
        if (rows == lines.length) {
            lines = Arrays.copyOf(lines, rows * 3 / 2);
            firstCells = Arrays.copyOf(firstCells, lines.length);
        }
        lines[rows] = (int) line;
        firstCells[rows++] = cells;
    }

    public void add(String cell) throws BadInput {
        if (cells >= Limits.FILE_VALUES || text.length() > Limits.FILE_MEGABYTES * 1_500_000) {
            throw tooLarge(file);
        }
        if (cells == ends.length) {
            ends = Arrays.copyOf(ends, cells * 3 / 2);
        }
        text.append(tidy(cell));
        ends[cells++] = text.length();
    }

    /** Adds empty cells up to this column, and then the cell. */
    void put(int column, String cell) throws BadInput {
        if (!cell.isEmpty()) {
            while (width(rows - 1) < column) {
                add("");
            }
            add(cell);
        }
    }

    public void addRow(long line, List<String> row) throws BadInput {
        startRow(line);
        for (String cell : row) {
            add(cell);
        }
    }

    public static BadInput tooLarge(String file) {
        return new BadInput(file, "", Text.of("data.tooLarge", Limits.DATA_ROWS, Limits.FILE_VALUES));
    }

    /** Without odd blanks, stray quotation marks, and the marks by which a spreadsheet keeps a cell as text. */
    static String tidy(String cell) {
        char[] letters = UserText.shortened(cell, LONGEST_CELL).toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] < ' '
                    || Character.isSpaceChar(letters[i])
                    || letters[i] == '\uFEFF'
                    || letters[i] == '\u200B') {
                letters[i] = ' ';
            }
        }
        String plain = new String(letters).replace('（', '(').replace('）', ')').strip();
        String bare = plain.startsWith("=\"") ? plain.substring(1) : plain;
        if (bare.length() > 1
                && (bare.charAt(0) == '"' || bare.charAt(0) == '\'')
                && bare.endsWith(bare.substring(0, 1))) {
            return bare.substring(1, bare.length() - 1).strip();
        }
        return bare.startsWith("'") ? bare.substring(1) : bare;
    }

    /** Gives back the room that was kept for more cells. */
    void trim() {
        text.trimToSize();
        ends = Arrays.copyOf(ends, Math.max(2, cells));
    }

    public int rows() {
        return rows;
    }

    int count() {
        return cells;
    }

    public int width(int row) {
        return (row + 1 < rows ? firstCells[row + 1] : cells) - firstCells[row];
    }

    /** Empty beyond the row's end. */
    public String at(int row, int column) {
        if (column >= width(row)) {
            return "";
        }
        int cell = firstCells[row] + column;
        return text.substring(cell == 0 ? 0 : ends[cell - 1], ends[cell]);
    }

    /** The row's cells up to its last that is not empty. */
    public List<String> row(int row) {
        int width = width(row);
        while (width > 0 && at(row, width - 1).isEmpty()) {
            width--;
        }
        return IntStream.range(0, width).mapToObj(column -> at(row, column)).toList();
    }

    public int line(int row) {
        return lines[row];
    }

    public BadInput error(int row, String message) {
        return new BadInput(origin(row).file(), place(row), message);
    }

    public Doubt doubt(int row, Topic topic, String cause, List<String> answers) {
        return new Doubt(origin(row).file(), place(row), topic, cause, answers);
    }

    private String place(int row) {
        String name = origin(row).sheet();
        return name.isEmpty()
                ? TextFiles.line(line(row))
                : Text.of("data.sheetRow", Text.quoted(name), Integer.toString(line(row)));
    }
}
