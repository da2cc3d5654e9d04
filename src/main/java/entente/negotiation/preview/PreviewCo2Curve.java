package entente.negotiation.preview;

import entente.lp.search.Solvers;
import entente.model.plan.KeptPlan;
import entente.project.Project;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Scale;
import entente.study.Watcher;
import entente.study.fairness.Co2Curve;
import entente.study.methods.Methods;
import entente.study.methods.Study;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The least CO₂ that blends of the known plans reach at each deterioration of the fair deal. More plans only lower it. */
public record PreviewCo2Curve(List<Double> deteriorations, List<Double> co2) {
    public static final PreviewCo2Curve NONE = new PreviewCo2Curve(List.of(), List.of());

    static final List<Double> POINTS = List.of(0.0, 0.01, 0.025, 0.05, 0.075, 0.1, 0.15, 0.2, 0.3, 0.5);

    private static final List<Double> SOLVED_POINTS = List.of(0.0, 0.05, 0.1, 0.2, 0.5);

    /** It leaves out the red lines, so that a room sees where a cap lies on it. */
    public static PreviewCo2Curve of(Project project, Map<String, Scale> scales, List<KeptPlan> plans, Watcher watcher)
            throws NoPlan {
        if (!canBeBlended(project)
                || scales.size() < project.actors().size()
                || scales.values().stream().noneMatch(Scale::isRanked)) {
            return NONE;
        }
        var points = Stream.concat(POINTS.stream(), Stream.of(project.study().deterioration()))
                .distinct()
                .sorted()
                .toList();
        double[] co2 = Study.previewCurve(project.withoutRedLines(), scales, plans, points, watcher);
        return new PreviewCo2Curve(points, DoubleStream.of(co2).boxed().toList());
    }

    public static boolean canBeBlended(Project project) {
        return PreviewTable.canDescribe(project.withoutRedLines());
    }

    /** A few points from solves of the whole horizon, for terms under which no blend can give them. */
    public static PreviewCo2Curve solved(Project project, Watcher watcher) throws NoPlan {
        var free = project.withoutRedLines();
        var points = Co2Curve.in(Study.run(
                free.with(free.study().asking(Methods.LEXIMIN)),
                new Request(SOLVED_POINTS, false, Solvers.Choice.AUTO),
                watcher));
        return new PreviewCo2Curve(
                points.stream().map(Co2Curve.CurvePoint::deterioration).toList(),
                points.stream().map(point -> point.plan().ledger().co2()).toList());
    }
}
