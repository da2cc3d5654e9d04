package entente.project.component;

import entente.project.parameter.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the pressure bands that a user writes: their edges, as "1, 66, 133, 200", or the bands, as "1-66, 66-200". */
public final class PressureBands {
    private static final Pattern ITEM = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?)(?:[-–](\\d{1,9}(?:\\.\\d+)?))?");

    private PressureBands() {}

    /** An edge is a range of no width. Empty where the text is no such list. */
    public static Optional<List<Range>> read(String text) {
        String plain = (text.contains(";") ? text.replace(',', '.') : text)
                .replaceAll("\\s*([-–])\\s*", "$1")
                .replace("bar", "")
                .strip();
        var items = new ArrayList<Range>();
        for (String item : plain.split("[,;\\s]+", -1)) {
            var ends = ITEM.matcher(item);
            if (!ends.matches()) {
                return Optional.empty();
            }
            items.add(Range.between(
                    Double.parseDouble(ends.group(1)),
                    Double.parseDouble(Objects.requireNonNullElse(ends.group(2), ends.group(1)))));
        }
        return Optional.of(items);
    }
}
