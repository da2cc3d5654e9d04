package entente.model;

import entente.project.Scenario;
import org.jspecify.annotations.Nullable;

/** Names one timeline of a plan. All but levels are rates, in the carrier's unit per hour.
 *
 * @param scenario its id, or {@link Scenario#NONE} for the mean over any scenarios
 */
public record Trace(String element, Measure measure, String scenario) {
    /** Files of projects without scenarios may name none. */
    public Trace(String element, Measure measure, @Nullable String scenario) {
        this.element = element;
        this.measure = measure;
        this.scenario = scenario == null ? Scenario.NONE : scenario;
    }

    public Trace(String element, Measure measure) {
        this(element, measure, Scenario.NONE);
    }

    public Trace in(String other) {
        return new Trace(element, measure, other);
    }

    public enum Measure {
        /** Along a link. */
        FLOW,
        /** Of a storage: at the start, then at the end of each step, so one number longer than the others. */
        LEVEL,
        /** Of a storage; and of an outlet that shares a connection, what is bought and what is sold through it. */
        CHARGE,
        DISCHARGE,
        /** What a gas storage's compressor draws, in kW. */
        POWER,
        /** That compressor's size in kW, the same in every step. */
        COMPRESSOR,
        /** Kilograms of CO₂ an hour. */
        CAPTURED,
        /** What a demand is allowed to go without. */
        UNSERVED,
        /** What a demand or a storage lacks beyond that, or a source cannot get rid of. Only the explanation of an impossible project has it. */
        SHORTFALL
    }
}
