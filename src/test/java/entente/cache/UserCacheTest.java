package entente.cache;

import static org.assertj.core.api.Assertions.assertThat;

import entente.lp.highs.Highs;
import entente.present.chart.Typeface;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserCacheTest {
    @TempDir
    Path folder;

    private Path unpack(String content) throws IOException {
        Path jar = folder.resolve("solver.jar");
        try (var zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String name : List.of("native/one.so", "native/two.so", "other/three.so")) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(content.getBytes(StandardCharsets.UTF_8));
            }
        }
        try (var archive = new ZipFile(jar.toFile())) {
            return Unpacker.unpack(PackedFile.allIn(archive, "native"), "native", folder.resolve("cache"));
        }
    }

    @Test
    void whatAKilledProcessLeftIsRepairedAndTheRestIsNotWrittenAgain() throws IOException {
        Path copy = unpack("library");
        Files.writeString(copy.resolve("one.so"), "lib\0\0\0\0");
        Files.writeString(copy.resolve(".draft"), "li");
        Files.setLastModifiedTime(copy.resolve("two.so"), FileTime.fromMillis(0));

        assertThat(unpack("library")).isEqualTo(copy);

        assertThat(copy.resolve("one.so")).hasContent("library");
        assertThat(Files.getLastModifiedTime(copy.resolve("two.so")).toMillis()).isZero();
        assertThat(copy.toFile().list()).containsExactlyInAnyOrder(".lock", "one.so", "two.so");
    }

    @Test
    void anotherVersionGetsAnotherFolder() throws IOException {
        Path older = unpack("first");
        Path newer = unpack("later");

        assertThat(older.resolve("one.so")).hasContent("first");
        assertThat(newer.resolve("one.so")).hasContent("later");
    }

    /** Ends as a killed process does, with no cleaning up. */
    public static final class LoadAndHalt {
        private LoadAndHalt() {}

        public static void main(String[] arguments) {
            boolean hasFont = Typeface.REGULAR.at(10).canDisplay('a');
            Runtime.getRuntime().halt(hasFont && Highs.load(Highs.libraryName()).isPresent() ? 0 : 1);
        }
    }

    @Test
    void processesThatStartTogetherAndAreKilledLeaveOneCopy() throws IOException, InterruptedException {
        Path temporary = Files.createDirectory(folder.resolve("temporary"));
        var builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-Djava.awt.headless=true",
                        "-Duser.home=" + folder,
                        "-Djava.io.tmpdir=" + temporary,
                        LoadAndHalt.class.getName())
                .redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("XDG_CACHE_HOME", "LOCALAPPDATA"));

        for (var process : List.of(builder.start(), builder.start(), builder.start())) {
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.waitFor()).as(output).isZero();
        }

        assertThat(temporary).isDirectoryNotContaining("glob:**.tmp");
        try (var files = Files.walk(folder)) {
            assertThat(files.filter(file -> file.endsWith(Highs.libraryName())))
                    .singleElement()
                    .matches(file -> !file.startsWith(temporary));
        }
    }
}
