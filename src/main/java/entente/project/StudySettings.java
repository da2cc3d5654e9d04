package entente.project;

import entente.project.economics.Risk;
import entente.project.parameter.Element;
import entente.project.parameter.Kind;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Role;
import entente.project.parameter.Range;
import entente.project.parameter.Value;
import entente.project.parameter.Values;
import entente.project.time.Horizon;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** The question that a solve answers. */
public record StudySettings(String id, Values values) implements Element {
    private static final Parameter.Group GROUP = new Parameter.Group("study");
    public static final List<Method> METHODS =
            List.copyOf(ServiceLoader.load(MethodList.class, MethodList.class.getClassLoader())
                    .findFirst()
                    .orElseThrow()
                    .all());

    public static final Parameter METHOD =
            GROUP.choice("method", METHODS.stream().map(Method::key).toList()).as(Role.TERM);
    public static final Parameter ALLOW_BELOW_WALK_AWAY = GROUP.flag("allow_below_walk_away");
    public static final Parameter SIDE_PAYMENTS = GROUP.flag("side_payments").as(Role.TERM);
    public static final Parameter DETERIORATION =
            GROUP.number("deterioration", "", Range.SHARE, 0).as(Role.TERM);
    public static final Parameter CO2_CAP = GROUP.number("co2_cap", "kg", Range.ANY, 0)
            .byDefault(Parameter.NONE)
            .as(Role.TERM);
    public static final Parameter QUICK_NADIR = GROUP.flag("quick_nadir");
    public static final Parameter TWO_STEP = GROUP.flag("two_step");

    public static final Parameter OPENNESS =
            GROUP.choice("openness", Openness.TERMS).as(Role.COSMETIC);

    private static final List<Parameter> COMMON = List.of(
            METHOD,
            SIDE_PAYMENTS,
            ALLOW_BELOW_WALK_AWAY,
            DETERIORATION,
            CO2_CAP,
            QUICK_NADIR,
            TWO_STEP,
            Risk.WEIGHT,
            Risk.LEVEL,
            OPENNESS);

    private static final List<Parameter> PARAMETERS = Stream.concat(
                    COMMON.stream(), METHODS.stream().flatMap(method -> method.parameters().stream()))
            .distinct()
            .toList();

    public static final Kind KIND = Kind.setting("study", PARAMETERS, StudySettings::new);

    @Override
    public Kind kind() {
        return KIND;
    }

    public Method method() {
        return chosenMethod().orElseThrow();
    }

    /** Empty where the value has not passed the checks. */
    public Optional<Method> chosenMethod() {
        return METHODS.stream()
                .filter(method -> values.is(METHOD, method.key()))
                .findFirst();
    }

    public StudySettings asking(Method method) {
        return (StudySettings) with(METHOD, new Value.Word(method.key()));
    }

    /** A value that has not passed the checks shows the room the least. */
    public Openness openness() {
        return OPENNESS.keywords().contains(values.text(OPENNESS))
                ? values.choice(OPENNESS, Openness.class)
                : Openness.DEAL_ONLY;
    }

    public boolean allowsBelowWalkAway() {
        return values.flag(ALLOW_BELOW_WALK_AWAY);
    }

    /** Whether a deal may move lump sums between the actors. */
    public boolean allowsSidePayments() {
        return chosenMethod()
                .filter(method -> method.givesDeal() && (values.flag(SIDE_PAYMENTS) || method.needsSidePayments()))
                .isPresent();
    }

    /** How far each satisfaction may fall below the fair deal's, for less CO₂. */
    public double deterioration() {
        return values.number(DETERIORATION);
    }

    public boolean wantsQuickNadir() {
        return values.flag(QUICK_NADIR);
    }

    /** Whether its method reads the parameter. One that no method claims for itself is read by all. */
    @Override
    public boolean reads(Parameter parameter) {
        return METHODS.stream().noneMatch(method -> method.parameters().contains(parameter))
                || chosenMethod()
                        .filter(method -> method.parameters().contains(parameter))
                        .isPresent();
    }

    /** The look-ahead or the kept part in whole steps, rounded up. */
    public int steps(Parameter hours, Horizon horizon) {
        return (int) Math.max(
                1, Math.min(horizon.steps(), Math.ceil(values.number(hours) / horizon.stepHours() - 1e-9)));
    }
}
