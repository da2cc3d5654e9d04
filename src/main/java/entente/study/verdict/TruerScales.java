package entente.study.verdict;

import entente.project.Project;
import entente.project.Variant;
import entente.project.contract.Actor;
import entente.project.parameter.Value;
import entente.study.Finding;
import entente.study.FindingFormat;
import entente.study.Result;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The changes that would mend the scales which mislead. The result's notes say why they do. */
public record TruerScales(List<String> measuredFromAlone, List<String> aimingAtSignable) implements Finding {
    public static final FindingFormat<TruerScales, Saved> FORMAT = new FindingFormat<>(
            "truer_scales",
            TruerScales.class,
            Saved.class,
            (found, place) -> new Saved(found.measuredFromAlone, found.aimingAtSignable),
            (saved, plans) -> new TruerScales(saved.alone(), saved.signable()));

    public record Saved(List<String> alone, List<String> signable) {}

    /** Empty where no scale can be mended. */
    public static Optional<TruerScales> in(Result result) {
        return result.find(TruerScales.class)
                .filter(found -> !found.measuredFromAlone.isEmpty() || !found.aimingAtSignable.isEmpty());
    }

    public Project applyTo(Project project) {
        return new Variant("", "", "", changes()).applyTo(project);
    }

    public List<Variant.Change> changes() {
        return Stream.concat(
                        measuredFromAlone.stream()
                                .map(id -> new Variant.Change(id, Actor.WALK_AWAY.key(), new Value.Word(Actor.ALONE))),
                        aimingAtSignable.stream()
                                .map(id -> new Variant.Change(id, Actor.TARGET.key(), new Value.Word(Actor.SIGNABLE))))
                .toList();
    }
}
