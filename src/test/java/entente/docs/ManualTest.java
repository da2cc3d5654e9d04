package entente.docs;

import static org.assertj.core.api.Assertions.assertThat;

import entente.files.Manual;
import entente.files.project.Overrides;
import entente.files.project.ProjectReader;
import entente.project.check.BadInput;
import entente.study.NoPlan;
import entente.study.Standing;
import entente.tools.docs.ParameterReference;
import entente.tools.samples.Sketch;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class ManualTest {
    public static boolean leadsSomewhere(String address) {
        String[] parts = address.split("#", -1);
        return Manual.file(parts[0]).isPresent()
                && (parts.length == 1
                        || Manual.page(address)
                                .orElseThrow()
                                .markdown()
                                .lines()
                                .filter(line -> line.startsWith("#"))
                                .anyMatch(line -> Manual.anchor(line.replaceFirst("#+ ", ""))
                                        .equals(parts[1])));
    }

    @Test
    void everyPageIsInTheContentsAndEveryLinkLeadsSomewhere() throws IOException {
        try (var files = Files.walk(Path.of("docs"))) {
            var names = files.filter(Files::isRegularFile)
                    .map(file -> file.toString().replace('\\', '/'))
                    .toList();
            assertThat(Manual.pages())
                    .extracting(Manual.Page::name)
                    .containsAll(names.stream()
                            .map(name -> name.replace("/fr/", "/"))
                            .toList());
            var links = Stream.concat(Stream.of(Manual.FRONT_PAGE), names.stream())
                    .map(name -> Manual.page(name).orElseThrow())
                    .flatMap(page -> Pattern.compile("]\\(([\\w./-]*(?:\\.md|\\.png)?(?:#[\\w-]+)?)\\)")
                            .matcher(page.markdown())
                            .results()
                            .map(link -> page.resolve(link.group(1))));
            assertThat(links.filter(link -> link.matches(".*\\.(md|png).*")))
                    .hasSizeGreaterThan(100)
                    .filteredOn(link -> !leadsSomewhere(link))
                    .isEmpty();
        }
    }

    @Test
    void parameterReferenceIsCurrent() {
        assertThat(ParameterReference.FILE)
                .as("Write the page again with src/tools/run parameters")
                .content(StandardCharsets.UTF_8)
                .isEqualTo(ParameterReference.page());
    }

    @Test
    void everyMethodThatTheModelPageNamesIsInTheCode() throws IOException {
        var references = Pattern.compile("`([A-Z]\\w+)\\.([a-z]\\w+)`")
                .matcher(Files.readString(Path.of("docs/model.md")))
                .results()
                .toList();
        assertThat(references).hasSizeGreaterThan(20);
        try (var files = Files.walk(Path.of("src/main/java"))) {
            var sources = files.collect(
                    Collectors.groupingBy(file -> file.getFileName().toString()));
            for (var reference : references) {
                assertThat(sources).containsKey(reference.group(1) + ".java");
                assertThat(Files.readString(
                                sources.get(reference.group(1) + ".java").get(0)))
                        .as(reference.group())
                        .contains(" " + reference.group(2) + "(");
            }
        }
    }

    @Test
    void exampleProjectSolves() throws IOException, BadInput, NoPlan {
        var example = Pattern.compile("```json\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("docs/project-file.md")))
                .results()
                .findFirst()
                .orElseThrow();
        var loaded = Overrides.NONE.applyTo(ProjectReader.read("example", example.group(1)));
        assertThat(loaded.problems()).isEmpty();
        assertThat(new Sketch(loaded.sound()).solve().standings()).isNotEmpty().noneMatch(Standing::refuses);
    }
}
