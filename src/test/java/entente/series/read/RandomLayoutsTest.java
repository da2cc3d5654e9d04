package entente.series.read;

import static org.assertj.core.api.Assertions.assertThat;

import entente.project.check.BadInput;
import entente.series.Choices;
import entente.series.Reading;
import entente.series.Topic;
import entente.series.fit.Fitting;
import entente.tools.samples.HydrogenValley;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class RandomLayoutsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 200);
    private static final String SLIPS = "\"\n,;\t -:/.#0919eZ+";

    @TempDir
    Path folder;

    private Reading read(byte[] bytes, ZoneId zone) throws IOException, BadInput {
        var file =
                DataFile.open(Files.write(folder.resolve("data"), bytes), Choices.NONE.with(Topic.ZONE, zone.getId()));
        return file.read(file.column("Load"));
    }

    @Test
    void aSeriesComesBackFromAnyLayout() throws IOException {
        for (long seed = 0; seed < SEEDS; seed++) {
            var written = RandomLayout.of(seed);
            try {
                var reading = read(written.bytes(), written.zone());

                assertThat(List.of(reading.start(), reading.stepMinutes(), reading.unit()))
                        .as("seed %d", seed)
                        .containsExactly(Optional.of(written.start()), written.stepMinutes(), Optional.of("MW"));
                assertThat(reading.held().stream().map(number -> number + 0.0).toArray())
                        .as("seed %d", seed)
                        .isEqualTo(written.numbers());
            } catch (BadInput refused) {
                throw new AssertionError("seed " + seed + ": " + refused.getMessage(), refused);
            }
        }
    }

    static byte[] damaged(byte[] whole, Random random) {
        byte[] bytes = Arrays.copyOf(
                whole, random.nextInt(3) == 0 ? 1 + random.nextInt(Math.min(600, whole.length)) : whole.length);
        for (int slip = random.nextInt(12); slip >= 0; slip--) {
            int at = random.nextInt(random.nextBoolean() ? Math.min(200, bytes.length) : bytes.length);
            switch (random.nextInt(4)) {
                case 0 -> bytes[at] = (byte) random.nextInt(256);
                case 1 ->
                    System.arraycopy(
                            bytes, random.nextInt(at + 1), bytes, at, Math.min(random.nextInt(40), bytes.length - at));
                default -> bytes[at] = (byte) SLIPS.charAt(random.nextInt(SLIPS.length()));
            }
        }
        return bytes;
    }

    /** The time limit only turns a hang into a failure. */
    @Test
    @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aDamagedFileIsReadOrRefused() throws IOException {
        var random = new Random(1);
        var originals = new ArrayList<byte[]>();
        try (var files = Files.list(ExpectedReadingsTest.LAYOUTS)) {
            for (var file : files.sorted().toList()) {
                originals.add(Files.readAllBytes(file));
            }
        }
        LongStream.range(0, 20)
                .forEach(seed ->
                        originals.add(Arrays.copyOf(RandomLayout.of(seed).bytes(), 6000)));
        var horizon = HydrogenValley.project(48).horizon();
        int read = 0;
        for (int trial = 0; trial < 15 * SEEDS; trial++) {
            var choices = Choices.NONE.with(Topic.ZONE, "CET");
            for (var topic : List.of(
                    Topic.DATE_ORDER,
                    Topic.ALIGN,
                    Topic.GAPS,
                    Topic.SHORT,
                    Topic.REPEATS,
                    Topic.STAMPS,
                    Topic.SKIPPED_HOUR)) {
                choices = random.nextBoolean()
                        ? choices.with(
                                topic,
                                topic.keywords()
                                        .get(random.nextInt(topic.keywords().size())))
                        : choices;
            }
            try {
                var file = DataFile.open(
                        Files.write(folder.resolve("data"), damaged(originals.get(trial % originals.size()), random)),
                        choices);
                for (var column : file.columns()) {
                    var series = Fitting.fit(
                                    file.read(column),
                                    new Fitting.Wish("a", "a", Optional.empty(), Optional.empty(), Optional.empty()),
                                    horizon,
                                    choices)
                            .series();
                    assertThat(series.values().stream().noneMatch(Double::isNaN))
                            .isTrue();
                    read++;
                }
            } catch (BadInput refused) {
                assertThat(refused.getMessage()).doesNotContain("Exception");
            }
        }
        assertThat(read).isGreaterThan(SEEDS);
    }
}
