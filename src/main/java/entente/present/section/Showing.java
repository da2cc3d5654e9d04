package entente.present.section;

import entente.present.chart.life.Fronts;
import entente.present.shared.Disclosure;
import entente.present.table.Inputs;
import entente.project.Names;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.project.secrecy.Audience;
import entente.study.Result;
import entente.text.Text;
import java.util.Optional;

/**
 * A result as it is being shown.
 *
 * @param occasion which run this is: its variant, its method, and any other plan that is shown
 * @param fronts the result's front, among those of other runs
 */
public record Showing(Result result, String occasion, Fronts fronts, Audience audience, Dossier dossier) {
    /** For the facilitator. */
    public static Showing of(Result result, String occasion) {
        return new Showing(
                result,
                occasion,
                Fronts.of(result),
                Audience.FACILITATOR,
                Dossier.of(result.project().annotations()));
    }

    public Showing among(Fronts others) {
        return new Showing(result, occasion, others, audience, dossier);
    }

    public Showing to(Audience readers) {
        return new Showing(result, occasion, fronts, readers, dossier);
    }

    public Showing with(Dossier other) {
        return new Showing(result, occasion, fronts, audience, other);
    }

    /** The project that was solved, with the notes as they are now. */
    Inputs inputs() {
        return new Inputs(result.project().with(dossier.annotations()), audience);
    }

    Disclosure disclosure() {
        return new Disclosure(result, audience);
    }

    /** The one party that it is for, if any. */
    public Optional<Actor> party() {
        return audience.party().flatMap(id -> result.project().find(id, Actor.class));
    }

    /** The words on every page and sheet that say who may read it. */
    public String marking() {
        return marking(result.project(), audience);
    }

    static String marking(Project project, Audience audience) {
        return audience.party()
                .map(id -> Text.of("shared.marking.party", Names.ofAccount(project, id)))
                .orElseGet(() ->
                        Text.of(audience.seesEverything() ? "shared.marking.confidential" : "shared.marking.all"));
    }
}
