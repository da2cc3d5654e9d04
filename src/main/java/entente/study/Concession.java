package entente.study;

import entente.project.Project;
import entente.project.Variant;
import entente.project.contract.Actor;
import entente.project.parameter.Value;
import entente.text.Message;
import java.util.List;

/**
 * One way out of red lines that cannot all hold.
 *
 * @param words the red lines as they would then stand
 * @param changes the same as changes to the project
 * @param payers the actors who would be worse off
 * @param cost a sentence that names the payers; empty where there is nobody to compare
 */
public record Concession(Message words, List<Variant.Change> changes, List<Payer> payers, Message cost) {
    /** An actor's outcome in the deal that the concession is compared with, and its standing after the concession. */
    public record Payer(double before, Standing after) {}

    /** A concession whose deal has not been solved yet. */
    Concession(Message words, List<Variant.Change> changes) {
        this(words, changes, List.of(), Message.NONE);
    }

    public Project applyTo(Project project) {
        return new Variant("", "", "", changes).applyTo(project);
    }

    /** The same with a further red line, which keeps this actor at its walk-away value. */
    public Concession protecting(Project project, Actor actor, double walkAway) {
        var added = new Variant.Change(actor.id(), Actor.MUST_HAVE.key(), new Value.Amount(walkAway));
        return new Concession(
                Message.of("study.condition.protecting", words, RedLine.words(project, actor, walkAway)),
                new Variant("", "", "", changes).with(added).changes());
    }
}
