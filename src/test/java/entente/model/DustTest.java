package entente.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.project.component.Demand;
import entente.project.component.Size;
import entente.project.component.Source;
import entente.project.parameter.Value;
import entente.study.NoPlan;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DustTest {
    @ParameterizedTest
    @ValueSource(doubles = {1, 1000})
    void whatTheValleyDoesNotBuildHasNoSizeAndNoFlow(double factor) throws NoPlan {
        var project = HydrogenValley.project(336);
        for (var element : project.elements().values()) {
            for (var parameter : List.of(Demand.SCALE, Size.MAX_SIZE, Source.LIMIT)) {
                if (element.kind().parameters().contains(parameter)
                        && element.values().get(parameter) instanceof Value.Amount amount) {
                    project = project.with(element.id(), parameter, new Value.Amount(factor * amount.number()));
                }
            }
        }
        var plan = new Sketch(project).solve().plan();
        assertThat(plan.sizes().values()).contains(0.0).allMatch(size -> size == 0 || size > 1e-3 * factor);
        assertThat(project.links()).allMatch(link -> plan.quantity(link) == 0 || plan.quantity(link) > 1e-4 * factor);
        assertThat(project.stocks())
                .allMatch(tank -> plan.size(tank.id()) > 0
                        || plan.timeline(tank.id(), Trace.Measure.LEVEL).peak() == 0);
    }

    /** A plant that is built at this share of the load, beside a grid. */
    private static Sketch sidePlant(double load, double share) {
        return Sketch.ofSteps(2)
                .source("grid", "h2", "price=5")
                .source("mains", "power", "price=1")
                .converter("plant", "power", "h2", "capex=1", "max_size=" + share * load)
                .demand("load", "h2", "demand=" + load)
                .link("grid", "load")
                .chain("mains", "plant", "load");
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 1e7})
    void dustIsJudgedAgainstThePlansOwnFlows(double load) throws NoPlan {
        var plan = sidePlant(load, 1e-7).solve().plan();
        assertThat(plan.size("plant")).isZero();
        assertThat(plan.flow("mains-plant").peak()).isZero();
        assertThat(plan.ledger().sum(heading -> !heading.element().equals("grid")))
                .isZero();
        assertThat(sidePlant(load, 1e-4).solve().plan().size("plant")).isCloseTo(1e-4 * load, within(1e-6));
    }

    @Test
    void aTinyPlantThatATinyDemandNeedsIsKept() throws NoPlan {
        var plan = Sketch.ofSteps(2)
                .source("grid", "power", "price=5")
                .demand("city", "power", "demand=1e6")
                .link("grid", "city")
                .source("panel", "power", "size=optimised", "capex=1")
                .demand("hut", "power", "demand=0.01")
                .link("panel", "hut")
                .solve()
                .plan();
        assertThat(plan.size("panel")).isCloseTo(0.01, within(1e-8));
        assertThat(plan.flow("panel-hut").peak()).isCloseTo(0.01, within(1e-8));
    }
}
