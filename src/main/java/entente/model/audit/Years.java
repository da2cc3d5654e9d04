package entente.model.audit;

import entente.project.Project;
import entente.project.economics.Economics;
import java.util.Arrays;

/**
 * Goes through a project's years one by one, apart from the factors that the formulations use. Each array goes by year from 0, the start.
 *
 * @param rate at which money is discounted
 */
record Years(Project project, double rate) {
    static Years of(Project project) {
        return new Years(project, project.economics().interestRate());
    }

    int life() {
        return project.economics().years();
    }

    boolean isAnnualised() {
        return !project.economics().isPresentValue();
    }

    double repeats() {
        return project.economics().repeats(project.horizon());
    }

    /** How often one horizon's money is due in each year, at a price that grows by this share a year, up to the given year. */
    double[] running(double growth, int lastYear) {
        double[] due = new double[life() + 1];
        for (int year = 1; year <= Math.min(life(), lastYear); year++) {
            due[year] = project.period().contains(year)
                    ? repeats() * Math.pow(isAnnualised() ? 1 : 1 + growth, year - 1)
                    : 0;
        }
        return due;
    }

    /** What the horizon's money counts for, at a price that grows by this share each year. */
    double money(double growth) {
        return counted(running(growth, life()), false);
    }

    /** What these payments count for in the ledger. An annualised one has the horizon's share of the equal yearly sum. */
    double counted(double[] due, boolean isOfBuilding) {
        double share = isOfBuilding ? project.horizon().hours() / 8760 : 1 / repeats();
        return worth(due) * (isAnnualised() ? share / annuity() : 1);
    }

    /** The same for CO₂ that has changed by this share in the project's last year. */
    double co2(double change) {
        double sum = 0;
        for (int year = 1; year <= life(); year++) {
            sum += project.period().contains(year)
                    ? repeats() * (1 + change * (year - 1) / Math.max(1, life() - 1))
                    : 0;
        }
        return isAnnualised() ? 1 : sum;
    }

    /** What 1 in each year of the whole life is worth. */
    double annuity() {
        return worth(yearly(0, life()));
    }

    /** 1 in each year after the first of these, up to the second. */
    double[] yearly(int after, int last) {
        double[] due = new double[life() + 1];
        Arrays.fill(due, after + 1, Math.max(after, last) + 1, 1);
        return due;
    }

    /** An investment of 1 at the end of one year, with its replacements, and what is left of it at the end of the other. */
    double[] invested(double lifetime, int first, int last) {
        double[] due = new double[life() + 1];
        int builds = builds(lifetime, last - first);
        for (int build = 0; build < builds; build++) {
            due[first + (int) Math.ceil(build * lifetime - 1e-9)]++;
        }
        if (isAnnualised()) {
            double growth = Math.pow(1 + rate, lifetime);
            double yearly = growth < 1 + 1e-8 ? 1 / lifetime : rate * (1 + 1 / (growth - 1));
            due[last] -= (worth(due) - yearly * annuity()) * Math.pow(1 + rate, last);
        } else if (project.economics().replacement() == Economics.Replacement.WITH_RESIDUAL_VALUE) {
            due[last] -= (builds * lifetime - (last - first)) / lifetime;
        }
        return due;
    }

    /** How often the CO₂ of building counts, for something that serves so many years. */
    double built(double lifetime, int years) {
        return isAnnualised() ? project.horizon().hours() / 8760 / lifetime : builds(lifetime, years);
    }

    private int builds(double lifetime, int years) {
        int builds = 1;
        while ((isAnnualised() || project.economics().replacement() != Economics.Replacement.NONE)
                && builds + 1e-9 < years / lifetime) {
            builds++;
        }
        return builds;
    }

    double worth(double[] due) {
        double sum = 0;
        double discount = 1;
        boolean sparesFirstYear =
                !isAnnualised() && !project.economics().values().flag(Economics.DISCOUNTS_FIRST_YEAR);
        for (int year = 0; year < due.length; year++) {
            sum += due[year] * discount;
            discount /= year == 0 && sparesFirstYear ? 1 : 1 + rate;
        }
        return sum;
    }
}
