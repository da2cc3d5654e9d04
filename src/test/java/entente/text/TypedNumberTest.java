package entente.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedNumberTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1,5           | 1.5       |
            1 234,5       | 1234.5    |
            1\u202f234,5  | 1234.5    |
            1,234.5       | 1234.5    |
            1.234,5       | 1234.5    |
            1'234.5       | 1234.5    |
            1,000,000     | 1000000   |
            0,125         | 0.125     |
            1234,567      | 1234.567  |
            4.125         | 4.125     |
            −2,5e3        | -2500     |
            -€4.75        | -4.75     | €
            600 €/kW      | 600       | €/kW
            0.25 1/h      | 0.25      | 1/h
            90%           | 90        | %
            """)
    void readsWhatHasOneMeaning(String text, double number, String unit) {
        var read = TypedNumber.read(text).orElseThrow();

        assertThat(read.value()).isEqualTo(number);
        assertThat(read.unit()).isEqualTo(Objects.requireNonNullElse(unit, ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,000", "-12,345 kg", "1,2,3", "12 34", "1.2.3", "1,23.4", "--1", "NaN", ".", ""})
    void guessesNothing(String text) {
        assertThat(TypedNumber.read(text)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"en-GB", "fr-FR", "de-DE"})
    void readsBackWhatItWritesUnderAnySettings(String settings) {
        var usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(settings));
        try {
            for (double number : new double[] {4.125, -123.456, 0.1 + 0.2, 1e-12, 6e20, 1000}) {
                for (char mark : new char[] {'.', TypedNumber.localMark()}) {
                    assertThat(TypedNumber.read(TypedNumber.write(number, mark))
                                    .orElseThrow()
                                    .value())
                            .isEqualTo(number);
                }
            }
            assertThat(TypedNumber.isAmbiguous("1.000")).isEqualTo(settings.equals("de-DE"));
        } finally {
            Locale.setDefault(usual);
        }
    }
}
