package entente.series.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IsoStampTest {
    @Test
    void givesWhatThePatternsGiveOrLeavesTheCellToThem() {
        var random = new Random(1);
        int read = 0;
        for (int trial = 0; trial < 5000; trial++) {
            String cell = String.format(
                    Locale.ROOT,
                    "%04d-%02d-%02d%s%02d:%02d%s%s",
                    1990 + random.nextInt(60),
                    random.nextInt(14),
                    random.nextInt(33),
                    pick(random, "T", " ", "_"),
                    random.nextInt(26),
                    random.nextInt(62),
                    pick(random, "", ":00", ":59", ":60", "-01"),
                    pick(random, "", "Z", "+01", "a"));
            var quick = IsoStamp.read(cell);
            if (quick.isPresent()) {
                read++;
                assertThat(quick).as(cell).isEqualTo(Stamp.unmarked(cell));
            }
        }
        assertThat(read).isGreaterThan(500);
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
