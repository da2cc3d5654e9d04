package entente.project.component;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A converter's yield at several loads. Between two points its output lies on the straight line. */
public record LoadCurve(List<Point> points) {
    public LoadCurve {
        points = List.copyOf(points);
    }

    /**
     * The yield at one load.
     *
     * @param load a share of the size
     * @param outputPerInput the yield at that load
     */
    public record Point(double load, double outputPerInput) {}

    /** Reads pairs such as 0.15:18.59,1:17.55. A load may be a percentage. Between semicolons, the numbers may have decimal commas. */
    public static Optional<LoadCurve> read(String text) {
        var points = new ArrayList<Point>();
        for (String pair : text.contains(";") ? text.replace(',', '.').split(";", -1) : text.split(",", -1)) {
            String[] sides = pair.replaceAll("\\h", "").split(":", -1);
            if (sides.length != 2
                    || !sides[0].matches("(\\d+\\.?\\d*|\\.\\d+)%?")
                    || !sides[1].matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
                return Optional.empty();
            }
            double load = Double.parseDouble(sides[0].replace("%", ""));
            points.add(new Point(sides[0].endsWith("%") ? load / 100 : load, Double.parseDouble(sides[1])));
        }
        return Optional.of(new LoadCurve(points));
    }

    public double atFullLoad() {
        return points.get(points.size() - 1).outputPerInput();
    }
}
