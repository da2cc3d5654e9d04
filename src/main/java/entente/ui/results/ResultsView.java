package entente.ui.results;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.menuItem;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.spacer;
import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.whileShown;

import entente.present.section.Dossier;
import entente.present.section.MinutesText;
import entente.present.section.Showing;
import entente.present.shared.SideBySide;
import entente.project.Method;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.time.Period;
import entente.report.Report;
import entente.report.Spreadsheets;
import entente.study.Result;
import entente.study.Run;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.look.Tabs;
import entente.ui.state.Document;
import entente.ui.state.Runs;
import entente.ui.state.SolveQueue;
import entente.ui.state.Sweeps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** The Results workspace: its pages, under a notice where the result is out of date or the last solve failed. */
public final class ResultsView extends StackPane {
    private static final double STALE_OPACITY = 0.6;

    private final ResultsContext context;
    private final Runs runs;
    private final List<ResultTab> all = ResultTab.all();
    private final ResultTab overview = all.get(0);
    private final ObjectProperty<ResultTab> view = new SimpleObjectProperty<>(overview);

    /** Each is built when first shown, and then only hidden, since restyling a page takes several frames. */
    private final Map<ResultTab, ResultPage> pages = new HashMap<>();

    private final StackPane stack = new StackPane();
    private final VBox notices = styled(new VBox(), "notices");
    private final Label title = label("", "muted");
    private final VBox header;
    private final Choice<Optional<Scenario>> scenario = new Choice<>(
            "scenario",
            each -> each.map(Scenario::label).orElse(Text.of("window.expected")),
            each -> each.map(Scenario::id),
            this::pickScenario);
    private final Choice<Map.Entry<Period, String>> period =
            new Choice<>("stage", Map.Entry::getValue, Map.Entry::getKey, this::pickPeriod);
    private final Label wholeLife = Parts.named(label(Text.of("invest.window.wholeLife"), "muted"), "whole-life");

    /** Holds the estimate while an earlier result is shown. Before the first result, the waiting page has it. */
    private final VBox overResult = new VBox();

    private final Waiting waiting;
    private final SegmentedButton tabs;
    private final ObjectProperty<ResultQuestion> question = new SimpleObjectProperty<>(ResultQuestion.SUMMARY);
    private final SegmentedButton questions = styled(
            Tabs.of(List.of(ResultQuestion.values()), question, ResultQuestion::key, ResultQuestion::title),
            "page-tabs");
    private final Sweeps sweeps;

    /** That of the run that was last shown. */
    private Optional<Method> method = Optional.empty();

    private List<Object> noticed = List.of();

    public ResultsView(ResultsContext context, Sweeps sweeps, Runnable start) {
        this.sweeps = sweeps;
        this.context = context;
        runs = context.app.runs();
        waiting = new Waiting(start);
        waiting.getChildren().add(new EstimateCard(context.solves.estimateProperty()));
        var estimate = new EstimateCard(context.solves.estimateProperty());
        overResult.getChildren().add(estimate);
        overResult.managedProperty().bind(estimate.visibleProperty());
        Parts.show(wholeLife, false);
        tabs = Tabs.of(all, view, ResultTab::key, ResultTab::title);
        questions.setMinWidth(USE_PREF_SIZE);
        question.subscribe(this::answer);
        tabs.setMinWidth(USE_PREF_SIZE);

        var export = Parts.named(
                new MenuButton(Text.of("window.export"), new FontIcon(MaterialDesignT.TRAY_ARROW_DOWN)), "export");
        export.setMinWidth(USE_PREF_SIZE);
        export.getItems().setAll(exports());
        export.setOnShowing(event -> export.getItems().setAll(exports()));
        header = styled(
                new VBox(
                        styled(new HBox(questions, spacer(), export), "button-row"),
                        styled(new HBox(tabs, spacer(), title, period.box, scenario.box), "button-row", "subpages")),
                "results-header");
        scenario.box.setMaxWidth(210);
        period.box.setMaxWidth(210);
        VBox.setVgrow(stack, Priority.ALWAYS);
        stack.setMinHeight(0);
        getChildren().addAll(styled(new VBox(header, notices, overResult, wholeLife, stack), "results-view"), waiting);
        context.app.document().stateProperty().map(Document.State::opening).subscribe((before, now) -> {
            method = Optional.empty();
            view.set(overview);
        });
        whileShown(this, runs.shownProperty(), shown -> refresh());
        whileShown(this, view, now -> refresh());
        whileShown(this, context.theme.shade(), shade -> refresh());
        whileShown(this, context.solves.activityProperty().map(Object::getClass), sort -> refresh());
        whileShown(this, context.solves.activityProperty(), activity -> showNotices());
        whileShown(this, context.app.document().stateProperty(), state -> showNotices());
    }

