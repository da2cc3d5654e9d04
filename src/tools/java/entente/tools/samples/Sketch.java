package entente.tools.samples;

import entente.project.Layout;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.Stage;
import entente.project.TypedValues;
import entente.project.Variant;
import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.ComponentKind;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.economics.Programme;
import entente.project.edit.Ownership;
import entente.project.parameter.Element;
import entente.project.parameter.Kind;
import entente.project.parameter.Value;
import entente.project.time.Series;
import entente.project.time.Timeline;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.methods.Study;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Builds a project in few lines. Each setting is KEY=VALUE, as a user would type it. */
public final class Sketch {
    private Project project;

    public Sketch(Project project) {
        this.project = project;
    }

    /** Hourly steps, with the carriers power (MWh) and h2 (kg). */
    public static Sketch ofSteps(int steps) {
        return new Sketch(Project.empty())
                .set("horizon", "steps=" + steps)
                .carrier("power", "name=Electricity", "unit=MWh")
                .carrier("h2", "name=Hydrogen", "unit=kg", "energy_content=0.03333");
    }

    public Sketch set(String id, String... settings) {
        for (String setting : settings) {
            var element = project.get(id, Element.class);
            int equals = setting.indexOf('=');
            var parameter =
                    element.kind().parameter(setting.substring(0, equals)).orElseThrow();
            project = project.with(element.with(
                    parameter, TypedValues.read(project, element, parameter, setting.substring(equals + 1))));
        }
        return this;
    }

    private Sketch add(Kind kind, String id, String... settings) {
        project = project.with(kind.withDefaults(id));
        return set(id, settings);
    }

    public Sketch carrier(String id, String... settings) {
        return add(Carrier.KIND, id, settings);
    }

    public Sketch actor(String id, String... settings) {
        return add(Actor.KIND, id, settings);
    }

    public Sketch source(String id, String carrier, String... settings) {
        return add(ComponentKind.SOURCE, id, "carrier=" + carrier).set(id, settings);
    }

    public Sketch demand(String id, String carrier, String... settings) {
        return add(ComponentKind.DEMAND, id, "carrier=" + carrier).set(id, settings);
    }

    public Sketch outlet(String id, String carrier, String... settings) {
        return add(ComponentKind.OUTLET, id, "carrier=" + carrier).set(id, settings);
    }

    public Sketch storage(String id, String carrier, String... settings) {
        return add(ComponentKind.STORAGE, id, "carrier=" + carrier).set(id, settings);
    }

    public Sketch vessel(String id, String carrier, String power, String... settings) {
        return add(ComponentKind.GAS_STORAGE, id, "carrier=" + carrier, "power=" + power)
                .set(id, settings);
    }

    public Sketch pipeline(String id, String carrier, String... settings) {
        return add(ComponentKind.PIPELINE, id, "carrier=" + carrier).set(id, settings);
    }

    public Sketch compressor(String id, String carrier, String power, String... settings) {
        return add(ComponentKind.COMPRESSOR, id, "carrier=" + carrier, "power=" + power)
                .set(id, settings);
    }

    public Sketch trucks(String id, String carrier, String... settings) {
        return add(ComponentKind.TRUCKS, id, "carrier=" + carrier).set(id, settings);
    }

    public Sketch junction(String id, String carrier, String... settings) {
        return add(ComponentKind.JUNCTION, id, "carrier=" + carrier).set(id, settings);
    }

    public Sketch converter(String id, String input, String output, String... settings) {
        return add(ComponentKind.CONVERTER, id, "input=" + input, "output=" + output)
                .set(id, settings);
    }

    public Sketch capture(String id, String converter, String... settings) {
        String owner = project.get(converter, Component.class).owner();
        return add(ComponentKind.CAPTURE, id, "converter=" + converter, "owner=" + owner)
                .set(id, settings);
    }

    /** Its id is FROM-TO. */
    public Sketch link(String from, String to, String... settings) {
        return namedLink(from + "-" + to, from, to, settings);
    }

    public Sketch namedLink(String id, String from, String to, String... settings) {
        return add(Link.KIND, id, "from=" + from, "to=" + to).set(id, settings);
    }

    /** Links each component to the next. */
    public Sketch chain(String... ids) {
        for (int i = 1; i < ids.length; i++) {
            link(ids[i - 1], ids[i]);
        }
        return this;
    }

    /** A series on the horizon's own steps. */
    public Sketch series(String id, String unit, double... values) {
        var horizon = project.horizon();
        return series(new Series(id, id, unit, "", horizon.start(), horizon.stepMinutes(), Timeline.of(values)));
    }

    public Sketch series(Series series) {
        project = project.with(series);
        return this;
    }

    /** Each change is ID.PARAMETER=VALUE. */
    public Sketch variant(String id, String name, String description, String... changes) {
        project = project.with(new Variant(
                id, name, description, Arrays.stream(changes).map(this::change).toList()));
        return this;
    }

    private Variant.Change change(String text) {
        var parts = text.split("[.=]", 3);
        var element = project.get(parts[0], Element.class);
        Value value = TypedValues.read(
                project, element, element.kind().parameter(parts[1]).orElseThrow(), parts[2]);
        return new Variant.Change(parts[0], parts[1], value);
    }

    /** Each change is ID.PARAMETER=VALUE. */
    public Sketch scenario(String id, double weight, String... changes) {
        var added = new Scenario(
                id, id, weight, Arrays.stream(changes).map(this::change).toList());
        project = project.withScenarios(
                Stream.concat(project.scenarios().stream(), Stream.of(added)).toList());
        return this;
    }

    /** Each change is ID.PARAMETER=VALUE. */
    public Sketch stage(String id, int fromYear, String... changes) {
        var added = new Stage(
                id, "", fromYear, Arrays.stream(changes).map(this::change).toList());
        project = project.withStages(
                Stream.concat(project.stages().stream(), Stream.of(added)).toList());
        return this;
    }

    public Sketch programme(String id, String... settings) {
        return add(Programme.KIND, id, settings);
    }

    /** Where the component stands on the canvas. */
    public Sketch at(String id, int x, int y) {
        project = Ownership.settled(project.with(project.layout().with(Map.of(id, new Layout.Spot(x, y)))));
        return this;
    }

    public Project project() {
        return project;
    }

    public List<String> errors() {
        return Checks.of(project).stream()
                .filter(Problem::isError)
                .map(eachProblem -> eachProblem.describe().text())
                .toList();
    }

    public List<String> warnings() {
        return Checks.of(project).stream()
                .filter(problem -> !problem.isError())
                .map(eachProblem -> eachProblem.describe().text())
                .toList();
    }

    public Result solve() throws NoPlan {
        return solve(Request.PLAIN);
    }

    /** Empty if the study ends without a plan. */
    public Optional<Result> solveIfPossible() {
        try {
            return Optional.of(solve());
        } catch (NoPlan noPlan) {
            return Optional.empty();
        }
    }

    public Result solve(Request request) throws NoPlan {
        if (!errors().isEmpty()) {
            throw new AssertionError(errors());
        }
        return Study.run(project, request, Watcher.NONE);
    }
}
