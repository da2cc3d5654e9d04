package entente.report;

import entente.present.chart.Lettering;
import entente.present.chart.Shade;
import entente.present.chart.Typeface;
import entente.present.diagram.Boxes;
import entente.present.diagram.Diagram;
import entente.text.Text;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;

/** The canvas' diagram, for print. */
record NetworkPicture(Diagram diagram) {
    private static final Shade SHADE = Shade.LIGHT;
    private static final double TALLEST = 420;

    /** The cards' names are then about six points high. */
    private static final double SMALLEST_SCALE = 0.37;

    private static final double TURNED_MARGIN = 30;
    private static final double TURNED_TOP = 62;
    private static final double TURNED_WIDTH = Pages.PAGE_HEIGHT - 2 * TURNED_MARGIN;
    private static final double TURNED_HEIGHT = Pages.PAGE_WIDTH - TURNED_TOP - 50;
    private static final int MOST_PAGES = 9;

    /** Neighbouring pages share this much, so that each card is whole on one of them. */
    private static final double OVERLAP = 220;

    private javafx.geometry.Rectangle2D bounds() {
        return Boxes.grown(diagram.bounds().orElseThrow(), 4);
    }

    private double scale() {
        return Math.min(0.7, Math.min(Pages.WIDTH / bounds().getWidth(), TALLEST / bounds().getHeight()));
    }

    /** Within the text where it can be read there, and otherwise on one or more turned pages. */
    void setOn(Pages pages) throws IOException {
        if (diagram.bounds().isEmpty()) {
            return;
        } else if (scale() >= 1.2 * SMALLEST_SCALE) {
            pages.note(Text.of("report.network.note"));
            pages.draw(scale() * bounds().getHeight(), picture -> draw(picture, bounds(), scale()));
            return;
        }
        double whole = Math.min(TURNED_WIDTH / bounds().getWidth(), TURNED_HEIGHT / bounds().getHeight());
        double scale = Math.max(SMALLEST_SCALE, whole);
        var parts = whole >= SMALLEST_SCALE ? List.of(bounds()) : parts(TURNED_WIDTH / scale, TURNED_HEIGHT / scale);
        pages.paragraph(
                parts.size() > MOST_PAGES
                        ? Text.of("report.network.tooLarge")
                        : Text.of("report.network.turned") + " " + Text.of("report.network.note"));
        for (var part : parts.size() > MOST_PAGES ? List.<javafx.geometry.Rectangle2D>of() : parts) {
            String title = parts.size() == 1
                    ? Text.of("report.chapter.network")
                    : Text.of("report.network.part", parts.indexOf(part) + 1, parts.size());
            pages.turned(picture -> {
                write(picture, title, Typeface.SEMI_BOLD, 13, TURNED_MARGIN, TURNED_TOP - 16, TURNED_WIDTH);
                picture.translate(
                        TURNED_MARGIN + (TURNED_WIDTH - scale * part.getWidth()) / 2,
                        TURNED_TOP + (TURNED_HEIGHT - scale * part.getHeight()) / 2);
                draw(picture, part, scale);
            });
        }
    }

    /** The areas of this size, row by row, that hold any card. */
    private List<javafx.geometry.Rectangle2D> parts(double width, double height) {
        var parts = new LinkedHashSet<javafx.geometry.Rectangle2D>();
        var all = bounds();
        diagram.cards().stream()
                .map(Diagram.Card::box)
                .sorted(Comparator.comparing(javafx.geometry.Rectangle2D::getMinY))
                .forEach(card -> {
                    if (parts.stream().noneMatch(part -> part.contains(card))) {
                        parts.add(new javafx.geometry.Rectangle2D(
                                all.getMinX()
                                        + (width - OVERLAP)
                                                * Math.floor((card.getMinX() - all.getMinX()) / (width - OVERLAP)),
                                all.getMinY()
                                        + (height - OVERLAP)
                                                * Math.floor((card.getMinY() - all.getMinY()) / (height - OVERLAP)),
                                width,
                                height));
                    }
                });
        return parts.stream()
                .sorted(Comparator.comparing(javafx.geometry.Rectangle2D::getMinY)
                        .thenComparing(javafx.geometry.Rectangle2D::getMinX))
                .toList();
    }

