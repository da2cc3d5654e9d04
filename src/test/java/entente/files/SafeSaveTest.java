package entente.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entente.files.project.ProjectFile;
import entente.io.SafeWrite;
import entente.project.Limits;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.contract.Actor;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import entente.tools.samples.HydrogenValley;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SafeSaveTest {
    private static final Project OLDEST = named("Oldest");
    private static final Project OLD = named("Old");
    private static final Project NEW = named("New");

    @TempDir
    Path folder;

    private Path file;

    private static Project named(String name) {
        return HydrogenValley.project(48).with("project", Element.NAME, new Value.Word(name));
    }

    @BeforeEach
    void saveTwice() throws BadInput {
        file = folder.resolve("valley.entente");
        ProjectFile.save(file, OLDEST);
        ProjectFile.save(file, OLD);
    }

    private Project opened() throws BadInput {
        return ProjectFile.open(file).project();
    }

    private Project backup() throws BadInput {
        return ProjectFile.open(ProjectFile.backupOf(file)).project();
    }

    /** Each step of writing the backup, then each step of writing the file. */
    static IntStream steps() {
        return IntStream.range(0, 2 * SafeWrite.Step.values().length);
    }

    @ParameterizedTest
    @MethodSource("steps")
    void failingStepLeavesAWholeProjectAndTellsTheTruth(int failing) throws BadInput, IOException {
        var count = new AtomicInteger();
        var writing = new SafeWrite((step, target) -> {
            if (count.getAndIncrement() == failing) {
                throw new IOException("No space left on device");
            }
        });
        boolean saved = true;
        try {
            ProjectFile.save(file, NEW, writing);
        } catch (BadInput refused) {
            saved = false;
            assertThat(refused).hasMessageContainingAll("valley.entente", "No space left on device", "another folder");
        }

        assertThat(count.get()).isGreaterThan(failing);
        assertThat(opened()).isEqualTo(saved ? NEW : OLD);
        assertThat(backup()).isIn(OLD, OLDEST);
        try (var files = Files.list(folder)) {
            assertThat(files).containsExactlyInAnyOrder(file, ProjectFile.backupOf(file));
        }
    }

    /** Saves, and waits to be killed before the step whose number it is given. */
    static final class Victim {
        public static void main(String[] arguments) throws BadInput {
            var count = new AtomicInteger();
            ProjectFile.save(Path.of(arguments[0]), NEW, new SafeWrite((step, target) -> {
                if (count.getAndIncrement() == Integer.parseInt(arguments[1])) {
                    System.out.println(step);
                    var unused = System.in.read();
                }
            }));
        }
    }

    @ParameterizedTest
    @MethodSource("steps")
    void processKilledDuringASaveLeavesAWholeProject(int fatal) throws BadInput, IOException, InterruptedException {
        var process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Victim.class.getName(),
                        file.toString(),
                        Integer.toString(fatal))
                .start();
        var steps = SafeWrite.Step.values();
        try {
            assertThat(process.inputReader().readLine()).isEqualTo(steps[fatal % steps.length].name());
        } finally {
            // Through its handle, as destroying the process itself would close its input and so let it go on.
            process.toHandle().destroyForcibly();
        }
        assertThat(process.waitFor()).isNotZero();

        assertThat(opened()).isEqualTo(fatal == 2 * steps.length - 1 ? NEW : OLD);
        assertThat(backup()).isIn(OLD, OLDEST);
        ProjectFile.save(file, NEW);
        assertThat(opened()).isEqualTo(NEW);
    }

    @Test
    void backupIsTheSaveBeforeAndOutlastsARepeatedSave() throws BadInput {
        ProjectFile.save(file, OLD);

        assertThat(backup()).isEqualTo(OLDEST);
    }

    @Test
    void damagedFileDoesNotPushOutItsBackup() throws BadInput, IOException {
        Files.writeString(file, "{\"format\": 1,");
        ProjectFile.save(file, NEW);

        assertThat(backup()).isEqualTo(OLDEST);
    }

    @Test
    void projectThatWouldNotOpenAgainIsNotSaved() throws BadInput {
        var crowded = OLD.withAll(IntStream.range(0, Limits.ACTORS)
                .mapToObj(i -> Actor.KIND.withDefaults("a" + i))
                .toList());

        assertThatThrownBy(() -> ProjectFile.save(file, crowded)).hasMessageContaining("the limit is 200");
        assertThat(opened()).isEqualTo(OLD);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linkStaysALinkAndAPrivateFileStaysPrivate() throws BadInput, IOException {
        var owner = PosixFilePermissions.fromString("rw-------");
        Files.setPosixFilePermissions(file, owner);
        var link = Files.createSymbolicLink(folder.resolve("link.entente"), file);
        ProjectFile.save(link, NEW);

        assertThat(link).isSymbolicLink();
        assertThat(opened()).isEqualTo(NEW);
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(owner);
        assertThat(Files.getPosixFilePermissions(ProjectFile.backupOf(link))).isEqualTo(owner);
    }
}
