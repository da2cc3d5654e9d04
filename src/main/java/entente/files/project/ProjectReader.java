package entente.files.project;

import com.fasterxml.jackson.databind.JsonNode;
import entente.io.TextFiles;
import entente.project.Annotations;
import entente.project.Assumption;
import entente.project.Ids;
import entente.project.Layout;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.Stage;
import entente.project.Variant;
import entente.project.check.BadInput;
import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.project.component.Carrier;
import entente.project.component.ComponentKind;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.economics.Programme;
import entente.project.parameter.Element;
import entente.project.parameter.Kind;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.project.time.Period;
import entente.project.time.Series;
import entente.project.time.Timeline;
import entente.text.Message;
import entente.text.Suggestions;
import entente.text.Text;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** Reads a project file's structure. It goes on past each problem; the values themselves are for {@link Checks}. */
public final class ProjectReader {
    private static final List<String> SECTIONS = List.of(
            "format",
            "project",
            "horizon",
            "economics",
            "study",
            "carriers",
            "programmes",
            "assumptions",
            "notes",
            "report",
            "actors",
            "components",
            "links",
            "layout",
            "variants",
            "stages",
            "scenarios",
            "series");
    private static final List<String> STAGE_KEYS = List.of("id", "name", "from_year", "changes");
    private static final List<String> SCENARIO_KEYS = List.of("id", "name", "weight", "changes");
    private static final List<String> SERIES_KEYS =
            List.of("id", "name", "unit", "source", "start", "step_minutes", "values");
    private static final List<String> VARIANT_KEYS = List.of("id", "name", "description", "changes");

    private final String file;
    private final JsonNode root;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<String, Element> elements =
            new LinkedHashMap<>(Project.empty().elements());
    private final Set<String> unreadable = new HashSet<>();
    private final Map<String, Series> series = new LinkedHashMap<>();
    private final Map<String, Variant> variants = new LinkedHashMap<>();

    private final Map<String, Scenario> scenarios = new LinkedHashMap<>();

    private final Map<String, Stage> stages = new LinkedHashMap<>();

    private ProjectReader(String file, JsonNode root) {
        this.file = file;
        this.root = root;
    }

    /** Throws where nothing can be read: a missing, damaged, oversized or too new file. */
    public static Loaded read(Path file) throws BadInput {
        return read(file.toString(), text(file.toString(), TextFiles.bytes(file)));
    }

    /** A project file's bytes as text, unless it lists more of anything than a project may have. */
    public static String text(String name, byte[] bytes) throws BadInput {
        EntryLimits.check(name, bytes);
        return TextFiles.decode(name, bytes);
    }

    public static Loaded read(String name, String text) throws BadInput {
        try {
            var loaded = new ProjectReader(name, JsonText.parse(name, text)).read();
            return new Loaded(
                    loaded.project(),
                    loaded.problems().stream()
                            .map(new ProjectLines(text)::pointing)
                            .toList());
        } catch (OutOfMemoryError full) {
            throw TextFiles.tooLargeForMemory(name);
        }
    }

    private Loaded read() throws BadInput {
        checkFormat();
        refuseUnknownKeys(root, "", SECTIONS);
        for (var part : Project.SETTINGS) {
            if (root.has(part.key()) && isObject(root.path(part.key()), part.key())) {
                readElement(part, part.key(), root.path(part.key()), Set.of());
            }
        }
        each("carriers", elements, (id, node) -> readElement(Carrier.KIND, id, node, Set.of("id")));
        each("programmes", elements, (id, node) -> readElement(Programme.KIND, id, node, Set.of("id")));
        each("assumptions", elements, (id, node) -> readElement(Assumption.KIND, id, node, Set.of("id")));
        each("actors", elements, (id, node) -> readElement(Actor.KIND, id, node, Set.of("id")));
        each("components", elements, this::readComponent);
        each("links", elements, (id, node) -> readElement(Link.KIND, id, node, Set.of("id")));
        each("variants", variants, this::readVariant);
        each("stages", stages, this::readStage);
        each("scenarios", scenarios, this::readScenario);
        each("series", series, this::readSeries);
        // The links of a component that could not be read, and the variants of either, would each report it as missing.
        unreadable.addAll(elements.values().stream()
                .filter(element -> element instanceof Link link
                        && (unreadable.contains(link.from()) || unreadable.contains(link.to())))
                .map(Element::id)
                .toList());
        elements.keySet().removeAll(unreadable);
        variants.replaceAll((id, variant) -> variant.without(change -> unreadable.contains(change.element())));
        scenarios.replaceAll((id, scenario) -> scenario.without(change -> unreadable.contains(change.element())));
        stages.replaceAll((id, stage) -> stage.without(change -> unreadable.contains(change.element())));
        var project = Assumption.passedOn(new Project(
                elements,
                series,
                variants,
                List.copyOf(scenarios.values()),
                List.copyOf(stages.values()),
                Period.WHOLE_LIFE,
                readLayout(),
                Annotations.NONE));
        return new Loaded(project.with(AnnotationsJson.read(root, project, this::error)), problems);
    }

