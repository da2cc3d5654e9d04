package entente.files.project;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import entente.project.Annotations;
import entente.project.Assumption;
import entente.project.Layout;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.Variant;
import entente.project.component.Ageing;
import entente.project.component.Carrier;
import entente.project.component.Certification;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.Running;
import entente.project.component.Size;
import entente.project.component.Source;
import entente.project.component.Storage;
import entente.project.component.Toll;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.economics.Economics;
import entente.project.economics.Investor;
import entente.project.economics.Programme;
import entente.project.economics.Risk;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.time.Dates;
import entente.project.time.Series;
import entente.project.time.Timeline;
import entente.study.groups.StableMethod;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** Writes a project with every value, defaults included, so that a later release cannot change its meaning. */
public final class ProjectWriter {
    public static final int FORMAT = 5;

    /** The key of a value that follows a named assumption. */
    static final String ASSUMPTION = "assumption";

    private static final int NUMBERS_ON_A_LINE = 12;
    private static final ObjectMapper MAPPER =
            JsonMapper.builder().disable(JsonWriteFeature.WRITE_NAN_AS_STRINGS).build();

    /**
     * The parameters that came after sweeps and searches were first saved under a {@link #fingerprint}. It leaves them out while
     * they have their defaults, so that those files are still found.
     */
    private static final List<Parameter> ADDED_LATER = Stream.of(
                    Investor.PARAMETERS,
                    Dates.PARAMETERS,
                    Terms.PARAMETERS,
                    Running.PARAMETERS,
                    Ageing.PARAMETERS,
                    Certification.OF_SOURCE,
                    Certification.OF_CONVERTER,
                    Certification.OF_DEMAND,
                    List.of(
                            Toll.PAYER,
                            Toll.TOLL,
                            Link.CO2,
                            Actor.QUOTA_COUNTS_CONTRACTS,
                            Converter.PREMIUM_IF_CERTIFIED,
                            Demand.OVERALL_SCALE,
                            Demand.PRESSURE,
                            Demand.SUPPLY_PRESSURE,
                            Storage.RAMP_UP,
                            Storage.RAMP_DOWN),
                    List.of(
                            Risk.WEIGHT,
                            Risk.LEVEL,
                            Risk.OWN_WEIGHT,
                            Risk.OWN_LEVEL,
                            Size.GRANT,
                            Size.GRANT_PROGRAMME,
                            Converter.PREMIUM,
                            Converter.PREMIUM_YEARS,
                            Converter.PREMIUM_PROGRAMME,
                            Source.FEE,
                            Source.PEAK_CHARGE,
                            Source.PEAK_PERIOD,
                            Economics.FIRST_YEAR,
                            Economics.DISCOUNTS_FIRST_YEAR,
                            Economics.MONEY,
                            Economics.CARBON_PRICE,
                            Economics.CARBON_PRICE_TREND,
                            Size.OPTIONAL,
                            Size.UPKEEP_ON_EXISTING,
                            Element.ENABLED,
                            Demand.FALLBACK_PRICE,
                            Demand.FALLBACK_CO2,
                            StudySettings.SIDE_PAYMENTS,
                            StableMethod.SHARING))
            .flatMap(List::stream)
            .toList();

    /** The format that a fingerprint states, for the same reason. */
    private static final int FINGERPRINTED_FORMAT = 2;

    private ProjectWriter() {}

    public static String write(Project project) {
        return pretty(tree(project));
    }

    private static ObjectNode tree(Project project) {
        var root = MAPPER.createObjectNode().put("format", FORMAT);
        for (var part : Project.SETTINGS) {
            putParameters(root.putObject(part.key()), project.get(part.key(), Element.class));
        }
        putElements(root, "carriers", project.all(Carrier.class));
        putElements(root, "programmes", project.all(Programme.class));
        putElements(root, "assumptions", project.all(Assumption.class));
        putElements(root, "actors", project.actors());
        putElements(root, "components", project.components());
        putElements(root, "links", project.links());
        LayoutJson.write(root.putObject("layout"), project);
        var variants = root.putArray("variants");
        project.variants().values().forEach(variant -> putVariant(variants.addObject(), variant));
        var stages = root.putArray("stages");
        project.stages()
                .forEach(stage -> putChanges(
                        stages.addObject()
                                .put("id", stage.id())
                                .put("name", stage.name())
                                .put("from_year", stage.fromYear()),
                        stage.changes()));
        var scenarios = root.putArray("scenarios");
        project.scenarios()
                .forEach(scenario -> putChanges(
                        scenarios
                                .addObject()
                                .put("id", scenario.id())
                                .put("name", scenario.name())
                                .put("weight", scenario.weight()),
                        scenario.changes()));
        AnnotationsJson.write(root, project.annotations());
        var series = root.putArray("series");
        project.series().values().forEach(one -> putSeries(series.addObject(), one));
        return root;
    }

