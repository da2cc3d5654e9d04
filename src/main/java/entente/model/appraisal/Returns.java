package entente.model.appraisal;

import entente.model.accounts.CashFlows;
import entente.model.appraisal.Appraisal.Indicator;
import entente.model.plan.Plan;
import entente.project.contract.Actor;
import entente.project.economics.Investor;
import entente.project.parameter.Parameter;
import entente.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What an investor asks of an actor's cash flows: the internal rates of return, and how well the debt is covered. */
public record Returns(CashFlows flows) {
    private static final double LOWEST_RATE = -0.99;
    private static final double HIGHEST_RATE = 100;
    private static final int RATES_TRIED = 2000;
    private static final int HALVINGS = 60;

    /** A flow below this share of the largest, or below a cent, is the solvers' rounding. */
    private static final double DUST = 1e-7;

    private static final double CENT = 0.01;

    public static Returns of(Plan plan, Actor actor) {
        return new Returns(CashFlows.of(plan.project(), plan.ledger(), actor));
    }

    public double netPresentValue() {
        return CashFlows.presentValue(
                flows.byYear(flows::afterTax), flows.investor().hurdleRate());
    }

    /** Whether it pays for building anything. */
    public boolean invests() {
        return IntStream.rangeClosed(0, flows.years()).anyMatch(year -> flows.capital(year) < -CENT);
    }

    /** After tax, and before any loan. */
    public Indicator irr() {
        return invests() ? rateOf(flows.byYear(flows::afterTax)) : Indicator.undefined("noInvestor");
    }

    public Indicator equityIrr() {
        return invests() ? rateOf(flows.byYear(flows::toEquity)) : Indicator.undefined("noInvestor");
    }

    /** The least, over the years with a loan, of the cash that is there for the debt over what the debt takes. */
    public Indicator leastDebtCover() {
        return IntStream.rangeClosed(1, flows.years())
                .filter(year -> flows.debtService(year) > CENT)
                .mapToDouble(year -> flows.forDebtService(year) / flows.debtService(year))
                .min()
                .stream()
                .mapToObj(Indicator::of)
                .findFirst()
                .orElseGet(() -> Indicator.undefined("noLoan"));
    }

    /** The figure that a red line on the returns is about. */
    public Indicator figure(Parameter least) {
        return least.equals(Investor.LEAST_IRR)
                ? irr()
                : least.equals(Investor.LEAST_EQUITY_IRR) ? equityIrr() : leastDebtCover();
    }

    private static Indicator rateOf(double[] byYear) {
        var rates = ratesOf(byYear);
        if (rates.size() > 1) {
            return Indicator.undefined(
                    "severalRates",
                    Phrases.all(rates.stream().map(Phrases::percent).toList()));
        }
        return rates.isEmpty()
                ? Indicator.undefined(CashFlows.presentValue(byYear, 0) > 0 ? "noRate.gain" : "noRate.loss")
                : Indicator.of(rates.get(0));
    }

    /** Every rate at which the present value changes its sign, from the lowest. */
    static List<Double> ratesOf(double[] byYear) {
        double dust = Math.max(
                CENT, DUST * DoubleStream.of(byYear).map(Math::abs).max().orElse(0));
        double[] clean = DoubleStream.of(byYear)
                .map(flow -> Math.abs(flow) < dust ? 0 : flow)
                .toArray();
        DoublePredicate pays = rate -> CashFlows.presentValue(clean, rate) > 0;
        double ratio = Math.pow((1 + HIGHEST_RATE) / (1 + LOWEST_RATE), 1.0 / RATES_TRIED);
        var rates = new ArrayList<Double>();
        for (int i = 0; i < RATES_TRIED; i++) {
            double low = (1 + LOWEST_RATE) * Math.pow(ratio, i) - 1;
            double high = (1 + LOWEST_RATE) * Math.pow(ratio, i + 1) - 1;
            boolean paysAtLow = pays.test(low);
            if (paysAtLow != pays.test(high)) {
                for (int halving = 0; halving < HALVINGS; halving++) {
                    double middle = (low + high) / 2;
                    if (pays.test(middle) == paysAtLow) {
                        low = middle;
                    } else {
                        high = middle;
                    }
                }
                rates.add(low);
            }
        }
        return rates;
    }
}
