package entente.project.parameter;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The value of each parameter of one element. The typed readers expect values that have passed the checks.
 *
 * @param assumed by a parameter's key, the id of the named assumption that its number follows
 */
public record Values(Map<String, Value> byKey, Map<String, String> assumed) {
    public Values {
        byKey = Map.copyOf(byKey);
        assumed = Map.copyOf(assumed);
    }

    public Values(Map<String, Value> byKey) {
        this(byKey, Map.of());
    }

    public static Values defaults(List<Parameter> parameters) {
        var byKey = new HashMap<String, Value>();
        parameters.forEach(parameter -> byKey.put(parameter.key(), parameter.fallback()));
        return new Values(byKey);
    }

    /** Another value than the present one no longer follows any assumption. */
    public Values with(Parameter parameter, Value value) {
        var changed = new HashMap<>(byKey);
        boolean isSame = value.equals(changed.put(parameter.key(), value));
        var given = new Values(changed, assumed);
        return isSame || !assumed.containsKey(parameter.key()) ? given : given.following(parameter, Optional.empty());
    }

    /** The id of the named assumption that the parameter's number follows. */
    public Optional<String> assumptionOf(Parameter parameter) {
        return Optional.ofNullable(assumed.get(parameter.key()));
    }

    /** Leaves the number as it is. */
    public Values following(Parameter parameter, Optional<String> assumption) {
        var changed = new HashMap<>(assumed);
        assumption.ifPresentOrElse(id -> changed.put(parameter.key(), id), () -> changed.remove(parameter.key()));
        return new Values(byKey, changed);
    }

    public Value get(Parameter parameter) {
        return Objects.requireNonNull(byKey.get(parameter.key()), parameter.key());
    }

    public boolean is(Parameter parameter, String keyword) {
        return get(parameter) instanceof Value.Word word && word.text().equals(keyword);
    }

    /** Infinite for "unlimited". */
    public double number(Parameter parameter) {
        return is(parameter, Parameter.UNLIMITED) ? Double.POSITIVE_INFINITY : ((Value.Amount) get(parameter)).number();
    }

    /** Empty for a keyword or a series. */
    public OptionalDouble typedNumber(Parameter parameter) {
        return get(parameter) instanceof Value.Amount amount
                ? OptionalDouble.of(amount.number())
                : OptionalDouble.empty();
    }

    /** Empty for a value that is no word, so that a faulty element can still be named and drawn. */
    public String text(Parameter parameter) {
        return get(parameter) instanceof Value.Word word ? word.text() : "";
    }

    /** The text, unless it is one of the parameter's keywords. */
    public Optional<String> textUnlessKeyword(Parameter parameter) {
        return Optional.of(text(parameter)).filter(text -> !parameter.keywords().contains(text));
    }

    public boolean flag(Parameter parameter) {
        return ((Value.Flag) get(parameter)).on();
    }

    public Map<String, Double> ratios(Parameter parameter) {
        return get(parameter) instanceof Value.Ratios ratios ? ratios.byCarrier() : Map.of();
    }

    public <E extends Enum<E>> E choice(Parameter parameter, Class<E> type) {
        return Enum.valueOf(type, text(parameter).toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
