package entente.project.component;

import entente.project.parameter.Applicability;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Form;
import entente.project.parameter.Parameter.Topic;
import entente.project.parameter.Range;
import entente.project.parameter.Secrecy;
import entente.project.parameter.Value;
import entente.project.parameter.Values;
import entente.project.time.Period;
import entente.text.Message;
import entente.text.UserText;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Turns inputs into outputs in fixed ratios, all counted per unit of its main input. */
public record Converter(String id, Values values) implements Component {
    private static final Parameter.Group GROUP = new Parameter.Group("converter");
    public static final Parameter INPUT = GROUP.reference("input", Form.CARRIER).known(Secrecy.PUBLIC);
    public static final Parameter OUTPUT =
            GROUP.reference("output", Form.CARRIER).known(Secrecy.PUBLIC);
    public static final Parameter YIELD = GROUP.number("yield", "{output}/{input}", Range.POSITIVE, 1)
            .when(facts -> facts.values().is(Running.LOAD_CURVE, Parameter.NONE));
    public static final Parameter OTHER_INPUTS = GROUP.ratios("other_inputs", "{each}/{input}");
    public static final Parameter OTHER_OUTPUTS = GROUP.ratios("other_outputs", "{each}/{input}");
    public static final Parameter CO2 =
            GROUP.number("co2", "kg/{output}", Range.NOT_NEGATIVE, 0).under(Topic.CO2);
    public static final Parameter RUNNING_COST = GROUP.numberOrSeries("running_cost", "{money}/{output}", Range.ANY, 0)
            .under(Topic.OPERATION);
    public static final Parameter SIZED_BY =
            GROUP.choice("sized_by", Side.INPUT).under(Topic.SIZE);
    public static final Parameter LIFETIME_HOURS = GROUP.number("lifetime_hours", "h", Range.between(1, 1e9), 1)
            .byDefault(Parameter.UNLIMITED)
            .when(Size.IS_LIMITED)
            .under(Topic.AGEING);
    public static final Parameter PREMIUM =
            GROUP.number("premium", "{money}/{output}", Range.NOT_NEGATIVE, 0).under(Parameter.Topic.SUPPORT);
    public static final Parameter PREMIUM_YEARS = GROUP.wholeNumber("premium_years", "years", Range.between(1, 200), 1)
            .byDefault(Parameter.UNLIMITED)
            .when(Applicability.goesWith(PREMIUM))
            .under(Parameter.Topic.SUPPORT);
    public static final Parameter PREMIUM_PROGRAMME = GROUP.reference("premium_programme", Parameter.Form.PROGRAMME)
            .byDefault(Parameter.NONE)
            .when(Applicability.goesWith(PREMIUM))
            .under(Parameter.Topic.SUPPORT);

    public static final Parameter PREMIUM_IF_CERTIFIED = GROUP.flag("premium_certified_only")
            .when(Applicability.goesWith(PREMIUM))
            .under(Parameter.Topic.SUPPORT);

    static final List<Parameter> PARAMETERS = Stream.of(
                    Size.after(
                            List.of(
                                    NAME,
                                    OWNER,
                                    INPUT,
                                    OUTPUT,
                                    YIELD,
                                    OTHER_INPUTS,
                                    OTHER_OUTPUTS,
                                    CO2,
                                    RUNNING_COST,
                                    SIZED_BY),
                            Size.OPTIMISED,
                            Parameter.UNLIMITED),
                    List.of(Demand.SUPPLY_PRESSURE),
                    Running.PARAMETERS,
                    List.of(LIFETIME_HOURS),
                    Ageing.PARAMETERS,
                    Certification.OF_CONVERTER,
                    List.of(PREMIUM, PREMIUM_YEARS, PREMIUM_IF_CERTIFIED, PREMIUM_PROGRAMME))
            .flatMap(List::stream)
            .toList();

    @Override
    public ComponentKind kind() {
        return ComponentKind.CONVERTER;
    }

    public enum Side {
        INPUT,
        OUTPUT
    }

    public String input() {
        return values.text(INPUT);
    }

    public String output() {
        return values.text(OUTPUT);
    }

    /** The rated yield: that at full load, less what ageing has taken. */
    public double outputPerInput() {
        return values.number(Ageing.YIELD_LEFT)
                * running().curve().map(LoadCurve::atFullLoad).orElseGet(() -> values.number(YIELD));
    }

    public Running running() {
        return new Running(this);
    }

    public double co2PerOutput() {
        return values.number(CO2);
    }

    public boolean isSizedByOutput() {
        return values.is(SIZED_BY, Parameter.keyword(Side.OUTPUT));
    }

    /** What wear would cost for each unit on its sized side, if it ran only at full load. A stack that is replaced has no such wear. */
    public double wearPerUnit() {
        return size().filter(size -> !isSet(Ageing.STACK_SHARE))
                .map(size -> size.cost().perSize() / values.number(LIFETIME_HOURS))
                .orElse(0.0);
    }

    public String sizedCarrier() {
        return isSizedByOutput() ? output() : input();
    }

    /** How much of the carrier it takes for each unit of its main input. */
    public double inputRatio(String carrier) {
        return carrier.equals(input()) ? 1 : values.ratios(OTHER_INPUTS).getOrDefault(carrier, 0.0);
    }

    /** How much of the carrier it gives for each unit of its main input. */
    public double outputRatio(String carrier) {
        return carrier.equals(output())
                ? outputPerInput()
                : values.ratios(OTHER_OUTPUTS).getOrDefault(carrier, 0.0);
    }

    @Override
    public List<String> inputs() {
        return carriers(input(), OTHER_INPUTS);
    }

    @Override
    public List<String> outputs() {
        return carriers(output(), OTHER_OUTPUTS);
    }

    private List<String> carriers(String main, Parameter others) {
        if (values.ratios(others).isEmpty()) {
            return List.of(main);
        }
        return Stream.concat(Stream.of(main), values.ratios(others).keySet().stream())
                .distinct()
                .toList();
    }

    @Override
    public boolean produces() {
        return true;
    }

    @Override
    public Optional<String> measuredCarrier() {
        return Optional.of(sizedCarrier());
    }

    @Override
    public Message explainSize(Message worded, double size, Function<String, Carrier> carriers) {
        return Message.of(
                isSizedByOutput() ? "common.sizeOut" : "common.sizeIn",
                worded,
                UserText.inSentence(carriers.apply(sizedCarrier()).name()));
    }

    /** The same converter, with its other inputs and outputs in the order of their ids. */
    public Element withCarriersSorted() {
        Element sorted = this;
        for (var parameter : List.of(OTHER_INPUTS, OTHER_OUTPUTS)) {
            if (values().get(parameter) instanceof Value.Ratios ratios
                    && ratios.byCarrier().size() > 1) {
                sorted = sorted.with(parameter, new Value.Ratios(new TreeMap<>(ratios.byCarrier())));
            }
        }
        return sorted;
    }

    /** The years in which its premium is paid, from the project's first. */
    public Period premiumYears() {
        return new Period(1, (int) values.typedNumber(PREMIUM_YEARS).orElse(Integer.MAX_VALUE));
    }
}
