package entente.report;

import entente.model.plan.Compression;
import entente.model.plan.Totals;
import entente.present.Summary;
import entente.present.chart.Palette;
import entente.present.chart.SatisfactionBars;
import entente.present.chart.ScenarioCharts;
import entente.present.chart.Shade;
import entente.present.chart.TradeoffChart;
import entente.present.chart.Typeface;
import entente.present.chart.flow.SankeyQuantity;
import entente.present.chart.life.Fronts;
import entente.present.chart.time.DurationChart;
import entente.present.chart.time.HeatMap;
import entente.present.chart.time.Operation;
import entente.present.chart.time.PressureCharts;
import entente.present.chart.time.TimeChart;
import entente.present.diagram.Arranger;
import entente.present.diagram.Drafter;
import entente.present.diagram.Overlay;
import entente.present.table.Accounts;
import entente.present.table.DisplayTable;
import entente.present.table.GasTables;
import entente.present.table.Inputs;
import entente.present.table.ResultTables;
import entente.present.table.ScenarioTables;
import entente.present.table.ShadowTable;
import entente.project.Layout;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.time.Horizon.Span;
import entente.study.Result;
import entente.study.Standing;
import entente.study.explain.Spread;
import entente.study.fairness.Co2Curve;
import entente.study.fairness.Tradeoff;
import entente.study.front.CostFront;
import entente.study.methods.ComparedMethods;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import java.awt.Color;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The PDF report: the summary, the network, the charts, a page for each actor, and the assumptions. */
public final class Report {
    private static final Shade SHADE = Shade.LIGHT;

    private final Result result;
    private final Project project;
    private final Summary summary;
    private final ResultTables tables;
    private final Accounts accounts;
    private final Totals totals;
    private final Pages pages;

    private Report(Result result, Pages pages) {
        this.result = result;
        this.pages = pages;
        project = result.project();
        summary = new Summary(result);
        tables = new ResultTables(result);
        accounts = new Accounts(result.plan());
        totals = new Totals(result.plan());
    }

    /** The occasion says which run this is: its variant, its method, and any other plan that is shown. */
    public static byte[] of(Result result, String occasion) throws IOException {
        return of(result, occasion, Fronts.of(result));
    }

    /** The same, with the result's front among others. */
    public static byte[] of(Result result, String occasion, Fronts fronts) throws IOException {
        String name = Names.of(result.project(), result.project().about()).text();
        try (var pdf = new Pdf(name)) {
            var report = new Report(result, new Pages(pdf, UserText.oneLine(name + "  ·  " + occasion)));
            report.summary(name, occasion);
            var life = new LifeChapters(result, report.pages);
            life.front(fronts);
            life.sizing();
            report.network();
            report.fairness();
            report.scenarios();
            life.life();
            report.flows();
            report.operation();
            for (var run : Compression.of(result.plan())) {
                report.pressure(run);
            }
            for (var standing : result.standings()) {
                report.actor(standing);
            }
            assumptions(result, report.pages);
            return pdf.finish();
        }
    }

    private void chapter(String key) throws IOException {
        pages.chapter(Text.of("report.chapter." + key), SHADE.accent());
    }

    private void summary(String name, String occasion) throws IOException {
        pages.chapter(name, SHADE.accent());
        pages.note(occasion);
        pages.paragraph(project.about().description());
        pages.space();
        pages.write(summary.verdict(), Typeface.SEMI_BOLD, 15, SHADE.accent(), 4);
        pages.write(
                ((CostFront.in(result).isEmpty() ? "" : summary.whichPlan()) + " " + summary.totals()).strip(),
                Typeface.REGULAR,
                11,
                SHADE.ink(),
                8);
        for (String note : summary.notes()) {
            pages.paragraph(note);
        }
        pages.space();
        if (!project.actors().isEmpty()) {
            pages.figure(SatisfactionBars.of(result, SHADE), 0);
            pages.table(tables.outcomes());
            pages.heading(Text.of("report.reading"));
            pages.paragraph(Text.of("report.reading.words"));
        } else {
            var own = accounts.of(Component.MARKET);
            pages.table(new DisplayTable(Text.of("report.accounts"), "", own.headings(), own.rows()));
        }
        pages.paragraph(Text.of(
                "common.problem",
                project.study().method().label(),
                project.study().method().help()));
    }

    private void network() throws IOException {
        chapter("network");
        pages.note(Text.of("report.network.note"));
        var arranged = Arranger.completed(project);
        var expanded = arranged.with(new Layout(arranged.layout().spots(), Set.of()));
        var picture = new NetworkPicture(new Overlay(result).on(new Drafter().draft(expanded, List.of())));
        pages.draw(picture.height(), picture::draw);
        pages.table(accounts.contracts(contract -> true));
        if (!project.actors().isEmpty() && accounts.holders().contains(Component.MARKET)) {
            pages.table(accounts.of(Component.MARKET));
        }
    }

