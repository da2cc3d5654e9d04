package entente.present.chart.flow;

import entente.present.chart.Lettering;
import entente.present.chart.Shade;
import entente.present.chart.Typeface;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A node's name and its figures, or a band's amount, on a plate that keeps the bands from striking through the words. */
record SankeyLabel(List<String> name, List<String> figures) {
    private static final double LINE = 15.5;
    private static final double PADDING = 3;
    private static final float SIZE = 13;

    /** The name is wrapped between its words. */
    static SankeyLabel of(String name, List<String> figures, double width) {
        var lines = new ArrayList<String>();
        for (String word : name.isBlank() ? new String[0] : name.strip().split(" +", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && Lettering.width(lines.get(last) + " " + word, bold(name)) <= width - 2 * PADDING) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.addAll(Lettering.wrapped(word, bold(name), Math.max(width - 2 * PADDING, 12 * SIZE)));
            }
        }
        return new SankeyLabel(lines, figures);
    }

    private static Font bold(String text) {
        return Typeface.SEMI_BOLD.at(SIZE, text);
    }

    private static Font plain(String text) {
        return Typeface.REGULAR.at(SIZE, text);
    }

    double width() {
        return 2 * PADDING
                + DoubleStream.concat(
                                name.stream().mapToDouble(line -> Lettering.width(line, bold(line))),
                                figures.stream().mapToDouble(line -> Lettering.width(line, plain(line))))
                        .max()
                        .orElse(0);
    }

    double height() {
        return LINE * (name.size() + figures.size()) + 2;
    }

    /** With the middle of its left edge at this point. */
    Rectangle2D at(double left, double middle) {
        return new Rectangle2D.Double(left, middle - height() / 2, width(), height());
    }

    void draw(Graphics2D picture, Rectangle2D box, Shade shade) {
        picture.setPaint(Shade.translucent(shade.paper(), 0.85));
        picture.fill(new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 7, 7));
        var lines = Stream.concat(name.stream(), figures.stream()).toList();
        for (int i = 0; i < lines.size(); i++) {
            Lettering.draw(
                    picture,
                    lines.get(i),
                    i < name.size() ? bold(lines.get(i)) : plain(lines.get(i)),
                    shade.ink(),
                    box.getX() + PADDING,
                    box.getY() + SIZE + LINE * i);
        }
    }
}
