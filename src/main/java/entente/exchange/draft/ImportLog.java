package entente.exchange.draft;

import entente.text.Message;
import entente.text.Phrases;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects the remarks on one import. Each key is that of a sentence in exchange.properties. */
public final class ImportLog {
    private final Set<Remark> all = new LinkedHashSet<>();

    /** Notes which kinds of component the subject became. */
    public void took(String subject, DraftElement... parts) {
        add(
                Remark.Fate.TAKEN,
                false,
                subject,
                "became",
                Phrases.all(Stream.of(parts)
                        .map(part -> Phrases.inSentence(part.kind().label()))
                        .distinct()
                        .toList()));
    }

    public void took(String subject, String key, Object... arguments) {
        add(Remark.Fate.TAKEN, false, subject, key, arguments);
    }

    /** For an approximation that may change the answer. */
    public void approximated(String subject, String key, Object... arguments) {
        add(Remark.Fate.APPROXIMATED, true, subject, key, arguments);
    }

    /** For an approximation under which the cheapest plan stays the same. */
    public void restated(String subject, String key, Object... arguments) {
        add(Remark.Fate.APPROXIMATED, false, subject, key, arguments);
    }

    /** For something whose absence may change the answer. */
    public void leftOut(String subject, String key, Object... arguments) {
        add(Remark.Fate.LEFT_OUT, true, subject, key, arguments);
    }

    /** For something on which the cheapest plan does not depend. */
    public void passedOver(String subject, String key, Object... arguments) {
        add(Remark.Fate.LEFT_OUT, false, subject, key, arguments);
    }

    void add(Remark.Fate fate, boolean changesAnswer, String subject, String key, Object... arguments) {
        all.add(new Remark(fate, subject, Message.of("exchange." + key, arguments), changesAnswer));
    }

    /** What may change the answer comes first. A subject with such a remark is not listed as taken. */
    List<Remark> list() {
        var changed =
                all.stream().filter(Remark::changesAnswer).map(Remark::subject).collect(Collectors.toSet());
        return all.stream()
                .filter(remark -> remark.fate() != Remark.Fate.TAKEN || !changed.contains(remark.subject()))
                .sorted(Comparator.comparing(remark -> !remark.changesAnswer()))
                .toList();
    }
}