    private Layout readLayout() {
        return root.has("layout") && isObject(root.path("layout"), "layout")
                ? LayoutJson.read(root.path("layout"), elements, place -> error(place, Text.of("file.notASpot")))
                : Layout.NONE;
    }

    /** Whether the text is a project of a format that only a later release reads. */
    static boolean isTooNew(JsonNode root) {
        return root.path("format").canConvertToExactIntegral()
                && root.path("format").doubleValue() > ProjectWriter.FORMAT;
    }

    private void checkFormat() throws BadInput {
        var format = root.path("format");
        if (!format.canConvertToExactIntegral() || format.doubleValue() < 1) {
            if (!root.has("components") && !root.has("horizon")) {
                throw new BadInput(file, "", Text.of("file.notAProject"));
            }
            throw new BadInput(
                    file,
                    "format",
                    format.isMissingNode()
                            ? Text.of("file.noFormat", ProjectWriter.FORMAT)
                            : Text.of("file.notAFormat", Text.quoted(format.toString()), ProjectWriter.FORMAT));
        }
        if (isTooNew(root)) {
            throw new BadInput(file, "format", Text.of("file.tooNew", format.asText(), ProjectWriter.FORMAT));
        }
    }

    /** Hands each entry of a list that has a usable id to the reader. */
    private void each(String section, Map<String, ?> taken, BiConsumer<String, JsonNode> reader) throws BadInput {
        var list = root.path(section);
        if (!list.isArray() && !list.isMissingNode()) {
            error(section, Text.of("file.notAList"));
            return;
        }
        EntryLimits.check(file, section, list.size());
        for (int i = 0; i < list.size(); i++) {
            String place = Text.of("file.entry", section, Integer.toString(i + 1));
            if (!isObject(list.get(i), place)) {
                continue;
            }
            var id = list.get(i).path("id");
            var fault = id.isTextual()
                    ? Ids.fault(id.textValue(), taken.keySet()).map(Message::text)
                    : Optional.of(Text.of("file.noId"));
            if (fault.isPresent()) {
                error(place, fault.get());
            } else {
                reader.accept(id.textValue(), list.get(i));
            }
        }
    }

    private void readComponent(String id, JsonNode node) {
        String key = node.path("kind").asText();
        var kinds = Arrays.stream(ComponentKind.values()).map(Kind::key).toList();
        if (kinds.contains(key)) {
            readElement(List.of(ComponentKind.values()).get(kinds.indexOf(key)), id, node, Set.of("id", "kind"));
        } else {
            unreadable.add(id);
            error(id + ".kind", Text.of("file.unknownKind", Text.quoted(key), Suggestions.remedy(key, kinds)));
        }
    }

    private void readElement(Kind kind, String id, JsonNode node, Set<String> otherKeys) {
        var element = kind.withDefaults(id);
        for (var entry : node.properties()) {
            String place = id + "." + entry.getKey();
            var parameter = kind.parameter(entry.getKey());
            if (parameter.isPresent()
                    && entry.getValue().size() == 1
                    && entry.getValue().path(ProjectWriter.ASSUMPTION).isTextual()) {
                element = following(
                        element,
                        parameter.get(),
                        entry.getValue().path(ProjectWriter.ASSUMPTION).textValue());
            } else if (parameter.isPresent()) {
                element = element.with(
                        parameter.get(),
                        value(entry.getValue(), place).orElse(parameter.get().fallback()));
            } else if (!otherKeys.contains(entry.getKey())) {
                error(place, Checks.unknownParameter(element, entry.getKey()).text());
            }
        }
        elements.put(id, element);
    }

    /** The number is passed on once the whole project has been read, since its unit depends on the carriers. */
    private Element following(Element element, Parameter parameter, String assumption) {
        if (!root.path("assumptions").findValuesAsText("id").contains(assumption)) {
            error(
                    element.id() + "." + parameter.key(),
                    Text.of(
                            "check.unknown.assumption",
                            Text.quoted(assumption),
                            Suggestions.remedy(
                                    assumption, root.path("assumptions").findValuesAsText("id"))));
        }
        return element.kind().create(element.id(), element.values().following(parameter, Optional.of(assumption)));
    }

