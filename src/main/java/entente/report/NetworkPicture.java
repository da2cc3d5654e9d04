package entente.report;

import entente.present.chart.Lettering;
import entente.present.chart.Shade;
import entente.present.chart.Typeface;
import entente.present.diagram.Boxes;
import entente.present.diagram.Diagram;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;

/** The canvas' diagram, for print. */
record NetworkPicture(Diagram diagram) {
    private static final Shade SHADE = Shade.LIGHT;
    private static final double TALLEST = 420;

    private javafx.geometry.Rectangle2D bounds() {
        return Boxes.grown(diagram.bounds().orElseThrow(), 4);
    }

    private double scale() {
        return Math.min(0.7, Math.min(Pages.WIDTH / bounds().getWidth(), TALLEST / bounds().getHeight()));
    }

    double height() {
        return scale() * bounds().getHeight();
    }

    void draw(Graphics2D picture) {
        picture.scale(scale(), scale());
        picture.translate(-bounds().getMinX(), -bounds().getMinY());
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
        Lettering.draw(picture, Lettering.fitted(text, font, width), font, SHADE.ink(), x, baseline);
    }
}
