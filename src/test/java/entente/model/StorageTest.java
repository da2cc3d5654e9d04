package entente.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.lp.search.Solvers.Choice;
import entente.study.NoPlan;
import entente.study.Request;
import entente.tools.samples.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StorageTest {
    /** Hydrogen costs 1 in the first hour and 5 in the second, when 10 kg are needed. A kilogram of tank costs 1. */
    private final Sketch cheapThenDear = Sketch.ofSteps(2)
            .series("price", "EUR/kg", 1, 5)
            .series("need", "kg/h", 0, 10)
            .source("supply", "h2", "price=price")
            .storage("tank", "h2", "capex=4380", "lifetime=1")
            .demand("load", "h2", "demand=need")
            .chain("supply", "tank", "load");

    private static double cost(Sketch sketch) throws NoPlan {
        return sketch.solve().plan().ledger().totalCost();
    }

    @Test
    void tankShiftsProductionToTheCheapHour() throws NoPlan {
        var plan = cheapThenDear.solve().plan();
        assertThat(plan.size("tank")).isCloseTo(10, within(1e-6));
        assertThat(plan.flow("supply-tank").stream().toArray()).containsExactly(new double[] {10, 0}, within(1e-6));
        assertThat(plan.ledger().totalCost()).isCloseTo(20, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "charge_efficiency=0.8, 22.5", // buys 12.5 to store 10
        "discharge_efficiency=0.8, 25", // buys and stores 12.5
        "self_discharge=0.2, 25",
        "max_charge=4, 38", // 4 at 2 and 6 at 5
        "max_discharge=4, 38",
        "charge_rate=0.5, 30", // a tank of 20
        "discharge_rate=0.5, 30",
        "min_level=0.5, 30",
        "max_level=0.5, 30",
        "start_level=0.5, 30",
        "holding_cost=0.5, 25",
        "max_size=4, 38",
        "min_size=15, 25"
    })
    void eachParameterCostsWhatItShould(String setting, double expected) throws NoPlan {
        assertThat(cost(cheapThenDear.set("tank", setting))).isCloseTo(expected, within(1e-6));
    }

    @Test
    void whatArrivesAndLeavesInOneStepPassesWithoutLoss() throws NoPlan {
        assertThat(cost(cheapThenDear.set("tank", "size=0", "charge_efficiency=0.5")))
                .isCloseTo(50, within(1e-6));
    }

    @Test
    void dailyCycleCarriesNothingOverLocalMidnight() throws NoPlan {
        cheapThenDear
                .set("tank", "cycle=day")
                .set("horizon", "start=2022-01-01T22:00Z")
                .series("price", "EUR/kg", 1, 5)
                .series("need", "kg/h", 0, 10);
        assertThat(cost(cheapThenDear)).isCloseTo(20, within(1e-6));
        assertThat(cost(cheapThenDear.set("horizon", "time_zone=Europe/Paris"))).isCloseTo(50, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource
    void noPlanShowsFlowInCirclesOrAnIdleFreeTank(Choice solver) throws NoPlan {
        var plan = Sketch.ofSteps(2)
                .series("price", "EUR/kg", 1, 5)
                .source("supply", "h2", "price=price")
                .junction("header", "h2")
                .storage("tank", "h2", "max_size=1000")
                .demand("load", "h2", "demand=10")
                .chain("supply", "header", "tank", "header", "load")
                .solve(Request.PLAIN.on(solver))
                .plan();
        assertThat(plan.flow("header-tank").stream().toArray()).containsExactly(new double[] {10, 0}, within(1e-4));
        assertThat(plan.flow("tank-header").stream().toArray()).containsExactly(new double[] {0, 10}, within(1e-4));
        assertThat(plan.size("tank")).isCloseTo(10, within(1e-4));
    }
}
