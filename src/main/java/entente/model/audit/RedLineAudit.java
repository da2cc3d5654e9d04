package entente.model.audit;

import entente.project.Project;
import entente.project.StudySettings;
import entente.project.contract.Actor;
import entente.project.economics.Investor;
import java.util.LinkedHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Checks the CO₂ cap and each actor's red lines. They hold for the whole life, and under scenarios for the expected values. */
record RedLineAudit(Project project, LifeAudit life, Findings findings) {
    /**
     * A solver's error in one actor's money follows the size of the whole plan, and that of the largest red line. So this share of both
     * adds to the scale of each tolerance.
     */
    private static final double SHARE_OF_THE_WHOLE = 0.01;

    void run() {
        var highestCosts = new LinkedHashMap<Actor, Double>();
        project.actors()
                .forEach(actor -> actor.values()
                        .typedNumber(Actor.MUST_HAVE)
                        .ifPresent(outcome -> highestCosts.put(actor, netCostAt(actor, outcome))));
        var cap = project.study().values().typedNumber(StudySettings.CO2_CAP);
        double largest =
                highestCosts.values().stream().mapToDouble(Math::abs).reduce(Math.abs(cap.orElse(0)), Math::max);
        cap.ifPresent(most -> findings.atMost(
                project.study(),
                "CO2 cap",
                0,
                life.ofAll(account -> account.co2),
                most,
                life.ofAll(account -> account.grossCo2) + SHARE_OF_THE_WHOLE * largest));
        double whole = SHARE_OF_THE_WHOLE * (largest + life.ofAll(account -> account.purse.gross));
        ToDoubleFunction<Actor> scale = actor -> life.of(actor, account -> account.purse.gross) + whole;
        highestCosts.forEach((actor, most) ->
                findings.atMost(actor, "red line", 0, life.netCost(actor), most, scale.applyAsDouble(actor)));
        var years = Years.of(project);
        project.actors().stream()
                .filter(actor -> Investor.LEAST_RETURNS.stream().anyMatch(actor::isSet))
                .forEach(actor -> checkReturns(
                        actor, scale.applyAsDouble(actor) / years.money(0) * years.repeats() * years.annuity()));
    }

    /** The net cost at which the actor has this outcome. */
    private double netCostAt(Actor actor, double outcome) {
        if (actor.objective() != Actor.Objective.AVERAGE_PRICE) {
            return -actor.objective().sign() * outcome / new Purse(project, actor.id()).ownMoney();
        }
        var purse = new Purse(project, actor.id());
        project.periods().stream()
                .map(project::in)
                .forEach(then ->
                        purse.pay(outcome * then.demandOf(actor), Years.of(then).running(0, Integer.MAX_VALUE), false));
        return purse.borne;
    }

    private void checkReturns(Actor actor, double scale) {
        var flows = new LoanAudit(project, actor, life.years(actor));
        var values = actor.values();
        values.typedNumber(Investor.LEAST_IRR)
                .ifPresent(rate -> findings.atMost(
                        actor, "least IRR", 0, 0, new Years(project, rate).worth(flows.afterTax), scale));
        values.typedNumber(Investor.LEAST_EQUITY_IRR)
                .ifPresent(rate -> findings.atMost(
                        actor, "least equity IRR", 0, 0, new Years(project, rate).worth(flows.toEquity), scale));
        values.typedNumber(Investor.LEAST_DSCR)
                .ifPresent(cover -> IntStream.range(0, flows.debtService.length)
                        .filter(year -> flows.debtService[year] > 0)
                        .forEach(year -> findings.atMost(
                                actor,
                                "least debt cover",
                                year,
                                cover * flows.debtService[year],
                                flows.forDebtService[year],
                                scale)));
    }
}
