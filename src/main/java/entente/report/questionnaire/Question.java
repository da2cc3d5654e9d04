package entente.report.questionnaire;

import entente.present.form.Field;
import entente.present.table.Inputs;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.Stage;
import entente.project.Variant;
import entente.project.component.Demand;
import entente.project.component.Toll;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.edit.Knob;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.secrecy.Audience;
import entente.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One figure that a party is asked for: a parameter of the project itself, or its value in one stage or one scenario.
 *
 * @param stage its id, or empty
 * @param scenario its id, or empty
 */
record Question(Knob knob, String stage, String scenario) {
    /** The figures that the party holds alone. Those that it has given come first. A contract's terms are for the room. */
    static List<Question> of(Project project, Actor party) {
        var all = new ArrayList<Question>();
        var unused = new ArrayList<Question>();
        for (var element : project.elements().values()) {
            for (var parameter : element.kind().parameters()) {
                if (isAsked(project, party, element, parameter)) {
                    var knob = new Knob(element.id(), parameter.key());
                    boolean isInUse = project.isEverSet(element, parameter)
                            || parameter.equals(Actor.WALK_AWAY)
                            || parameter.equals(Actor.MUST_HAVE);
                    (isInUse ? all : unused).add(new Question(knob, "", ""));
                    project.stages().stream()
                            .filter(each -> each.changeOf(knob.id(), knob.key()).isPresent())
                            .forEach(each -> all.add(new Question(knob, each.id(), "")));
                    project.scenarios().stream()
                            .filter(each -> each.changeOf(knob.id(), knob.key()).isPresent())
                            .forEach(each -> all.add(new Question(knob, "", each.id())));
                }
            }
        }
        all.addAll(unused);
        return all;
    }

    /** The weight is the facilitator's choice. */
    static boolean isAsked(Project project, Actor party, Element element, Parameter parameter) {
        return Audience.holdersOf(project, element, parameter).equals(List.of(party.id()))
                && Audience.of(party).sees(project, element, parameter)
                && !parameter.isCosmetic()
                && !parameter.isDerived()
                && !parameter.isReference()
                && !List.of(Element.ENABLED, Actor.WEIGHT, Toll.TOLL, Demand.OVERALL_SCALE)
                        .contains(parameter)
                && (project.isEverSet(element, parameter)
                        || (project.applies(element, parameter) && !(element instanceof Link)));
    }

    /** ID.PARAMETER, followed by @STAGE or by #SCENARIO. */
    String key() {
        return knob.name() + (stage.isEmpty() ? "" : "@" + stage) + (scenario.isEmpty() ? "" : "#" + scenario);
    }

    /** Empty unless the key names a figure of this party that the project has. */
    static Optional<Question> named(Project project, Actor party, String key) {
        var parts = Pattern.compile("([^.]+)\\.(\\w+)(?:@(.+)|#(.+))?").matcher(key);
        if (!parts.matches()) {
            return Optional.empty();
        }
        var question = new Question(
                new Knob(parts.group(1), parts.group(2)),
                Objects.requireNonNullElse(parts.group(3), ""),
                Objects.requireNonNullElse(parts.group(4), ""));
        boolean hasCase = question.stage.isEmpty()
                ? question.scenario.isEmpty()
                        || project.scenario(question.scenario).isPresent()
                : question.stageIn(project).isPresent();
        return question.knob
                .parameter(project)
                .filter(parameter -> hasCase
                        && !parameter.isReference()
                        && !parameter.isDerived()
                        && Audience.holdersOf(project, project.get(question.knob.id(), Element.class), parameter)
                                .equals(List.of(party.id())))
                .map(any -> question);
    }

    private Optional<Stage> stageIn(Project project) {
        return project.stages().stream().filter(each -> each.id().equals(stage)).findFirst();
    }

    /** With the value that holds in its stage or scenario. */
    Field field(Project project) {
        var then = stageIn(project)
                .map(each -> each.applyTo(project))
                .or(() -> project.scenario(scenario).map(each -> each.applyTo(project)))
                .orElse(project);
        return new Field(
                project,
                then.get(knob.id(), Element.class),
                knob.parameter(project).orElseThrow());
    }

    /** The stage, the scenario, or the time that a sum covers. */
    String occasion(Project project) {
        var field = field(project);
        return stageIn(project)
                .map(each -> Text.of("shared.ask.from", Integer.toString(each.fromYear())))
                .or(() -> project.scenario(scenario)
                        .filter(any -> !scenario.isEmpty())
                        .map(Scenario::label))
                .orElseGet(() -> new Inputs(project)
                        .unit(field.element(), field.parameter(), "")
                        .strip());
    }

    Project answered(Project project, Value value) {
        var change = new Variant.Change(knob.id(), knob.key(), value);
        if (!stage.isEmpty()) {
            return project.withStages(project.stages().stream()
                    .map(each -> each.id().equals(stage) ? each.with(change) : each)
                    .toList());
        }
        return scenario.isEmpty()
                ? project.with(knob.id(), knob.parameter(project).orElseThrow(), value)
                : project.with(project.scenario(scenario).orElseThrow().with(change));
    }
}
