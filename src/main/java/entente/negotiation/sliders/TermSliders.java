package entente.negotiation.sliders;

import entente.model.accounts.TimeBasis;
import entente.model.appraisal.Returns;
import entente.negotiation.terms.RoundNumbers;
import entente.project.ContractRules;
import entente.project.Names;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.component.Toll;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.economics.Investor;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.study.Result;
import entente.study.Scale;
import entente.study.methods.Methods;
import entente.text.Message;
import entente.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The sliders of a negotiation. Their ends come from the project and not from the moves, so that they stay put.
 *
 * @param table is taken without what is switched off
 * @param reference an exact result, whose scales and CO₂ give the ends of the red lines
 */
public record TermSliders(Project base, Project table, Optional<Result> reference) {
    private static final List<Parameter> MOVABLE = List.of(
            Terms.TAKE_OR_PAY,
            Terms.MIN_QUANTITY,
            Terms.MAX_QUANTITY,
            Terms.FIRM_QUANTITY,
            Terms.SHARE_OF_OUTPUT,
            Terms.DELIVERY_PENALTY,
            Terms.FIXED_FEE,
            Terms.CAPACITY_CHARGE,
            Terms.CERTIFIED_PREMIUM,
            Terms.PRICE_FLOOR,
            Terms.PRICE_CAP);

    private static final double HEAVIEST = 10;
    private static final double HIGHEST_RETURN = 0.5;

    public TermSliders {
        table = table.inForce();
    }

    /** A price runs from nothing to twice the listed one, or through the range that its contract states. */
    public List<TermSlider> prices() {
        return table.contracts().stream()
                .filter(Contract::hasListedPrice)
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
                    var name = Names.of(table, contract.link());
                    return new TermSlider(
                            contract.id(),
                            Link.PRICE,
                            table.isEverSet(contract.link(), Terms.INDEX)
                                    ? Message.of("contract.dial.onIndex", name)
                                    : name,
                            remark,
                            range.lowest(),
                            range.highest(),
                            false);
                })
                .toList();
    }

    /** Each volume, fee and toll that the project has, from nothing to twice its own. */
    public List<TermSlider> terms() {
        var ofContracts = table.contracts().stream()
                .flatMap(contract -> MOVABLE.stream().flatMap(term -> slider(contract.link(), term)));
        return Stream.concat(
                        ofContracts,
                        table.components().stream().filter(Toll::isOn).flatMap(part -> slider(part, Toll.TOLL)))
                .toList();
    }

    private Stream<TermSlider> slider(Element element, Parameter term) {
        var own = base.get(element.id(), Element.class);
        boolean isFixedVolume = Terms.QUANTITIES.contains(term)
                && own.isSet(Terms.MIN_QUANTITY)
                && own.values().get(Terms.MIN_QUANTITY).equals(own.values().get(Terms.MAX_QUANTITY));
        if (!own.isSet(term)
                || table.differsByStage(element, term)
                || (isFixedVolume && term.equals(Terms.MAX_QUANTITY))) {
            return Stream.empty();
        }
        double listed = own.values().number(term);
        double now = element.values().typedNumber(term).orElse(listed);
        var remark = isFixedVolume && term.equals(Terms.MIN_QUANTITY)
                ? Message.of("contract.template.fixed-volume")
                : term.label();
        var period = Terms.QUANTITIES.contains(term)
                ? Message.of("contract.per." + own.values().text(Terms.QUANTITY_PERIOD))
                : Message.NONE;
        double right = term.isShare() ? shareLeft(new Terms((Link) element)) : Math.max(now, Math.max(0, 2 * listed));
        return Stream.of(new TermSlider(
                        element.id(),
                        term,
                        Names.of(table, element),
                        Phrases.joined(" ", List.of(remark, period)),
                        Math.min(now, Math.min(0, 2 * listed)),
                        right,
                        false))
                .filter(dial -> dial.left() < dial.right());
    }

    /** The share of the source's output that no other contract takes. */
    private double shareLeft(Terms own) {
        return 1
                - table.contracts().stream()
                        .map(Contract::terms)
                        .filter(other -> !other.equals(own)
                                && other.has(Terms.SHARE_OF_OUTPUT)
                                && new ContractRules(table)
                                        .producer(other.link())
                                        .equals(new ContractRules(table).producer(own.link())))
                        .mapToDouble(other -> other.number(Terms.SHARE_OF_OUTPUT))
                        .sum();
    }

    private double usualPrice() {
        return base.contracts().stream()
                .filter(Contract::hasListedPrice)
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
