package entente.ui.results;

import entente.present.section.Section;
import entente.present.section.Sections;
import entente.study.Result;
import entente.text.Text;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One tab of the Results workspace.
 *
 * @param suits whether the tab is offered for a result
 */
record ResultTab(String key, Predicate<Result> suits, Function<ResultsContext, ResultPage> page) {
    private static final ResultTab RUNS = new ResultTab("runs", result -> true, RunsPage::new);

    /** In the order of the questions. A section whose page needs no controls gets a {@link SectionPage}. */
    static List<ResultTab> all() {
        var withControls = new HashMap<String, Function<ResultsContext, ResultPage>>();
        withControls.put("overview", Overview::new);
        withControls.put("front", FrontPage::new);
        withControls.put("sizing", SizingPage::new);
        withControls.put("rolling", RollingPage::new);

        withControls.put("signing", SigningPage::new);

        withControls.put("fairness", FairnessPage::new);
        withControls.put("scenarios", SpreadPage::new);
        withControls.put("flows", FlowsPage::new);
        withControls.put("co2", TradeoffPage::new);

        withControls.put("time", TimePage::new);
        withControls.put("pressure", PressurePage::new);
        withControls.put("accounts", AccountsPage::new);
        withControls.put("life", LifePage::new);

        var sections = Sections.ALL.stream()
                .filter(Section::isInWindow)
                .sorted(Comparator.comparing(Section::key, ResultQuestion.order()))
                .map(section -> new ResultTab(
                        section.key(),
                        section::hasPage,
                        withControls.getOrDefault(section.key(), context -> new SectionPage(context, section))));
        return Stream.concat(sections, Stream.of(RUNS)).toList();
    }

    ResultQuestion question() {
        return ResultQuestion.of(key);
    }

    String title() {
        return Text.of("window.view." + key);
    }

    /** Whether it can show one period alone. The others are about the whole life. */
    boolean isOfOnePeriod() {
        return List.of("overview", "scenarios", "flows", "time", "pressure", "accounts", "certificates")
                .contains(key);
    }

    boolean isOfRuns() {
        return equals(RUNS);
    }

    /** Whether it shows what only one method finds. */
    boolean isOfMethod() {
        return List.of("front", "sizing", "rolling").contains(key);
    }

    /** Whether it shows one plan, with nothing that says which. */
    boolean hidesWhichPlan() {
        return !List.of("front", "fairness", "co2", "runs").contains(key);
    }
}