    /** Words that lie beyond the part are left out, so that none stands outside its page. */
    private void draw(Graphics2D picture, javafx.geometry.Rectangle2D part, double scale) {
        picture.scale(scale, scale);
        picture.translate(-part.getMinX(), -part.getMinY());
        picture.clipRect(
                (int) part.getMinX() - 2,
                (int) part.getMinY() - 2,
                (int) part.getWidth() + 4,
                (int) part.getHeight() + 4);
        for (var frame : diagram.frames()) {
            var colour = Color.decode(frame.colour());
            var box = frame.box();
            box(picture, box, 28, Shade.blend(SHADE.paper(), colour, 0.08), colour);
            write(
                    picture,
                    frame.name(),
                    Typeface.SEMI_BOLD,
                    16,
                    box.getMinX() + 16,
                    box.getMinY() + 28,
                    box.getWidth() - 40 - 9 * frame.note().length());
            write(
                    picture,
                    frame.note(),
                    Typeface.SEMI_BOLD,
                    16,
                    box.getMaxX() - 14 - Lettering.width(frame.note(), Typeface.SEMI_BOLD.at(16)),
                    box.getMinY() + 28,
                    200);
        }
        diagram.wires().forEach(wire -> wire(picture, wire));
        for (var card : diagram.cards()) {
            var box = card.box();
            double middle = Boxes.centre(box).getY();
            box(picture, box, 20, SHADE.paper(), SHADE.faintInk());
            write(
                    picture,
                    card.face().name(),
                    Typeface.MEDIUM,
                    16,
                    box.getMinX() + 14,
                    middle - 4,
                    box.getWidth() - 20);
            write(
                    picture,
                    card.face().caption(),
                    Typeface.REGULAR,
                    15,
                    box.getMinX() + 14,
                    middle + 16,
                    box.getWidth() - 20);
        }
        diagram.wires()
                .forEach(wire -> wire.tag().ifPresent(tag -> {
                    box(picture, tag.box(), 24, SHADE.paper(), colour(wire));
                    write(
                            picture,
                            tag.text(),
                            Typeface.MEDIUM,
                            13.5f,
                            tag.box().getMinX() + 9,
                            tag.box().getMinY() + 17,
                            tag.box().getWidth());
                    write(
                            picture,
                            tag.secondLine(),
                            Typeface.MEDIUM,
                            13.5f,
                            tag.box().getMinX() + 9,
                            tag.box().getMinY() + 17 + Diagram.Tag.LINE,
                            tag.box().getWidth());
                }));
    }

    private static Color colour(Diagram.Wire wire) {
        return wire.colour().map(Color::decode).orElse(SHADE.faintInk());
    }

    private static void wire(Graphics2D picture, Diagram.Wire wire) {
        var line = new Path2D.Double();
        line.moveTo(wire.course().start().getX(), wire.course().start().getY());
        wire.course().points().forEach(point -> line.lineTo(point.getX(), point.getY()));
        boolean isDashed = wire.isExhaust() || wire.width() == 0;
        picture.setPaint(colour(wire));
        picture.setStroke(new BasicStroke(
                (float) Math.max(1, wire.width()),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                isDashed ? new float[] {3, 5} : null,
                0));
        picture.draw(line);
    }

    private static void box(Graphics2D picture, javafx.geometry.Rectangle2D box, double arc, Color fill, Color edge) {
        var shape =
                new RoundRectangle2D.Double(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight(), arc, arc);
        picture.setPaint(fill);
        picture.fill(shape);
        picture.setPaint(edge);
        picture.setStroke(new BasicStroke(1));
        picture.draw(shape);
    }

    private static void write(
            Graphics2D picture, String text, Typeface face, float size, double x, double baseline, double width) {
        var font = face.at(size, text);
        String fitted = Lettering.fitted(text, font, width);
        if (picture.getClip() == null
                || picture.getClipBounds().contains(x, baseline - size, Lettering.width(fitted, font), size)) {
            Lettering.draw(picture, fitted, font, SHADE.ink(), x, baseline);
        }
    }
}
