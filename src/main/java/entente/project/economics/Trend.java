package entente.project.economics;

import entente.project.parameter.Applicability;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Topic;
import entente.project.parameter.Range;
import entente.project.parameter.Secrecy;
import entente.project.parameter.Value;

/** How an element's price and its CO₂ change over the project's life. Its own figures are those of the first year. */
public final class Trend {
    private static final Parameter.Group GROUP = new Parameter.Group("trend");
    public static final Parameter PRICE = GROUP.number("price_trend", "", Range.between(-1, 1), 0)
            .when(Applicability.PRESENT_VALUE.and(Applicability.PAID))
            .under(Topic.TRENDS)
            .known(Secrecy.CONTRACT);
    public static final Parameter CO2 = GROUP.number("co2_trend", "", Range.between(-1, 1), 0)
            .when(Applicability.PRESENT_VALUE)
            .under(Topic.TRENDS);

    private Trend() {}

    /** From one year to the next. */
    public static double ofPrice(Element element) {
        return of(element, PRICE);
    }

    /** From the first year to the last. */
    public static double ofCo2(Element element) {
        return of(element, CO2);
    }

    private static double of(Element element, Parameter trend) {
        return element.values().byKey().get(trend.key()) instanceof Value.Amount amount ? amount.number() : 0;
    }
}
