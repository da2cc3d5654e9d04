package entente.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class TextTest {

    private static final Pattern KEY = Pattern.compile(
            "\"((?:check|cli|common|contract|data|deal|edit|file|help|invest|plant|report|result|room|shared|signing|study|window)\\.[\\w.-]*[\\w])\"(?! \\+)");

    private static List<Path> filesIn(Path folder) throws IOException {
        try (var files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    @Test
    void everyKeyInTheSourceHasItsText() throws IOException {
        var keys = new TreeSet<String>();
        for (var file : filesIn(Path.of("src/main/java"))) {
            KEY.matcher(Files.readString(file)).results().forEach(match -> keys.add(match.group(1)));
        }
        assertThat(keys)
                .hasSizeGreaterThan(150)
                .allSatisfy(key -> assertThat(Text.of(key)).isNotBlank());
    }

    @Test
    void numbersHaveSensibleDigits() {
        assertThat(List.of(
                        Numbers.money(128_900.4, "EUR"),
                        Numbers.money(-5, "CHF"),
                        Numbers.money(-0.001, "USD"),
                        Numbers.percent(0.524, 0),
                        Numbers.withUnit(0.43, "MW"),
                        Numbers.withUnit(1234.5678, "EUR/kg")))
                .containsExactly("€128,900", "−CHF 5.00", "$0", "52 %", "0.43 MW", "1,235 €/kg");
    }
}
