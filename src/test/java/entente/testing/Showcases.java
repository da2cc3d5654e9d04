package entente.testing;

import entente.files.Samples;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.time.Timeline;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.methods.Study;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Results for the views and the documents, each solved once. */
public final class Showcases {
    private static final Map<String, Result> SOLVED = new ConcurrentHashMap<>();

    private Showcases() {}

    public static Result surveyed(Project project) {
        try {
            return Study.run(project, Request.PLAIN.surveying(), Watcher.NONE);
        } catch (NoPlan noPlan) {
            throw new AssertionError(noPlan);
        }
    }

    /** Four days of the sample, with names that must stay text. */
    public static Result valley() {
        return SOLVED.computeIfAbsent(
                "valley",
                key -> surveyed(new Sketch(HydrogenValley.project(96))
                        .set("p1", "name=Société Électrique")
                        .set("p2", "name==1+1")
                        .set("p3", "name=<b>Reformer</b>")
                        .set("c1", "name=Łódź H₂")
                        .set("p2-c1", "price=13")
                        .project()));
    }

    /** Two days of a sample, by the quickest method that keeps its actors' bars. */
    public static Result sample(String name) {
        return SOLVED.computeIfAbsent(name, key -> {
            try {
                var project = Samples.read(name).sound();
                var sketch = new Sketch(project)
                        .set(
                                "horizon",
                                "steps="
                                        + (project.horizon().steps() > 1000
                                                ? 48
                                                : project.horizon().steps()));
                return sketch.set("study", "method=" + (project.actors().isEmpty() ? "least-cost" : "leximin"))
                        .solve();
            } catch (BadInput | NoPlan failure) {
                throw new AssertionError(failure);
            }
        });
    }

    /** Twenty actors with long names, negative prices, and contracts that carry nothing. */
    public static Project crowd() {
        var sketch = HydrogenValley.market(72).set("project", "name=A crowded valley");
        var prices = sketch.project().series().get("grid_price").values();
        HydrogenValley.series(
                sketch, "grid_price", "Grid price", "EUR/MWh", Timeline.generate(72, step -> prices.at(step) - 230));
        for (int i = 0; i < 10; i++) {
            String name = "Communauté d'agglomération du pays de Saint-Rémy " + i;
            (i < 7
                            ? HydrogenValley.electrolysis(sketch, "p" + i, "Régie " + name)
                            : HydrogenValley.reformer(sketch, "p" + i, "Works " + i))
                    .set("p" + i, "quota=none");
            HydrogenValley.buyer(
                    sketch,
                    "c" + i,
                    i % 2 == 0 ? name : "Depot " + i,
                    i == 0 ? "industry_demand" : Integer.toString(i),
                    12);
        }
        for (int i = 0; i < 10; i++) {
            String seller = "p" + i + (i < 7 ? "-tank" : "-reformer");
            sketch.link(seller, "c" + i + "-demand", "price=" + (4 + i % 4))
                    .link(seller, "c" + (i + 1) % 10 + "-demand", "price=" + (i == 3 ? -1 : 7));
        }
        return sketch.project();
    }

    /** One actor, whose electricity comes round again through a tank and a fuel cell, and which is paid to take power. */
    public static Project loner() {
        return Sketch.ofSteps(6)
                .set("project", "name=Island")
                .set("study", "method=leximin")
                .series("spot", "EUR/MWh", -80, -60, 400, 500, -90, 300)
                .actor("site", "name=Harbour", "objective=cost", "walk_away=5000")
                .source("grid", "power", "name=Grid", "price=spot", "co2=50", "limit=4")
                .junction("bus", "power", "name=Busbar", "owner=site")
                .converter("stack", "power", "h2", "name=Electrolyser", "owner=site", "yield=20", "size=3")
                .storage("tank", "h2", "name=Tank", "owner=site", "size=100", "self_discharge=0.02")
                .converter("cell", "h2", "power", "name=Fuel cell", "owner=site", "yield=0.016", "size=60")
                .demand("load", "power", "name=Cranes", "owner=site", "demand=1")
                .chain("grid", "bus", "stack", "tank", "cell", "bus", "load")
                .project();
    }

    /** Two sellers who cannot serve all of a buyer's demand, so that it uses its fallback. A third is switched off. */
    private static Project shortOfSupply(String method) {
        return Markets.seller(Markets.rivals(method), "late", 1, 0)
                .link("late-plant", "town-load", "price=5")
                .set("late", "enabled=false")
                .set("cheap-plant", "limit=4")
                .set("dear-plant", "limit=3")
                .set("town-load", "fallback_co2=11")
                .project();
    }

    /** The seeded networks with every kind of component that have a plan, and those above. */
    public static Stream<Result> all() {
        var random = IntStream.range(0, 25).boxed().flatMap(seed -> {
            try {
                return Stream.of(RandomNetwork.withLosses(seed, 24)
                        .set("study", "method=least-cost")
                        .solve());
            } catch (NoPlan noPlan) {
                return Stream.empty();
            }
        });
        return Stream.concat(
                Stream.of(
                        valley(),
                        SOLVED.computeIfAbsent("crowd", key -> surveyed(crowd())),
                        SOLVED.computeIfAbsent("loner", key -> surveyed(loner())),
                        SOLVED.computeIfAbsent("stable", key -> surveyed(shortOfSupply("stable"))),
                        SOLVED.computeIfAbsent(
                                "stages",
                                key -> surveyed(Investments.growingDepot("leximin")
                                        .set("grid", "price=95")
                                        .project())),
                        SOLVED.computeIfAbsent(
                                "terms",
                                key -> surveyed(
                                        Markets.supplyChainWithTerms("leximin").project())),
                        SOLVED.computeIfAbsent(
                                "certified",
                                key -> surveyed(Plants.windAndElectrolyser("hour")
                                        .set("study", "method=leximin")
                                        .set("grid", "co2=300")
                                        .set(
                                                "stack",
                                                "size=1.2",
                                                "min_load=0.3",
                                                "start_cost=5",
                                                "certified_co2_limit=3",
                                                "lifetime_hours=50000",
                                                "stack_share=0.2",
                                                "degradation=0.001",
                                                "capex=100000")
                                        .set("sale", "certified_premium=1")
                                        .set("load", "certified_share=0.8", "certified_penalty=3")
                                        .project())),
                        SOLVED.computeIfAbsent("market", key -> surveyed(shortOfSupply("market")))),
                random);
    }
}
