package entente.files.project;

import entente.project.Project;
import entente.project.TypedValues;
import entente.project.check.BadInput;
import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.project.contract.Actor;
import entente.project.edit.Knob;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.text.Suggestions;
import entente.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What one run changes in a project, in this order, without touching its file.
 *
 * @param settings each ID.PARAMETER=VALUE
 */
public record Overrides(Optional<String> variant, List<String> settings, DataImport data, OptionalInt steps) {
    public static final Overrides NONE =
            new Overrides(Optional.empty(), List.of(), DataImport.of(List.of()), OptionalInt.empty());

    /** The changed and checked project, with every problem from reading, changing and checking it, errors first. */
    public Loaded applyTo(Loaded loaded) {
        var problems = new ArrayList<>(loaded.problems());
        var changes = new ArrayList<Change>();
        variant.ifPresent(id -> changes.add(project -> withVariant(project, id)));
        settings.forEach(setting -> changes.add(project -> withSetting(project, setting)));
        changes.add(project -> {
            // The data is fitted to the steps that will be solved.
            var imported = data.applyTo(steps.isPresent() ? withFirstSteps(project, steps.getAsInt()) : project);
            problems.addAll(imported.problems());
            return imported.project();
        });
        var project = loaded.project();
        for (var change : changes) {
            try {
                project = change.applyTo(project);
            } catch (BadInput faulty) {
                problems.addAll(faulty.problems());
            }
        }
        problems.addAll(Checks.of(project));

        problems.sort(Comparator.comparing(Problem::severity));
        return new Loaded(project, problems);
    }

    private interface Change {
        Project applyTo(Project project) throws BadInput;
    }

    /** An id goes before a name. A name that several variants share is refused. */
    private static Project withVariant(Project project, String name) throws BadInput {
        var variants = project.variants();
        var found = variants.containsKey(name)
                ? List.of(variants.get(name))
                : variants.values().stream()
                        .filter(variant -> variant.name().equals(name))
                        .toList();
        if (found.isEmpty()) {
            throw new BadInput(
                    "--variant",
                    "",
                    Text.of("file.unknownVariant", Text.quoted(name), Suggestions.remedy(name, variants.keySet())));
        } else if (found.size() > 1) {
            var ids = found.stream().map(variant -> Text.quoted(variant.id())).toList();
            throw new BadInput("--variant", "", Text.of("file.ambiguousVariant", Text.quoted(name), Text.all(ids)));
        }
        return found.get(0).applyTo(project);
    }

    private static Project withSetting(Project project, String setting) throws BadInput {
        int dot = setting.indexOf('.');
        int equals = setting.indexOf('=');
        if (dot < 0 || equals < dot) {
            throw new BadInput("--set", setting, Text.of("file.notASetting"));
        }
        String place = setting.substring(0, equals).strip();
        String id = setting.substring(0, dot).strip();
        String key = setting.substring(dot + 1, equals).strip();
        String typed = setting.substring(equals + 1);
        var scenario = project.scenario(id)
                .filter(found ->
                        key.equals("weight") && project.find(id, Actor.class).isEmpty());
        if (scenario.isPresent()) {
            return project.with(scenario.get().weighing(number(place, typed)));
        }
        if (project.scalesSeries(id, key)) {
            return new Knob(id, key).turned(project, number(place, typed));
        }
        var element = project.find(id, Element.class)
                .orElseThrow(() -> new BadInput("--set", place, Checks.unknownElement(project, id)));
        var parameter = element.kind()
                .parameter(key)
                .orElseThrow(() -> new BadInput("--set", place, Checks.unknownParameter(element, key)));
        return project.with(element.with(parameter, TypedValues.read(project, element, parameter, typed)));
    }

    private static double number(String place, String typed) throws BadInput {
        return TypedValues.number(typed, "")
                .orElseThrow(() -> new BadInput("--set", place, Text.of("file.notANumber", Text.quoted(typed))));
    }

    private static Project withFirstSteps(Project project, int count) throws BadInput {
        int all = Checks.usableHorizon(project).steps();
        if (count < 1 || count > all) {
            throw new BadInput("--steps", "", Text.of("file.steps", Integer.toString(count), Integer.toString(all)));
        }
        return project.with(project.horizon().with(Horizon.STEPS, new Value.Amount(count)));
    }
}
