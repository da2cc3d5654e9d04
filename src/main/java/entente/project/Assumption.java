package entente.project;

import entente.project.parameter.Element;
import entente.project.parameter.Kind;
import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.project.parameter.Unit;
import entente.project.parameter.Value;
import entente.project.parameter.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A named number, such as a gas price, that several parameters follow. Each of them holds the number too, in its own unit, so no solve
 * needs to know of assumptions.
 */
public record Assumption(String id, Values values) implements Element {
    private static final Parameter.Group GROUP = new Parameter.Group("assumption");
    public static final Parameter VALUE = GROUP.number("value", "{assumed}", Range.ANY, 0);
    public static final Parameter UNIT =
            GROUP.word("unit", Parameter.Form.TEXT, "").as(Parameter.Role.PHYSICAL);
    public static final Parameter SOURCE = GROUP.word("source", Parameter.Form.TEXT, "");

    public static final Kind KIND = Kind.of("assumption", List.of(NAME, VALUE, UNIT, SOURCE), Assumption::new);

    /** One parameter of one element that follows an assumption. */
    public record Follower(Element element, Parameter parameter) {}

    @Override
    public Kind kind() {
        return KIND;
    }

    public String unit() {
        return values.text(UNIT).strip();
    }

    /** Its number in the parameter's unit. Empty where the units measure different things, or it has no number. */
    public OptionalDouble numberFor(Project project, Element element, Parameter parameter) {
        return values.typedNumber(VALUE).stream()
                .filter(any -> parameter.takesNumbers() && !(element instanceof Assumption))
                .flatMap(number -> Units.of(project, element, parameter).stream()
                        .flatMapToDouble(own -> Unit.conversion(unit(), own).stream())
                        .map(factor -> TypedValues.converted(number, factor)))
                .findFirst();
    }

    public List<Follower> followersIn(Project project) {
        return project.elements().values().stream()
                .filter(element -> element.values().assumed().containsValue(id))
                .flatMap(element -> element.kind().parameters().stream()
                        .filter(parameter ->
                                element.values().assumptionOf(parameter).equals(Optional.of(id)))
                        .map(parameter -> new Follower(element, parameter)))
                .toList();
    }

    /** The element with the parameter following this assumption. Where the units do not fit, the number stays, and the checks say so. */
    public Element leading(Project project, Element element, Parameter parameter) {
        var number = numberFor(project, element, parameter);
        var own = number.isPresent()
                ? element.values().with(parameter, new Value.Amount(number.getAsDouble()))
                : element.values();
        return element.kind().create(element.id(), own.following(parameter, Optional.of(id)));
    }

    /** The project in which every follower has its assumption's number. One whose assumption is gone keeps the number as its own. */
    public static Project passedOn(Project project) {
        var elements = new LinkedHashMap<>(project.elements());
        for (var element : project.elements().values()) {
            var led = element;
            for (var parameter : element.values().assumed().isEmpty()
                    ? List.<Parameter>of()
                    : element.kind().parameters()) {
                var leader = element.values().assumptionOf(parameter).flatMap(id -> project.find(id, Assumption.class));
                led = leader.isPresent()
                        ? leader.get().leading(project, led, parameter)
                        : led.kind().create(led.id(), led.values().following(parameter, Optional.empty()));
            }
            elements.put(led.id(), led);
        }
        return elements.equals(project.elements()) ? project : project.withElements(elements);
    }
}
