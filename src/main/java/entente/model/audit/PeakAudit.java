package entente.model.audit;

import entente.model.Trace;
import entente.model.plan.Plan;
import entente.project.component.Source;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.TreeMap;

/** Checks that each taker of a source pays for a rate that its flows never exceed, and enters that peak charge in its account. */
record PeakAudit(Plan plan, Findings findings, AccountsAudit accounts, Source source) {
    void run() {
        var project = plan.project();
        var taken = new TreeMap<String, double[]>();
        for (var link : project.wiring().routesFrom(source)) {
            double[] sum = taken.computeIfAbsent(
                    source.isOutside() ? project.destination(link).holder() : source.owner(),
                    absent -> new double[project.horizon().steps()]);
            var flow = plan.flow(link.id());
            Arrays.setAll(sum, step -> sum[step] + flow.at(step));
        }
        taken.forEach(this::charge);
    }

    private void charge(String taker, double[] flow) {
        var horizon = plan.project().horizon();
        var peak = plan.timeline(Trace.peak(source.id(), taker));
        boolean isMonthly = source.values().is(Source.PEAK_PERIOD, "month");
        double periods = 0;
        for (int from = 0, to = 0; from < flow.length; from = to) {
            var first =
                    horizon.startOf(from).atZone(horizon.zone()).toLocalDate().withDayOfMonth(1);
            var next = (isMonthly ? first.plusMonths(1) : first.withDayOfYear(1).plusYears(1))
                    .atStartOfDay(horizon.zone());
            boolean isOnePeriod = !isMonthly && horizon.hours() <= 366 * 24;
            for (; to < flow.length && (isOnePeriod || horizon.startOf(to).isBefore(next.toInstant())); to++) {
                findings.atMost(source, "peak", to, flow[to], peak.at(to));
                findings.equal(source, "one peak", to, peak.at(to), peak.at(from));
            }
            double whole =
                    isMonthly ? ChronoUnit.MINUTES.between(first.atStartOfDay(horizon.zone()), next) / 60.0 : 8760;
            periods += peak.at(from) * Math.min(1, (to - from) * horizon.stepHours() / whole);
        }
        accounts.account(taker).pay(source, periods * source.values().number(Source.PEAK_CHARGE));
    }
}
