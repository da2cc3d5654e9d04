package entente.testing;

import entente.tools.samples.Sketch;

/** Small plants whose operation can be worked out on paper. */
public final class Plants {
    private Plants() {}

    /** A plant of 100 MW makes power at 20, and a backup at 50. The steps are hours, with these demands. */
    public static Sketch withBackup(double... demand) {
        return Sketch.ofSteps(demand.length)
                .set("study", "method=least-cost")
                .carrier("fuel", "unit=MWh")
                .series("need", "MW", demand)
                .source("gas", "fuel", "price=20")
                .converter("plant", "fuel", "power", "size=100")
                .source("backup", "power", "price=50")
                .demand("load", "power", "demand=need")
                .chain("gas", "plant", "load")
                .link("backup", "load");
    }

    /**
     * Two hours. "wind" sells 2 MWh of eligible power in the first to "maker", whose electrolyser takes 1 MW in both, at 20 kg/MWh. It resells the surplus, and a
     * grid with no CO₂ fills the gap. "works" buys all the hydrogen.
     */
    public static Sketch windAndElectrolyser(String matching) {
        return Sketch.ofSteps(2)
                .set("study", "method=least-cost")
                .series("breeze", "", 1, 0)
                .series("spot", "EUR/MWh", 50, 15)
                .actor("wind", "walk_away=0")
                .actor("maker", "walk_away=0")
                .actor("works", "objective=cost", "target=0", "walk_away=1000")
                .source("turbines", "power", "owner=wind", "size=2", "profile=breeze", "eligible=true")
                .source("grid", "power", "price=spot")
                .outlet("export", "power", "price=10")
                .junction("bus", "power", "owner=maker")
                .converter("stack", "power", "h2", "owner=maker", "yield=20", "size=1", "matching=" + matching)
                .demand("load", "h2", "owner=works", "demand=20")
                .namedLink("power-sale", "turbines", "bus", "price=30")
                .link("grid", "bus")
                .link("bus", "export")
                .link("bus", "stack")
                .namedLink("sale", "stack", "load", "price=5");
    }
}
