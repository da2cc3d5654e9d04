package entente.report;

import static org.assertj.core.api.Assertions.assertThat;

import entente.files.Samples;
import entente.files.project.ProjectFile;
import entente.project.Annotations;
import entente.project.check.BadInput;
import entente.project.component.Source;
import entente.project.parameter.Element;
import entente.study.Result;
import entente.testing.Command;
import entente.testing.Markets;
import entente.testing.Readings;
import entente.testing.Showcases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class PageLayoutTest {
    private static final double EDGE = 24;
    private static final double FOOTER = 45;

    @TempDir
    Path folder;

    static Stream<Named<Result>> results() {
        return Stream.concat(
                        Samples.names().stream().map(Showcases::sample),
                        Showcases.all().limit(16))
                .map(result -> Named.of(result.project().about().name(), result));
    }

    /** The letters of each page. */
    private static List<List<TextPosition>> letters(byte[] pdf) throws IOException {
        var pages = new ArrayList<List<TextPosition>>();
        try (var document = Loader.loadPDF(pdf)) {
            document.getPages().forEach(page -> pages.add(new ArrayList<>()));
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    pages.get(getCurrentPageNo() - 1).add(letter);
                }
            }.getText(document);
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("results")
    void noTextLiesOutsideAPageAndNoPageButTheLastIsHalfEmpty(Result result) throws IOException {
        var pages = letters(Report.of(result, "Test"));

        for (int i = 0; i < pages.size(); i++) {
            var page = pages.get(i);
            double width = page.get(0).getPageWidth();
            double height = page.get(0).getPageHeight();
            var baselines = page.stream()
                    .mapToDouble(letter -> height - letter.getTextMatrix().getTranslateY())
                    .filter(y -> y < height - FOOTER)
                    .summaryStatistics();
            assertThat(page.stream()
                            .filter(letter -> letter.getTextMatrix().getTranslateX() < EDGE
                                    || letter.getTextMatrix().getTranslateX() > width - EDGE
                                    || letter.getTextMatrix().getTranslateY() < EDGE
                                    || letter.getTextMatrix().getTranslateY() > height - EDGE))
                    .as("page %d", i + 1)
                    .isEmpty();
            if (height > width && i < pages.size() - 1) {
                assertThat(baselines.getMax())
                        .as("the last line of page %d", i + 1)
                        .isGreaterThan(height / 2);
            }
        }
    }

    @Test
    void firstPageAnswersTheClientAndItsContentsLeadToTheChapters() throws IOException {
        try (var document = Loader.loadPDF(Report.of(Showcases.sample("port-region"), ""))) {
            var reader = new PDFTextStripper();
            reader.setEndPage(1);
            assertThat(reader.getText(document))
                    .containsSubsequence(
                            "What is built",
                            "million of investment",
                            "What it costs",
                            "Who gains",
                            "Public money",
                            "CO₂",
                            "Contents");

            var marks = new ArrayList<org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem>();
            document.getDocumentCatalog().getDocumentOutline().children().forEach(marks::add);
            assertThat(document.getPage(0).getAnnotations()).hasSize(marks.size() - 1);
            for (var mark : marks) {
                int page = ((PDPageDestination) mark.getDestination()).retrievePageNumber() + 1;
                reader.setStartPage(page);
                reader.setEndPage(page);
                assertThat(reader.getText(document)).contains(mark.getTitle());
            }
        }
    }

    @Test
    void commandChoosesChaptersAndAddsAnAuthorALogoAndText() throws IOException, BadInput {
        var project = Markets.twoSellers("leximin")
                .set("clean-plant", "size=100")
                .variant("dear", "Dear power", "", "clean-plant.price=7")
                .project();
        var file = ProjectFile.save(
                        folder.resolve("a.entente"),
                        project.with(Annotations.NONE.withNote(
                                project.get("clean-plant", Element.class), Source.PRICE, "Offer of 3 March")))
                .path();
        var preface = Files.writeString(folder.resolve("p.txt"), "Dear council,");
        Command.run(
                "sweep",
                file,
                "--vary",
                "dirty-plant.price=1:3:1",
                "--out",
                Files.createDirectory(folder.resolve("a.results")).resolve("price.sweep"));

        var run = Command.run(
                "report",
                file,
                "--out",
                folder.resolve("r.pdf"),
                "--out",
                folder.resolve("r.xlsx"),
                "--with",
                "variants,sweeps,negotiation",
                "--without",
                "flows",
                "--author",
                "The agency",
                "--logo",
                "assets/icons/entente.png",
                "--preface",
                preface);

        assertThat(run.out()).contains("The record of the negotiation” is left out");
        assertThat(Readings.ofPdf(Files.readAllBytes(folder.resolve("r.pdf"))))
                .contains(
                        "The agency",
                        "Dear council,",
                        "The variants side by side",
                        "Dear power",
                        "What if the assumptions differ?",
                        "Offer of 3 March")
                .doesNotContain("What flows where");
        assertThat(Readings.ofWorkbook(Files.readAllBytes(folder.resolve("r.xlsx"))))
                .contains("name=\"Sizes\"", "name=\"Variants\"");
        assertThat(Command.run("report", file, "--out", folder.resolve("r.pdf"), "--logo", preface)
                        .err())
                .contains("p.txt", "PNG or JPEG");
        assertThat(Command.run("report", file, "--out", folder.resolve("r.pdf"), "--with", "weather")
                        .err())
                .contains("weather", "variants");
    }
}
