package entente.project;

import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Form;
import entente.project.parameter.Range;
import entente.project.parameter.Values;
import java.util.List;

/** How investment and running costs add up. */
public record Economics(String id, Values values) implements Element {
    private static final Parameter.Group GROUP = new Parameter.Group("economics");
    public static final Parameter CURRENCY = GROUP.word("currency", Form.CURRENCY, "EUR");
    public static final Parameter INTEREST_RATE = GROUP.number("interest_rate", "", Range.SHARE, 0);
    static final List<Parameter> PARAMETERS = List.of(CURRENCY, INTEREST_RATE);

    @Override
    public ProjectPart kind() {
        return ProjectPart.ECONOMICS;
    }

    public String currency() {
        return values.text(CURRENCY);
    }

    public double interestRate() {
        return values.number(INTEREST_RATE);
    }
}
