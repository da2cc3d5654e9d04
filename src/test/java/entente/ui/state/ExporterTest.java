package entente.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import entente.files.Preferences;
import entente.files.UserFolder;
import entente.io.Exports;
import entente.report.Report;
import entente.testing.Showcases;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExporterTest {
    @TempDir
    Path folder;

    private final AppState app = new AppState();
    private final List<String> reported = new ArrayList<>();

    private void export(Exports.Content content) {
        var prompts = (UserPrompts) Proxy.newProxyInstance(
                UserPrompts.class.getClassLoader(), new Class<?>[] {UserPrompts.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("report")) {
                        reported.add(Arrays.toString(arguments));
                    }
                    return Optional.of(folder.resolve("export.pdf"));
                });
        var files = new ProjectFileController(
                app, prompts, new Preferences(new UserFolder(folder)), Runnable::run, Runnable::run);
        new Exporter(app, files, prompts, Runnable::run, Runnable::run).export("report", ".pdf", content);
    }

    @Test
    void aFailedExportIsReportedAndNotCalledSaved() {
        export(() -> {
            throw new IOException("No space left on device");
        });

        assertThat(reported).singleElement().asString().contains("Nothing was exported", "No space left on device");
        assertThat(app.noticeProperty().get().orElseThrow().text).doesNotContain("Saved");
    }

    @Test
    void lettersThatNoFontHasAreReported() {
        export(() -> Report.of(Showcases.surveyed(Showcases.loner()), "Plan " + Character.toString(0x50000)));

        assertThat(folder.resolve("export.pdf")).exists();
        assertThat(reported).singleElement().asString().contains("some characters are missing", "U+50000");
    }
}
