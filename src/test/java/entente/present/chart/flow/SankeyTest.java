package entente.present.chart.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.files.Samples;
import entente.model.accounts.Ledger;
import entente.model.plan.Totals;
import entente.present.chart.Shade;
import entente.project.time.Horizon.Span;
import entente.study.Result;
import entente.testing.Showcases;
import java.awt.geom.Rectangle2D;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class SankeyTest {
    private static Stream<FlowGraph> graphs(Result result) {
        var totals = new Totals(result.plan());
        int steps = totals.horizon().to();
        return SankeyQuantity.of(result.project()).stream()
                .flatMap(matter -> Stream.of(totals.horizon(), new Span(steps / 3, Math.max(steps / 3 + 1, steps / 2)))
                        .flatMap(span ->
                                Stream.of(matter.graph(totals, span, true), matter.graph(totals, span, false))));
    }

    private static FlowGraph graph(Result result, SankeyQuantity.Sort sort, boolean byActor) {
        var totals = new Totals(result.plan());
        return SankeyQuantity.of(result.project()).stream()
                .filter(matter -> matter.sort() == sort)
                .findFirst()
                .orElseThrow()
                .graph(totals, totals.horizon(), byActor);
    }

    private static FlowGraph.Node node(FlowGraph graph, String name) {
        return graph.nodes().stream()
                .filter(node -> node.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void everyNodeThatTakesAndGivesConservesItsFlow() {
        var checked = new AtomicInteger();
        Showcases.all().flatMap(SankeyTest::graphs).forEach(graph -> {
            double largest = graph.bands().stream()
                    .mapToDouble(FlowGraph.Band::amount)
                    .max()
                    .orElse(0);
            for (var node : graph.nodes()) {
                if (graph.into(node) > 0 && graph.outOf(node) > 0) {
                    assertThat(graph.into(node))
                            .as(node.id())
                            .isCloseTo(graph.outOf(node), within(1e-5 * largest + 1e-6));
                    checked.incrementAndGet();
                }
            }
        });
        assertThat(checked.get()).isGreaterThan(500);
    }

    private static Stream<Result> samples() {
        return Samples.names().stream().map(Showcases::sample);
    }

    /** In a report's column, in a small panel of the room, and in a wide window. */
    @ParameterizedTest
    @CsvSource({"780, 0", "440, 170", "1200, 480"})
    void labelsAreWholeNeverOverlapAndStayInThePicture(double width, double givenHeight) {
        var checked = new AtomicInteger();
        Stream.concat(Showcases.all(), samples())
                .flatMap(SankeyTest::graphs)
                .filter(graph -> !graph.bands().isEmpty())
                .forEach(graph -> {
                    var plot = new SankeyPlot(graph, Shade.LIGHT);
                    double height = givenHeight == 0 || graph.nodes().size() > 20 ? plot.leastHeight() : givenHeight;
                    var labels = plot.layout(new Rectangle2D.Double(0, 0, width, height)).labels;
                    var picture = new Rectangle2D.Double(-1, -1, width / plot.zoom() + 2, height / plot.zoom() + 2);

                    assertThat(labels)
                            .allMatch(label -> picture.contains(label.box())
                                    && labels.stream()
                                                    .filter(other -> other.box().intersects(label.box()))
                                                    .count()
                                            == 1);
                    assertThat(labels.stream()
                                    .map(label -> String.join("", label.label().name())
                                            .replace(" ", "")))
                            .containsAll(graph.nodes().stream()
                                    .map(FlowGraph.Node::name)
                                    .filter(name -> name.length() <= 70)
                                    .map(name -> name.replace(" ", ""))
                                    .toList());
                    checked.addAndGet(labels.size());
                });
        assertThat(checked.get()).isGreaterThan(2000);
    }

    @Test
    void nodesKeepTheirPlacesWhenOnlyTheAmountsChange() {
        var graph = graph(Showcases.valley(), SankeyQuantity.Sort.MONEY, true);
        var random = new Random(1);
        var moved = new FlowGraph(
                graph.nodes(),
                graph.bands().stream()
                        .map(band -> new FlowGraph.Band(
                                band.from(), band.to(), 1 + 1e6 * random.nextDouble(), band.colour()))
                        .toList(),
                graph.words());

        assertThat(new SankeyColumns(moved).all).isEqualTo(new SankeyColumns(graph).all);
    }

    @Test
    void moneyAndCo2AgreeWithTheLedger() {
        var result = Showcases.valley();
        var ledger = result.plan().ledger();
        var money = graph(result, SankeyQuantity.Sort.MONEY, true);
        var co2 = graph(result, SankeyQuantity.Sort.CO2, false);

        assertThat(money.into(node(money, "Profit of Société Électrique")))
                .isCloseTo(-ledger.netCostOf("p1"), within(1e-6));
        assertThat(money.outOf(node(money, "Łódź H₂"))).isCloseTo(ledger.netCostOf("c1"), within(1e-6));
        assertThat(co2.into(node(co2, "Emitted"))).isCloseTo(ledger.co2(), within(1e-6));
    }

    @Test
    void periodsAddUpToTheLedger() {
        Showcases.all().map(Result::plan).forEach(plan -> {
            var totals = new Totals(plan);
            int steps = totals.horizon().to();
            var first = totals.ledger(new Span(0, steps / 2));
            var second = totals.ledger(new Span(steps / 2, steps));
            Stream.concat(plan.ledger().totals().stream(), first.totals().stream())
                    .map(Ledger.Total::heading)
                    .forEach(heading -> {
                        double booked = plan.ledger().sum(heading::equals);
                        assertThat(first.sum(heading::equals) + second.sum(heading::equals))
                                .isCloseTo(booked, within(1e-5 * Math.abs(booked) + 1e-3));
                    });
        });
    }

    @Test
    void lossesStorageAndANegativePriceAreDrawnAsTheyAre() {
        var result = Showcases.surveyed(Showcases.loner());
        var energy = graph(result, SankeyQuantity.Sort.ENERGY, false);
        var money = graph(result, SankeyQuantity.Sort.MONEY, true);

        assertThat(energy.into(node(energy, "Losses"))).isCloseTo(energy.outOf(node(energy, "Grid")) - 6, within(1e-6));
        assertThat(energy.bands())
                .filteredOn(FlowGraph.Band::isLoop)
                .extracting(band -> band.from().id())
                .containsExactly("tank");
        assertThat(new SankeyColumns(energy).returning).hasSize(1);
        assertThat(money.outOf(node(money, "Grid")))
                .isCloseTo(-result.plan().ledger().totalCost(), within(1e-6))
                .isPositive();
    }

    @Test
    void pathThroughABandLeavesOutItsNeighbours() {
        var graph = graph(Showcases.valley(), SankeyQuantity.Sort.ENERGY, true);
        var gas = graph.bands().stream()
                .filter(band -> band.from().id().equals("gas-supply"))
                .findFirst()
                .orElseThrow();

        assertThat(graph.pathThrough(gas)).extracting(band -> band.from().id()).containsOnly("gas-supply", "p3");
    }
}
