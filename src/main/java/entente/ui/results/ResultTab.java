package entente.ui.results;

import entente.present.section.CertificatesSection;
import entente.present.section.InvestorsSection;
import entente.present.section.Section;
import entente.present.section.Sections;
import entente.present.section.StagesSection;
import entente.study.Result;
import entente.text.Text;
import java.util.Comparator;
import java.util.LinkedHashMap;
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

    /** The sections whose page has controls come first. Every other section gets a {@link SectionPage}. */
    static List<ResultTab> all() {
        var withControls = new LinkedHashMap<String, Function<ResultsContext, ResultPage>>();
        withControls.put("overview", Overview::new);
        withControls.put("front", FrontPage::new);
        withControls.put("sizing", SizingPage::new);
        withControls.put("rolling", RollingPage::new);
        withControls.put("stages", context -> new SectionPage(context, new StagesSection()));
        withControls.put("signing", SigningPage::new);
        withControls.put("investors", context -> new SectionPage(context, new InvestorsSection()));
        withControls.put("fairness", FairnessPage::new);
        withControls.put("scenarios", SpreadPage::new);
        withControls.put("flows", FlowsPage::new);
        withControls.put("co2", TradeoffPage::new);
        withControls.put("certificates", context -> new SectionPage(context, new CertificatesSection()));
        withControls.put("time", TimePage::new);
        withControls.put("pressure", PressurePage::new);
        withControls.put("accounts", AccountsPage::new);
        withControls.put("life", LifePage::new);

        var order = List.copyOf(withControls.keySet());
        var sections = Sections.ALL.stream()
                .filter(Section::isInWindow)
                .sorted(Comparator.comparing(
                        section -> order.contains(section.key()) ? order.indexOf(section.key()) : order.size()))
                .map(section -> new ResultTab(
                        section.key(),
                        section::hasPage,
                        withControls.getOrDefault(section.key(), context -> new SectionPage(context, section))));
        return Stream.concat(sections, Stream.of(RUNS)).toList();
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
