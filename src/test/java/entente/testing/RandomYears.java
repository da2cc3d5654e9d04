package entente.testing;

import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.Size;
import entente.tools.samples.Sketch;
import java.util.Random;
import java.util.stream.Stream;

/** Gives a seeded network calendar years, investors, support and tariffs. */
public final class RandomYears {
    private final Random random;
    private final Sketch sketch;

    private RandomYears(Sketch sketch, long seed) {
        this.sketch = sketch;
        random = new Random(seed * 0x2545F4914F6CDD1DL + 1);
    }

    /** Fifteen years from 2030, all alike. */
    public static Sketch withInvestors(Sketch sketch, long seed) {
        return new RandomYears(sketch, seed).investors();
    }

    /** As {@link #withInvestors}, in three stages, with a premium that ends and a dated contract. */
    public static Sketch withStages(Sketch sketch, long seed) {
        var years = new RandomYears(sketch, seed);
        years.investors();
        return years.stages();
    }

    private Sketch investors() {
        sketch.set(
                        "economics",
                        "basis=present-value",
                        "years=15",
                        "first_year=2030",
                        "interest_rate=" + pick("0", "0.06"),
                        "replacement=" + pick("none", "in-full", "with-residual-value"))
                .set("economics", "carbon_price=" + pick("0", "90"), "carbon_price_trend=" + pick("0", "0.04"))
                .set(
                        "grid",
                        "fee=" + pick("0", "12"),
                        "peak_charge=" + pick("0", "0", "4000"),
                        "peak_period=" + pick("month", "year"))
                .programme("fund", "budget=" + pick("unlimited", "300000"));
        for (var actor : sketch.project().actors()) {
            sketch.set(
                            actor.id(),
                            "interest_rate=" + pick("auto", "0.03", "0.11"),
                            "tax_rate=" + pick("0", "0.3"),
                            "depreciation_years=" + pick("auto", "4"))
                    .set(
                            actor.id(),
                            "debt_share=" + pick("0", "0.6"),
                            "debt_rate=0.05",
                            "debt_years=" + pick("auto", "4", "9"),
                            "carbon_exempt=" + pick("false", "false", "true"));
        }
        for (var part : sketch.project().optimised()) {
            sketch.set(part.id(), "grant=" + pick("0", "0", "0.3"), "grant_programme=" + pick("none", "fund"));
        }
        for (var converter : sketch.project().all(Converter.class)) {
            sketch.set(converter.id(), "premium=" + pick("0", "0.6"), "premium_programme=" + pick("none", "fund"));
        }
        return Markets.goingAlone(sketch, 14);
    }

    private Sketch stages() {
        var project = sketch.project();
        var cheaper = project.optimised().stream()
                .map(part -> part.id() + ".capex=" + 0.6 * part.values().number(Size.CAPEX));
        var dearer = project.all(Demand.class).stream().map(demand -> demand.id() + ".fallback_price=22");
        var grown = project.all(Demand.class).stream()
                .filter(demand -> !project.differsByScenario(demand, Demand.DEMAND))
                .map(demand -> demand.id() + ".demand=45");
        project.all(Converter.class).stream()
                .limit(1)
                .forEach(converter -> sketch.set(converter.id(), "premium=0.8", "premium_years=" + pick("4", "7")));
        project.contracts().stream()
                .limit(1)
                .forEach(contract ->
                        sketch.set(contract.id(), pick("from_year=2034", "until_year=2040", "from_year=none")));
        return sketch.stage("a", 2030)
                .stage("b", 2034, Stream.concat(cheaper, dearer).toArray(String[]::new))
                .stage(
                        "c",
                        2039,
                        Stream.concat(grown, Stream.of("economics.carbon_price=150"))
                                .toArray(String[]::new));
    }

    private String pick(String... options) {
        return options[random.nextInt(options.length)];
    }
}
