package entente.project.edit;

import entente.project.Claims;
import entente.project.Ids;
import entente.project.Project;
import entente.project.Stage;
import entente.project.Units;
import entente.project.Variant;
import entente.project.component.Certification;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.Source;
import entente.project.economics.Economics;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Unit;
import entente.project.parameter.Value;
import entente.text.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Named sets of rules for certified hydrogen. They were read from a secondary source of September 2026, and each only fills in parameters that the user may change. */
public enum CertificationPreset {
    /** Regulations (EU) 2023/1184 and 2023/1185. */
    EU_RENEWABLE,
    EU_LOW_CARBON,
    UK_STANDARD,
    /** The share of renewable hydrogen that industry is to use. */
    EU_INDUSTRY_TARGET;

    private static final double EU_LIMIT = 3.384;
    private static final double UK_LIMIT = 2.4;
    private static final int HOURLY_FROM = 2030;
    private static final double CHEAP_PRICE = 20;
    private static final double CHEAP_CARBON_FACTOR = 0.36;

    /** By the year from which it holds. */
    private static final NavigableMap<Integer, Double> TARGETS =
            Collections.unmodifiableNavigableMap(new TreeMap<>(Map.of(0, 0.0, 2030, 0.42, 2035, 0.6)));

    public Message label(Project project) {
        return this == EU_INDUSTRY_TARGET && !hasYears(project)
                ? Message.of("plant.preset.withoutYears")
                : Message.of("plant.preset." + Parameter.keyword(this));
    }

    private static boolean hasYears(Project project) {
        return project.economics().values().is(Economics.BASIS, Parameter.keyword(Economics.Basis.PRESENT_VALUE));
    }

    public boolean isFor(Element element) {
        return this == EU_INDUSTRY_TARGET ? element instanceof Demand : element instanceof Converter;
    }

    public Project applyTo(Project project, String id) {
        if (this == EU_INDUSTRY_TARGET) {
            return withTargets(project, id);
        }
        var converter = project.get(id, Converter.class);
        var limit = new Value.Amount((this == UK_STANDARD ? UK_LIMIT : EU_LIMIT)
                * factor(project, converter, Certification.CO2_LIMIT, "kg/kg"));
        var ruled = converter.resetting(Certification.OF_CONVERTER::contains).with(Certification.CO2_LIMIT, limit);
        return switch (this) {
            case EU_RENEWABLE ->
                withCheapHours(project, converter)
                        .with(ruled.with(Certification.MATCHING, word(Certification.Matching.MONTH))
                                .with(Certification.HOURLY_FROM, new Value.Amount(HOURLY_FROM)));
            case UK_STANDARD ->
                project.with(ruled.with(Certification.MATCHING, word(Certification.Matching.STEP))
                        .with(Certification.GRADE, word(Certification.Grade.LOW_CARBON)));
            default -> project.with(ruled);
        };
    }

    private static Value word(Enum<?> constant) {
        return new Value.Word(Parameter.keyword(constant));
    }

    private static double factor(Project project, Element element, Parameter parameter, String unit) {
        return Unit.conversion(unit, Units.of(project, element, parameter).orElse(unit))
                .orElse(1);
    }

    /** On the grids: the outside sources of its power that are not eligible themselves. */
    private static Project withCheapHours(Project project, Converter converter) {
        return project.withAll(project.all(Source.class).stream()
                .filter(source ->
                        source.isOutside() && source.carrier().equals(converter.input()) && !Claims.isEligible(source))
                .map(source -> source.with(
                                Certification.CHEAP_BELOW,
                                new Value.Amount(CHEAP_PRICE
                                        * factor(
                                                project,
                                                source,
                                                Certification.CHEAP_BELOW,
                                                project.economics().currency() + "/MWh")))
                        .with(
                                Certification.CHEAP_CARBON_FACTOR,
                                new Value.Amount(CHEAP_CARBON_FACTOR
                                        * factor(project, source, Certification.CHEAP_CARBON_FACTOR, "t/MWh"))))
                .toList());
    }

    /** Each rise within the project's life becomes a change by a stage, which is added if there is none in that year. A project of one year gets at least the first target. */
    private static Project withTargets(Project project, String id) {
        int first = project.economics().firstYear(project.horizon());
        boolean hasYears = hasYears(project);
        var changed = project.with(
                id,
                Certification.DUTY,
                new Value.Amount(TARGETS.floorEntry(hasYears ? first : Math.max(first, HOURLY_FROM))
                        .getValue()));
        int end = first
                + (int) project.economics()
                        .values()
                        .typedNumber(Economics.YEARS)
                        .orElse(1);
        for (var target :
                hasYears ? TARGETS.subMap(first, false, end, false).entrySet() : Set.<Map.Entry<Integer, Double>>of()) {
            var stages = new ArrayList<>(
                    changed.stages().isEmpty() ? changed.chronology().stages() : changed.stages());
            var stage = stages.stream()
                    .filter(own -> own.fromYear() == target.getKey())
                    .findFirst()
                    .orElseGet(() -> new Stage(
                            Ids.fresh("stage", stages.stream().map(Stage::id).collect(Collectors.toSet())),
                            "",
                            target.getKey(),
                            List.of()));
            var change = new Variant.Change(id, Certification.DUTY.key(), new Value.Amount(target.getValue()));
            stages.remove(stage);
            stages.add(new Stage(
                    stage.id(),
                    stage.name(),
                    stage.fromYear(),
                    Stream.concat(
                                    stage
                                            .without(old -> old.element().equals(id)
                                                    && old.parameter().equals(change.parameter()))
                                            .changes()
                                            .stream(),
                                    Stream.of(change))
                            .toList()));
            stages.sort(Comparator.comparing(Stage::fromYear));
            changed = changed.withStages(stages);
        }
        return changed;
    }
}
