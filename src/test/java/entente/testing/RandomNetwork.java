package entente.testing;

import entente.project.contract.Actor;
import entente.tools.samples.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded networks of hydrogen producers and buyers. Those "with transport" draw on every kind of component. */
public final class RandomNetwork {
    private final Random random;
    private final int steps;
    private final boolean lossyStorage;
    private final Sketch sketch;
    private final List<String> sellers = new ArrayList<>();

    private RandomNetwork(long seed, int mostSteps, boolean lossyStorage) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        steps = mostSteps / 8 + random.nextInt(mostSteps - mostSteps / 8);
        this.lossyStorage = lossyStorage;
        sketch = Sketch.ofSteps(steps);
    }

    /** A network whose programs are all linear, so that every solver must find the same optimum. */
    public static Sketch linear(long seed, int mostSteps) {
        return new RandomNetwork(seed, mostSteps, false).build();
    }

    /** A {@link #linear} network with a pipeline, an incompressible gas storage, a compressor and trucks. */
    public static Sketch linearWithTransport(long seed, int mostSteps) {
        var network = new RandomNetwork(seed, mostSteps, false);
        network.build();
        return network.addTransport(0, "incompressible");
    }

    /** A network {@link #withLosses} with a pipeline, a gas storage that pays for compression, a compressor and trucks. */
    public static Sketch withLossesAndTransport(long seed, int mostSteps) {
        var network = new RandomNetwork(seed, mostSteps, true);
        network.build();
        return network.addTransport(2, "mean-work", "bands", "exact-pressure");
    }

    /** A network whose storages lose on a round trip, and so must not charge and discharge at once. */
    public static Sketch withLosses(long seed, int mostSteps) {
        return new RandomNetwork(seed, mostSteps, true).build();
    }

    /** With embodied and avoided CO₂, trends, replacements, and a chain of a compressor and trucks. */
    public static Sketch withLifeCycle(long seed, int mostSteps) {
        var network = new RandomNetwork(seed, mostSteps, seed % 2 == 0);
        network.build();
        return network.addLifeCycle();
    }

    /** With three scenarios, and most sizes in whole units. */
    public static Sketch withScenarios(long seed, int mostSteps) {
        var network = new RandomNetwork(seed, mostSteps, false);
        network.build();
        return network.addScenarios();
    }

    /** Gives the first producer two more routes to the first buyer: by pipeline through a gas storage, and by truck. A cost per metre makes building the pipeline a yes-or-no decision. */
    private Sketch addTransport(int costPerMetre, String... workModels) {
        sketch.vessel(
                        "vessel",
                        "h2",
                        "power",
                        "owner=p0",
                        "model=" + pick(workModels),
                        "min_pressure=" + pick("1", "30"))
                .set("vessel", "start_pressure=" + pick("free", "100"), "compressor_capex=" + pick("0", "300"))
                .pipeline("pipe", "h2", "owner=p0", "length=" + between(100, 2000), "cost_per_metre=" + costPerMetre)
                .compressor(
                        "booster", "h2", "power", "owner=p0", "inlet_pressure=30", "efficiency=" + between(0.6, 0.9))
                .trucks("fleet", "h2", "owner=p0", "capacity=300", "cost_per_km=" + between(0, 0.3), "co2_per_km=0.8");
        size(sketch, "vessel", 300, 400);
        sketch.set("pipe", "max_size=" + pick("2", "500"), "capex=" + between(0, 100));
        size(sketch, "booster", 700_000, 1);
        return sketch.set("fleet", "size=" + pick("1", "2"), "capex=" + between(0, 20_000))
                .link("grid", "vessel")
                .link("grid", "booster")
                .chain(sellers.get(0), "vessel", "pipe")
                .chain(sellers.get(0), "booster", "fleet")
                .link("pipe", "c0-load", "price=" + between(5, 12))
                .link("fleet", "c0-load", "price=" + between(5, 12));
    }

    private Sketch addScenarios() {
        sketch.set("h2", "unserved_share=" + pick("0", "0.02"));
        boolean areAllInUnits = chance(0.5);
        for (var part : sketch.project().optimised()) {
            if (areAllInUnits || chance(0.6)) {
                sketch.set(
                        part.id(),
                        "unit_size=" + (part.size().orElseThrow().cost().perSize() > 1e5 ? 0.25 : 25));
            }
        }
        for (double weight : List.of(0.5, 0.3, 0.2)) {
            String id = "s" + Math.round(10 * weight);
            sketch.scenario(
                    id,
                    weight,
                    "grid.price=" + series(id + "-price", "EUR/MWh", -10, 220, 0),
                    "sun.limit=" + series(id + "-sun", "MW", 0, 4, 0.4),
                    "c0-load.demand=" + series(id + "-load", "kg/h", 2, 40, 0.05));
        }
        return sketch;
    }

    private Sketch addLifeCycle() {
        sketch.set(
                        "economics",
                        "basis=" + pick("annualised", "present-value", "present-value"),
                        "years=" + pick("1", "15", "25"),
                        "replacement=" + pick("none", "in-full", "with-residual-value"))
                .set(
                        "economics",
                        "counts_embodied=" + chance(0.8),
                        "counts_avoided=" + chance(0.8),
                        "counts_purchased=" + chance(0.9))
                .set("grid", "price_trend=" + between(-0.03, 0.03), "co2_trend=" + between(-0.9, 0.1))
                .set("c0-load", "avoided_co2=" + between(0, 12), "co2_trend=-0.2")
                .set("p0", "quota_counts_embodied=" + chance(0.5))
                .compressor("booster", "h2", "power", "owner=p0", "inlet_pressure=30", "capex=700000", "efficiency=0.7")
                .trucks(
                        "fleet",
                        "h2",
                        "owner=p0",
                        "size=" + pick("optimised", "2"),
                        "capacity=300",
                        "standing_time=20",
                        "capex=90000",
                        "cost_per_km=1",
                        "co2_per_km=0.8",
                        "max_size=5")
                .link("grid", "booster")
                .chain(sellers.get(0), "booster", "fleet")
                .link("fleet", "c0-load", "price=" + between(5, 9), "price_trend=0.02");
        for (var part : sketch.project().optimised()) {
            sketch.set(
                    part.id(),
                    "upkeep=" + between(0, 0.05),
                    "embodied_co2="
                            + between(0, 0.5) * part.size().orElseThrow().cost().perSize());
        }
        return sketch;
    }

    private Sketch build() {
        sketch.set("horizon", "start=2022-01-30T00:00Z", "step_minutes=" + pick("15", "60", "60", "120", "360"))
                .set("horizon", "time_zone=" + pick("UTC", "Europe/Paris"))
                .set("economics", "interest_rate=" + pick("0", "0.05"))
                .carrier("gas", "unit=MWh")
                .carrier("heat", "unit=MWh");
        sketch.source(
                        "grid",
                        "power",
                        "price=" + series("price", "EUR/MWh", -10, 220, 0),
                        "co2=" + series("co2", "kg/MWh", 20, 110, 0))
                .source(
                        "sun",
                        "power",
                        "price=" + between(20, 100),
                        "co2=25",
                        "limit=" + series("sun", "MW", 0, 4, 0.4))
                .source("gas-main", "gas", "price=" + between(30, 70))
                .outlet("heat-sink", "heat", "price=" + pick("0", "15"));
        int producers = 1 + random.nextInt(4);
        for (int i = 0; i < producers; i++) {
            producer("p" + i);
        }
        int buyers = 1 + random.nextInt(3);
        for (int i = 0; i < buyers; i++) {
            buyer("c" + i);
        }
        return sketch;
    }

    private void producer(String id) {
        sketch.actor(id, "carrier=h2", "weight=" + pick("1", "1", "2"));
        if (chance(0.7)) {
            sketch.set(id, "quota=" + between(3, 6), "quota_period=" + pick("step", "day", "month", "horizon"));
        }
        String unit = id + "-unit";
        if (chance(0.6)) {
            electrolyser(id, unit);
        } else {
            sketch.converter(unit, "gas", "h2", "owner=" + id, "yield=20", "co2=9", "size=unlimited")
                    .link("gas-main", unit);
            size(
                    sketch.capture(id + "-capture", unit, "max_rate=" + pick("0.9", "1"), "running_cost=0.02"),
                    id + "-capture",
                    4800,
                    900);
        }
        sellers.add(chance(0.7) ? storage(id, unit) : unit);
    }

    private void electrolyser(String id, String unit) {
        sketch.converter(
                unit, "power", "h2", "owner=" + id, "yield=" + between(17, 21), "running_cost=" + between(0, 0.3));
        size(sketch, unit, 600_000, 4).link("grid", unit);
        if (chance(0.6)) {
            sketch.link("sun", unit);
        }
        if (chance(0.3)) {
            sketch.set(unit, "other_outputs=heat:0.2").link(unit, "heat-sink");
        }
        if (chance(0.3)) {
            sketch.source(id + "-wind", "power", "owner=" + id, "profile=" + series(id + "-wind", "", 0, 1, 0.1));
            size(sketch, id + "-wind", 1_200_000, 3).link(id + "-wind", unit);
        }
    }

    /** Returns the component from which the producer sells. */
    private String storage(String id, String unit) {
        String tank = id + "-tank";
        sketch.storage(
                        tank,
                        "h2",
                        "owner=" + id,
                        "start_level=" + pick("free", "0.5"),
                        "min_level=" + pick("0", "0", "0.1"))
                .set(tank, "cycle=" + pick("horizon", "horizon", "day"), "self_discharge=" + pick("0", "0", "0.002"))
                .set(tank, "holding_cost=" + pick("0", "0.001"), "charge_rate=" + pick("unlimited", "0.5"))
                .set(tank, "max_discharge=" + pick("unlimited", "30"));
        size(sketch, tank, 800, 400);
        if (lossyStorage) {
            sketch.set(tank, "charge_efficiency=" + between(0.8, 1), "discharge_efficiency=" + between(0.8, 1));
        }
        if (chance(0.5)) {
            sketch.link(unit, tank);
            return tank;
        }
        String header = id + "-header";
        sketch.junction(header, "h2", "owner=" + id).chain(unit, header, tank, header);
        return header;
    }

    private Sketch size(Sketch in, String id, double capex, double largest) {
        in.set(id, "capex=" + between(0.3 * capex, 1.3 * capex), "lifetime=" + pick("10", "20"), "size=optimised");
        return chance(0.15)
                ? in.set(id, "size=" + between(0.1 * largest, 0.4 * largest))
                : in.set(id, "max_size=" + (chance(0.3) ? "unlimited" : largest));
    }

    private void buyer(String id) {
        String load = id + "-load";
        sketch.actor(id, "objective=" + pick("average-price", "average-price", "cost"))
                .demand(load, "h2", "owner=" + id, "unserved_share=" + pick("0", "0", "0.05"))
                .set(load, "demand=" + (chance(0.7) ? series(load, "kg/h", 2, 40, 0.05) : between(2, 15)));
        if (sketch.project().get(id, Actor.class).objective() != Actor.Objective.COST && chance(0.6)) {
            sketch.set(id, "target=" + pick("0", "6"), "walk_away=" + between(10, 20));
        }
        for (String seller : sellers) {
            if (chance(0.85)) {
                sketch.link(
                        seller,
                        load,
                        "price=" + between(4, 12),
                        "limit=" + (chance(0.2) ? between(5, 30) : "unlimited"));
            }
        }
        if (chance(0.9)) {
            sketch.source(id + "-trucks", "h2", "price=" + between(9, 16), "co2=8")
                    .link(id + "-trucks", load);
        }
    }

    private String series(String id, String unit, double low, double high, double shareOfZeros) {
        sketch.series(
                id,
                unit,
                IntStream.range(0, steps)
                        .mapToDouble(step -> chance(shareOfZeros) ? 0 : between(low, high))
                        .toArray());
        return id;
    }

    private double between(double low, double high) {
        return Math.round(100 * (low + (high - low) * random.nextDouble())) / 100.0;
    }

    private boolean chance(double share) {
        return random.nextDouble() < share;
    }

    private String pick(String... options) {
        return options[random.nextInt(options.length)];
    }
}
