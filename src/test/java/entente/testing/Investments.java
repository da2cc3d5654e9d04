package entente.testing;

import entente.tools.samples.Sketch;

/** Small projects over several years, whose figures can be worked out on paper. */
public final class Investments {
    private Investments() {}

    /** Twenty years from 2030, of 1,000 hours each. A demand of 10 MW is served by the grid at 60, or by a plant that runs at 10. */
    public static Sketch twentyYears(double interestRate) {
        return Sketch.ofSteps(1)
                .set("study", "method=least-cost")
                .set(
                        "economics",
                        "basis=present-value",
                        "years=20",
                        "first_year=2030",
                        "repeats=1000",
                        "replacement=with-residual-value",
                        "interest_rate=" + interestRate)
                .source("grid", "power", "price=60")
                .source("plant", "power", "price=10", "size=optimised", "capex=600000", "lifetime=20")
                .demand("load", "power", "demand=10")
                .link("grid", "load")
                .link("plant", "load");
    }

    /** From 2040 the demand is 20 MW, and the plant costs 400,000 a MW. */
    public static Sketch doubling(double interestRate) {
        return twentyYears(interestRate)
                .stage("early", 2030)
                .stage("late", 2040, "load.demand=20", "plant.capex=400000");
    }

    /** "maker" invests 1,000 in "plant", and for five years sells 100 units a year outside, at a margin of 3. */
    public static Sketch fiveYears() {
        return Sketch.ofSteps(1)
                .set("study", "method=least-cost")
                .set("economics", "basis=present-value", "years=5", "first_year=2030", "repeats=100")
                .actor("maker", "walk_away=0")
                .source("grid", "power", "price=2")
                .converter("plant", "power", "h2", "owner=maker", "yield=1", "size=1", "capex=1000", "lifetime=5")
                .outlet("export", "h2", "price=5")
                .chain("grid", "plant", "export");
    }

    /** One hour with a demand of 50, 100 or 150 MW. A plant costs 20 a MW and runs free, and the grid costs 50. */
    public static Sketch uncertainDemand() {
        return Sketch.ofSteps(1)
                .set("study", "method=least-cost")
                .source("grid", "power", "price=50")
                .source("plant", "power", "size=optimised", "capex=175200", "lifetime=1")
                .demand("load", "power", "demand=50")
                .link("grid", "load")
                .link("plant", "load")
                .scenario("low", 0.5)
                .scenario("middle", 0.4, "load.demand=100")
                .scenario("high", 0.1, "load.demand=150");
    }

    /** "maker" may build an electrolyser, and sell at 6 to "buses", who pay 7 without it. A kilogram costs the maker about 6.6. */
    public static Sketch busDepot(String method) {
        return Markets.goingAlone(Sketch.ofSteps(2)
                .set("study", "method=" + method)
                .set("project", "name=Bus depot")
                .set(
                        "economics",
                        "basis=present-value",
                        "years=15",
                        "first_year=2030",
                        "interest_rate=0.05",
                        "replacement=with-residual-value")
                .actor("maker", "name=Maker", "interest_rate=0.08")
                .actor("buses", "name=Buses", "objective=cost")
                .source("grid", "power", "name=Grid", "price=110", "co2=40")
                .converter(
                        "stack",
                        "power",
                        "h2",
                        "name=Electrolyser",
                        "owner=maker",
                        "yield=20",
                        "size=optimised",
                        "capex=1500000",
                        "lifetime=15")
                .demand("depot", "h2", "name=Depot", "owner=buses", "demand=20", "fallback_price=7", "fallback_co2=11")
                .link("grid", "stack")
                .namedLink("sale", "stack", "depot", "price=6"));
    }

    /** The depot's demand triples over three stages, and the maker has tax, a loan, a grant and a premium from a programme. */
    public static Sketch growingDepot(String method) {
        return busDepot(method)
                .programme("fund", "name=Regional fund", "budget=2500000")
                .set("maker", "tax_rate=0.25", "debt_share=0.6", "debt_rate=0.04", "debt_years=5")
                .set(
                        "stack",
                        "grant=0.3",
                        "grant_programme=fund",
                        "premium=1",
                        "premium_years=8",
                        "premium_programme=fund")
                .set("grid", "fee=4", "peak_charge=500")
                .set("economics", "carbon_price=80")
                .stage("first", 2030)
                .stage("second", 2035, "depot.demand=40", "stack.capex=1200000")
                .stage("third", 2040, "depot.demand=60", "stack.capex=900000");
    }
}
