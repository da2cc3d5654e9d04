package entente.exchange.draft;

import entente.project.component.Size;
import entente.project.component.Storage;
import entente.project.parameter.Element;
import entente.project.parameter.Kind;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import java.util.LinkedHashMap;
import java.util.Map;

/** An element of the imported project, while its values are still being set. */
public final class DraftElement {
    /** Other tools write a limit that is none as a huge number. */
    private static final double ENDLESS = 1e12;

    private Element element;
    private final Map<Parameter, Varying> series = new LinkedHashMap<>();

    DraftElement(Element element) {
        this.element = element;
    }

    public String id() {
        return element.id();
    }

    public String name() {
        return element.name();
    }

    Kind kind() {
        return element.kind();
    }

    /** Without its series, which exist only once the whole project does. */
    public Element element() {
        return element;
    }

    Map<Parameter, Varying> series() {
        return series;
    }

    public DraftElement set(Parameter parameter, Value value) {
        element = element.with(parameter, value);
        series.remove(parameter);
        return this;
    }

    public DraftElement set(Parameter parameter, double number) {
        return number >= ENDLESS && parameter.keywords().contains(Parameter.UNLIMITED)
                ? set(parameter, Parameter.UNLIMITED)
                : set(parameter, new Value.Amount(number + 0.0));
    }

    public DraftElement set(Parameter parameter, String word) {
        return set(parameter, new Value.Word(word));
    }

    public DraftElement set(Parameter parameter, Enum<?> choice) {
        return set(parameter, Parameter.keyword(choice));
    }

    public DraftElement set(Parameter parameter, boolean isOn) {
        return set(parameter, new Value.Flag(isOn));
    }

    public DraftElement set(Parameter parameter, Varying numbers) {
        if (numbers.isConstant()) {
            return set(parameter, numbers.at(0));
        }
        series.put(parameter, numbers.map(number -> Math.min(number, ENDLESS)));
        return this;
    }

    /** The number or the series that has been set. A keyword counts as infinite. */
    public Varying get(Parameter parameter) {
        return series.getOrDefault(
                parameter, Varying.of(element.values().typedNumber(parameter).orElse(Double.POSITIVE_INFINITY)));
    }

    public DraftElement optimisedBetween(double least, double most) {
        return set(Size.SIZE, Size.OPTIMISED).set(Size.MIN_SIZE, least).set(Size.MAX_SIZE, most);
    }

    /** A size that exists already, and so costs nothing. A storage cannot be unlimited, so it may then grow for free. */
    public DraftElement standingAt(double size) {
        return size < ENDLESS
                ? set(Size.SIZE, size).set(Size.EXISTING, size)
                : set(Size.SIZE, element instanceof Storage ? Size.OPTIMISED : Parameter.UNLIMITED);
    }
}
