package entente.model;

/** Names one timeline of a plan. All but levels are rates, in the carrier's unit per hour. */
public record Trace(String element, Measure measure) {
    public enum Measure {
        /** Along a link. */
        FLOW,
        /** Of a storage: at the start, then at the end of each step, so one number longer than the others. */
        LEVEL,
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
        /** What a demand or a storage lacks beyond that. Only the explanation of an impossible project has it. */
        SHORTFALL
    }
}
