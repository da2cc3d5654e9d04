package entente.present.table;

import entente.model.accounts.TimeBasis;
import entente.model.plan.ShadowPrice;
import entente.present.table.DisplayTable.Cell;
import entente.project.Names;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.Units;
import entente.project.component.Carrier;
import entente.project.component.Demand;
import entente.project.parameter.Element;
import entente.study.Result;
import entente.study.explain.ShadowPrices;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import java.util.Comparator;
import java.util.List;

/** What loosening each limit of a plan of least cost is worth. */
public final class ShadowTable {
    private ShadowTable() {}

    public static DisplayTable of(Result result) {
        var project = result.project();
        boolean hasScenarios = !project.scenarios().isEmpty();
        var limits = ShadowPrices.in(result).stream()
                .filter(price -> !price.parameter().equals(Demand.DEMAND.key()))
                .sorted(Comparator.comparing((ShadowPrice price) -> !price.isOfUnserved())
                        .thenComparing(ShadowPrice::element))
                .toList();
        var rows = limits.stream()
                .map(price -> hasScenarios
                        ? List.of(
                                Cell.of(oneMore(project, price)),
                                Cell.of(project.scenario(price.scenario())
                                        .map(Scenario::label)
                                        .orElse(Text.of("report.shadow.everyScenario"))),
                                Cell.money(project, price.value()),
                                Cell.money(project, price.withinScenario(project)))
                        : List.of(Cell.of(oneMore(project, price)), Cell.money(project, price.value())));
        String example = limits.stream()
                .limit(1)
                .map(price -> Text.of(
                        hasScenarios && price.isOfUnserved() ? "report.shadow.exampleIn" : "report.shadow.example",
                        UserText.inSentence(oneMore(project, price)),
                        Cell.money(project, price.value()).text(),
                        project.scenario(price.scenario()).map(Scenario::label).orElse(""),
                        Cell.money(project, price.withinScenario(project)).text()))
                .findFirst()
                .orElse("");
        return new DisplayTable(
                Text.of("report.shadow"),
                example + " " + Text.of("report.shadow.note") + " "
                        + Text.of(
                                "report.shadow.span", TimeBasis.ofStudy(project).span()),
                hasScenarios
                        ? DisplayTable.headings("loosening", "scenario", "savesExpected", "savesWithin")
                        : DisplayTable.headings("loosening", "saves"),
                rows.toList());
    }

    /** "One more MWh of electricity left unserved" */
    private static String oneMore(Project project, ShadowPrice price) {
        var element = project.get(price.element(), Element.class);
        var parameter = element.kind().parameter(price.parameter()).orElseThrow();
        String name = Names.of(project, element).text();
        if (price.isOfUnserved()) {
            return Text.of(
                    "report.shadow.unserved",
                    Units.carrier(project, element).orElseThrow().unit(),
                    element instanceof Carrier ? UserText.inSentence(name) : name);
        }
        return Text.of(
                "report.shadow.limit",
                Numbers.unit(Units.of(project, element, parameter).orElse("")),
                UserText.inSentence(parameter.label().text()),
                name);
    }
}
