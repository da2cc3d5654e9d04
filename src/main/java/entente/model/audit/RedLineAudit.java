package entente.model.audit;

import entente.project.Project;
import entente.project.StudySettings;
import entente.project.contract.Actor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Checks the CO₂ cap and each actor's least acceptable outcome. Under scenarios they hold for the expected values. */
final class RedLineAudit {
    /**
     * A solver's error in one actor's money follows the size of the whole plan, and that of the largest red line. So this share of
     * both adds to the scale of each tolerance.
     */
    private static final double SHARE_OF_THE_WHOLE = 0.01;

    /** One scenario's accounts, with its probability. */
    private record Weighted(AccountsAudit accounts, double weight) {}

    private final Project project;
    private final Findings findings;
    private final List<Weighted> cases = new ArrayList<>();

    RedLineAudit(Project project, Findings findings) {
        this.project = project;
        this.findings = findings;
    }

    void add(AccountsAudit accounts, double weight) {
        cases.add(new Weighted(accounts, weight));
    }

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
                ofAll(account -> account.co2),
                most,
                ofAll(account -> account.grossCo2) + SHARE_OF_THE_WHOLE * largest));
        double whole = SHARE_OF_THE_WHOLE * (largest + ofAll(account -> account.grossCost));
        highestCosts.forEach((actor, most) -> findings.atMost(
                actor,
                "red line",
                0,
                of(actor, account -> account.cost),
                most,
                of(actor, account -> account.grossCost) + whole));
    }

    /** The net cost at which the actor has this outcome. */
    private double netCostAt(Actor actor, double outcome) {
        return switch (actor.objective()) {
            case PROFIT -> -outcome;
            case COST -> outcome;
            case AVERAGE_PRICE ->
                outcome * project.demandOf(actor) * new Years(project.economics(), project.horizon()).money(0);
        };
    }

    private double of(Actor actor, ToDoubleFunction<AccountsAudit.Account> figure) {
        return cases.stream()
                .mapToDouble(each ->
                        each.weight() * figure.applyAsDouble(each.accounts().account(actor.id())))
                .sum();
    }

    private double ofAll(ToDoubleFunction<AccountsAudit.Account> figure) {
        return cases.stream()
                .mapToDouble(each -> each.weight() * each.accounts().total(figure))
                .sum();
    }
}
