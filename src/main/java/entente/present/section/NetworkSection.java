package entente.present.section;

import entente.present.diagram.Arranger;
import entente.present.diagram.Drafter;
import entente.present.diagram.Overlay;
import entente.present.shared.PartyMap;
import entente.present.table.Accounts;
import entente.present.table.DealTables;
import entente.present.table.FootprintTables;
import entente.present.table.TermTables;
import entente.project.Layout;
import entente.project.component.Component;
import java.util.List;
import java.util.Set;

/** The network with the plan's sizes and flows, and its contracts. The window shows it on the canvas instead. */
public final class NetworkSection implements Section {
    @Override
    public String key() {
        return "network";
    }

    @Override
    public boolean isInWindow() {
        return false;
    }

    @Override
    public void write(Showing showing, Content content) {
        var result = showing.result();
        var project = result.project();
        if (!content.isFor(Output.REPORT)) {
            return;
        }
        content.chapter("network");
        if (project.actors().size() > 1) {
            var map = PartyMap.of(showing.disclosure());
            content.chart(shade -> map.figure(showing.disclosure().mapNote(), shade));
        }
        var arranged = Arranger.completed(project);
        var expanded = arranged.with(new Layout(arranged.layout().spots(), Set.of()));
        content.add(new Block.Network(new Overlay(result).on(new Drafter().draft(expanded, List.of()))));
        var accounts = new Accounts(result.plan());
        if (!project.hasPeriods()) {
            content.table(DealTables.builds(result.plan(), showing.audience()));
        }
        content.table(accounts.contracts(contract -> true));
        var terms = new TermTables(result.plan());
        terms.sentences().forEach(content::paragraph);
        content.table(terms.parts());
        if (!new CertificatesSection().appliesTo(result)) {
            content.table(new FootprintTables(result.plan()).deliveries());
        }
        if (!project.actors().isEmpty() && accounts.holders().contains(Component.MARKET)) {
            content.table(accounts.of(Component.MARKET));
        }
    }
}
