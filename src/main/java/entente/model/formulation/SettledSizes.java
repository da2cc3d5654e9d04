package entente.model.formulation;

import entente.model.plan.Plan;
import entente.project.component.Component;
import entente.project.time.Period;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/** Sizes that an earlier solve has chosen, and that a model must keep. */
public interface SettledSizes {
    SettledSizes NONE = (component, period) -> OptionalDouble.empty();

    /** Empty where the size is still open. */
    OptionalDouble of(String component, Period period);

    /** The plan's sizes in each period, for the components that the filter takes. */
    static SettledSizes in(Plan plan, Predicate<Component> filter) {
        return (id, period) ->
                plan
                        .project()
                        .find(id, Component.class)
                        .filter(part -> part.size().isPresent() && filter.test(part))
                        .stream()
                        .mapToDouble(part -> plan.size(id, period))
                        .findFirst();
    }
}
