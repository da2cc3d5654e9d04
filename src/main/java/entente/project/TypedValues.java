package entente.project;

import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Unit;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.text.Arithmetic;
import entente.text.TypedNumber;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a value as a user types it: "4.75", "600 EUR/kW", "90 %", "optimised", a series' id, "heat:0.2,oxygen:160". */
public final class TypedValues {
    private static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
    private static final Pattern PLAIN = Pattern.compile(NUMBER);

    private static final int INVERSE_DIGITS = 6;

    private TypedValues() {}

    /** A decimal number with a point, and nothing else: no "NaN", no "1f", no thousands marks. */
    public static OptionalDouble number(String text) {
        return PLAIN.matcher(text).matches() ? OptionalDouble.of(Double.parseDouble(text)) : OptionalDouble.empty();
    }

    /** Text that does not suit the parameter is kept as a word, for the checks to explain. */
    public static Value read(Project project, Element element, Parameter parameter, String typed) {
        String text = parameter.form() == Parameter.Form.TEXT ? typed : typed.strip();
        Optional<Value> value = switch (parameter.form()) {
            case NUMBER, WHOLE_NUMBER, NUMBER_OR_SERIES ->
                amount(project, element, parameter, text)
                        .or(() -> project.series().containsKey(text)
                                        && !parameter.keywords().contains(text)
                                ? Optional.of(new Value.SeriesRef(text))
                                : Optional.empty());
            case FLAG ->
                text.matches("true|false") ? Optional.of(new Value.Flag(text.equals("true"))) : Optional.empty();
            case RATIOS -> ratios(text);
            default -> Optional.empty();
        };
        return value.orElse(new Value.Word(text));
    }

    private static Optional<Value> amount(Project project, Element element, Parameter parameter, String text) {
        var plain = number(text);
        if (plain.isPresent()) {
            return Optional.of(new Value.Amount(plain.getAsDouble()));
        }
        return number(project, element, parameter, text).stream()
                .<Value>mapToObj(Value.Amount::new)
                .findFirst();
    }

    /** A number or a sum as people type it, in this unit: "1,5", "1 234.5", "600 €/kW", "1800*0.7". */
    public static OptionalDouble number(String text, String unit) {
        return Stream.concat(TypedNumber.read(text).stream(), Arithmetic.read(text).stream())
                .flatMapToDouble(typed -> inUnit(typed, unit).stream())
                .findFirst();
    }

    /** The same for a parameter. A horizon's steps may also be given as a duration, such as "4 weeks". */
    public static OptionalDouble number(Project project, Element element, Parameter parameter, String text) {
        var number = number(text, Units.of(project, element, parameter).orElse(""));
        return number.isEmpty() && parameter.equals(Horizon.STEPS)
                ? TypedNumber.read(text).stream()
                        .flatMapToDouble(typed -> project.horizon().stepsIn(typed.value(), typed.unit()).stream())
                        .findFirst()
                : number;
    }

    /** Rounds away the noise of the conversion, so that "70 %" is 0.7 and "2 h" a whole number of minutes. */
    static double converted(double number, double factor) {
        double product = number * factor;
        return Double.isFinite(product) && factor != 1
                ? new BigDecimal(product, new MathContext(14)).doubleValue()
                : product;
    }

    private static Optional<Value> ratios(String text) {
        var ratios = new LinkedHashMap<String, Double>();
        for (String pair : text.isEmpty() ? new String[0] : text.split(",", -1)) {
            int colon = pair.indexOf(':');
            var ratio = number(pair.substring(colon + 1).strip());
            if (colon < 0 || ratio.isEmpty()) {
                return Optional.empty();
            }
            ratios.put(pair.substring(0, colon).strip(), ratio.getAsDouble());
        }
        return Optional.of(new Value.Ratios(ratios));
    }

    /** The number in this unit. A bare currency fits any price in it, as spreadsheets write prices so. */
    public static OptionalDouble inUnit(TypedNumber typed, String unit) {
        boolean isBareCurrency = typed.unit().matches("\\p{Sc}|[A-Z]{3}")
                && unit.matches("(\\p{Sc}|[A-Z]{3})/.*")
                && Unit.conversion(typed.unit(), unit.substring(0, unit.indexOf('/')))
                        .equals(OptionalDouble.of(1));
        if (typed.unit().isEmpty() || isBareCurrency) {
            return OptionalDouble.of(typed.value());
        }
        var factor = Unit.conversion(typed.unit(), unit);
        if (factor.isPresent()) {
            return OptionalDouble.of(converted(typed.value(), factor.getAsDouble()));
        }
        // An electrolyser's data sheet gives kWh/kg, where its yield is in kg/MWh.
        return Unit.conversion("1/(" + typed.unit() + ")", unit).stream()
                .filter(any -> typed.unit().contains("/") && unit.contains("/") && typed.value() != 0)
                .map(inverse -> new BigDecimal(inverse / typed.value(), new MathContext(INVERSE_DIGITS)).doubleValue())
                .findFirst();
    }
}
