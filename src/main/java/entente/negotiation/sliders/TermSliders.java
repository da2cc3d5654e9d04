package entente.negotiation.sliders;

import entente.model.accounts.TimeBasis;
import entente.model.appraisal.Returns;
import entente.negotiation.terms.OpeningOffer;
import entente.negotiation.terms.RoundNumbers;
import entente.project.Names;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.economics.Investor;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.study.Result;
import entente.study.Scale;
import entente.study.methods.Methods;
import entente.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The sliders of a negotiation. Their ends come from the project and not from the moves, so that they stay put.
 *
 * @param table is taken without what is switched off
 * @param reference an exact result, whose scales and CO₂ give the ends of the red lines
 */
public record TermSliders(Project base, Project table, Optional<Result> reference) {
    private static final double HEAVIEST = 10;
    private static final double HIGHEST_RETURN = 0.5;

    public TermSliders {
        table = table.inForce();
    }

    /** A price runs from nothing to twice the listed one, or through the range that its contract states. */
    public List<TermSlider> prices() {
        return OpeningOffer.contracts(table).stream()
                .map(contract -> {
                    double listed = base.get(contract.id(), Link.class)
                            .values()
                            .typedNumber(Link.PRICE)
                            .orElse(0);
                    double reach = listed == 0 ? usualPrice() : Math.abs(listed);
                    double now = contract.listedPrice();
                    var range = contract.priceRange()
                            .orElse(Range.between(Math.min(now, listed - reach), Math.max(now, listed + reach)));
                    Message remark = contract.isClosed() ? Message.of("room.noTrade") : Message.NONE;
                    return new TermSlider(
                            contract.id(),
                            Link.PRICE,
                            Names.of(table, contract.link()),
                            remark,
                            range.lowest(),
                            range.highest(),
                            false);
                })
                .toList();
    }

    private double usualPrice() {
        return OpeningOffer.contracts(base).stream()
                .mapToDouble(contract -> Math.abs(contract.listedPrice()))
                .filter(price -> price > 0)
                .max()
                .orElse(10);
    }

    public List<TermSlider> climate() {
        var dials = new ArrayList<TermSlider>();
        var study = table.study();
        if (study.method() == Methods.LEXIMIN) {
            dials.add(new TermSlider(
                    study.id(),
                    StudySettings.DETERIORATION,
                    Message.of("room.dial.deterioration"),
                    Message.NONE,
                    0,
                    1,
                    false));
        }
        reference.ifPresent(result -> {
            var basis = TimeBasis.of(table);
            double co2 = basis.co2(result.plan().ledger().co2());
            double step = RoundNumbers.roundStep(Math.max(1, Math.abs(co2)) / 10);
            double reach = RoundNumbers.snapped(Math.max(1, Math.abs(co2)), step) + step;
            dials.add(redLine(
                    study,
                    StudySettings.CO2_CAP,
                    basis.named(StudySettings.CO2_CAP.label()),
                    Message.NONE,
                    co2 < 0 ? reach : 2 * reach,
                    co2 < 0 ? -2 * reach : 0,
                    basis.co2(1)));
        });
        return dials;
    }

    /** From walk-away to somewhat beyond the target, which may rise with the prices. */
    public List<TermSlider> redLines() {
        var dials = new ArrayList<TermSlider>();
        for (var actor : table.actors()) {
            reference
                    .filter(any -> table.study().method().keepsRedLines())
                    .map(result -> result.scales().get(actor.id()))
                    .filter(Scale::isRanked)
                    .ifPresent(scale -> {
                        double factor = TimeBasis.of(table).outcome(actor, 1);
                        double step = RoundNumbers.roundStep(factor * Math.abs(scale.target() - scale.walkAway()) / 20);
                        Message remark = Message.of(
                                actor.objective().sign() > 0 ? "room.dial.least" : "room.dial.most",
                                TimeBasis.of(table).objectiveOf(actor));
                        dials.add(redLine(
                                actor,
                                Actor.MUST_HAVE,
                                Names.of(table, actor),
                                remark,
                                RoundNumbers.snapped(factor * scale.walkAway(), step),
                                RoundNumbers.snapped(
                                        factor
                                                * scale.outcomeAt(
                                                        base.get(actor.id(), Actor.class)
                                                                        .target()
                                                                        .isPresent()
                                                                ? 1
                                                                : 1.5),
                                        step),
                                factor));
                    });
        }
        return dials;
    }

    /** It is widened to hold a value that came from elsewhere. */
    private static TermSlider redLine(
            Element holder,
            Parameter parameter,
            Message label,
            Message remark,
            double left,
            double right,
            double factor) {
        double now = holder.values().typedNumber(parameter).orElse(left / factor) * factor;
        double share = (now - left) / (right - left);
        return new TermSlider(
                holder.id(), parameter, label, remark, share < 0 ? now : left, share > 1 ? now : right, true, factor);
    }

    /** The least rate of return of each actor that has an investor's figures, and builds something in the reference. */
    public List<TermSlider> returns() {
        return table.actors().stream()
                .filter(actor -> table.study().method().keepsRedLines()
                        && Investor.PARAMETERS.stream().anyMatch(actor::isSet))
                .filter(actor -> actor.isSet(Investor.LEAST_IRR)
                        || reference
                                .filter(result -> result.project()
                                                .find(actor.id(), Actor.class)
                                                .isPresent()
                                        && Returns.of(result.plan(), actor).invests())
                                .isPresent())
                .map(actor ->
                        redLine(actor, Investor.LEAST_IRR, Names.of(table, actor), Message.NONE, 0, HIGHEST_RETURN, 1))
                .toList();
    }

    public List<TermSlider> weights() {
        return table.actors().stream()
                .filter(actor ->
                        table.study().method() == Methods.GOAL || table.study().method() == Methods.NASH)
                .map(actor -> new TermSlider(
                        actor.id(),
                        Actor.WEIGHT,
                        Names.of(table, actor),
                        Message.NONE,
                        0,
                        Math.max(HEAVIEST, base.get(actor.id(), Actor.class).weight()),
                        false))
                .toList();
    }
}