    /** A short name for what the project asks, whatever its variants and its layout. */
    public static String fingerprint(Project project, Object... more) {
        var root = tree(project.withVariants(Map.of()).with(Layout.NONE).with(Annotations.NONE));
        root.put("format", FINGERPRINTED_FORMAT);
        for (String section : List.of("actors", "components", "links")) {
            root.path(section)
                    .forEach(node ->
                            dropLaterDefaults(node, project.get(node.path("id").asText(), Element.class)));
        }
        dropLaterDefaults(root.path("study"), project.study());
        dropLaterDefaults(root.path("economics"), project.economics());
        root.remove(Stream.of("programmes", "assumptions", "stages")
                .filter(section -> root.path(section).isEmpty())
                .toList());
        root.withObjectProperty("economics").remove(Economics.SHOWN_PER.key());
        root.withObjectProperty("study").remove(StudySettings.OPENNESS.key());
        String text = pretty(root) + List.of(more);
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(0, 13);
    }

    private static void dropLaterDefaults(JsonNode node, Element element) {
        ((ObjectNode) node)
                .remove(ADDED_LATER.stream()
                        .filter(parameter ->
                                element.kind().parameters().contains(parameter) && !element.isSet(parameter))
                        .map(Parameter::key)
                        .toList());
    }

    /** Any JSON in the layout of a project file, with a line end after it. */
    public static String pretty(JsonNode root) {
        var indent = new DefaultIndenter("  ", "\n");
        var separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        try {
            var printer = new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indent)
                    .withArrayIndenter(indent);
            return MAPPER.writer(printer).writeValueAsString(root) + "\n";
        } catch (JsonProcessingException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static void putElements(ObjectNode root, String section, List<? extends Element> elements) {
        var list = root.putArray(section);
        for (var element : elements) {
            var node = list.addObject().put("id", element.id());
            if (element instanceof Component) {
                node.put("kind", element.kind().key());
            }
            putParameters(node, element);
        }
    }

    private static void putParameters(ObjectNode node, Element element) {
        for (var parameter : element.kind().parameters()) {
            if (!parameter.isDerived() || element.isSet(parameter)) {
                node.set(
                        parameter.key(),
                        element.values()
                                .assumptionOf(parameter)
                                .<JsonNode>map(id -> MAPPER.createObjectNode().put(ASSUMPTION, id))
                                .orElseGet(
                                        () -> JsonValues.write(element.values().get(parameter))));
            }
        }
    }

    private static void putVariant(ObjectNode node, Variant variant) {
        node.put("id", variant.id()).put("name", variant.name()).put("description", variant.description());
        putChanges(node, variant.changes());
    }

    private static void putChanges(ObjectNode node, List<Variant.Change> all) {
        var changes = node.putObject("changes");
        all.forEach(
                change -> changes.set(change.element() + "." + change.parameter(), JsonValues.write(change.value())));
    }

    private static void putSeries(ObjectNode node, Series series) {
        node.put("id", series.id())
                .put("name", series.name())
                .put("unit", series.unit())
                .put("source", series.source())
                .put("start", series.start().toString())
                .put("step_minutes", series.stepMinutes())
                .putRawValue("values", new RawValue(inLines(series.values())));
    }

    private static String inLines(Timeline numbers) {
        var text = new StringBuilder("[");
        for (int i = 0; i < numbers.length(); i++) {
            text.append(i == 0 ? "" : ",").append(i % NUMBERS_ON_A_LINE == 0 ? "\n        " : " ");
            text.append(JsonValues.number(numbers.at(i)).asText());
        }
        return text.append("\n      ]").toString();
    }
}
