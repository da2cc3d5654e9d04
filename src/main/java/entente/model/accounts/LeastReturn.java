package entente.model.accounts;

import entente.project.Project;
import entente.project.contract.Actor;
import entente.project.economics.Investor;
import entente.project.parameter.Parameter;
import entente.project.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One condition of an actor's red line on its returns, as a sum of money that must not be negative. A least rate of return asks for a net
 * present value of zero at that rate. A least debt cover has one condition for each year with a loan.
 */
public record LeastReturn(Actor actor, Parameter parameter, double asked, ToDoubleFunction<CashFlows> margin) {
    public static List<LeastReturn> of(Project project, Actor actor) {
        var all = new ArrayList<LeastReturn>();
        var values = actor.values();
        values.typedNumber(Investor.LEAST_IRR)
                .ifPresent(rate -> all.add(new LeastReturn(
                        actor,
                        Investor.LEAST_IRR,
                        rate,
                        flows -> CashFlows.presentValue(flows.byYear(flows::afterTax), rate))));
        values.typedNumber(Investor.LEAST_EQUITY_IRR)
                .ifPresent(rate -> all.add(new LeastReturn(
                        actor,
                        Investor.LEAST_EQUITY_IRR,
                        rate,
                        flows -> CashFlows.presentValue(flows.byYear(flows::toEquity), rate))));
        values.typedNumber(Investor.LEAST_DSCR)
                .ifPresent(cover -> yearsWithLoans(project, actor)
                        .forEach(year -> all.add(new LeastReturn(
                                actor,
                                Investor.LEAST_DSCR,
                                cover,
                                flows -> flows.forDebtService(year) - cover * flows.debtService(year)))));
        return all;
    }

    /** The years in which the actor would repay a loan, if it built in every stage. */
    private static IntStream yearsWithLoans(Project project, Actor actor) {
        var chronology = project.chronology();
        return chronology.stages().stream()
                .mapToInt(stage -> chronology.vintage(stage).firstYear() - 1)
                .flatMap(drawnIn -> IntStream.rangeClosed(
                        drawnIn + 1,
                        Math.min(
                                project.economics().years(),
                                drawnIn + project.investor(actor).debtYears(drawnIn))))
                .distinct();
    }

    /** What one unit of an entry in the actor's account adds to the margin. */
    public double perUnit(Project project, Ledger.Heading heading, Period period) {
        return margin.applyAsDouble(CashFlows.ofUnit(project, heading, period));
    }

    /** The side payment that the actor lacks to meet it, in the ledger's terms. It is negative where the actor could pay. */
    public double lackingSidePayment(Project project, Ledger ledger) {
        var paid = new Ledger.Heading(actor.id(), actor.id(), Ledger.Category.SIDE_PAYMENTS);
        return Discounting.of(project).moneyFactor()
                * margin.applyAsDouble(CashFlows.of(project, ledger, actor))
                / perUnit(project, paid, Period.WHOLE_LIFE);
    }
}
