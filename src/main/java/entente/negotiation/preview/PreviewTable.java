package entente.negotiation.preview;

import entente.model.formulation.Blends;
import entente.project.ContractRules;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.contract.Actor;
import entente.project.contract.Terms;
import entente.project.economics.Investor;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The terms on the table, with all that a pool knows of the actors' scales under them. It writes the rules that every deal keeps. */
record PreviewTable(Project project, Knowledge known, Prices prices, List<Stake> stakes) {
    /** High enough for a floor to hold where it can, and low enough for the duals to keep the other actors in sight. */
    static final double BREACH_PRICE = 20;

    /** Empty where the pool has no plan yet, or a scale cannot be previewed, as at a nadir. */
    static Optional<PreviewTable> of(Project project, Knowledge known, SmallPrograms programs) {
        boolean hasFiguresForAll = project.contracts().stream()
                .allMatch(contract -> contract.hasOnePrice()
                        || project.periods().stream()
                                .noneMatch(period -> project.in(period)
                                        .contract(contract.id())
                                        .orElseThrow()
                                        .isNegotiated()));
        if (!hasFiguresForAll || !canDescribe(project) || known.plans().isEmpty()) {
            return Optional.empty();
        }
        var prices = new Prices(project, known.figures());
        return Stake.ofAll(project, prices, known, programs)
                .map(stakes -> new PreviewTable(project, known, prices, stakes));
    }

    /** A pool's figures are expected sums, so they tell neither the bad scenarios, nor the cash flow of each year, nor on which side of a floor a blend lies. */
    static boolean canDescribe(Project project) {
        return !new ContractRules(project).anyHas(Terms::hasKink)
                && !Blends.hasKinkedPlant(project)
                && project.riskOf(project.study()).isNeutral()
                && project.actors().stream()
                        .allMatch(actor -> project.riskOf(actor).isNeutral()
                                && Investor.LEAST_RETURNS.stream().noneMatch(actor::isSet));
    }

    List<Stake> ranked() {
        return stakes.stream().filter(Stake::seemsRanked).toList();
    }

    /** The project with every scale typed in, as a preview takes it. */
    Project typed() {
        return project.withAll(stakes.stream().map(Stake::typed).toList());
    }

    /** The money in which the actor's income is measured: its own stake, or for an unranked actor the largest. */
    double unit(Stake stake) {
        return stake.seemsRanked()
                ? stake.money()
                : stakes.stream().mapToDouble(Stake::money).reduce(1, Math::max);
    }

    /** The kilograms in which CO₂ is measured. */
    double co2Unit() {
        return known.points().stream()
                .mapToDouble(point -> Math.abs(point.at(known.figures().co2())))
                .reduce(1, Math::max);
    }

    /** The least that a solve leaves an unranked actor: its walk-away value, or its best if that is out of reach. */
    static double protectedIncome(Stake stake, double target) {
        return Math.min(stake.walkAway().value(), target);
    }

    /**
     * A program with the red lines, and with a floor for each unranked actor that has a walk-away value.
     *
     * @param leeway the share by which a red line may be missed for nothing
     * @param floor the least net income of an unranked actor
     */
    DealProgram program(FigureSpace space, double breachPrice, double leeway, ToDoubleFunction<Stake> floor) {
        var deal = new DealProgram(space, prices, breachPrice);
        for (var stake : stakes) {
            var actor = stake.actor();
            actor.values().typedNumber(Actor.MUST_HAVE).ifPresent(outcome -> {
                double income = outcome / stake.outcomePerIncome();
                deal.floor(actor, income - leeway * Math.max(Math.abs(income), unit(stake)), unit(stake));
            });
            if (!stake.seemsRanked() && (!actor.walksAwayAtWorst() || prices.hasSidePayments)) {
                deal.floor(actor, floor.applyAsDouble(stake), unit(stake));
            }
        }
        project.study()
                .values()
                .typedNumber(StudySettings.CO2_CAP)
                .ifPresent(cap -> deal.capCo2(cap + leeway * Math.max(Math.abs(cap), co2Unit()), co2Unit()));
        return deal;
    }

    /** A program whose floors may be missed at a price, so that it always has duals. */
    DealProgram elasticProgram(FigureSpace space) {
        return program(
                space,
                BREACH_PRICE,
                0,
                stake -> protectedIncome(stake, stake.target().value()) - stake.tolerance());
    }
}
