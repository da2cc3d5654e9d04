package entente.present.table;

import entente.model.accounts.TimeBasis;
import entente.model.plan.Addition;
import entente.model.plan.Plan;
import entente.present.table.DisplayTable.Cell;
import entente.project.Names;
import entente.project.Units;
import entente.project.component.Size;
import entente.project.secrecy.Audience;
import entente.project.secrecy.ResultKind;
import entente.text.Numbers;
import entente.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a deal commits each actor to: what it builds, and what it emits. */
public final class DealTables {
    private DealTables() {}

    /** For a project without stages. What stands already is not listed. */
    public static DisplayTable builds(Plan plan, Audience audience) {
        var project = plan.project();
        var rows = Addition.builtBy(plan).stream()
                .filter(addition ->
                        audience.sees(ResultKind.ACCOUNTS, addition.part().owner()))
                .map(addition -> List.of(
                        Cell.of(Names.ofAccount(project, addition.part().owner())
                                .text()),
                        Cell.of(addition.part().name()),
                        Cell.of(Names.size(project, addition.part(), addition.size())
                                .text()),
                        Cell.money(project, addition.investment())))
                .toList();
        return new DisplayTable(
                Text.of("room.sheet.builds"),
                Text.of(
                        project.economics().coversYears()
                                        && !TimeBasis.of(project).isYearly()
                                ? "report.builds.note.life"
                                : "report.builds.note",
                        Numbers.percent(project.economics().interestRate())),
                DisplayTable.headings("actor", "component", "builtSize", "wholeInvestment"),
                rows);
    }

    public static DisplayTable emissions(Plan plan) {
        var project = plan.project();
        var rows = new ArrayList<List<Cell>>();
        for (String holder : new Accounts(plan).holders()) {
            if (plan.ledger().co2Of(holder) != 0) {
                rows.add(List.of(
                        Cell.of(Names.ofAccount(project, holder).text()),
                        Cell.bookedCo2(project, plan.ledger().co2Of(holder))));
            }
        }
        rows.add(List.of(
                Cell.of(Text.of("report.allTogether")).stressed(),
                Cell.bookedCo2(project, plan.ledger().co2()).stressed()));
        return new DisplayTable(
                Text.of("report.sheet.emissions", TimeBasis.of(project).span()),
                "",
                DisplayTable.headings("who", "co2"),
                rows);
    }

    /** Every component that has a size. */
    public static DisplayTable sizes(Plan plan) {
        var project = plan.project();
        var rows = project.components().stream()
                .filter(part -> plan.sizes().containsKey(part.id()))
                .map(part -> List.of(
                        Cell.of(part.name()),
                        Cell.of(Names.ofAccount(project, part.owner()).text()),
                        Cell.of(part.kind().label().text()),
                        Cell.size(project, part, plan.size(part.id())).stressed(),
                        Cell.amount(
                                part.size().map(Size::existing).orElse(0.0),
                                Units.of(project, part, Size.SIZE).orElse("")),
                        Cell.of(Text.of(
                                project.optimised().contains(part) ? "report.sizes.solve" : "report.sizes.user")),
                        Cell.money(project, plan.investment(part)),
                        Cell.of(part.id())));
        var headings = Stream.of(
                        "heading.component",
                        "heading.actor",
                        "sizes.kind",
                        "heading.builtSize",
                        "sizes.existing",
                        "sizes.how",
                        "heading.wholeInvestment",
                        "heading.key")
                .map(key -> Text.of("report." + key));
        return new DisplayTable(
                Text.of("report.sizes"), Text.of("report.sizes.note"), headings.toList(), rows.toList());
    }
}
