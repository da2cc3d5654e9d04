package entente.present.section;

import entente.model.accounts.TimeBasis;
import entente.present.Summary;
import entente.present.shared.PartyMap;
import entente.present.table.DisplayTable;
import entente.present.table.DisplayTable.Cell;
import entente.project.Names;
import entente.project.check.ShortHorizon;
import entente.project.time.Period;
import entente.study.Result;
import entente.text.Text;
import java.util.List;
import java.util.stream.Stream;

/** What anyone may know of a deal: whether it would be signed, the parties, what is built, who supplies whom, and the CO₂. */
final class PublicSection implements Section {
    @Override
    public String key() {
        return "overview";
    }

    @Override
    public void write(Showing showing, Content content) {
        var shown = showing.disclosure();
        var project = showing.result().project();
        var name = Names.of(project, project.about());
        String title = showing.party()
                .map(party -> Text.of("shared.brief.title", name, Names.of(project, party)))
                .orElse(name.text());
        if (content.isFor(Output.WORKBOOK)) {
            content.sheet("summary");
            content.table(new DisplayTable(
                    title,
                    showing.occasion(),
                    List.of(Text.of("shared.deal")),
                    Stream.of(shown.verdict(), shown.co2Sentences(), basis(showing.result()))
                            .map(words -> List.of(Cell.of(words)))
                            .toList()));
        } else {
            OverviewSection.writeTitle(showing, title, content);
            content.paragraph(project.about().description());
            content.gap();
            content.words(Block.Style.VERDICT, shown.verdict());
            content.words(Block.Style.LEAD, shown.co2Sentences());
            content.paragraph(basis(showing.result()));
            content.gap();
        }
        if (!project.actors().isEmpty()) {
            var map = PartyMap.of(shown);
            content.chart(shade -> map.figure(shown.mapNote(), shade));
        }
        content.table(shown.builds());
        content.table(shown.supplies());
    }

    /** A sentence on what was solved, and how well. */
    static String basis(Result result) {
        var project = result.project();
        return Text.of(
                        "shared.basis",
                        project.study().method().label(),
                        TimeBasis.of(project).horizonSpan(),
                        new Summary(result).proof())
                + (ShortHorizon.warning(project).isEmpty() ? "" : " " + Text.of("shared.basis.short"))
                + (project.scenarios().isEmpty()
                        ? ""
                        : " "
                                + Text.of(
                                        "shared.basis.scenarios",
                                        project.scenarios().size()))
                + (project.hasPeriods()
                        ? " "
                                + Text.of(
                                        "shared.basis.years",
                                        project.chronology().words(Period.WHOLE_LIFE))
                        : "");
    }
}
