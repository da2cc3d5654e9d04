package entente.ui.design;

import static entente.ui.look.Parts.styled;

import entente.project.check.Problem.Severity;
import entente.text.UserText;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Text and marks on the canvas. They are plain shapes, since hundreds of controls would make it slow. */
final class Ink {
    static final Font NAME = Font.font("Inter Medium", 15);
    static final Font HEADING = Font.font("Inter SemiBold", 16);
    static final Font LARGE_HEADING = Font.font("Inter SemiBold", 20);
    static final Font CAPTION = Font.font("Inter", 13.5);
    static final Font TAG = Font.font("Inter Medium", 13.5);

    private static final double PADDING = 8;
    private static final int LONGEST_FILLING = 40;
    private static final double MOST_SHRINKING = 1.15;

    private Ink() {}

    static Text words(String styleClass) {
        return styled(new Text(), styleClass);
    }

    /** Sets the text, a little smaller and then cut with an ellipsis if it passes the width, with its baseline starting at the point. */
    static void write(Text node, String text, Font font, double x, double y, double width) {
        node.setFont(font);
        node.setX(x);
        node.setY(y);
        node.setText(UserText.shortened(text, 120));
        double excess = node.getLayoutBounds().getWidth() / width;
        if (excess > 1) {
            node.setFont(
                    Font.font(font.getFamily(), Math.floor(2 * font.getSize() / Math.min(excess, MOST_SHRINKING)) / 2));
        }
        for (int length = node.getText().length();
                length > 2 && node.getLayoutBounds().getWidth() > width; ) {
            length = Math.min(
                    length - 1, (int) (length * width / node.getLayoutBounds().getWidth()) + 1);
            node.setText(UserText.abridged(text, Math.max(2, length)));
        }
    }

    /** A problem's badge, with its centre at the point. */
    static List<Node> badge(Optional<Severity> mark, double x, double y) {
        if (mark.isEmpty()) {
            return List.of();
        }
        var sign = words("badge-sign");
        write(sign, "!", HEADING, x - 2.5, y + 5.7, 20);
        return List.of(styled(new Circle(x, y, 9), "badge", mark.get() == Severity.ERROR ? "error" : "warning"), sign);
    }

    static FontIcon icon(Ikon icon, String styleClass, double x, double baseline) {
        var node = styled(new FontIcon(icon), styleClass);
        node.setX(x);
        node.setY(baseline);
        return node;
    }

    static Rectangle rounded(String styleClass, double radius) {
        var box = styled(new Rectangle(), styleClass);
        box.setArcWidth(2 * radius);
        box.setArcHeight(2 * radius);
        return box;
    }

    static void colour(Node node, Optional<String> colour) {
        node.setStyle(colour.map(own -> "-own: " + own + "; -own-wash: " + own + "14;")
                .orElse(""));
    }

    static List<Double> coordinates(List<Point2D> points) {
        return points.stream()
                .flatMap(point -> Stream.of(point.getX(), point.getY()))
                .toList();
    }

    /** Sets the text as large as fits, wrapped and centred in a box of this size at the origin. */
    static void fill(Text node, String text, String family, double largest, double width, double height) {
        node.setTextOrigin(VPos.CENTER);
        node.setTextAlignment(TextAlignment.CENTER);
        node.setLineSpacing(-2);
        node.setY(height / 2);
        node.setX(PADDING);
        node.setWrappingWidth(0);
        node.setFont(Font.font(family, largest));
        String shown = UserText.abridged(text, LONGEST_FILLING);
        node.setText(shown.replace(' ', '\n'));
        double size = Math.max(
                NAME.getSize(),
                Math.min(
                        largest,
                        Math.floor(largest
                                * (width - 2 * PADDING - 1)
                                / Math.max(1, node.getLayoutBounds().getWidth()))));
        node.setText(shown);
        node.setWrappingWidth(width - 2 * PADDING);
        do {
            node.setFont(Font.font(family, size));
            size -= 2;
        } while (size >= NAME.getSize() && node.getLayoutBounds().getHeight() > height);
    }
}
