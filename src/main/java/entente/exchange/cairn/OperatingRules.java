package entente.exchange.cairn;

import entente.exchange.draft.DraftElement;
import entente.exchange.draft.ImportLog;
import entente.project.check.BadInput;
import entente.project.component.Running;
import entente.project.parameter.Parameter;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Cairn's Ramp and MinStateTime are boxes of their own, which buses of equal values tie to a converter's variables. In
 * Entente they are parameters of that converter.
 */
final class OperatingRules {
    /** A variable of a converter that some variable of the rule must equal. */
    private record Tie(Box bus, Box converter, String variable) {}

    private final Flowsheet flowsheet;
    private final ImportLog remarks;
    private final double hoursOfStep;
    private final Map<String, DraftElement> converters;
    private final Set<String> usedBuses = new HashSet<>();

    /** The converters go by the names of their boxes. */
    OperatingRules(Site site, Map<String, DraftElement> converters) {
        flowsheet = site.flowsheet;
        remarks = site.draft.remarks;
        hoursOfStep = site.draft.horizon().stepHours();
        this.converters = converters;
    }

    /** Whether the bus of equal values only ties a rule to its converter. */
    boolean hasUsed(Box bus) {
        return usedBuses.contains(bus.name);
    }

    private Optional<Tie> tie(Box rule, String variable) {
        return flowsheet.of(rule).stream()
                .filter(own -> own.port().variable().equals(variable)
                        && own.other().model.equals("NodeEquality")
                        && flowsheet.of(own.other()).size() == 2)
                .flatMap(own -> flowsheet.of(own.other()).stream()
                        .filter(far -> converters.containsKey(far.other().name)
                                && far.otherPort().coefficient() == own.port().coefficient()
                                && far.otherPort().offset() == own.port().offset())
                        .map(far -> new Tie(
                                own.other(), far.other(), far.otherPort().variable())))
                .findFirst();
    }

    private DraftElement use(Box rule, Tie tie) {
        usedBuses.add(tie.bus.name);
        remarks.took(rule.name, "cairn.rule", tie.converter.name);
        return Objects.requireNonNull(converters.get(tie.converter.name));
    }

    void addRamp(Box ramp) throws BadInput {
        var flow = tie(ramp, "ConnectRamp")
                .filter(tie -> tie.variable.equals(
                        tie.converter.model.equals("MultiConverter")
                                ? "OUTPUTFlux1"
                                : tie.converter.model.equals("Converter") ? "PowerIn" : "UsedPower"))
                .orElse(null);
        var size = tie(ramp, "ComponentSize")
                .filter(tie -> flow != null && tie.converter.equals(flow.converter) && tie.variable.equals("MaxPower"));
        double reference = ramp.number("MaxVariable", 1);
        double own = flow == null ? 0 : flow.converter.number("MaxPower", 0) * flow.converter.number("Weight", 1);
        if (flow == null || !ramp.flag("ConstantRamp", true) || (size.isEmpty() && (reference <= 0 || own <= 0))) {
            remarks.leftOut(ramp.name, "cairn.looseRule");
            return;
        }
        var converter = use(ramp, flow);
        size.ifPresent(tie -> usedBuses.add(tie.bus.name));
        double share = size.isPresent() ? 1 : reference / own;
        if (size.isPresent() && (reference >= 0 ? reference != own : -reference < Math.abs(own))) {
            remarks.leftOut(ramp.name, "noCounterpart", "MaxVariable");
        }
        limit(converter, ramp, Running.RAMP_UP, "Up", share);
        limit(converter, ramp, Running.RAMP_DOWN, "Down", share);
        if (ramp.flag("AllowShutDown", false)) {
            converter.set(
                    Running.MIN_LOAD,
                    Math.max(converter.get(Running.MIN_LOAD).at(0), share * ramp.number("MinInput", 0)));
        }
        if (converter.get(Running.MIN_LOAD).at(0) > 0 && !flow.converter.flag("LPModelONLY", false)) {
            remarks.approximated(ramp.name, "cairn.jump");
        }
    }

    private void limit(DraftElement converter, Box ramp, Parameter parameter, String direction, double share)
            throws BadInput {
        String key = "ConstantRamp" + direction + "Limit";
        double perHour = share * ramp.number(key, 0);
        if (ramp.flag("AddRamp" + direction + "Constraint", true)) {
            if (parameter.range().contains(perHour)) {
                converter.set(parameter, perHour);
            } else if (perHour * hoursOfStep < 1) {
                remarks.leftOut(ramp.name, "outOfRange", key);
            }
        }
    }

    void addStateTimes(Box rule) throws BadInput {
        var state = tie(rule, "State").filter(tie -> tie.variable.equals("State"));
        if (state.isEmpty()) {
            remarks.leftOut(rule.name, "cairn.looseRule");
            return;
        }
        var converter = use(rule, state.get());
        double stopCost = ifOn(rule, "ShutDownCost");
        converter
                .set(Running.MIN_UP_HOURS, ifOn(rule, "MinProductionTime"))
                .set(Running.MIN_DOWN_HOURS, ifOn(rule, "MinStandByTime"))
                .set(Running.START_COST, ifOn(rule, "StartUpCost") + stopCost);
        if (stopCost != 0) {
            remarks.approximated(rule.name, "stopCost");
        }
        remarks.approximated(rule.name, "cairn.startsOff");
    }

    private static double ifOn(Box rule, String key) throws BadInput {
        double number = rule.number(key, 0);
        return rule.flag("Add" + key, false) ? number : 0;
    }
}
