package entente.project.time;

/**
 * One period in one scenario. Each case has an operation of its own, and all cases share the sizes.
 *
 * @param scenario the scenario's id, or {@link #EXPECTED}
 */
public record OperatingCase(Period period, String scenario) {
    /** In place of a scenario's id: the expected value over all scenarios, or the only future of a project without any. */
    public static final String EXPECTED = "";

    /** The whole life, expected over any scenarios. What is built belongs here. */
    public static final OperatingCase OVERALL = new OperatingCase(Period.WHOLE_LIFE, EXPECTED);

    public static OperatingCase of(String scenario) {
        return new OperatingCase(Period.WHOLE_LIFE, scenario);
    }

    /** The same period, expected over all scenarios. */
    public OperatingCase expected() {
        return new OperatingCase(period, EXPECTED);
    }
}
