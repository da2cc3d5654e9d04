package entente.project.check;

import entente.numerics.Tolerances;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.component.Size;
import entente.project.component.WholeUnits;
import entente.text.Message;
import java.util.List;

/** Checks that the parameters of one component's size agree with one another. */
record SizeChecks(Project project, Problems problems, Component component) {
    void run() {
        var size = component.size();
        size.ifPresent(this::checkRange);
        for (var cost : List.of(Size.CAPEX, Size.FIXED_COST, Size.EMBODIED_CO2, Size.FIXED_CO2)) {
            if (size.isEmpty() && component.isSet(cost) && !problems.concern(component, Size.SIZE)) {
                problems.warning(
                        component,
                        cost,
                        Message.of(cost.unit().startsWith("kg") ? "check.size.uncounted" : "check.size.unpaid"));
            }
        }
        size.filter(found -> !problems.concern(component)).ifPresent(this::checkDecisions);
    }

    private void checkRange(Size size) {
        if (size.existing() > size.highest()) {
            problems.error(
                    component,
                    Size.EXISTING,
                    Message.of("check.size.belowExisting", words(size.existing()), words(size.highest())));
        } else if (size.leastBuilt() > size.highest()) {
            problems.error(
                    component,
                    Size.MIN_SIZE,
                    Message.of("check.size.crossed", words(size.leastBuilt()), words(size.highest())));
        }
    }

    private void checkDecisions(Size size) {
        if (size.optimised() && size.hasThreshold() && Double.isInfinite(size.highest())) {
            problems.error(
                    component,
                    Size.MAX_SIZE,
                    Message.of(
                            size.leastBuilt() > size.lowest()
                                    ? "check.size.optionalNeedsLargest"
                                    : "check.size.needsLargest"));
        }
        if (size.unit().isEmpty() && component.isSet(Size.BY_THE_UNIT)) {
            problems.error(component, Size.UNIT_SIZE, Message.of("check.size.needsUnit"));
        }
        if (component.isCounted() && size.existing() != Math.rint(size.existing())) {
            problems.warning(
                    component, Size.EXISTING, Message.of("check.size.existingNotWhole", words(size.existing())));
        }
        size.wholeUnits()
                .filter(units -> !units.fitWithin(size.leastBuilt(), size.highest()))
                .ifPresent(units -> problems.error(
                        component, component.isCounted() ? Size.SIZE : Size.UNIT_SIZE, noWholeUnits(size, units)));
    }

    private Message noWholeUnits(Size size, WholeUnits units) {
        return size.existing() > 0
                ? Message.of("check.size.noWholeAddition", words(units.unit()), words(size.existing()))
                : Message.of(size.optimised() ? "check.size.noWholeUnits" : "check.size.notWhole", words(units.unit()));
    }

    /** Warns of settings that the size overrides. Call it last, because a component with any problem is spared further checks. */
    void warnOfOverridden() {
        component.size().filter(size -> !problems.concern(component, Size.SIZE)).ifPresent(size -> {
            if (!size.optimised()) {
                warnOfFixedSize(size);
            }
            size.wholeUnits()
                    .filter(units -> units.base() != size.existing() && !component.isCounted())
                    .ifPresent(units -> problems.warning(
                            component,
                            Size.UNIT_SIZE,
                            Message.of("check.size.unitsFromZero", words(units.unit()), words(size.existing()))));
        });
    }

    private void warnOfFixedSize(Size size) {
        double fixed = size.highest();
        double least = component.values().number(Size.MIN_SIZE);
        double most = component.values().number(Size.MAX_SIZE);
        // A size that was adopted from a plan may miss its range by the solver's tolerance.
        if (fixed > most * (1 + Tolerances.AUDIT)) {
            problems.warning(component, Size.SIZE, Message.of("check.size.aboveLargest", words(fixed), words(most)));
        } else if (size.added(fixed) > 0 && fixed < least * (1 - Tolerances.AUDIT)) {
            problems.warning(component, Size.SIZE, Message.of("check.size.belowSmallest", words(fixed), words(least)));
        }
    }

    private Message words(double size) {
        return Names.shortSize(project, component, size);
    }
}
