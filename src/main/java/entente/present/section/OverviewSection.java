package entente.present.section;

import entente.model.accounts.TimeBasis;
import entente.present.Summary;
import entente.present.chart.SatisfactionBars;
import entente.present.chart.Shade;
import entente.present.table.Accounts;
import entente.present.table.DealTables;
import entente.present.table.DisplayTable;
import entente.present.table.DisplayTable.Cell;
import entente.present.table.NarrowTables;
import entente.present.table.ResultTables;
import entente.project.Names;
import entente.project.component.Component;
import entente.study.Result;
import entente.study.front.CostFront;
import entente.study.methods.Methods;
import entente.text.Message;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The verdict, the totals, and how each actor fares. */
public final class OverviewSection implements Section {
    /** A longer description would push the answers off the first page, and goes into the preface. */
    private static final int LONGEST_OPENING = 600;

    @Override
    public String key() {
        return "overview";
    }

    @Override
    public void write(Showing showing, Content content) {
        var result = showing.result();
        if (content.isFor(Output.WORKBOOK)) {
            sheet(showing, content);
        } else if (content.isFor(Output.TERMINAL)) {
            terminal(result, content);
        } else {
            page(showing, content);
        }
    }

    /** The title, with the logo, the occasion, the date and the author. */
    static void writeTitle(Showing showing, String title, Content content) {
        var settings = showing.dossier().annotations().report();
        if (!settings.logo().isEmpty()) {
            content.add(new Block.Logo(settings.logo()));
        }
        content.add(new Block.Chapter(title, Shade.LIGHT.accent()));
        content.words(
                Block.Style.NOTE,
                Stream.of(
                                showing.occasion(),
                                Numbers.day(Instant.now(), ZoneId.systemDefault()),
                                UserText.name(settings.author()))
                        .filter(words -> !words.isBlank())
                        .collect(Collectors.joining("  ·  ")));
    }

    private static void page(Showing showing, Content content) {
        var result = showing.result();
        var project = result.project();
        var summary = new Summary(result);
        String description = project.about().description();
        writeTitle(showing, Names.of(project, project.about()).text(), content);
        if (!project.actors().isEmpty()) {
            content.words(Block.Style.NOTE, Text.of("shared.confidential"));
        }
        content.paragraph(description.length() <= LONGEST_OPENING ? description : "");
        content.gap();
        content.words(Block.Style.VERDICT, summary.verdict());
        content.words(Block.Style.LEAD, CostFront.in(result).isEmpty() ? "" : summary.whichPlan());
        content.add(new Block.Answers(new FirstPage(result).answers()));
        content.paragraph(PublicSection.basis(result)
                + (summary.notes().isEmpty()
                        ? ""
                        : " " + Text.of("report.first.caveats", summary.notes().size())));
        content.add(new Block.Contents());
        String preface = (description.length() <= LONGEST_OPENING ? "" : description + "\n")
                + showing.dossier().annotations().report().text();
        if (!preface.isBlank()) {
            content.chapter("preface");
            preface.lines().forEach(content::paragraph);
        }
        if (project.actors().isEmpty()) {
            content.chapter("accounts");
            content.table(AccountsSection.of(new Accounts(result.plan()), Component.MARKET));
        } else {
            content.chapter("outcomes");
            content.paragraph(Text.of("report.reading.words"));
            content.chart(shade -> SatisfactionBars.of(result, shade));
            content.table(new ResultTables(result).outcomes());
            content.table(DealTables.emissions(result.plan()));
        }
        content.chapter("caveats");
        content.paragraph(Text.of(
                "common.problem",
                project.study().method().label(),
                project.study().method().help()));
        summary.notes().forEach(content::paragraph);
    }

    private static void sheet(Showing showing, Content content) {
        var result = showing.result();
        var project = result.project();
        var ledger = result.plan().ledger();
        var tables = new ResultTables(result);
        content.sheet("summary");
        var rows = new ArrayList<List<Cell>>();
        // The totals as they were solved follow, since the JSON and any typed targets have those.
        for (var basis : TimeBasis.of(project).converts()
                ? List.of(TimeBasis.of(project), TimeBasis.ofStudy(project))
                : List.of(TimeBasis.of(project))) {
            rows.add(List.of(
                    Cell.of(basis.namedMoney(Message.of("report.heading.totalCost"))
                            .text()),
                    Cell.money(project, basis.money(ledger.totalCost()))));
            rows.add(List.of(
                    Cell.of(basis.named(Message.of("report.heading.co2")).text()), Cell.co2(basis.co2(ledger.co2()))));
        }
        content.table(new DisplayTable(
                Names.of(project, project.about()).text(),
                showing.occasion() + ". " + new Summary(result).verdict(),
                List.of(Text.of("report.heading.figure"), Text.of("report.heading.value")),
                rows));
        content.table(tables.outcomes());
        content.table(tables.methods());
        content.table(new DisplayTable(
                Text.of("report.notes"),
                "",
                List.of(Text.of("report.heading.note")),
                new Summary(result)
                        .notes().stream().map(note -> List.of(Cell.of(note))).toList()));
        content.sheet("sizes");
        content.table(DealTables.sizes(result.plan()));
    }

    private static void terminal(Result result, Content content) {
        var summary = new Summary(result);
        content.words(Block.Style.VERDICT, summary.verdict());
        content.words(
                Block.Style.LEAD,
                (CostFront.in(result).size() > 1 ? summary.whichPlan() + " " : "")
                        + Text.of(
                                "report.totals.line",
                                summary.totalCost(),
                                summary.co2(),
                                TimeBasis.of(result.project()).span())
                        + (result.project().study().method() == Methods.GOAL
                                ? " " + Text.of("cli.satisfactionSum", Numbers.fixed(result.satisfactionSum(), 3))
                                : ""));
        summary.reasons().forEach(content::paragraph);
        content.gap();
        new NarrowTables(result).all().forEach(content::table);
    }
}