    private ResultPage build(ResultTab tab) {
        var page = tab.page().apply(context);
        stack.getChildren().add(page.node());
        return page;
    }

    private void refresh() {
        runs.shownProperty().get().ifPresent(shown -> {
            var own = runs.expected().orElse(shown);
            view.set(viewFor(own));
            var result = view.get().isOfOnePeriod() ? shown : runs.overLife().orElse(shown);
            context.follow(result.plan());
            offerPeriods(own.project());
            Parts.show(wholeLife, !view.get().isOfOnePeriod() && !runs.period().isWholeLife());
            var scenarios = own.project().scenarios();
            scenario.offer(Stream.concat(
                            Stream.of(Optional.<Scenario>empty()),
                            scenarios.stream().map(Optional::of))
                    .toList());
            scenario.choose(runs.scenario());
            Parts.show(scenario.box, !scenarios.isEmpty());
            Parts.show(
                    title,
                    !own.project().hasPeriods()
                            && (scenarios.isEmpty() || own.project().actors().isEmpty()));

            offerPages(own);
            var page = pages.computeIfAbsent(view.get(), this::build);
            pages.values().forEach(other -> Parts.show(other.node(), other.equals(page)));
            page.show(result);
        });
        showNotices();
    }

    private List<ResultTab> pagesOn(ResultQuestion asked, Result result) {
        return all.stream()
                .filter(each -> each.question() == asked && each.suits().test(result))
                .toList();
    }

    /** Goes to the first page of the question that was just chosen. */
    private void answer() {
        if (view.get().question() != question.get()) {
            runs.expected()
                    .flatMap(own -> pagesOn(question.get(), own).stream().findFirst())
                    .ifPresent(view::set);
        }
    }

    private void offerPages(Result own) {
        question.set(view.get().question());
        var asked = List.of(ResultQuestion.values());
        asked.forEach(each -> Parts.show(
                questions.getButtons().get(asked.indexOf(each)),
                !pagesOn(each, own).isEmpty()));
        var beside = pagesOn(question.get(), own);
        all.forEach(each ->
                Parts.show(tabs.getButtons().get(all.indexOf(each)), beside.contains(each) && beside.size() > 1));
    }

    private void offerPeriods(Project project) {
        var choices = Stream.concat(
                        Stream.of(Map.entry(Period.WHOLE_LIFE, Text.of("invest.window.allYears"))),
                        project.periods().stream()
                                .filter(each -> !each.isWholeLife())
                                .map(each -> Map.entry(
                                        each, project.chronology().label(each).text())))
                .toList();
        period.offer(choices);
        choices.stream().filter(choice -> choice.getKey().equals(runs.period())).forEach(period::choose);
        Parts.show(period.box, project.periods().size() > 1);
    }

    private void pickPeriod() {
        runs.showPeriod(period.value().map(Map.Entry::getKey).orElse(Period.WHOLE_LIFE));
    }

    private void pickScenario() {
        runs.showScenario(
                scenario.value().flatMap(each -> each).map(Scenario::id).orElse(Scenario.NONE));
    }

    /** A method's own page takes the place of the overview when that method first comes up. */
    private ResultTab viewFor(Result result) {
        var before = method;
        method = Optional.of(result.project().study().method());
        var wanted = view.get().suits().test(result) ? view.get() : overview;
        return all.stream()
                .filter(ResultTab::isOfMethod)
                .filter(own -> wanted.equals(overview)
                        && !before.equals(method)
                        && own.suits().test(result))
                .findFirst()
                .orElse(wanted);
    }

    /** Which run this is, and which of its plans. */
    private String occasion() {
        return runs.run().map(eachRun -> eachRun.title().text()).orElse("")
                + runs.scenario()
                        .map(own -> ". " + Text.of("check.scenario", own.label()))
                        .orElse("")
                + runs.otherPlan().map(words -> ". " + words).orElse("");
    }

