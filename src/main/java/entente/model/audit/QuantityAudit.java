package entente.model.audit;

import entente.model.plan.Plan;
import entente.project.ContractRules;
import entente.project.component.Source;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.parameter.Parameter;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.function.IntFunction;

/** Goes through a contract's days, months or years, and sets what it carries in each against its terms. */
record QuantityAudit(Plan plan, Link link) {
    private interface PeriodVisitor {
        /** The share is how much of a whole period the steps cover. */
        void visit(int from, int to, double share, double carried);
    }

    /** A closed contract has no terms. */
    private boolean holds(Parameter term) {
        return link.isSet(term) && link.values().typedNumber(Link.LIMIT).orElse(1) > 0;
    }

    double term(Parameter term) {
        return holds(term) ? link.values().number(term) : 0;
    }

    /** How many years one horizon stands for. */
    double years() {
        var years = Years.of(plan.project());
        return years.isAnnualised() ? plan.project().horizon().hours() / 8760 : 1 / years.repeats();
    }

    void run(Findings findings) {
        double hours = plan.project().horizon().stepHours();
        if (holds(Terms.MIN_QUANTITY) || holds(Terms.MAX_QUANTITY)) {
            forEachPeriod((from, to, share, carried) -> {
                double steps = hours * (to - from);
                findings.atMost(
                        link, "least quantity", from, share * term(Terms.MIN_QUANTITY) / steps, carried / steps);
                findings.atMost(
                        link,
                        "largest quantity",
                        from,
                        carried / steps,
                        share * link.values().number(Terms.MAX_QUANTITY) / steps);
            });
        }
        if (holds(Terms.SHARE_OF_OUTPUT)) {
            var source = new ContractRules(plan.project()).producer(link).orElseThrow();
            var profile = plan.project().profile(source);
            var limit = plan.project().timeline(source, Source.LIMIT);
            var flow = plan.flow(link.id());
            for (int step = 0; step < flow.length(); step++) {
                double output = source.size().isPresent()
                        ? Math.min(limit.at(step), plan.size(source.id()) * profile.at(step))
                        : limit.at(step);
                findings.equal(link, "share of output", step, flow.at(step), term(Terms.SHARE_OF_OUTPUT) * output);
            }
        }
    }

    /** What each period lacks of this floor, as an even rate over its steps. */
    double[] lacking(Parameter floor) {
        double[] rates = new double[plan.project().horizon().steps()];
        if (holds(floor)) {
            forEachPeriod((from, to, share, carried) -> Arrays.fill(
                    rates,
                    from,
                    to,
                    Math.max(0, share * term(floor) - carried)
                            / (to - from)
                            / plan.project().horizon().stepHours()));
        }
        return rates;
    }

    private void forEachPeriod(PeriodVisitor visitor) {
        var horizon = plan.project().horizon();
        var flow = plan.flow(link.id());
        String period = link.values().text(Terms.QUANTITY_PERIOD);
        if (period.equals("horizon") || (period.equals("year") && horizon.hours() <= 366 * 24)) {
            visitor.visit(0, flow.length(), period.equals("year") ? years() : 1, flow.sum() * horizon.stepHours());
            return;
        }
        var unit =
                period.equals("day") ? ChronoUnit.DAYS : period.equals("month") ? ChronoUnit.MONTHS : ChronoUnit.YEARS;
        IntFunction<LocalDate> beginning = step -> {
            var date = LocalDate.ofInstant(horizon.startOf(step), horizon.zone());
            return unit == ChronoUnit.DAYS
                    ? date
                    : unit == ChronoUnit.MONTHS ? date.withDayOfMonth(1) : date.withDayOfYear(1);
        };
        double carried = 0;
        for (int step = 0, from = 0; step < flow.length(); step++) {
            carried += flow.at(step) * horizon.stepHours();
            var first = beginning.apply(step);
            if (step + 1 == flow.length() || !beginning.apply(step + 1).equals(first)) {
                double minutes = ChronoUnit.MINUTES.between(
                        first.atStartOfDay(horizon.zone()), first.plus(1, unit).atStartOfDay(horizon.zone()));
                visitor.visit(from, step + 1, (step + 1.0 - from) * horizon.stepMinutes() / minutes, carried);
                from = step + 1;
                carried = 0;
            }
        }
    }
}
