package entente.report;

import entente.present.chart.Figure;
import entente.present.chart.Lettering;
import entente.present.chart.Shade;
import entente.present.chart.Typeface;
import entente.present.table.DisplayTable;
import entente.text.UserText;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Sets headings, paragraphs, tables and pictures on A4 pages, one below the other. A heading waits until whatever follows it is set,
 * so that it never stands alone at the foot of a page.
 */
final class Pages {
    static final double WIDTH = 495;
    static final double MARGIN = 50;
    static final float PAGE_WIDTH = 595;
    static final float PAGE_HEIGHT = 842;
    private static final double BOTTOM = 782;
    private static final double BELOW_PICTURE = 14;
    private static final double LARGEST_GAP = 130;
    private static final double CHART_SCALE = 0.62;

    /** A chart is shrunk to this share at the most, so as to fill the rest of a page. */
    private static final double MOST_SHRUNK = 0.74;

    /** No fewer rows of a table stand on either side of a page's end. */
    private static final int FEWEST_ROWS = 3;

    private static final Shade SHADE = Shade.LIGHT;

    private final Pdf pdf;
    private final String footer;
    private final List<Piece> waiting = new ArrayList<>();
    /** The pages in landscape that wait for the present page to fill. */
    private final List<Consumer<Graphics2D>> turned = new ArrayList<>();

    private Graphics2D picture;
    private String marking = "";
    private double y = MARGIN;
    private boolean isMarked;

    /** Something that is drawn whole, with its origin at its top left corner. The gap above it is dropped at the top of a page. */
    private record Piece(double above, double height, Consumer<Graphics2D> painter) {}

    /** A place on a page, to be drawn on later. */
    record Spot(Graphics2D picture, int page, double top) {}

    Pages(Pdf pdf, String footer) throws IOException {
        this.pdf = pdf;
        this.footer = footer;
        picture = pdf.addPage(PAGE_WIDTH, PAGE_HEIGHT);
    }

    private void writeFooter(double width, double height) {
        var bold = Typeface.SEMI_BOLD.at(8, marking);
        var font = Typeface.REGULAR.at(8, footer);
        String count = Integer.toString(pdf.pageCount());
        String mark = Lettering.fitted(marking, bold, 0.55 * width);
        double after = mark.isEmpty() ? 0 : Lettering.width(mark, bold) + 12;
        Lettering.draw(picture, mark, bold, SHADE.ink(), MARGIN, height - 30);
        Lettering.draw(
                picture,
                Lettering.fitted(footer, font, width - 2 * MARGIN - 30 - after),
                font,
                SHADE.faintInk(),
                MARGIN + after,
                height - 30);
        Lettering.draw(
                picture, count, font, SHADE.faintInk(), width - MARGIN - Lettering.width(count, font), height - 30);
        isMarked = true;
    }

    private void newPage() throws IOException {
        if (y > MARGIN) {
            addTurnedPages();
            picture = pdf.addPage(PAGE_WIDTH, PAGE_HEIGHT);
            y = MARGIN;
            isMarked = false;
        }
    }

    /** Adds a page in landscape after the present one, which is first filled with whatever follows. */
    void turned(Consumer<Graphics2D> painter) {
        turned.add(painter);
    }

    private void addTurnedPages() throws IOException {
        for (var painter : turned) {
            picture = pdf.addPage(PAGE_HEIGHT, PAGE_WIDTH);
            writeFooter(PAGE_HEIGHT, PAGE_WIDTH);
            painter.accept(picture);
        }
        turned.clear();
    }

    Spot reserve(double height) throws IOException {
        draw(height, own -> {});
        return new Spot(picture, pdf.pageCount(), y - height - BELOW_PICTURE);
    }

    /** Whether the figure would have to begin a new page, and leave much of this one empty. */
    boolean leavesGap(Figure figure, double extraHeight) {
        return room() > LARGEST_GAP && room() < MOST_SHRUNK * CHART_SCALE * (figure.leastHeight() + extraHeight);
    }

    /** Begins a page, from which on the footer has this marking. */
    void handout(String readers) throws IOException {
        waiting.clear();
        newPage();
        marking = readers;
    }

    private double room() {
        return BOTTOM
                - y
                - waiting.stream()
                        .mapToDouble(piece -> piece.above + piece.height)
                        .sum();
    }

    /** Begins a page unless this one has so much room under the waiting headings, and then sets those. */
    private void need(double height) throws IOException {
        if (height > room()) {
            newPage();
        }
        waiting.forEach(this::put);
        waiting.clear();
    }

    private void put(Piece piece) {
        if (!isMarked) {
            writeFooter(PAGE_WIDTH, PAGE_HEIGHT);
        }
        y += y > MARGIN ? piece.above : 0;
        var own = (Graphics2D) picture.create();
        own.translate(MARGIN, y);
        piece.painter.accept(own);
        own.dispose();
        y += piece.height;
    }

