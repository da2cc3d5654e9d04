package entente.testing;

import entente.tools.samples.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A seeded market of two hours that is small enough for brute force. Sellers build whole units, or bear a fixed cost. One buyer has a
 * load, the grid, and perhaps a two-way meter and a lossy battery. The numbers are small and whole, so that designs often tie.
 */
public record SmallMarket(List<Seller> sellers, List<Hour> hours, double battery, double efficiency, boolean exports) {

    public static final String BUYER = "buyer";
    public static final double GRID_LIMIT = 14;
    public static final double GRID_CO2 = 6;
    public static final double EXPORT_LIMIT = 8;
    /** With a lifetime of one year and no interest, an investment of this costs 1 over the two hours. */
    private static final double PER_HORIZON = 4380;

    /**
     * One seller's plant and contract. Its money is that of the two hours.
     *
     * @param units how many whole units it may build; 0 where any size up to one unit may be built at the fixed cost
     * @param investment for each whole unit, or the fixed cost
     */
    public record Seller(
            String id,
            int units,
            double unit,
            double investment,
            double cost,
            double price,
            double co2,
            double weight) {}

    public record Hour(double load, double gridPrice, double exportPrice) {}

    public static SmallMarket of(long seed) {
        var random = new Random(seed * 0x9E3779B97F4A7C15L);
        var sellers = new ArrayList<Seller>();
        for (String id : List.of("west", "east", "north").subList(0, 2 + random.nextInt(2))) {
            var twin = sellers.isEmpty() || random.nextInt(4) > 0 ? null : sellers.get(0);
            double co2 = 3 * random.nextInt(4);
            double weight = 1 + random.nextInt(2);
            sellers.add(
                    twin != null
                            ? new Seller(id, twin.units, twin.unit, twin.investment, twin.cost, twin.price, co2, weight)
                            : new Seller(
                                    id,
                                    random.nextInt(3),
                                    5 * (1 + random.nextInt(2)),
                                    10 * (1 + random.nextInt(5)),
                                    1 + random.nextInt(3),
                                    6 + random.nextInt(4),
                                    co2,
                                    weight));
        }
        var hours = Stream.generate(
                        () -> new Hour(4 + 2 * random.nextInt(4), 4 * random.nextInt(6) - 6, 3 * random.nextInt(4) - 2))
                .limit(2)
                .toList();
        return new SmallMarket(
                sellers, hours, 4 * random.nextInt(3), random.nextBoolean() ? 0.8 : 0.5, random.nextBoolean());
    }

    public Sketch sketch() {
        var sketch = Sketch.ofSteps(hours.size())
                .set("economics", "interest_rate=0")
                .series(
                        "load-series",
                        "MW",
                        hours.stream().mapToDouble(Hour::load).toArray())
                .series(
                        "tariff",
                        "EUR/MWh",
                        hours.stream().mapToDouble(Hour::gridPrice).toArray())
                .series(
                        "feed-in",
                        "EUR/MWh",
                        hours.stream().mapToDouble(Hour::exportPrice).toArray())
                .actor(BUYER, "objective=cost")
                .junction("bus", "power", "owner=buyer")
                .demand("load", "power", "owner=buyer", "demand=load-series")
                .source("grid", "power", "price=tariff", "limit=" + GRID_LIMIT, "co2=" + GRID_CO2)
                .chain("grid", "bus", "load");
        if (exports) {
            sketch.outlet("export", "power", "price=feed-in", "limit=" + EXPORT_LIMIT, "connection=grid")
                    .link("bus", "export");
        }
        if (battery > 0) {
            sketch.storage("battery", "power", "owner=buyer", "size=" + battery, "start_level=free")
                    .set("battery", "charge_efficiency=" + efficiency, "discharge_efficiency=" + efficiency)
                    .chain("bus", "battery", "bus");
        }
        for (var seller : sellers) {
            String plant = seller.id + "-plant";
            sketch.actor(seller.id, "weight=" + seller.weight)
                    .source(plant, "power", "owner=" + seller.id, "price=" + seller.cost, "co2=" + seller.co2)
                    .set(plant, "size=optimised", "lifetime=1", "max_size=" + seller.unit * Math.max(1, seller.units))
                    .link(plant, "bus", "price=" + seller.price);
            if (seller.units > 0) {
                sketch.set(
                        plant,
                        "unit_size=" + seller.unit,
                        "priced_by_unit=true",
                        "capex=" + PER_HORIZON * seller.investment);
            } else {
                sketch.set(plant, "fixed_cost=" + PER_HORIZON * seller.investment);
            }
        }
        return sketch;
    }
}
