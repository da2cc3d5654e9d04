package entente.project.edit;

import entente.project.Assumption;
import entente.project.Names;
import entente.project.Project;
import entente.project.Units;
import entente.project.check.BadInput;
import entente.project.check.Checks;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.time.Series;
import entente.text.Message;
import entente.text.Phrases;
import entente.text.UserText;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** A number that a sweep can turn: a parameter of an element, or the scale of a series. */
public record Knob(String id, String key) {

    /** Reads ID.PARAMETER. The subject is what a refusal names. */
    public static Knob named(Project project, String subject, String name) throws BadInput {
        String[] parts = name.strip().split("\\.", 2);
        var knob = new Knob(parts[0], parts.length > 1 ? parts[1] : "");
        if (project.scalesSeries(knob.id, knob.key)) {
            return knob;
        }
        var element = project.find(knob.id, Element.class)
                .orElseThrow(() -> new BadInput(
                        subject,
                        name,
                        project.series().containsKey(knob.id)
                                ? Message.of("check.knob.onlyScale", knob.id)
                                : Checks.unknownElement(project, knob.id)));
        var parameter = element.kind()
                .parameter(knob.key)
                .orElseThrow(() -> new BadInput(subject, name, Checks.unknownParameter(element, knob.key)));
        if (!of(project, element).contains(knob)) {
            throw new BadInput(
                    subject,
                    name,
                    Message.of(
                            parameter.takesNumbers() ? "check.knob.byScenario" : "check.knob.noNumber",
                            Phrases.inSentence(parameter.label())));
        }
        return knob;
    }

    /** A parameter that every scenario sets has no value of its own to turn. */
    public static List<Knob> of(Project project, Element element) {
        return element.kind().parameters().stream()
                .filter(parameter -> parameter.takesNumbers()
                        && project.scenariosOrBase().stream()
                                .anyMatch(scenario -> scenario.changeOf(element.id(), parameter.key())
                                        .isEmpty()))
                .map(parameter -> new Knob(element.id(), parameter.key()))
                .toList();
    }

    public static Knob of(Series series) {
        return new Knob(series.id(), Series.SCALE);
    }

    public String name() {
        return id + "." + key;
    }

    public Optional<Parameter> parameter(Project project) {
        return project.find(id, Element.class).flatMap(element -> element.kind().parameter(key));
    }

    public Project turned(Project project, double value) {
        return parameter(project)
                .map(parameter -> project.with(id, parameter, new Value.Amount(value)))
                .orElseGet(() -> project.with(series(project).times(value)));
    }

    private Series series(Project project) {
        return Objects.requireNonNull(project.series().get(id));
    }

    /** Empty where it is a keyword or a series. */
    public OptionalDouble value(Project project) {
        return parameter(project)
                .map(parameter -> project.get(id, Element.class).values().typedNumber(parameter))
                .orElse(OptionalDouble.of(1));
    }

    public String unit(Project project) {
        return parameter(project)
                .flatMap(parameter -> Units.of(project, project.get(id, Element.class), parameter))
                .orElse("");
    }

    public boolean isShare(Project project) {
        return parameter(project).filter(Parameter::isShare).isPresent();
    }

    /** "Turbines: investment" */
    public Message label(Project project) {
        return parameter(project)
                .map(parameter -> parameter.equals(Assumption.VALUE)
                        ? Names.of(project, project.get(id, Element.class))
                        : Message.of(
                                "common.problem",
                                Names.of(project, project.get(id, Element.class)),
                                Phrases.inSentence(parameter.label())))
                .orElseGet(() -> Message.of(
                        "edit.scaleOf", UserText.oneLine(series(project).name())));
    }

    public Message words(Project project, double value) {
        if (parameter(project).isEmpty()) {
            return Phrases.joined("", List.of(Message.verbatim(value > 1 ? "+" : ""), Phrases.percent(value - 1)));
        }
        return isShare(project) ? Phrases.percent(value) : Phrases.withUnit(value, unit(project));
    }
}
