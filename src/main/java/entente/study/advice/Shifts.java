package entente.study.advice;

import entente.model.accounts.TimeBasis;
import entente.project.Names;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.study.Floors;
import entente.study.Result;
import entente.text.Message;
import entente.text.Phrases;
import java.util.Comparator;
import java.util.List;

/** How the actors fare in one deal beside another, in words. */
record Shifts(Result before, Result after) {
    /** A shift below this share of the actor's stake is the leeway of the solves. */
    private static final double UNSEEN = 1e-3;

    /** The money that the actor gains, or zero where that is too little to see. */
    double gain(Actor actor) {
        double cost = before.plan().ledger().netCostOf(actor.id());
        double gain = cost - after.plan().ledger().netCostOf(actor.id());
        return Math.abs(gain) > UNSEEN * Obstacles.stake(before, actor) + 2 * Floors.sameMoney(cost) ? gain : 0;
    }

    /** The one who gains most comes first. */
    List<Actor> winners() {
        return leaning(1);
    }

    /** The one who loses most comes first. */
    List<Actor> losers() {
        return leaning(-1);
    }

    private List<Actor> leaning(int sign) {
        return before.project().actors().stream()
                .filter(actor -> sign * gain(actor) > 0)
                .sorted(Comparator.comparing(actor -> -sign * gain(actor)))
                .toList();
    }

    /** "Reformer (€1,200) and Industry (€300)" */
    Message words(List<Actor> actors) {
        var project = before.project();
        return Phrases.all(actors.stream()
                .map(actor -> Message.of(
                        "result.span.both",
                        Names.of(project, actor),
                        Phrases.roughMoney(
                                TimeBasis.of(project).money(Math.abs(gain(actor))),
                                project.economics().currency())))
                .toList());
    }

    /** "Reformer → Industry at 5.20 €/kg" */
    static Message priced(Project project, Contract contract, double price) {
        return Message.of("deal.price.at", Names.of(project, contract.link()), perUnit(project, contract, price));
    }

    static Message perUnit(Project project, Contract contract, double price) {
        return Phrases.exactWithUnit(
                price,
                project.economics().currency() + "/"
                        + project.carrierOf(contract.link()).orElseThrow().unit());
    }

    /** What the actors lose in all, beyond what they gain. It is zero where that is little beside the losses. */
    double extraCost() {
        double lost = -losers().stream().mapToDouble(this::gain).sum();
        double extra = lost - winners().stream().mapToDouble(this::gain).sum();
        return extra > lost / 10 ? extra : 0;
    }
}
