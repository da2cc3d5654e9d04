package entente.present.table;

import entente.model.accounts.TimeBasis;
import entente.present.table.DisplayTable.Cell;
import entente.project.Names;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.StudySettings;
import entente.project.Units;
import entente.project.Variant;
import entente.project.contract.Actor;
import entente.project.economics.Economics;
import entente.project.edit.Knob;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.text.Message;
import entente.text.Numbers;
import entente.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a project assumes, as tables. */
public record Inputs(Project project) {
    private static final List<Parameter> TYPED_OUTCOMES = List.of(Actor.TARGET, Actor.WALK_AWAY, Actor.MUST_HAVE);

    /** Every parameter, with numbers as numbers. */
    public DisplayTable all() {
        var rows = new ArrayList<List<Cell>>();
        for (var element : project.elements().values()) {
            for (var parameter : element.kind().parameters()) {
                var words = new ValueWords(project, element, parameter);
                var value = element.values().get(parameter) instanceof Value.Amount amount
                        ? Cell.of(
                                words(element, parameter),
                                amount.number(),
                                unit(
                                        element,
                                        parameter,
                                        Units.of(project, element, parameter).orElse("")))
                        : Cell.of(words.text());
                rows.add(List.of(
                        Cell.of(Names.of(project, element).text()),
                        Cell.of(parameter.label().text()),
                        value,
                        Cell.of(element.id() + "." + parameter.key())));
            }
        }
        return new DisplayTable(
                Text.of("report.inputs"), "", DisplayTable.headings("item", "parameter", "value", "key"), rows);
    }

    /** A row for each element, with what was set on it. The settings are given whole. */
    public DisplayTable inBrief() {
        var rows = new ArrayList<List<Cell>>();
        for (var element : project.elements().values()) {
            boolean isSetting = element instanceof Horizon || element instanceof Economics;
            String values = element.kind().parameters().stream()
                    .filter(parameter ->
                            isSetting || !element.values().get(parameter).equals(parameter.fallback()))
                    .filter(parameter -> !List.of(
                                    Parameter.Form.TEXT,
                                    Parameter.Form.COLOUR,
                                    Parameter.Form.ACTOR,
                                    Parameter.Form.COMPONENT)
                            .contains(parameter.form()))
                    .map(parameter -> Text.of("common.problem", parameter.label(), words(element, parameter)))
                    .collect(Collectors.joining("  ·  "));
            if (!values.isEmpty()) {
                rows.add(List.of(Cell.of(Names.of(project, element).text()), Cell.of(values)));
            }
        }
        return new DisplayTable(
                Text.of("report.inputs"),
                Text.of("report.inputs.note"),
                DisplayTable.headings("item", "figures"),
                rows);
    }

    /** A row for each scenario, with what it sets. */
    public DisplayTable scenarios() {
        var rows = project.scenarios().stream()
                .map(scenario -> List.of(Cell.of(scenario.label()), Cell.of(settings(scenario))));
        return new DisplayTable(
                Text.of("report.scenarios.inputs"), "", DisplayTable.headings("scenario", "figures"), rows.toList());
    }

    String settings(Scenario scenario) {
        var own = scenario.applyTo(project);
        return Stream.concat(
                        Stream.of(Numbers.percent(scenario.weight())),
                        scenario.changes().stream().map(change -> words(own, change)))
                .collect(Collectors.joining(" · "));
    }

    public DisplayTable stages() {
        var chronology = project.chronology();
        var rows = project.stages().stream()
                .map(stage -> List.of(
                        Cell.of(chronology.label(chronology.yearsOf(stage)).text()),
                        Cell.of(stage.changes().stream()
                                .map(change -> words(chronology.upTo(stage), change))
                                .collect(Collectors.joining(" · ")))));
        return new DisplayTable(
                Text.of("invest.stages.inputs"),
                "",
                List.of(Text.of("invest.heading.stage"), Text.of("report.heading.figures")),
                rows.toList());
    }

    /** The project is the one that has the change. */
    private static String words(Project own, Variant.Change change) {
        var knob = new Knob(change.element(), change.parameter());
        return knob.label(own).text() + " = "
                + new ValueWords(
                                own,
                                own.get(knob.id(), Element.class),
                                knob.parameter(own).orElseThrow())
                        .withUnit();
    }

    public DisplayTable series() {
        var rows = project.series().values().stream()
                .filter(series -> series.covers(project.horizon()))
                .map(series -> {
                    var numbers = series.over(project.horizon(), 1).stream().summaryStatistics();
                    return List.of(
                            Cell.of(series.name()),
                            Cell.amount(numbers.getMin(), series.unit()),
                            Cell.amount(numbers.getAverage(), series.unit()),
                            Cell.amount(numbers.getMax(), series.unit()),
                            Cell.of(series.source()));
                });
        return new DisplayTable(
                Text.of("report.series"),
                "",
                DisplayTable.headings("series", "least", "mean", "most", "source"),
                rows.toList());
    }

    /** A typed target, red line or cap covers the whole study, so it also gets the figure that the results are shown in. */
    private String words(Element element, Parameter parameter) {
        var basis = TimeBasis.of(project);
        var typed = element.values().typedNumber(parameter).stream()
                .filter(number -> number != 0 && basis.converts())
                .findFirst();
        if (typed.isPresent() && element instanceof Actor actor && TYPED_OUTCOMES.contains(parameter)) {
            return basis.inBothTerms(actor, typed.getAsDouble()).text();
        }
        return typed.isPresent() && parameter.equals(StudySettings.CO2_CAP)
                ? basis.co2InBothTerms(typed.getAsDouble()).text()
                : new ValueWords(project, element, parameter).withUnit();
    }

    /** The unit of a parameter that covers the whole study says so. */
    private String unit(Element element, Parameter parameter, String plain) {
        boolean isOutcome = element instanceof Actor actor
                && actor.objective() != Actor.Objective.AVERAGE_PRICE
                && TYPED_OUTCOMES.contains(parameter);
        var study = TimeBasis.ofStudy(project);
        return isOutcome
                ? study.namedMoney(Message.verbatim(plain)).text()
                : parameter.equals(StudySettings.CO2_CAP)
                        ? study.named(Message.verbatim(plain)).text()
                        : plain;
    }
}
