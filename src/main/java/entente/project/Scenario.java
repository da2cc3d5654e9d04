package entente.project;

import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.time.OperatingCase;
import entente.text.UserText;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** One possible future, with its probability as its weight. It changes prices and series; the sizes are the same in all. */
public record Scenario(String id, String name, double weight, List<Variant.Change> changes) {
    /** Stands for a project without scenarios, or for the expected value over them, wherever a scenario's id would. */
    public static final String NONE = OperatingCase.EXPECTED;

    public Scenario {
        changes = List.copyOf(changes);
    }

    public static boolean canChange(Parameter parameter) {
        return parameter.form() == Parameter.Form.NUMBER_OR_SERIES;
    }

    private Variant asVariant() {
        return new Variant(id, name, "", changes);
    }

    /** The project as it is in this scenario, which has no scenarios. */
    public Project applyTo(Project project) {
        return asVariant().applyTo(project.withScenarios(List.of()));
    }

    public Optional<Value> changeOf(String element, String parameter) {
        return asVariant().changeOf(element, parameter);
    }

    /** Adds the change, in place of any other to that parameter. */
    public Scenario with(Variant.Change change) {
        return new Scenario(id, name, weight, asVariant().with(change).changes());
    }

    public Scenario without(Predicate<Variant.Change> unwanted) {
        return new Scenario(id, name, weight, asVariant().without(unwanted).changes());
    }

    public Scenario weighing(double other) {
        return new Scenario(id, name, other, changes);
    }

    public Scenario named(String other) {
        return new Scenario(id, other, weight, changes);
    }

    public String label() {
        return UserText.name(name.isBlank() ? id : name);
    }
}
