package entente.project;

import entente.project.component.Certification;
import entente.project.component.Converter;
import entente.project.economics.Economics;
import entente.project.parameter.Element;
import entente.project.time.Dates;
import entente.project.time.Period;
import entente.text.Message;
import entente.text.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A project's years: the stages at whose starts it builds, and the periods in which it is operated alike. A date within a stage cuts that
 * stage into two periods. Years count from 1, unless they are called calendar years. Threads may share it.
 */
public final class Chronology {
    private final Project project;
    private final int firstYear;
    private final int life;
    private final List<Stage> stages;
    private final List<Period> periods;
    private final Map<Period, Project> views = new ConcurrentHashMap<>();

    Chronology(Project project) {
        this.project = project;
        firstYear = project.economics().firstYear(project.horizon());
        life = (int) project.economics().values().typedNumber(Economics.YEARS).orElse(1);
        var listed = project.stages();
        stages = !listed.isEmpty() && listed.get(0).fromYear() <= firstYear
                ? listed
                : Stream.concat(
                                Stream.of(new Stage(
                                        Ids.fresh(
                                                "start",
                                                listed.stream().map(Stage::id).collect(Collectors.toSet())),
                                        "",
                                        firstYear,
                                        List.of())),
                                listed.stream())
                        .toList();
        periods = project.hasPeriods() ? cut() : List.of(Period.WHOLE_LIFE);
    }

    /** Whether the element has a date, a premium that ends, or a rule of matching that changes. */
    static boolean isDated(Element element) {
        return Dates.areSetOn(element)
                || element.isSet(Certification.HOURLY_FROM)
                || (element instanceof Converter converter
                        && converter.isSet(Converter.PREMIUM)
                        && !converter.premiumYears().isWholeLife());
    }

    private List<Period> cut() {
        var starts = new TreeSet<>(List.of(1, life + 1));
        stages.forEach(stage -> starts.add(year(stage.fromYear())));
        for (var element : project.elements().values()) {
            var own = Dates.of(element, firstYear);
            starts.addAll(List.of(own.firstYear(), Math.min(life, own.lastYear()) + 1));
            if (element.isSet(Certification.HOURLY_FROM)) {
                element.values().typedNumber(Certification.HOURLY_FROM).ifPresent(year -> starts.add(year((int) year)));
            }
            if (element instanceof Converter converter && project.isEverSet(converter, Converter.PREMIUM)) {
                starts.add(Math.min(life, converter.premiumYears().lastYear()) + 1);
            }
        }
        var inLife = List.copyOf(starts.subSet(1, true, Math.max(1, life) + 1, true));
        return IntStream.range(1, inLife.size())
                .mapToObj(next -> new Period(inLife.get(next - 1), inLife.get(next) - 1))
                .toList();
    }

    @SuppressWarnings("ReferenceEquality") // Comparing two projects would take longer than working out their periods.
    boolean isOf(Project other) {
        return project == other;
    }

    /** Whether its years are real ones. Otherwise the first year is merely that of the data. */
    public boolean hasCalendar() {
        return project.hasPeriods() || project.economics().isSet(Economics.FIRST_YEAR);
    }

    public int year(int calendarYear) {
        return calendarYear - firstYear + 1;
    }

    /** Year 0 is the moment at which the project starts, and counts as the year before its first. */
    public int calendarYear(int year) {
        return firstYear + year - 1;
    }

    /** The project's stages. Years before the first of them, or all years if it has none, are a stage that changes nothing. */
    public List<Stage> stages() {
        return stages;
    }

    public Period yearsOf(Stage stage) {
        int next = stages.indexOf(stage) + 1;
        return new Period(
                year(stage.fromYear()),
                next < stages.size() ? year(stages.get(next).fromYear()) - 1 : life);
    }

    /** The years that anything built in this stage is there for. */
    public Period vintage(Stage stage) {
        return Period.from(year(stage.fromYear()));
    }

    public Stage stageOf(Period period) {
        return stages.stream()
                .filter(stage -> year(stage.fromYear()) <= period.firstYear())
                .reduce((earlier, later) -> later)
                .orElse(stages.get(0));
    }

    public List<Period> periods() {
        return periods;
    }

    /** The period with which the stage begins. All periods of a stage have the same sizes and the same costs of building. */
    public Period firstPeriodOf(Stage stage) {
        return periods.stream()
                .filter(period -> period.contains(year(stage.fromYear())))
                .findFirst()
                .orElse(periods.get(0));
    }

    /** The years in which the link or the component is available. */
    public Period serviceOf(Element element) {
        return Dates.of(element, firstYear);
    }

    /** "2030–2039" */
    public Message words(Period period) {
        int last = Math.min(life, period.lastYear());
        return Message.verbatim(
                calendarYear(period.firstYear()) + (last > period.firstYear() ? "–" + calendarYear(last) : ""));
    }

    /** The period's years, after the name of its stage if that has one. */
    public Message label(Period period) {
        String name = stageOf(period).name();
        return name.isBlank() ? words(period) : Message.of("result.span.both", UserText.name(name), words(period));
    }

    /** The project with the changes of all stages up to this one. It has no stages. */
    public Project upTo(Stage last) {
        var changed = project.withStages(List.of());
        for (var stage : stages.subList(0, stages.indexOf(last) + 1)) {
            changed = stage.applyTo(changed);
        }
        return changed;
    }

    /** The project as it is in this period. Whatever is not available then stands still. */
    Project in(Period period) {
        return views.computeIfAbsent(period, absent -> {
            var stage = stageOf(period);
            var staged = upTo(stage);
            var closing = new Standstill(
                    staged,
                    part -> !serviceOf(part).contains(period.firstYear()),
                    part -> serviceOf(part).firstYear() > yearsOf(stage).lastYear());
            return Aged.withYields(closing.applied().during(period));
        });
    }

    /** The project in which the edit has been made to every stage. The edit must keep the elements, and their structure. */
    public Project inEveryStage(UnaryOperator<Project> edit) {
        var base = edit.apply(project.withStages(List.of()));
        var before = base;
        var edited = new ArrayList<Stage>();
        for (var stage : project.stages()) {
            var after = edit.apply(upTo(stage));
            edited.add(new Stage(stage.id(), stage.name(), stage.fromYear(), differences(before, after)));
            before = after;
        }
        return base.withStages(edited);
    }

    private static List<Variant.Change> differences(Project before, Project after) {
        return after.elements().values().stream()
                .flatMap(element -> element.kind().parameters().stream()
                        .filter(parameter -> !before.get(element.id(), Element.class)
                                .values()
                                .get(parameter)
                                .equals(element.values().get(parameter)))
                        .map(parameter -> new Variant.Change(
                                element.id(), parameter.key(), element.values().get(parameter))))
                .toList();
    }
}
