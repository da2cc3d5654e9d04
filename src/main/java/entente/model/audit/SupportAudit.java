package entente.model.audit;

import entente.model.accounts.Ledger;
import entente.model.plan.Plan;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Size;
import entente.project.economics.Programme;
import entente.project.parameter.Parameter;
import entente.project.time.Period;
import java.util.HashMap;

/** Checks that no programme pays more than its budget, and that nothing is withheld but by a budget. The sums that are due are audited elsewhere. */
record SupportAudit(Plan plan, Findings findings) {
    /** The entry for this component and period, expected over any scenarios, and not discounted. */
    static double booked(Plan plan, Component part, Ledger.Category category, Period period) {
        if (plan.ledger()
                .totalsOf(part.owner())
                .noneMatch(total -> total.heading().category() == category)) {
            return 0;
        }
        var heading = new Ledger.Heading(part.owner(), part.id(), category);
        return plan.ledger().entries().stream()
                .filter(entry -> entry.heading().equals(heading)
                        && entry.operatingCase().period().equals(period))
                .mapToDouble(entry -> plan.project().weightOf(entry.operatingCase()) * entry.amount())
                .sum();
    }

    void run() {
        var project = plan.project();
        var paid = new HashMap<String, Double>();
        for (var part : project.components().stream()
                .filter(any -> any.size().isPresent())
                .toList()) {
            project.chronology()
                    .stages()
                    .forEach(stage -> paid.merge(
                            part.values().text(Size.GRANT_PROGRAMME),
                            paid(
                                    part,
                                    Size.GRANT_PROGRAMME,
                                    Ledger.Category.GRANT,
                                    Ledger.Category.GRANT_WITHHELD,
                                    project.chronology().vintage(stage)),
                            Double::sum));
        }
        for (var converter : project.all(Converter.class)) {
            for (var period : project.periods()) {
                double horizons = Years.of(project).repeats()
                        * period.within(converter.premiumYears())
                                .count(project.economics().years());
                paid.merge(
                        converter.values().text(Converter.PREMIUM_PROGRAMME),
                        horizons
                                * paid(
                                        converter,
                                        Converter.PREMIUM_PROGRAMME,
                                        Ledger.Category.PREMIUM,
                                        Ledger.Category.PREMIUM_WITHHELD,
                                        period),
                        Double::sum);
            }
        }
        project.all(Programme.class)
                .forEach(programme -> programme
                        .budget()
                        .ifPresent(budget -> findings.atMost(
                                programme,
                                "budget",
                                0,
                                paid.getOrDefault(programme.id(), 0.0),
                                budget,
                                plan.ledger()
                                        .borne(any -> any.category() == Ledger.Category.GRANT_WITHHELD
                                                || any.category() == Ledger.Category.PREMIUM_WITHHELD))));
    }

    private double paid(
            Component part, Parameter programme, Ledger.Category support, Ledger.Category withholding, Period period) {
        double due = -booked(plan, part, support, period);
        double withheld = booked(plan, part, withholding, period);
        boolean hasBudget = plan.project()
                .find(part.values().text(programme), Programme.class)
                .filter(own -> own.budget().isPresent())
                .isPresent();
        findings.atMost(part, "support withheld", 0, Math.abs(withheld), hasBudget ? due : 0, due);
        return due - withheld;
    }
}
