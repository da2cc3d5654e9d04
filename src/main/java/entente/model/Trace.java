package entente.model;

import entente.project.component.Certification;
import entente.project.time.OperatingCase;

/**
 * Names one timeline of a plan. All but levels are rates, in the carrier's unit per hour.
 */
public record Trace(String element, Measure measure, OperatingCase operatingCase) {
    /** The timeline that is expected over all scenarios. */
    public Trace(String element, Measure measure) {
        this(element, measure, OperatingCase.OVERALL);
    }

    /** Names the component's surplus of one carrier. No user's id can be its element. */
    public static Trace surplus(String component, String carrier) {
        return new Trace(component + "~" + carrier, Measure.SURPLUS);
    }

    /** Names the rate that an account pays a source's peak charge on. No user's id can be its element. */
    public static Trace peak(String source, String account) {
        return new Trace(source + "~" + account, Measure.PEAK);
    }

    public Trace in(OperatingCase other) {
        return new Trace(element, measure, other);
    }

    /** How many numbers the timeline has in a horizon of so many steps. */
    public int length(int steps) {
        return measure == Measure.SIZE ? 1 : measure == Measure.LEVEL ? steps + 1 : steps;
    }

    public enum Measure {
        /** Along a link. */
        FLOW,
        /** How much of a converter's size is on. */
        ON,
        /** How many times an hour a converter's whole size is started. */
        STARTS,
        /** The input of a converter that is claimed within its matching period. */
        CLAIMED,
        /** The input that is claimed because the step is cheap. */
        CHEAP,
        /** The part of a contract's flow whose claim passes to the buyer. */
        ELIGIBLE,
        /** Certified renewable product: what a converter makes, a link carries, or a storage holds at the step's end. */
        CERTIFIED,
        /** The same for the low-carbon grade. */
        LOW_CARBON,
        /** What a demand lacks of its duty to use certified product, spread evenly over its year. */
        UNCERTIFIED,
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
        /** What a demand takes from outside the deal. */
        FALLBACK,
        /** What one unit costs under a contract that is settled step by step. It is no rate. */
        PRICE,
        /** What a buyer pays for and does not take, spread evenly over its period. No plan keeps it, since it follows from the flow. */
        UNTAKEN,
        /** Likewise, what a seller owes and does not deliver. */
        UNDELIVERED,
        /** Likewise, a contract's highest flow. */
        HIGHEST,
        /** The rate on which a peak charge is paid. */
        PEAK,
        /** A component's size in one period, as a single number. Only a project with stages or dates has it. */
        SIZE,
        /** What a demand is allowed to go without. */
        UNSERVED,
        /** What a demand, a storage or a contract lacks beyond that. Only the explanation of an impossible project has it. */
        SHORTFALL,
        /** What a component cannot get rid of. Only the explanation of an impossible project has it, for each carrier apart. */
        SURPLUS;

        public static Measure of(Certification.Grade grade) {
            return grade == Certification.Grade.RENEWABLE ? CERTIFIED : LOW_CARBON;
        }

        /** Whether a plan leaves the timeline out wherever the network makes it zero. */
        public boolean mayBeAbsent() {
            return compareTo(STARTS) >= 0 && compareTo(UNCERTIFIED) <= 0;
        }
    }
}
