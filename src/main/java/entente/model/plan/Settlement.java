package entente.model.plan;

import entente.model.Trace;
import entente.model.Trace.Measure;
import entente.model.accounts.Ledger;
import entente.numerics.Tolerances;
import entente.project.ContractRules;
import entente.project.QuantitySpan;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.time.OperatingCase;
import entente.project.time.Period;
import entente.project.time.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What follows from a contract's flow and its terms: the quantities that are paid for besides the flow, and a negotiated price. */
public record Settlement(Plan plan, String contract) {
    private static final int HALVINGS = 60;

    /** Payments that differ by less than this share are the same. */
    private static final double ROUNDING = 1e-9;

    static boolean followsFromFlow(Measure measure) {
        return measure == Measure.UNTAKEN || measure == Measure.UNDELIVERED || measure == Measure.HIGHEST;
    }

    /** One of the rates that {@linkplain #followsFromFlow follow from the flow}. It is zero where the contract lacks that term. */
    Timeline rate(Measure measure, OperatingCase operatingCase) {
        var then = plan.project().in(operatingCase.period());
        var terms = new Terms(then.get(contract, Link.class));
        var flow = plan.timeline(new Trace(contract, Measure.FLOW, operatingCase));
        if (measure == Measure.HIGHEST) {
            return Timeline.constant(flow.length(), flow.peak());
        }
        var floor = measure == Measure.UNTAKEN ? Terms.TAKE_OR_PAY : Terms.FIRM_QUANTITY;
        double[] lacking = new double[flow.length()];
        double hours = then.horizon().stepHours();
        for (var span : terms.has(floor) ? QuantitySpan.of(then, terms.period()) : List.<QuantitySpan>of()) {
            double carried = hours
                    * IntStream.range(span.from(), span.to())
                            .mapToDouble(flow::at)
                            .sum();
            Arrays.fill(
                    lacking,
                    span.from(),
                    span.to(),
                    Math.max(0, span.share() * terms.number(floor) - carried) / (hours * span.steps()));
        }
        return Timeline.of(lacking);
    }

    private double mean(Measure measure, ToDoubleFunction<Timeline> figure) {
        return plan.project().operatingCases().stream()
                .mapToDouble(each -> plan.project().shareOf(each) * figure.applyAsDouble(rate(measure, each)))
                .sum();
    }

    /** What is paid for and not taken over one horizon, as a mean over the years and the scenarios. */
    public double shortfall() {
        return plan.project().horizon().stepHours() * mean(Measure.UNTAKEN, Timeline::sum);
    }

    /** Likewise, what is owed and not delivered. */
    public double undelivered() {
        return plan.project().horizon().stepHours() * mean(Measure.UNDELIVERED, Timeline::sum);
    }

    public double highestFlow() {
        return mean(Measure.HIGHEST, Timeline::peak);
    }

    /** What the buyer pays under one category over one horizon, not discounted. */
    public double part(Ledger.Category category) {
        return plan.ledger()
                .paymentsFor(contract)
                .filter(total -> total.heading().category() == category)
                .mapToDouble(Ledger.Total::undiscounted)
                .sum();
    }

    /** The price within the contract's range that gives the period's payment. Where several do, it is the nearest to the listed one. */
    double negotiatedPrice(Period period) {
        var project = plan.project();
        var own = project.in(period).contract(contract).orElseThrow();
        double paid = plan.ledger().entries().stream()
                .filter(entry -> entry.heading().element().equals(contract)
                        && entry.operatingCase().period().equals(period)
                        && (entry.heading().category() == Ledger.Category.CONTRACT_PAYMENTS
                                || entry.heading().category() == Ledger.Category.TAKE_OR_PAY))
                .mapToDouble(entry -> project.weightOf(entry.operatingCase()) * entry.amount())
                .sum();
        var payments = project.scenariosOrBase().stream()
                .map(scenario -> paymentIn(new OperatingCase(period, scenario.id())))
                .toList();
        DoubleUnaryOperator excess = price -> payments.stream()
                        .mapToDouble(payment -> payment.applyAsDouble(price))
                        .sum()
                - paid;
        double near = own.listedPrice();
        int side = excess.applyAsDouble(near) < 0 ? 1 : -1;
        double far = side > 0
                ? own.priceRange().orElseThrow().highest()
                : own.priceRange().orElseThrow().lowest();
        double allowed = Tolerances.NEGLIGIBLE_AMOUNT + ROUNDING * Math.abs(paid);
        if (Math.abs(excess.applyAsDouble(near)) <= allowed) {
            return near;
        }
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (near + far) / 2;
            if (side * excess.applyAsDouble(middle) < 0) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return far;
    }

    /** By price, what is paid in one case for the quantity taken and not taken, times the case's probability. */
    private DoubleUnaryOperator paymentIn(OperatingCase operatingCase) {
        var then = plan.project().in(operatingCase);
        var own = then.contract(contract).orElseThrow();
        var flow = plan.timeline(new Trace(contract, Measure.FLOW, operatingCase));
        var untaken = rate(Measure.UNTAKEN, operatingCase);
        double factor = plan.project().weightOf(operatingCase) * then.horizon().stepHours();
        return price -> {
            var prices = new ContractRules(then).prices(own.fixedAt(price));
            return factor
                    * IntStream.range(0, flow.length())
                            .mapToDouble(step -> (flow.at(step) + untaken.at(step)) * prices.at(step))
                            .sum();
        };
    }
}
