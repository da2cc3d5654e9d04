package entente.present.section;

import entente.present.table.InvestorTables;
import entente.project.economics.Investor;
import entente.study.Result;
import entente.study.verdict.Caution;
import entente.study.verdict.PublicSupport;
import java.util.stream.Stream;

/** What each investor earns, what the public pays, and what caution costs. */
public final class InvestorsSection implements Section {
    @Override
    public String key() {
        return "investors";
    }

    /** A project that knows nothing of investors, support or risk is spared the page, unless it has stages. */
    @Override
    public boolean appliesTo(Result result) {
        var project = result.project();
        return project.period().isWholeLife()
                && (PublicSupport.isIn(project)
                        || Caution.appliesTo(project)
                        || project.actors().stream()
                                .anyMatch(actor -> project.hasPeriods()
                                        || Investor.PARAMETERS.stream().anyMatch(actor::isSet)));
    }

    @Override
    public void write(Showing showing, Content content) {
        var result = showing.result();
        var tables = new InvestorTables(result);
        content.chapter("investors");
        content.sheet("investors");
        if (PublicSupport.isIn(result.project())) {
            content.words(Block.Style.LEAD, new PublicSupport(result).words().text());
            content.gap();
        }
        Stream.of(tables.returns(showing.audience()), tables.support(showing.audience()), tables.caution())
                .forEach(content::table);
    }
}