    private void fairness() throws IOException {
        if (ComparedMethods.in(result).byMethod().size() > 1) {
            chapter("fairness");
            pages.figure(SatisfactionBars.ofMethods(result, SHADE), 0);
            for (String sentence : Stream.concat(summary.objections().stream(), summary.levels().stream())
                    .toList()) {
                pages.paragraph(sentence);
            }
            pages.space();
            pages.table(tables.methods());
            pages.table(tables.payoff());
        }
        if (Co2Curve.in(result).size() > 1) {
            chapter("co2");
            pages.figure(TradeoffChart.of(result, OptionalInt.empty(), SHADE), 0);
            pages.table(tables.curve());
            pages.table(tables.toll(new Tradeoff(Co2Curve.in(result)).knee().orElse(0)));
        }
    }

    private void scenarios() throws IOException {
        if (!project.scenarios().isEmpty()) {
            var spread = new Spread(result);
            var charts = new ScenarioCharts(spread, SHADE);
            chapter("scenarios");
            pages.table(ScenarioTables.stakes(spread));
            pages.figure(charts.cost(), 0);
            for (var carrier : spread.lackingCarriers().stream().limit(1).toList()) {
                pages.figure(charts.unserved(carrier), 0);
            }
            pages.table(ScenarioTables.outcomes(spread));
        }
        pages.table(ShadowTable.of(result));
    }

    /** The main carrier, then energy, money and CO₂ where any flows. */
    private void flows() throws IOException {
        chapter("flows");
        var matters = SankeyQuantity.of(project);
        for (var matter : matters) {
            if (matter.equals(matters.get(0))
                    || (matter.sort() != SankeyQuantity.Sort.CARRIER
                            && !matter.graph(totals, totals.horizon(), true)
                                    .bands()
                                    .isEmpty())) {
                pages.figure(matter.figure(totals, totals.horizon(), true, SHADE), 0);
            }
        }
    }

    private void operation() throws IOException {
        var carrier = project.mainCarrier();
        if (carrier.isPresent()) {
            chapter("time");
            var operation = new Operation(result.plan(), carrier.get(), Optional.empty());
            pages.figure(TimeChart.of(operation, firstWeeks(2), SHADE), 0);
            pages.figure(HeatMap.of(operation.all().get(0), project.horizon(), totals.horizon(), SHADE), -30);
            pages.figure(
                    DurationChart.of(operation.supplyWithTotal(), project.horizon(), totals.horizon(), SHADE), -40);
        }
    }

    private void pressure(Compression run) throws IOException {
        var charts = new PressureCharts(run, SHADE);
        chapter("pressure");
        pages.figure(charts.profile(charts.busiest()), 0);
        pages.table(GasTables.figures(run));
        pages.figure(charts.work(), -60);
        pages.figure(charts.duration(totals.horizon()), -80);
    }

    private void actor(Standing standing) throws IOException {
        var actor = standing.actor();
        pages.chapter(Names.of(project, actor).text(), Color.decode(Palette.of(project, actor)));
        DoubleFunction<String> outcome =
                amount -> Names.outcome(project, actor, amount).text();
        String satisfaction = standing.satisfaction().stream()
                .mapToObj(share -> Text.of("window.satisfied", Numbers.percent(share, 0)))
                .findFirst()
                .orElse("");
        pages.write(
                Stream.of(
                                Text.of("common.problem", actor.objective().label(), outcome.apply(standing.outcome())),
                                satisfaction,
                                Summary.remark(standing).orElse(""))
                        .filter(words -> !words.isEmpty())
                        .collect(Collectors.joining("  ·  ")),
                Typeface.SEMI_BOLD,
                13,
                SHADE.ink(),
                4);
        pages.paragraph(standing.scale()
                .map(scale ->
                        Text.of("report.actor.scale", outcome.apply(scale.walkAway()), outcome.apply(scale.target())))
                .orElse(""));
        pages.space();
        var own = accounts.of(actor.id());
        pages.table(new DisplayTable(Text.of("report.accounts"), "", own.headings(), own.rows()));
        pages.table(
                accounts.contracts(link -> List.of(link.seller(), link.buyer()).contains(actor.id())));
        var operation = project.carrierOf(actor)
                .map(carrier -> new Operation(result.plan(), carrier, Optional.of(actor)))
                .filter(found -> !found.supply.isEmpty());
        if (operation.isPresent()) {
            pages.figure(TimeChart.of(operation.get(), firstWeeks(1), SHADE), -60);
        }
    }

    private Span firstWeeks(int weeks) {
        return new Span(0, (int) Math.min(
                totals.horizon().to(),
                Math.max(24, 168 * weeks / project.horizon().stepHours())));
    }

    static void assumptions(Result result, Pages pages) throws IOException {
        var project = result.project();
        var summary = new Summary(result);
        pages.chapter(Text.of("report.chapter.assumptions"), SHADE.accent());
        String investment = Text.of(
                project.economics().isPresentValue() ? "report.assumptions.inFull" : "report.assumptions.spread");
        pages.paragraph(Text.of(
                project.study().method().rolls()
                        ? "report.assumptions.rolling"
                        : project.scenarios().isEmpty() ? "report.assumptions" : "report.assumptions.scenarios",
                summary.horizon(),
                summary.proof(),
                investment));
        pages.space();
        pages.table(new Inputs(project).series());
        pages.table(new Inputs(project).scenarios());
        pages.table(new Inputs(project).inBrief());
    }
}
