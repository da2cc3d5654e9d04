package entente.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeldFileTest {
    @TempDir
    Path folder;

    /** Refuses the first renamings, as Windows does while another program holds the file. */
    private static SafeWrite refusing(int times) {
        var refusals = new AtomicInteger();
        return new SafeWrite((step, target) -> {
            if (step == SafeWrite.Step.RENAME && refusals.incrementAndGet() <= times) {
                throw new AccessDeniedException(target.toString());
            }
        });
    }

    @Test
    void aFileThatIsHeldForAMomentIsStillReplaced() throws IOException {
        var file = Files.writeString(folder.resolve("a.txt"), "old");
        refusing(3).replace(file, "new".getBytes(StandardCharsets.UTF_8), file);

        assertThat(file).hasContent("new");
    }

    @Test
    void aFileThatStaysHeldIsKeptAndTheOtherProgramIsBlamed() throws IOException {
        var file = Files.writeString(folder.resolve("a.txt"), "old");

        assertThatThrownBy(() -> refusing(1000).replace(file, new byte[1], file))
                .isInstanceOfSatisfying(
                        IOException.class,
                        failure -> assertThat(Exports.refusal(file, failure))
                                .hasMessageContaining("another program has it open"));
        assertThat(file).hasContent("old");
    }
}