    private static List<Piece> lines(String text, Typeface face, float size, Color colour) {
        String line = UserText.oneLine(UserText.shortened(text, UserText.LONGEST_PARAGRAPH));
        var font = face.at(size, line);
        return line.isBlank()
                ? List.of()
                : Lettering.wrapped(line, font, WIDTH).stream()
                        .map(part -> new Piece(0, 1.4 * size, own -> Lettering.draw(own, part, font, colour, 0, size)))
                        .toList();
    }

    void write(String text, Typeface face, float size, Color colour, double after) throws IOException {
        var lines = lines(text, face, size, colour);
        for (int i = 0; i < lines.size(); i++) {
            // Neither the first nor the last line of a paragraph stands alone on a page.
            need(lines.get(i).height * (i == 0 ? Math.min(lines.size(), 3) : i == lines.size() - 2 ? 2 : 1));
            put(lines.get(i));
        }
        y += lines.isEmpty() ? 0 : after;
    }

    /** Holds the lines back until what follows them is set. A text too long for that is set at once. */
    private void lead(String text, Typeface face, float size, Color colour, double after) throws IOException {
        var lines = lines(text, face, size, colour);
        if (lines.size() > 2 * FEWEST_ROWS) {
            write(text, face, size, colour, after);
        } else if (!lines.isEmpty()) {
            waiting.addAll(lines);
            waiting.add(new Piece(0, after, own -> {}));
        }
    }

    void chapter(String title, Color colour) throws IOException {
        need(0);
        if (room() < 150) {
            newPage();
        }
        waiting.add(new Piece(20, 12, own -> {
            pdf.bookmark(UserText.shortened(UserText.oneLine(title), 120), y);
            own.setPaint(colour);
            own.fill(new Rectangle2D.Double(0, 0, 36, 4));
        }));
        lead(title, Typeface.SEMI_BOLD, 20, SHADE.ink(), 10);
    }

    void heading(String text) throws IOException {
        lead(text, Typeface.SEMI_BOLD, 10.5f, SHADE.ink(), 2);
    }

    void paragraph(String text) throws IOException {
        write(text, Typeface.REGULAR, 9.5f, SHADE.ink(), 6);
    }

    void note(String text) throws IOException {
        lead(text, Typeface.REGULAR, 8.5f, SHADE.faintInk(), 5);
    }

    void space() {
        y += y > MARGIN && waiting.isEmpty() ? 12 : 0;
    }

    /** Keeps so much of what comes next on one page. */
    void keepTogether(double height) throws IOException {
        if (height > room()) {
            newPage();
        }
    }

    /** The painter's origin is the top left corner of its room, which is as wide as the text. */
    void draw(double height, Consumer<Graphics2D> painter) throws IOException {
        need(height);
        put(new Piece(0, height + BELOW_PICTURE, painter));
    }

    /** One that is taller than a page, or a little taller than the rest of this page, is made smaller. */
    void figure(Figure figure, double extraHeight) throws IOException {
        double height = figure.leastHeight() + extraHeight;
        double usual = Math.min(CHART_SCALE, (BOTTOM - MARGIN - 100) / height);
        double scale = room() >= MOST_SHRUNK * CHART_SCALE * height ? Math.min(usual, (room() - 0.01) / height) : usual;
        draw(scale * height, own -> {
            own.scale(scale, scale);
            figure.chart().draw(own, new Rectangle2D.Double(0, 0, WIDTH / scale, height));
        });
    }

    /** One whose figures do not fit side by side is set in parts, each with the first column. */
    void table(DisplayTable table) throws IOException {
        if (table.rows().isEmpty()) {
            return;
        }
        heading(table.title());
        note(table.note());
        int most = table.headings().size();
        while (most > 2 && !table.inParts(most).stream().allMatch(part -> new TableLayout(part).fits())) {
            most--;
        }
        for (var part : table.inParts(most)) {
            rows(part);
            space();
        }
    }

    private void rows(DisplayTable table) throws IOException {
        var layout = new TableLayout(table);
        int count = table.rows().size();
        var headings = new Piece(0, layout.height(layout.headings()), own -> layout.draw(own, layout.headings(), true));
        need(Math.min(BOTTOM / 2, headings.height + layout.height(0, count < 2 * FEWEST_ROWS ? count : FEWEST_ROWS)));
        put(headings);
        for (int i = 0; i < count; i++) {
            var cells = table.rows().get(i);
            if (layout.height(i, i > 0 && i == count - FEWEST_ROWS ? count : i + 1) > room()) {
                newPage();
                put(headings);
            }
            put(new Piece(0, layout.height(cells), own -> layout.draw(own, cells, false)));
        }
    }

    /** Sets any heading or note that is still waiting. */
    void end() throws IOException {
        need(0);
        addTurnedPages();
    }
}
