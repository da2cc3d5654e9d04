package entente.study.explain;

import entente.model.plan.ShadowPrice;
import entente.study.Finding;
import entente.study.FindingFormat;
import entente.study.Result;
import java.util.List;

/** What loosening each limit would take off the total cost of a plan of least cost. */
public record ShadowPrices(List<ShadowPrice> prices) implements Finding {
    public static final FindingFormat<ShadowPrices, Saved> FORMAT = new FindingFormat<>(
            "prices",
            ShadowPrices.class,
            Saved.class,
            (found, place) -> new Saved(found.prices.stream()
                    .map(price -> new Saved.Row(price.element(), price.parameter(), price.scenario(), price.value()))
                    .toList()),
            (saved, plans) -> new ShadowPrices(saved.rows().stream()
                    .map(row -> new ShadowPrice(row.element(), row.parameter(), row.scenario(), row.value()))
                    .toList()));

    public record Saved(List<Row> rows) {
        record Row(String element, String parameter, String scenario, double value) {}
    }

    /** Empty for a result without any. */
    public static List<ShadowPrice> in(Result result) {
        return result.find(ShadowPrices.class).map(ShadowPrices::prices).orElse(List.of());
    }

    @Override
    public boolean isTiedToPlan() {
        return true;
    }
}
