package entente.project.parameter;

/**
 * When a parameter has any effect, given the rest of its element and project. Forms hide a parameter that has none. A
 * condition must cope with values that have not passed the checks.
 */
@FunctionalInterface
public interface Applicability {
    Applicability ALWAYS = facts -> true;

    /** The element has a price that somebody pays. A link that is no contract has none. */
    Applicability PAID = Facts::isPaid;

    /** The project counts a present value. A parameter that was set all the same stays in view, so that it can be reset. */
    Applicability PRESENT_VALUE = facts -> facts.isPresentValue() || facts.isSet();

    /**
     * All that a condition may look at.
     *
     * @param values those of the parameter's element
     * @param isSet whether the parameter differs from its default
     * @param isPresentValue whether the project's economics count a present value
     * @param isPaid false for a link that is no contract, and true for any other element
     */
    record Facts(Values values, boolean isSet, boolean isPresentValue, boolean isPaid) {}

    boolean holds(Facts facts);

    /** Another parameter of the same element has this keyword. */
    static Applicability is(Parameter other, String keyword) {
        return facts -> facts.values().is(other, keyword);
    }

    static Applicability isNot(Parameter other, String keyword) {
        return facts -> !facts.values().is(other, keyword);
    }

    /** Another parameter of the same element differs from its default, or this one does. */
    static Applicability goesWith(Parameter other) {
        return facts -> facts.isSet() || !facts.values().get(other).equals(other.fallback());
    }

    default Applicability and(Applicability other) {
        return facts -> holds(facts) && other.holds(facts);
    }
}
