package entente.model.accounts;

import entente.project.Names;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.project.economics.Economics;
import entente.project.time.Horizon;
import entente.text.Message;
import entente.text.Phrases;

/**
 * The time that a result's money and quantities cover when they are shown, and the one place that converts to it.
 *
 * <p>The ledger covers the study: the horizon, or under a present value the project's life. Flows cover one horizon. Shown
 * side by side, they must cover the same time. For a year, a present value becomes the equal yearly sum that has that
 * present value, and CO₂ becomes the mean over the years.
 */
public record TimeBasis(Project project, boolean isYearly) {
    /** A horizon within a week of a year is shown as it was solved, since stretching it would only blur its figures. */
    private static final double NEARLY_A_YEAR = 168;

    /** The basis on which the project's results are shown. */
    public static TimeBasis of(Project project) {
        boolean wantsYear = project.economics().values().choice(Economics.SHOWN_PER, Economics.ShownPer.class)
                == Economics.ShownPer.YEAR;
        return new TimeBasis(project, wantsYear && !staysAsSolved(project.economics(), project.horizon()));
    }

    private static boolean staysAsSolved(Economics economics, Horizon horizon) {
        boolean isNearlyAYear = Math.abs(horizon.hours() - Horizon.HOURS_IN_A_YEAR) <= NEARLY_A_YEAR;
        // Annualised investments count 8,760 hours a year, and running costs count the repeats.
        // Where the two differ, no single factor turns their sum into a year's.
        boolean repeatsDifferFromAYear =
                Math.abs(economics.repeats(horizon) * horizon.hours() - Horizon.HOURS_IN_A_YEAR) > 1;
        return !economics.isPresentValue() && (isNearlyAYear || repeatsDifferFromAYear);
    }

    /** The basis of the ledger, of the JSON, and of the targets, red lines and caps that a user types. */
    public static TimeBasis ofStudy(Project project) {
        return new TimeBasis(project, false);
    }

    private Discounting discounting() {
        return Discounting.of(project);
    }

    /** Converts money of the ledger. */
    public double money(double booked) {
        return isYearly ? booked * discounting().repeats() / discounting().moneyFactor() : booked;
    }

    /** Converts CO₂ of the ledger. */
    public double co2(double booked) {
        return amount(booked / discounting().horizons());
    }

    /** Converts anything that adds up over one horizon, such as a quantity or hours. */
    public double amount(double inHorizon) {
        return inHorizon * (isYearly ? discounting().repeats() : discounting().horizons());
    }

    /** Converts an outcome, a target or a walk-away value. An average price covers no time, and stays as it is. */
    public double outcome(Actor actor, double outcome) {
        var own = discounting().at(project.investor(actor).hurdleRate());
        return actor.objective() == Actor.Objective.AVERAGE_PRICE || !isYearly
                ? outcome
                : outcome * own.repeats() / own.moneyFactor();
    }

    /** The cost of each tonne, from money and kilograms of the ledger. Both are taken for one year, so neither is discounted more than the other. */
    public static double costPerTonne(Project project, double money, double kilograms) {
        var yearly = new TimeBasis(project, true);
        return 1000 * yearly.money(money) / yearly.co2(kilograms);
    }

    /** Whether its figures differ from those of the ledger. */
    public boolean converts() {
        return Math.abs(money(1) - 1) > 1e-9 || Math.abs(co2(1) - 1) > 1e-9;
    }

    /** "a year", "over 4 weeks" or "over 20 years" */
    public Message span() {
        var economics = project.economics();
        if (isYearly || (!economics.coversYears() && project.horizon().hours() == Horizon.HOURS_IN_A_YEAR)) {
            return Message.of("result.span.year");
        }
        return economics.coversYears()
                ? Message.of("result.span.life", project.period().count(economics.years()))
                : horizonSpan();
    }

    /** "over 4 weeks" */
    public Message horizonSpan() {
        double hours = project.horizon().hours();
        return hours % 168 == 0
                ? Message.of("result.span.weeks", Math.round(hours / 168))
                : hours % 24 == 0
                        ? Message.of("result.span.days", Math.round(hours / 24))
                        : Message.of("result.span.hours", Phrases.rounded(hours), hours);
    }

    /** "Total cost a year" */
    public Message named(Message figure) {
        return Message.of("result.span.figure", figure, span());
    }

    /** "Profit a year", but "Average price" */
    public Message objectiveOf(Actor actor) {
        return actor.objective() == Actor.Objective.AVERAGE_PRICE
                ? actor.objective().label()
                : namedMoney(actor.objective().label());
    }

    /** A sentence that says which time the figures of a table cover. */
    public Message note() {
        return isYearly
                ? Message.of("result.span.note.year")
                : Message.of(project.economics().coversYears() ? "result.span.note.life" : "result.span.note", span());
    }

    /** "€254,000 a year", from money of the ledger. */
    public Message sum(double booked) {
        return namedMoney(Phrases.roughMoney(money(booked), project.economics().currency()));
    }

    /** "€128,930 a year" or "4.75 €/kg", converted. */
    public Message namedOutcome(Actor actor, double outcome) {
        return actor.objective() == Actor.Objective.AVERAGE_PRICE
                ? words(actor, outcome)
                : namedMoney(words(actor, outcome));
    }

    /** "€128,930" or "4.75 €/kg", converted. */
    public Message words(Actor actor, double outcome) {
        return Names.outcome(project, actor, outcome(actor, outcome));
    }

    /** A typed outcome as it is shown. Where a project file holds it for another time, that figure follows in brackets. */
    public Message inBothTerms(Actor actor, double outcome) {
        var study = ofStudy(project);
        return outcome(actor, 1) == 1
                ? words(actor, outcome)
                : Message.of(
                        "result.span.both",
                        namedMoney(words(actor, outcome)),
                        study.namedMoney(study.words(actor, outcome)));
    }

    /** A typed amount of CO₂ as it is shown, followed in brackets by the typed figure where that differs. */
    public Message co2InBothTerms(double kilograms) {
        var typed = Phrases.withUnit(kilograms, "kg");
        return co2(1) == 1
                ? typed
                : Message.of(
                        "result.span.both",
                        named(Phrases.withUnit(co2(kilograms), "kg")),
                        ofStudy(project).named(typed));
    }

    /** As {@link #named}, and says so where the sum is discounted. */
    public Message namedMoney(Message figure) {
        var economics = project.economics();
        return !isYearly && economics.coversYears() && economics.interestRate() > 0
                ? Message.of("result.span.discounted", named(figure))
                : named(figure);
    }
}
