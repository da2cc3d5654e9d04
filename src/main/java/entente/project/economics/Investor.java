package entente.project.economics;

import entente.project.parameter.Applicability;
import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.project.parameter.Values;
import java.util.List;

/** How one actor values money over the years, and how it pays for what it builds. */
public record Investor(Economics economics, Values values) {
    private static final Parameter.Group GROUP = new Parameter.Group("investor");
    private static final Range YEARS = Range.between(1, 200);

    public static final Parameter INTEREST_RATE = share("interest_rate").byDefault(Parameter.AUTO);
    public static final Parameter TAX_RATE = share("tax_rate");
    public static final Parameter DEPRECIATION_YEARS =
            years("depreciation_years").when(Applicability.goesWith(TAX_RATE));
    public static final Parameter DEBT_SHARE = share("debt_share");
    public static final Parameter DEBT_RATE =
            share("debt_rate").byDefault(Parameter.AUTO).when(Applicability.goesWith(DEBT_SHARE));
    public static final Parameter DEBT_YEARS = years("debt_years").when(Applicability.goesWith(DEBT_SHARE));
    public static final Parameter LEAST_IRR = redLine(share("least_irr"));
    public static final Parameter LEAST_EQUITY_IRR =
            redLine(share("least_equity_irr")).when(Applicability.goesWith(DEBT_SHARE));
    public static final Parameter LEAST_DSCR = redLine(
                    GROUP.number("least_dscr", "", Range.between(0, 100), 0).under(Parameter.Topic.FINANCE))
            .when(Applicability.goesWith(DEBT_SHARE));
    public static final Parameter CARBON_EXEMPT = GROUP.flag("carbon_exempt").under(Parameter.Topic.CO2);

    /** The red lines on an actor's returns. */
    public static final List<Parameter> LEAST_RETURNS = List.of(LEAST_IRR, LEAST_EQUITY_IRR, LEAST_DSCR);

    public static final List<Parameter> PARAMETERS = List.of(
            CARBON_EXEMPT,
            INTEREST_RATE,
            TAX_RATE,
            DEPRECIATION_YEARS,
            DEBT_SHARE,
            DEBT_RATE,
            DEBT_YEARS,
            LEAST_IRR,
            LEAST_EQUITY_IRR,
            LEAST_DSCR);

    private static Parameter share(String key) {
        return GROUP.number(key, "", Range.SHARE, 0).under(Parameter.Topic.FINANCE);
    }

    private static Parameter years(String key) {
        return GROUP.wholeNumber(key, "years", YEARS, 1)
                .byDefault(Parameter.AUTO)
                .under(Parameter.Topic.FINANCE);
    }

    private static Parameter redLine(Parameter figure) {
        return figure.byDefault(Parameter.NONE).as(Parameter.Role.TERM);
    }

    public double hurdleRate() {
        return values.typedNumber(INTEREST_RATE).orElse(economics.interestRate());
    }

    public double taxRate() {
        return values.number(TAX_RATE);
    }

    /** Whether it values money otherwise than the project does. */
    public boolean hasOwnView() {
        return taxRate() > 0 || hurdleRate() != economics.interestRate();
    }

    /** By default equipment is written off over its lifetime. */
    public int depreciationYears(double lifetime) {
        return (int) values.typedNumber(DEPRECIATION_YEARS).orElse(Math.ceil(lifetime - 1e-9));
    }

    public double debtShare() {
        return values.number(DEBT_SHARE);
    }

    public double debtRate() {
        return values.typedNumber(DEBT_RATE).orElse(economics.interestRate());
    }

    /** For a loan that is drawn at the end of this year. By default it runs to the project's end. */
    public int debtYears(int drawnIn) {
        return (int) values.typedNumber(DEBT_YEARS).orElse(economics.years() - drawnIn);
    }
}