    /** The parties' documents are about the run's own plan, whichever scenario or point is shown. */
    private List<MenuItem> exports() {
        var items = new ArrayList<>(List.of(
                menuItem(Text.of("window.export.report"), () -> export(".pdf")),
                menuItem(Text.of("window.export.workbook"), () -> export(".xlsx")),
                menuItem(
                        Text.of("window.report.compose"),
                        () -> showing()
                                .filter(shown -> new ReportDialog(context, shown)
                                        .ask(getScene().getWindow()))
                                .ifPresent(any -> export(".pdf")))));
        var shared = runs.run()
                .map(run -> new DocumentMenu(context.exporter, run, minutes()).items())
                .orElse(List.of());
        if (!shared.isEmpty()) {
            items.add(new SeparatorMenuItem());
            items.addAll(shared);
        }
        return items;
    }

    private MinutesText minutes() {
        return new MinutesText(
                context.app.project(),
                context.app.sittingProperty().get().minutes(),
                runs.all().stream()
                        .filter(Run::isProposal)
                        .sorted(Comparator.comparing(Run::time))
                        .toList());
    }

    private Optional<Showing> showing() {
        var state = context.app.document().state();
        var base = state.base();
        var variants = Stream.concat(
                        Stream.of(Map.entry(Text.of("window.baseProject"), base)),
                        base.variants().values().stream()
                                .map(variant -> Map.entry(variant.labelIn(base), variant.applyTo(base))))
                .flatMap(each -> runs.all().stream()
                        .filter(run -> run.result().project().asksTheSameAs(each.getValue()))
                        .limit(1)
                        .map(run -> new SideBySide.Column(each.getKey(), run.result())));
        var dossier =
                new Dossier(base.annotations(), variants.toList(), List.copyOf(sweeps.all()), Optional.of(minutes()));
        return runs.overLife()
                .map(result ->
                        Showing.of(result, occasion()).among(runs.fronts()).with(dossier));
    }

    private void export(String extension) {
        showing()
                .ifPresent(shown -> context.exporter.export(
                        Text.of("window.export.report.name"),
                        extension,
                        () -> extension.equals(".pdf") ? Report.of(shown) : Spreadsheets.workbook(shown)));
    }

    private void showNotices() {
        var solves = context.solves;
        boolean hasResult = runs.run().isPresent();
        overResult.setVisible(hasResult);
        boolean isKeptPart = solves.failure()
                .flatMap(SolveQueue.Failed::kept)
                .filter(kept -> runs.run().map(Run::result).equals(Optional.of(kept)))
                .isPresent();
        boolean isStale = solves.isOutOfDate() && !isKeptPart && !view.get().isOfRuns();
        var other = runs.otherPlan().filter(words -> view.get().hidesWhichPlan());
        List<Object> wanted = List.of(solves.failure(), isStale, solves.isRunning(), other);
        if (!wanted.equals(noticed)) {
            noticed = wanted;
            notices.getChildren().clear();
            solves.failure().ifPresent(failed -> notices.getChildren().add(failure(failed)));
            if (isStale) {
                String help = Text.of(solves.isRunning() ? "window.outOfDate.solving" : "window.outOfDate.help");
                notices.getChildren().add(line("stale", label(Text.of("window.outOfDate"), "item-name"), label(help)));
            }
            other.ifPresent(words -> {
                var back = Parts.named(new Hyperlink(Text.of("window.ownPlan")), "own-plan");
                back.setOnAction(event -> runs.showPlan(Optional.empty()));
                notices.getChildren().add(line("other-plan", label(words), back));
            });
        }
        title.setText(runs.run().map(eachRun -> eachRun.title().text()).orElse(""));
        Parts.show(notices, !notices.getChildren().isEmpty());
        Parts.show(header, hasResult);
        stack.setVisible(hasResult);
        stack.setOpacity(isStale ? STALE_OPACITY : 1);
        Parts.show(waiting, !hasResult && notices.getChildren().isEmpty());
        waiting.show(
                solves.activityProperty().get(), context.app.document().state().method());
    }

    private static Node line(String id, Node... parts) {
        return Parts.named(styled(new HBox(parts), "notice", "button-row", "slim", id), id);
    }

    private static Node failure(SolveQueue.Failed failed) {
        var notice =
                Parts.named(styled(new VBox(label(failed.title(), "section-title")), "notice", "failure"), "failure");
        failed.explanation().forEach(sentence -> notice.getChildren().add(paragraph(sentence)));
        return notice;
    }
}
