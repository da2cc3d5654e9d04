package entente.model.audit;

import entente.project.component.Size;
import entente.project.economics.Economics;
import entente.project.time.Horizon;

/** Goes through the project's years one by one, apart from the factors that the formulations use. */
record Years(Economics economics, Horizon horizon) {
    /** What the horizon's money counts for, at a price that grows by this share each year. */
    double money(double growth) {
        if (!economics.isPresentValue()) {
            return 1;
        }
        double sum = 0;
        for (int year = 1; year <= economics.years(); year++) {
            sum += economics.repeats(horizon) * Math.pow(1 + growth, year - 1) * worth(year);
        }
        return sum;
    }

    /** The same for CO₂ that has changed by this share in the last year. */
    double co2(double change) {
        return economics.isPresentValue()
                ? economics.repeats(horizon) * economics.years() * (economics.years() > 1 ? 1 + change / 2 : 1)
                : 1;
    }

    /** What a sum of 1 in each year comes to. */
    double yearly() {
        return economics.isPresentValue() ? money(0) / economics.repeats(horizon) : horizon.hours() / 8760;
    }

    /** What an investment of 1 comes to, with its upkeep and its replacements. */
    double invested(Size size) {
        if (!economics.isPresentValue()) {
            double growth = Math.pow(1 + economics.interestRate(), size.lifetime());
            double yearly = growth < 1 + 1e-8 ? 1 / size.lifetime() : economics.interestRate() * (1 + 1 / (growth - 1));
            return (yearly + size.upkeep()) * horizon.hours() / 8760;
        }
        double sum = size.upkeep() * yearly();
        for (int build = 0; build < builds(size); build++) {
            sum += worth(Math.ceil(build * size.lifetime() - 1e-9));
        }
        double unused = (builds(size) * size.lifetime() - economics.years()) / size.lifetime();
        return economics.replacement() == Economics.Replacement.WITH_RESIDUAL_VALUE
                ? sum - unused * worth(economics.years())
                : sum;
    }

    /** How often the CO₂ of building counts. */
    double built(Size size) {
        return economics.isPresentValue() ? builds(size) : horizon.hours() / 8760 / size.lifetime();
    }

    private int builds(Size size) {
        int builds = 1;
        while (economics.replacement() != Economics.Replacement.NONE
                && builds + 1e-9 < economics.years() / size.lifetime()) {
            builds++;
        }
        return builds;
    }

    private double worth(double year) {
        return 1 / Math.pow(1 + economics.interestRate(), year);
    }
}
