package entente.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import entente.negotiation.terms.TermChanges;
import entente.project.check.BadInput;
import entente.project.contract.Actor;
import entente.text.Language;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PhrasebookTest {
    @Test
    void frenchHasEveryTextOfTheSamplesAndNoOther() throws IOException {
        var texts = new HashSet<String>();
        for (String name : Samples.names()) {
            var sample = new ObjectMapper()
                    .readTree(Path.of("sample-projects", name + ".entente").toFile());
            Stream.of("name", "description", "source").forEach(key -> texts.addAll(sample.findValuesAsText(key)));
        }
        texts.remove("");

        assertThat(Language.FRENCH.speaking(Phrasebook::current).translations().keySet())
                .isEqualTo(texts);
    }

    @Test
    void aTranslatedSampleKeepsItsIdsAndNumbers() throws BadInput {
        var english = Samples.read("port-region").sound();
        var french = Language.FRENCH.speaking(Phrasebook::current).translated(english);

        assertThat(french.get("refinery", Actor.class).name()).isEqualTo("Raffinerie");
        assertThat(TermChanges.between(english.withSeries(Map.of()), french).changes())
                .isEmpty();
        assertThat(french.elements().keySet()).isEqualTo(english.elements().keySet());
    }
}
