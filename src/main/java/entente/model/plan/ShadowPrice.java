package entente.model.plan;

import entente.project.Project;
import entente.project.Scenario;
import entente.project.component.Carrier;

/**
 * What one more unit of a limit would take off the total cost, with every whole number as it is. For a demand it is the
 * cost of one more unit, spread evenly over the steps.
 *
 * @param scenario the one that it holds in, whose weight it includes; {@link Scenario#NONE} for a limit of all
 */
public record ShadowPrice(String element, String parameter, String scenario, double value) {
    public boolean isOfUnserved() {
        return parameter.equals(Carrier.UNSERVED_SHARE.key());
    }

    /** As it would be if its scenario were certain. */
    public double withinScenario(Project project) {
        return value / project.scenario(scenario).map(Scenario::weight).orElse(1.0);
    }
}
