package entente.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import entente.files.project.Overrides;
import entente.files.project.ProjectFile;
import entente.files.project.ProjectReader;
import entente.files.project.ProjectWriter;
import entente.files.runs.SweepFile;
import entente.files.runs.SweepRecord;
import entente.model.appraisal.Support;
import entente.project.Claims;
import entente.project.Layout;
import entente.project.Limits;
import entente.project.Openness;
import entente.project.Stage;
import entente.project.check.BadInput;
import entente.project.check.Problem;
import entente.project.component.Certification;
import entente.project.component.Component;
import entente.project.component.ComponentKind;
import entente.project.component.Converter;
import entente.project.component.Source;
import entente.project.contract.Actor;
import entente.project.contract.Terms;
import entente.project.economics.Programme;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.study.NoPlan;
import entente.study.Standing;
import entente.testing.RandomNetwork;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectFileTest {
    private static final Path FORMAT_4 = Path.of("src/test/resources/formats/format-4.entente");
    private static final Path FORMAT_3 = Path.of("src/test/resources/formats/format-3.entente");
    private static final Path FORMAT_2 = Path.of("src/test/resources/formats/format-2.entente");
    private static final Path FORMAT_1 = Path.of("src/test/resources/formats/format-1.entente");

    @TempDir
    Path folder;

    private final String sample = ProjectWriter.write(HydrogenValley.project(3));

    private static List<String> errors(String text) {
        try {
            return Overrides.NONE.applyTo(ProjectReader.read("valley.entente", text)).problems().stream()
                    .filter(Problem::isError)
                    .map(problem -> problem.describe().text())
                    .toList();
        } catch (BadInput refused) {
            return refused.problems().stream()
                    .map(problem -> problem.describe().text())
                    .toList();
        }
    }

    private String changed(String from, String to) {
        assertThat(sample).contains(from);
        return sample.replaceFirst(Pattern.quote(from), to);
    }

    /** The file is as the release of format 1 saved it. It must never be edited or written again. */
    @Test
    void fileOfFormat1OpensWholeAndMeansTheSame() throws BadInput, NoPlan {
        var project = Overrides.NONE.applyTo(ProjectReader.read(FORMAT_1)).sound();
        assertThat(project.components())
                .extracting(component -> component.kind().key())
                .contains("source", "demand", "outlet", "converter", "capture", "storage", "junction");
        assertThat(project.about().name()).isEqualTo("Société Électrique, Łódź H₂");
        assertThat(project.variants().get("dear").changes()).hasSize(2);
        assertThat(project.layout().spot("tank")).isEqualTo(new Layout.Spot(270, 140));
        assertThat(project.layout().collapsed()).containsExactly("town");
        assertThat(new Sketch(project)
                        .set("study", "method=least-cost")
                        .solve()
                        .plan()
                        .ledger()
                        .totalCost())
                .isCloseTo(66.6004, withinPercentage(1e-4));
    }

    @Test
    void savingThenOpeningGivesAnEqualProject() throws BadInput {
        for (int seed = 0; seed < 30; seed++) {
            var project = RandomNetwork.withLosses(seed, 30)
                    .set("project", "name=\"{0}\" <b>\\ Łódź\n")
                    .project();
            assertThat(ProjectReader.read("", ProjectWriter.write(project)).sound())
                    .isEqualTo(project);
        }
    }

    @Test
    void fileCarriesEveryValue() throws IOException {
        for (var component : new ObjectMapper().readTree(sample).path("components")) {
            var kind = ComponentKind.valueOf(
                    component.path("kind").asText().toUpperCase(Locale.ROOT).replace("-", "_"));
            assertThat(component.properties())
                    .extracting(Map.Entry::getKey)
                    .containsAll(kind.parameters().stream()
                            .filter(parameter -> !parameter.isDerived())
                            .map(Parameter::key)
                            .toList());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "format": 5            | "format": 6               | it has format 6, and this release reads formats up to 5
            "format": 5            | "format": "one"           | is no format number
            "capex": 600000        | "capx": 600000            | (p1-electrolyser.capx): there is no parameter “capx” here. Did you mean “capex”?
            "capex": 600000        | "capex": NaN              | (p1-electrolyser.capex): the investment cannot be NaN
            "capex": 600000        | "capex": "600000"         | Write the number without quotation marks.
            "price": 100           | "price": "grid_price"     | To use that series, write {"series": "grid_price"}.
            "capex": 600000        | "capex": null             | “null” is no value
            "capex": 600000        | "capex": "600 EUR/kW"     | Give a number in €/MW
            "capex": 600000        | "capex": 1, "capex": 2    | the key “capex” stands twice
            "capex": 600000,       | "capex": 600000           | the text is damaged near
            "kind": "storage"      | "kind": "storge"          | Did you mean “storage”?
            "id": "p2-c2"          | "id": "p1-c2"             | (links, entry 13): the id “p1-c2” is taken
            "id": "p2-c2"          | "id": "a.b"               | “a.b” cannot be an id
            "series": "pv"         | "series": "pw"            | there is no series “pw”. Did you mean “pv”?
            "unit": "MW"           | "unit": "kg/h"            | the limit needs MW, but the series “pv” has kg/h
            "variants": [          | "varients": [             | Did you mean “variants”?
            "p1.quota_period"      | "p9.quota_period"         | nothing has the id “p9”
            "p1.quota_period": "horizon" | "p1.quota_period": 5 | (horizon-quota: p1.quota_period): the quota period cannot be 5
            """)
    void slipIsNamedWithItsPlace(String from, String to, String message) {
        assertThat(errors(changed(from, to))).anyMatch(error -> error.contains(message));
    }

    @Test
    void unknownKindIsNotAlsoBlamedOnItsLinks() {
        assertThat(errors(changed("\"kind\": \"storage\"", "\"kind\": \"tank\"")))
                .hasSize(1);
    }

    @Test
    void fileCutAnywhereIsRefused() {
        for (int length = 1; length < sample.length() - 2; length += 53) {
            assertThat(errors(sample.substring(0, length)))
                    .singleElement()
                    .asString()
                    .contains("line ");
        }
    }

    @Test
    void anyValueOfAnyTypeAnywhereIsReadOrRefusedButNeverAFault() throws IOException {
        var mapper = new ObjectMapper();
        var root = mapper.readTree(Files.readString(FORMAT_1));
        var objects = new ArrayList<JsonNode>(List.of(root));
        for (int i = 0; i < objects.size(); i++) {
            objects.get(i).forEach(objects::add);
        }
        int refused = 0;
        for (var node : objects.stream()
                .filter(JsonNode::isObject)
                .map(ObjectNode.class::cast)
                .toList()) {
            for (String key : node.propertyStream().map(Map.Entry::getKey).toList()) {
                var original = node.get(key);
                for (String odd : List.of(
                        "null", "true", "-1", "1e300", "\"\"", "\"power\"", "[1]", "{}", "{\"series\": \"price\"}")) {
                    node.set(key, mapper.readTree(odd));
                    refused += errors(root.toString()).isEmpty() ? 0 : 1;
                }
                node.set(key, original);
            }
        }
        assertThat(refused).isGreaterThan(1000);
    }

    @Test
    void limitsAreEnforced() throws IOException {
        assertThat(errors("{\"format\": 1, \"links\": " + "[".repeat(100_000)))
                .singleElement()
                .asString()
                .contains("brackets 16 deep");
        assertThat(errors("{\"format\": 1, \"components\": [" + "{},".repeat(Limits.COMPONENTS) + "{}]}"))
                .singleElement()
                .asString()
                .contains("the limit is 5,000");
        var huge = folder.resolve("huge.entente");
        try (var file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(Limits.FILE_MEGABYTES * 1_000_000L + 1);
        }
        assertThatThrownBy(() -> ProjectReader.read(huge)).hasMessageContaining("larger than 100 MB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void opensWithAByteOrderMarkAndWindowsLineEnds(String encoding) throws IOException, BadInput {
        var file = Files.writeString(
                folder.resolve("saved.entente"), "\uFEFF" + sample.replace("\n", "\r\n"), Charset.forName(encoding));
        assertThat(ProjectReader.read(file).sound()).isEqualTo(HydrogenValley.project(3));
    }

    @Test
    void legacyEncodingIsRefusedNotGuessed() throws IOException {
        var file = Files.writeString(
                folder.resolve("old.entente"), "{\n\"name\": \"Société\"}", StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> ProjectReader.read(file)).hasMessageContaining("(line 2): this is not Unicode");
    }

    @Test
    void aFileOfFormatTwoOpensWholeWithItsScenarios() throws BadInput, NoPlan {
        var project = ProjectFile.open(FORMAT_2).project();
        assertThat(project.scenarios()).hasSize(9);
        assertThat(new Sketch(project).solve().plan().ledger().totalCost()).isCloseTo(129800029, within(1.0));
    }

    /** The file is as the release of format 5 saved it. It must never be edited or written again. */
    @Test
    void aFileOfFormatFiveOpensWholeWithItsAssumptionsNotesAndOpenness() throws BadInput {
        var project =
                ProjectFile.open(FORMAT_4.resolveSibling("format-5.entente")).project();

        assertThat(project.get("grid", Element.class).values().assumptionOf(Source.PRICE))
                .contains("power-price");
        assertThat(project.annotations().toString()).contains("A supplier's offer", "The regional council");
        assertThat(project.study().openness()).isEqualTo(Openness.DEAL_ONLY);
        assertThat(project.economics().yearsDiscounted(1)).isZero();
    }

    /** The file is as the release of format 4 saved it. It must never be edited or written again. */
    @Test
    void aFileOfFormatFourOpensWholeWithItsStagesAndSupport() throws BadInput, NoPlan {
        var project = ProjectFile.open(FORMAT_4).project();
        var plan = new Sketch(project).solve().plan();

        assertThat(project.stages()).extracting(Stage::fromYear).containsExactly(2030, 2035, 2040);
        assertThat(project.periods()).hasSize(5);
        assertThat(project.investor(project.actors().get(0)).debtShare()).isEqualTo(0.6);
        assertThat(project.riskOf(project.study()).weight()).isEqualTo(0.4);
        assertThat(plan.size("stack")).isCloseTo(3, within(1e-4));
        assertThat(Support.paidBy(plan, project.get("fund", Programme.class))).isCloseTo(2_500_000, within(1.0));
    }

    /** The file is as the release of format 3 saved it. It must never be edited or written again. */
    @Test
    void aFileOfFormatThreeOpensWholeWithItsFallbacksAndSwitches() throws BadInput, NoPlan {
        var project = ProjectFile.open(FORMAT_3).project();

        assertThat(project.inForce().actors()).extracting(Actor::id).containsExactly("cheap", "dear", "town");
        assertThat(project.actors()).hasSize(4).allMatch(actor -> actor.walksAwayAlone() && actor.aimsAtSignable());
        assertThat(project.variants()
                        .get("without-dear")
                        .applyTo(project)
                        .inForce()
                        .actors())
                .hasSize(2);
        assertThat(new Sketch(project)
                        .solve().standings().stream()
                                .mapToDouble(Standing::outcome)
                                .toArray())
                .containsExactly(new double[] {20, 10, 50}, within(1e-6));
    }

    @Test
    void aSweepOfFormatOneOpensWhole() throws BadInput {
        var record = new SweepFile(FORMAT_2.resolveSibling("format-1.sweep")).read();
        assertThat(record.sweep().project())
                .isEqualTo(ProjectFile.open(FORMAT_2).project());
        assertThat(record.points())
                .hasSize(2)
                .allSatisfy((point, outcome) ->
                        assertThat(SweepRecord.hasPlan(outcome)).isTrue());
    }

    @Test
    void formatFourKeepsItsContractTermsPlantsAndCertificates() throws BadInput {
        var saved = ProjectReader.read(Path.of("src/test/resources/formats/format-4-port.entente"))
                .sound();

        assertThat(saved.contract("offtake").orElseThrow().terms().number(Terms.INDEX_FACTOR))
                .isEqualTo(0.047);
        assertThat(saved.get("pipe", Component.class).holder()).isEqualTo("maker");
        assertThat(saved.get("electrolyser", Converter.class).running().points())
                .hasSize(5);
        assertThat(saved.periods())
                .map(period -> new Claims(saved.in(period)).matching(saved.get("electrolyser", Converter.class)))
                .startsWith(Certification.Matching.MONTH, Certification.Matching.HOUR);
    }
}
