package entente.testing;

import entente.project.component.Demand;
import entente.tools.samples.Sketch;

/** Small markets whose deals can be worked out on paper. */
public final class Markets {
    private Markets() {}

    /** An empty project of one step. */
    public static Sketch oneHour(String method) {
        return Sketch.ofSteps(1).set("study", "method=" + method);
    }

    /** An actor with a source of hydrogen, ID-plant, at this cost and CO₂ for each kilogram. */
    public static Sketch seller(Sketch sketch, String id, double cost, double co2) {
        return sketch.actor(id).source(id + "-plant", "h2", "owner=" + id, "price=" + cost, "co2=" + co2);
    }

    /** An actor that needs 10 kg/h, at ID-load. It is content with any price up to 100, and walks away at 200. */
    public static Sketch easyBuyer(Sketch sketch, String id) {
        return sketch.actor(id, "objective=average-price", "target=100", "walk_away=200")
                .demand(id + "-load", "h2", "owner=" + id, "demand=10");
    }

    /**
     * Two sellers share one buyer's 10 kg. "dirty" makes at 2 with 10 kg of CO₂ and sells at 5; "clean" makes at 6 with
     * none and sells at 8. A seller's satisfaction is its share of the sales.
     */
    public static Sketch twoSellers(String method) {
        var sketch = easyBuyer(seller(seller(oneHour(method), "dirty", 2, 10), "clean", 6, 0), "town");
        return sketch.link("dirty-plant", "town-load", "price=5").link("clean-plant", "town-load", "price=8");
    }

    /** An actor that needs 10 kg/h, at ID-load, and can have it trucked in at this price. */
    public static Sketch buyerWithFallback(Sketch sketch, String id, double fallbackPrice) {
        return sketch.actor(id, "objective=cost")
                .demand(id + "-load", "h2", "owner=" + id, "demand=10", "fallback_price=" + fallbackPrice);
    }

    /** Measures every actor from going alone to the best that the others would sign. */
    public static Sketch goingAlone(Sketch sketch) {
        sketch.project().actors().forEach(actor -> sketch.set(actor.id(), "walk_away=alone", "target=signable"));
        return sketch;
    }

    /** As {@link #goingAlone(Sketch)}, with this fallback price on every demand. */
    public static Sketch goingAlone(Sketch sketch, double fallbackPrice) {
        sketch.project()
                .all(Demand.class)
                .forEach(demand -> sketch.set(demand.id(), "fallback_price=" + fallbackPrice));
        return goingAlone(sketch);
    }

    /**
     * "cheap" makes at 2 and "dear" at 4, and both sell at 6 to "town", whose 10 kg cost 10 each without them. So town and cheap are worth
     * 80 together, town and dear 60, and all three 80.
     */
    public static Sketch rivals(String method) {
        var sketch = buyerWithFallback(seller(seller(oneHour(method), "cheap", 2, 10), "dear", 4, 0), "town", 10);
        return goingAlone(
                sketch.link("cheap-plant", "town-load", "price=6").link("dear-plant", "town-load", "price=6"));
    }

    /**
     * Four hours. "wind" sells power to "maker", whose hydrogen goes through the pipe of "net" to "works". That needs 20 kg/h, and has a
     * fallback at 9. No contract has more than a price.
     */
    public static Sketch supplyChain(String method) {
        return goingAlone(Sketch.ofSteps(4)
                .set("study", "method=" + method)
                .series("breeze", "", 1, 0.5, 0.25, 0.75)
                .series("gas", "EUR/MWh", 20, 30, 50, 40)
                .actor("wind", "name=Wind farm")
                .actor("maker", "name=Maker")
                .actor("net", "name=Pipeline operator")
                .actor("works", "name=Works", "objective=cost")
                .source("turbines", "power", "name=Turbines", "owner=wind", "size=1", "profile=breeze")
                .converter("stack", "power", "h2", "name=Electrolyser", "owner=maker", "yield=20", "size=1")
                .pipeline("pipe", "h2", "name=Pipe", "owner=net", "size=30")
                .demand("load", "h2", "name=Furnace", "owner=works", "demand=20", "fallback_price=9")
                .link("turbines", "stack", "price=50")
                .link("stack", "pipe", "price=4")
                .link("pipe", "load", "price=5"));
    }

    /** The same chain, with power that is paid as produced, a toll on the pipe, and an indexed take-or-pay with fees. */
    public static Sketch supplyChainWithTerms(String method) {
        return supplyChain(method)
                .set("turbines-stack", "share_of_output=0.8", "fixed_fee=8760")
                .set("stack-pipe", "price=0")
                .set("pipe", "toll_payer=maker", "toll=0.5")
                .set(
                        "pipe-load",
                        "price=3",
                        "index=gas",
                        "index_factor=0.05",
                        "price_cap=5",
                        "quantity_period=horizon",
                        "take_or_pay=45",
                        "capacity_charge=876",
                        "firm_quantity=42",
                        "delivery_penalty=1");
    }
}
