package entente.present.table;

import entente.model.accounts.TimeBasis;
import entente.present.table.DisplayTable.Cell;
import entente.project.Assumption;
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
import entente.project.secrecy.Audience;
import entente.project.time.Horizon;
import entente.project.time.Series;
import entente.text.Message;
import entente.text.Numbers;
import entente.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a project assumes, as tables. Any audience but the facilitator gets only what is public and what it holds itself. */
public record Inputs(Project project, Audience audience) {
    private static final Set<Parameter.Form> NAMING = Set.of(
            Parameter.Form.TEXT,
            Parameter.Form.COLOUR,
            Parameter.Form.ACTOR,
            Parameter.Form.COMPONENT,
            Parameter.Form.CARRIER);

    public Inputs(Project project) {
        this(project, Audience.FACILITATOR);
    }

    /** Another actor's public figures are left out too, since a party's papers are not about its rivals. */
    private boolean isListed(Element element, Parameter parameter) {
        var holders = Audience.holdersOf(project, element, parameter);
        return audience.seesEverything()
                || (audience.sees(project, element, parameter)
                        && (holders.isEmpty()
                                || audience.party().filter(holders::contains).isPresent()));
    }

    private Stream<Variant.Change> listed(List<Variant.Change> changes) {
        return changes.stream()
                .filter(change -> new Knob(change.element(), change.parameter())
                        .parameter(project)
                        .filter(parameter -> isListed(project.get(change.element(), Element.class), parameter))
                        .isPresent());
    }

    /** Every parameter, with numbers as numbers. */
    public DisplayTable all() {
        var rows = new ArrayList<List<Cell>>();
        for (var element : project.elements().values()) {
            element.kind().parameters().stream()
                    .filter(parameter -> isListed(element, parameter))
                    .forEach(parameter -> rows.add(List.of(
                            Cell.of(Names.of(project, element).text()),
                            Cell.of(parameter.label().text()),
                            element.values().get(parameter) instanceof Value.Amount amount
                                    ? Cell.of(
                                            words(element, parameter),
                                            amount.number(),
                                            unit(
                                                    element,
                                                    parameter,
                                                    Units.of(project, element, parameter)
                                                            .orElse("")))
                                    : Cell.of(new ValueWords(project, element, parameter).text()),
                            Cell.of(element.id() + "." + parameter.key()),
                            Cell.of(source(element, parameter)))));
        }
        return new DisplayTable(
                Text.of("report.inputs"),
                "",
                DisplayTable.headings("item", "parameter", "value", "key", "source"),
                rows);
    }

    /** A row for each value that was set. The horizon and the economics also give their defaults. */
    public DisplayTable inBrief() {
        var rows = new ArrayList<List<Cell>>();
        for (var element : project.elements().values()) {
            boolean isSetting = element instanceof Horizon || element instanceof Economics;
            var stated = element.kind().parameters().stream()
                    .filter(parameter -> element.isSet(parameter)
                            || !project.annotations().noteOn(element, parameter).isEmpty()
                            || (isSetting
                                    && project.applies(element, parameter)
                                    && !(parameter.fallback() instanceof Value.Flag)))
                    .filter(parameter -> !NAMING.contains(parameter.form())
                            && !parameter.isCosmetic()
                            && !parameter.isDerived()
                            && isListed(element, parameter))
                    .toList();
            for (var parameter : stated) {
                rows.add(List.of(
                        Cell.of(
                                        parameter.equals(stated.get(0))
                                                ? Names.of(project, element).text()
                                                : "")
                                .stressed(),
                        Cell.of(parameter.label().text()),
                        Cell.of(element.values()
                                .assumptionOf(parameter)
                                .flatMap(id -> project.find(id, Assumption.class))
                                .map(leader -> Text.of(
                                        "report.assumed", words(element, parameter), Text.quoted(leader.name())))
                                .orElse(words(element, parameter))),
                        Cell.of(source(element, parameter))));
            }
        }
        int columns = rows.stream().allMatch(row -> row.get(3).text().isEmpty()) ? 3 : 4;
        return new DisplayTable(
                Text.of("report.inputs"),
                Text.of(
                        audience.seesEverything()
                                ? "report.inputs.note"
                                : audience.party().isPresent() ? "shared.inputs.own" : "shared.inputs.public"),
                DisplayTable.headings("item", "parameter", "value", "source").subList(0, columns),
                rows.stream().map(row -> row.subList(0, columns)).toList());
    }

    private String source(Element element, Parameter parameter) {
        return element instanceof Assumption && parameter.equals(Assumption.VALUE)
                ? element.values().text(Assumption.SOURCE)
                : project.annotations().noteOn(element, parameter);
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
                        listed(scenario.changes()).map(change -> label(change) + " = " + value(own, change)))
                .collect(Collectors.joining(" · "));
    }

    /** A row for each value that a stage changes. */
    public DisplayTable stages() {
        var chronology = project.chronology();
        var rows = project.stages().stream()
                .flatMap(stage -> listed(stage.changes())
                        .map(change -> List.of(
                                Cell.of(chronology
                                        .label(chronology.yearsOf(stage))
                                        .text()),
                                Cell.of(label(change)),
                                Cell.of(value(chronology.upTo(stage), change)))));
        return new DisplayTable(
                Text.of("invest.stages.inputs"),
                "",
                List.of(
                        Text.of("invest.heading.stage"),
                        Text.of("report.heading.parameter"),
                        Text.of("report.heading.value")),
                rows.toList());
    }

    private String label(Variant.Change change) {
        return new Knob(change.element(), change.parameter()).label(project).text();
    }

    /** The project is the one that has the change. */
    private static String value(Project own, Variant.Change change) {
        return new ValueWords(
                        own,
                        own.get(change.element(), Element.class),
                        new Knob(change.element(), change.parameter())
                                .parameter(own)
                                .orElseThrow())
                .withUnit();
    }

    /** Those that cover the horizon. */
    public List<Series> seenSeries() {
        return project.series().values().stream()
                .filter(series -> series.covers(project.horizon()) && audience.sees(project, series))
                .toList();
    }

    public DisplayTable series() {
        var rows = seenSeries().stream().map(series -> {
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
        if (typed.isPresent() && element instanceof Actor actor && Actor.OUTCOMES.contains(parameter)) {
            return basis.inBothTerms(actor, typed.getAsDouble()).text();
        }
        return typed.isPresent() && parameter.equals(StudySettings.CO2_CAP)
                ? basis.co2InBothTerms(typed.getAsDouble()).text()
                : new ValueWords(project, element, parameter).withUnit();
    }

    /** The unit of a parameter that covers the whole study says so. */
    public String unit(Element element, Parameter parameter, String plain) {
        boolean isOutcome = element instanceof Actor actor
                && actor.objective() != Actor.Objective.AVERAGE_PRICE
                && Actor.OUTCOMES.contains(parameter);
        var study = TimeBasis.ofStudy(project);
        return isOutcome
                ? study.namedMoney(Message.verbatim(plain)).text()
                : parameter.equals(StudySettings.CO2_CAP)
                        ? study.named(Message.verbatim(plain)).text()
                        : plain;
    }
}