    private Optional<Value> value(JsonNode node, String place) {
        var value = JsonValues.read(node);
        if (value.isEmpty()) {
            error(place, Text.of("file.notAValue", Text.quoted(node.toString())));
        }
        return value;
    }

    private void readVariant(String id, JsonNode node) {
        String place = "variants." + id + ".";
        refuseUnknownKeys(node, place, VARIANT_KEYS);
        variants.put(
                id,
                new Variant(
                        id,
                        text(node, place, "name", id),
                        text(node, place, "description", ""),
                        readChanges(node, place, id)));
    }

    private void readStage(String id, JsonNode node) {
        String place = "stages." + id + ".";
        refuseUnknownKeys(node, place, STAGE_KEYS);
        var year = node.path("from_year");
        if (year.canConvertToExactIntegral() && year.canConvertToInt()) {
            stages.put(
                    id,
                    new Stage(
                            id,
                            text(node, place, "name", ""),
                            year.intValue(),
                            readChanges(node, place, "stages." + id)));
        } else {
            error(place + "from_year", Text.of("file.noFromYear"));
        }
    }

    private void readScenario(String id, JsonNode node) {
        String place = "scenarios." + id + ".";
        refuseUnknownKeys(node, place, SCENARIO_KEYS);
        if (!node.path("weight").isNumber()) {
            error(place + "weight", Text.of("file.noWeight"));
        }
        scenarios.put(
                id,
                new Scenario(
                        id,
                        text(node, place, "name", id),
                        node.path("weight").doubleValue(),
                        readChanges(node, place, "scenarios." + id)));
    }

    /** The owner is how the place of each change begins. */
    private List<Variant.Change> readChanges(JsonNode node, String place, String owner) {
        var changes = new ArrayList<Variant.Change>();
        if (node.has("changes") && isObject(node.path("changes"), place + "changes")) {
            node.path("changes").forEachEntry((key, given) -> {
                int dot = key.indexOf('.');
                if (dot < 0) {
                    error(place + "changes", Text.of("file.notAChange", Text.quoted(key)));
                } else {
                    value(given, owner + ": " + key)
                            .ifPresent(value -> changes.add(
                                    new Variant.Change(key.substring(0, dot), key.substring(dot + 1), value)));
                }
            });
        }
        return changes;
    }

    private void readSeries(String id, JsonNode node) {
        String place = "series." + id + ".";
        refuseUnknownKeys(node, place, SERIES_KEYS);
        var start = Horizon.parseTime(node.path("start").asText());
        if (start.isEmpty()) {
            error(place + "start", Text.of("file.give", Text.of("check.form.time")));
        }
        var step = node.path("step_minutes");
        boolean hasStep =
                step.canConvertToExactIntegral() && Horizon.STEP_MINUTES.range().contains(step.doubleValue());
        if (!hasStep) {
            error(place + "step_minutes", Text.of("file.seriesStep"));
        }
        var values = node.path("values");
        if (!values.isArray()) {
            error(place + "values", Text.of("file.notAList"));
        }
        // A series that cannot be placed in time is kept without numbers, so that its users are not blamed as well.
        int length = start.isPresent() && hasStep && values.isArray() ? values.size() : 0;
        series.put(
                id,
                new Series(
                        id,
                        text(node, place, "name", id),
                        text(node, place, "unit", ""),
                        text(node, place, "source", ""),
                        start.orElse(Instant.EPOCH),
                        hasStep ? step.intValue() : 60,
                        Timeline.generate(
                                length,
                                i -> values.get(i).isNumber() ? values.get(i).doubleValue() : Double.NaN)));
    }

    private String text(JsonNode node, String place, String key, String fallback) {
        var text = node.path(key);
        if (!text.isTextual() && !text.isMissingNode()) {
            error(place + key, Text.of("file.give", Text.of("check.form.text")));
        }
        return text.isTextual() ? text.textValue() : fallback;
    }

    private boolean isObject(JsonNode node, String place) {
        if (!node.isObject()) {
            error(place, Text.of("file.notAnObject"));
        }
        return node.isObject();
    }

    private void refuseUnknownKeys(JsonNode node, String place, List<String> known) {
        node.forEachEntry((key, value) -> {
            if (!known.contains(key)) {
                error(place + key, Text.of("file.unknownKey", Text.quoted(key), Suggestions.remedy(key, known)));
            }
        });
    }

    private void error(String place, String message) {
        problems.add(Problem.error(file, place, message));
    }
}
