package entente.project.component;

/**
 * A gas at a constant temperature, by the Abel-Noble equation p (v − b) = R T / M, and the compressor that fills a vessel
 * with it. With no co-volume b it is ideal. Pressures are absolute, in bar.
 *
 * @param molarMass in g/mol
 * @param coVolume in L/kg
 * @param heatRatio the ratio γ of its heat capacities
 * @param stages each has the same pressure ratio, and the gas is cooled back after each
 */
public record Gas(
        double temperature,
        double molarMass,
        double coVolume,
        double heatRatio,
        double inletPressure,
        int stages,
        double efficiency) {
    private static final double GAS_CONSTANT = 8.314462618;
    private static final double PASCALS_IN_A_BAR = 1e5;
    private static final double JOULES_IN_A_KWH = 3.6e6;
    private static final int INTERVALS = 16;

    /** R T / M, in J/kg. */
    private double energy() {
        return GAS_CONSTANT * temperature / (molarMass / 1000);
    }

    /** In kg/m³. */
    public double density(double pressure) {
        return 1 / (energy() / (pressure * PASCALS_IN_A_BAR) + coVolume / 1000);
    }

    public double pressure(double density) {
        return energy() * density / (1 - density * coVolume / 1000) / PASCALS_IN_A_BAR;
    }

    /** The kWh that bring one kilogram from the inlet to this pressure (Wissocq et al., 2021, equation 18). */
    public double work(double pressure) {
        if (pressure <= inletPressure) {
            return 0;
        }
        double exponent = (heatRatio - 1) / (stages * heatRatio);
        double ideal = energy() / exponent * (Math.pow(pressure / inletPressure, exponent) - 1);
        return (ideal + coVolume / 1000 * (pressure - inletPressure) * PASCALS_IN_A_BAR) / efficiency / JOULES_IN_A_KWH;
    }

    /** The mean work for each kilogram that raises a vessel from one pressure to another. */
    public double meanWork(double from, double to) {
        double start = Math.max(from, inletPressure);
        if (to - start < 1e-9 * to) {
            return work(to);
        }
        // Simpson's rule over the logarithm of the density, in which the work is nearly a straight line.
        double low = Math.log(density(start));
        double width = (Math.log(density(to)) - low) / INTERVALS;
        double sum = 0;
        for (int i = 0; i <= INTERVALS; i++) {
            double density = Math.exp(low + i * width);
            sum += (i == 0 || i == INTERVALS ? 1 : 2 + 2 * (i % 2)) * density * work(pressure(density));
        }
        return sum * width / 3 / (density(to) - density(from));
    }
}
