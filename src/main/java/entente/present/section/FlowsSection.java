package entente.present.section;

import entente.model.plan.Totals;
import entente.present.chart.flow.SankeyQuantity;

/** Sankey diagrams of the main carrier, and of energy, money and CO₂ where any flows. */
public final class FlowsSection implements Section {
    @Override
    public String key() {
        return "flows";
    }

    @Override
    public void write(Showing showing, Content content) {
        var result = showing.result();
        var project = result.project();
        if (content.isFor(Output.WORKBOOK, Output.TERMINAL)) {
            return;
        }
        content.chapter("flows");
        var totals = new Totals(result.plan());
        var quantities = SankeyQuantity.of(project);
        for (var quantity : quantities) {
            if (quantity.equals(quantities.get(0))
                    || (quantity.sort() != SankeyQuantity.Sort.CARRIER
                            && !quantity.graph(totals, totals.horizon(), true)
                                    .bands()
                                    .isEmpty())) {
                content.chart(shade -> quantity.figure(totals, totals.horizon(), true, shade));
            }
        }
    }
}
