package entente.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import entente.files.project.DataImport;
import entente.files.project.Overrides;
import entente.files.project.ProjectReader;
import entente.present.Summary;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.project.component.Demand;
import entente.study.Inquiry;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Watcher;
import entente.study.groups.Stability;
import entente.study.methods.Study;
import entente.tools.samples.HydrogenValley;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Builds the sample from an empty canvas with mouse and keyboard alone. */
@Tag("slow")
class DrawValleyTest extends WindowTestBase {
    private static final int WEEK = 168;

    @Test
    void drawnValleyGivesTheSamplesResult() throws BadInput, NoPlan {
        var sample = new Overrides(Optional.empty(), List.of(), DataImport.of(List.of()), OptionalInt.of(WEEK))
                .applyTo(ProjectReader.read(HydrogenValley.FILE))
                .sound();
        click("#start-new");
        fill("#field-start", "2022-01-01");
        click("#zoom-out");
        click("#zoom-out");
        click("#zoom-out");
        drawActors();
        drawMarket();
        link();
        setPrices();
        pasteSeries(sample);
        assertThat(textOf("#problems")).isEqualTo("1 problem");
        assertThat(Checks.of(project())).extracting(Problem::place).containsExactly("horizon.steps");

        click("#solve");
        await("#verdict");
        until(() -> !window.solves.isRunning());

        var drawn = window.app.runs().shownProperty().get().orElseThrow();
        var expected = Study.run(sample, Request.PLAIN.asking(Inquiry.GROUPS), Watcher.NONE);
        assertThat(drawn.standings()).hasSize(5).zipSatisfy(expected.standings(), (own, samples) -> {
            assertThat(own.actor().name()).isEqualTo(samples.actor().name());
            assertThat(own.satisfaction().orElse(-1))
                    .isCloseTo(samples.satisfaction().orElse(-1), within(1e-3));
            assertThat(own.outcome()).isCloseTo(samples.outcome(), within(0.01 + 1e-3 * Math.abs(samples.outcome())));
        });
        assertThat(drawn.plan().ledger().co2())
                .isCloseTo(expected.plan().ledger().co2(), withinPercentage(0.5));
        assertThat(textOf("#verdict"))
                .startsWith(new Summary(expected).verdict().replaceFirst("€.*", ""));
        assertThat(Stability.in(drawn).orElseThrow().groups().get(0).excess())
                .isCloseTo(Stability.in(expected).orElseThrow().groups().get(0).excess(), withinPercentage(0.1));
    }

    private void add(String entry, double right, double down) {
        dragBetween(centre("#palette-" + entry), centre("#canvas").add(right, down));
    }

    private void rename(String name) {
        type(KeyCode.F2).write(name).type(KeyCode.ENTER);
    }

    private void drawActors() {
        add("electrolysis-producer", -170, -220);
        rename("Solar electrolysis");
        fill("#field-target", "best");
        add("electrolysis-producer", -170, -40);
        rename("Grid electrolysis");
        fill("#field-target", "best");
        add("reformer-with-capture", -170, 140);
        rename("Reformer");
        fill("#field-target", "best");
        click("#node-reformer-carbon-capture");
        fill("#field-max_rate", "100 %");
        add("buyer", 330, -130);
        rename("Industry");
        fill("#field-target", "0");
        fill("#field-walk_away", "10");
        click("#node-industry-hydrogen-demand");
        fill("#field-fallback_price", "none");
        // The value hides a row once it is taken, which must not happen between aiming at the menu and clicking it.
        type(KeyCode.ENTER);
        until(() -> !project().get("industry-hydrogen-demand", Demand.class).hasFallback());
        newSeries("demand", "Demand");
        add("buyer", 330, 90);
        rename("Mobility");
        fill("#field-target", "0");
        fill("#field-walk_away", "20");
        click("#node-mobility-hydrogen-demand");
        fill("#field-fallback_price", "none");
        fill("#field-demand", "6,25");
    }

    private void drawMarket() {
        add("solar-park", -380, -220);
        add("power-grid", -380, -40);
        newSeries("price", "Price");
        newSeries("co2", "Carbon");
        add("gas-supply", -380, 140);
    }

    private void newSeries(String parameter, String name) {
        click("#options-" + parameter);
        await("New series…");
        click("New series…");
        await("#series-name");
        fill("#series-name", name);
        click("Generate");
    }

    private void link(String from, String to, String carrier) {
        dragBetween(centre("#out-" + from + "-" + carrier), centre("#in-" + to + "-" + carrier));
    }

    private void link() {
        link("solar-park", "solar-electrolysis-electrolyser", "electricity");
        link("power-grid", "solar-electrolysis-electrolyser", "electricity");
        link("power-grid", "grid-electrolysis-electrolyser", "electricity");
        link("gas-supply", "reformer-steam-reformer", "gas");
        // A new contract asks for its price at once.
        link("solar-electrolysis-tank", "industry-hydrogen-demand", "hydrogen");
        write("6");
        link("solar-electrolysis-tank", "mobility-hydrogen-demand", "hydrogen");
        write("10");
    }

    /** The other four contracts are made in the price matrix. */
    private void setPrices() {
        click("#show-data");
        click("#tab-prices");
        click(cell(1, 1));
        write("8").type(KeyCode.TAB).write("11.4").type(KeyCode.ENTER);
        click(cell(2, 1));
        paste("4,75\t7,60\r\n");
    }

    private void pasteSeries(Project sample) {
        click("#tab-series");
        new TreeMap<>(Map.of(
                        "Demand", "industry_demand", "Solar output", "pv", "Price", "grid_price", "Carbon", "grid_co2"))
                .forEach((name, id) -> {
                    click(point(from(lookup("#series-list")).lookup(name).<Node>query())
                            .query());
                    assertThat(lookup("#series-field-name")
                                    .queryTextInputControl()
                                    .getText())
                            .isEqualTo(name);
                    click(cell(0, 1));
                    paste(sample.series().get(id).values().stream()
                            .limit(WEEK)
                            .mapToObj(Double::toString)
                            .collect(Collectors.joining("\n")));
                    assertThat(textOf("#toast")).startsWith("168 cells were pasted.");
                });
    }
}
