package entente.present.section;

import entente.files.runs.SweepRecord;
import entente.present.shared.SideBySide;
import entente.project.Annotations;
import java.util.List;
import java.util.Optional;

/**
 * What a report may hold besides its one result.
 *
 * @param variants a result for each variant, to stand side by side
 */
public record Dossier(
        Annotations annotations,
        List<SideBySide.Column> variants,
        List<SweepRecord> sweeps,
        Optional<MinutesText> minutes) {
    public static Dossier of(Annotations annotations) {
        return new Dossier(annotations, List.of(), List.of(), Optional.empty());
    }

    public boolean includes(Section section) {
        return annotations.report().includes(section.key(), !(section instanceof DossierSection));
    }
}
