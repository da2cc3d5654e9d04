package entente.study.fairness;

import entente.model.plan.Plan;
import entente.study.Finding;
import entente.study.FindingFormat;
import entente.study.Result;
import java.util.List;
import java.util.function.UnaryOperator;

/** How much CO₂ the actors could save by giving up some of the fair deal's satisfaction. */
public record Co2Curve(List<CurvePoint> points) implements Finding {
    public static final FindingFormat<Co2Curve, Saved> FORMAT = new FindingFormat<>(
            "curve",
            Co2Curve.class,
            Saved.class,
            (found, place) -> new Saved(found.points.stream()
                    .map(point -> new Saved.Row(point.deterioration(), place.applyAsInt(point.plan())))
                    .toList()),
            (saved, plans) -> new Co2Curve(saved.rows().stream()
                    .map(row -> new CurvePoint(row.deterioration(), plans.get(row.plan())))
                    .toList()));

    /** The plan of least CO₂ when each satisfaction may fall by the deterioration. */
    public record CurvePoint(double deterioration, Plan plan) {}

    public record Saved(List<Row> rows) {
        record Row(double deterioration, int plan) {}
    }

    /** Empty for a result without a curve. */
    public static List<CurvePoint> in(Result result) {
        return result.find(Co2Curve.class).map(Co2Curve::points).orElse(List.of());
    }

    @Override
    public List<Plan> plans() {
        return points.stream().map(CurvePoint::plan).toList();
    }

    @Override
    public Finding mapping(UnaryOperator<Plan> change) {
        return new Co2Curve(points.stream()
                .map(point -> new CurvePoint(point.deterioration(), change.apply(point.plan())))
                .toList());
    }
}
