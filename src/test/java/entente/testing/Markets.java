package entente.testing;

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
}
