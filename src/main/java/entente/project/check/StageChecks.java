package entente.project.check;

import entente.project.Names;
import entente.project.Project;
import entente.project.Stage;
import entente.project.StudySettings;
import entente.project.Variant;
import entente.project.component.Component;
import entente.project.component.Demand;
import entente.project.component.GasStorage;
import entente.project.component.Size;
import entente.project.component.Source;
import entente.project.economics.Economics;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.time.Dates;
import entente.project.time.Period;
import entente.text.Message;
import entente.text.Phrases;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Checks the stages and the dates: their years, their changes, and the project as each stage makes it. */
record StageChecks(Project project, Problems problems) {
    /** Where one stage has a number, all need one, because a keyword here changes what the network is. */
    private static final Set<String> NUMBER_THROUGHOUT =
            Set.of(Demand.FALLBACK_PRICE.key(), Source.UNIT_OUTPUT.key(), GasStorage.VOLUME.key());

    void run() {
        boolean baseIsSound = !problems.haveErrors();
        var method = project.study().method();
        project.stages().stream().findFirst().ifPresent(first -> {
            if (!project.economics().isPresentValue()) {
                problems.error(project.economics(), Economics.BASIS, Message.of("check.stage.needsPresentValue"));
            } else if (!method.givesDeal()) {
                problems.error(
                        project.study(),
                        StudySettings.METHOD,
                        Message.of("check.stage.notForMethod", Phrases.quoted(method.label())));
            }
        });
        project.elements().values().stream().filter(Dates::areSetOn).forEach(this::checkDates);
        for (int i = 0; i < project.stages().size(); i++) {
            var stage = project.stages().get(i);
            checkYear(
                    stage,
                    i == 0 ? Optional.empty() : Optional.of(project.stages().get(i - 1)));
            stage.changes()
                    .forEach(change -> faultOf(change)
                            .ifPresent(
                                    fault -> error(stage, ": " + change.element() + "." + change.parameter(), fault)));
        }
        if (baseIsSound && !problems.haveErrors() && !project.stages().isEmpty()) {
            project.stages().forEach(this::checkAppliedProject);
            if (!problems.haveErrors()) {
                project.components().forEach(this::checkGrowth);
            }
        }
    }

    private Message life() {
        return project.chronology().words(Period.WHOLE_LIFE);
    }

    private void checkDates(Element element) {
        var date = element.isSet(Dates.FROM_YEAR) ? Dates.FROM_YEAR : Dates.UNTIL_YEAR;
        var service = project.chronology().serviceOf(element);
        var method = project.study().method();
        if (!project.economics().isPresentValue()) {
            problems.error(element, date, Message.of("check.dates.needPresentValue"));
        } else if (method.rolls()) {
            problems.error(element, date, Message.of("check.dates.notForMethod", Phrases.quoted(method.label())));
        } else if (element.isSet(Dates.FROM_YEAR) && service.lastYear() < service.firstYear()) {
            problems.error(
                    element,
                    Dates.UNTIL_YEAR,
                    Message.of("check.dates.reversed", year(service.lastYear()), year(service.firstYear())));
        } else if (service.within(Period.WHOLE_LIFE).count(project.economics().years()) == 0) {
            problems.warning(element, date, Message.of("check.dates.outside", life()));
        }
    }

    private String year(int year) {
        return Integer.toString(project.chronology().calendarYear(year));
    }

    private void checkYear(Stage stage, Optional<Stage> before) {
        int year = project.chronology().year(stage.fromYear());
        String own = Integer.toString(stage.fromYear());
        if (year < 1 || year > project.economics().years()) {
            error(stage, ".from_year", Message.of("check.stage.outside", own, life()));
        }
        before.filter(earlier -> earlier.fromYear() >= stage.fromYear())
                .ifPresent(earlier -> error(
                        stage,
                        ".from_year",
                        Message.of("check.stage.order", own, Integer.toString(earlier.fromYear()))));
    }

    private Optional<Message> faultOf(Variant.Change change) {
        return Checks.faultOf(project, change).or(() -> {
            var element = project.get(change.element(), Element.class);
            var parameter = element.kind().parameter(change.parameter()).orElseThrow();
            var label = Phrases.inSentence(parameter.label());
            var base = element.values().get(parameter);
            var unlimited = new Value.Word(Parameter.UNLIMITED);
            if (parameter.equals(Element.ENABLED)) {
                return Optional.of(Message.of("check.stage.enabled"));
            } else if (!Stage.canChange(element, parameter)) {
                return Optional.of(Message.of("check.stage.fixed", label));
            } else if (project.differsByScenario(element, parameter)) {
                return Optional.of(Message.of("check.stage.byScenario", label));
            }
            boolean changesForm = parameter.key().equals(Size.SIZE.key())
                    ? base.equals(unlimited) != change.value().equals(unlimited)
                    : NUMBER_THROUGHOUT.contains(parameter.key())
                            && base instanceof Value.Word != change.value() instanceof Value.Word;
            return changesForm ? Optional.of(Message.of("check.stage.form", label)) : Optional.empty();
        });
    }

    private void checkAppliedProject(Stage stage) {
        Checks.of(project.chronology().upTo(stage).withVariants(Map.of())).stream()
                .filter(Problem::isError)
                .forEach(problem -> error(
                        stage,
                        ": " + problem.place(),
                        Message.of("common.problem", problem.subject(), problem.message())));
    }

    private void checkGrowth(Component part) {
        double least = 0;
        var chronology = project.chronology();
        for (var stage : part.size().isPresent() ? chronology.stages() : List.<Stage>of()) {
            var size = project.in(chronology.firstPeriodOf(stage))
                    .get(part.id(), Component.class)
                    .size()
                    .orElseThrow();
            if (size.highest() < least) {
                error(
                        stage,
                        ": " + part.id() + "." + Size.SIZE.key(),
                        Message.of(
                                "check.stage.shrinks",
                                Names.of(project, part),
                                Phrases.exact(size.highest()),
                                Phrases.exact(least)));
            }
            least = Math.max(least, size.lowest());
        }
    }

    private void error(Stage stage, String place, Message message) {
        problems.add(Problem.error(Names.of(stage), "stages." + stage.id() + place, message));
    }
}
