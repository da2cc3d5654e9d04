package entente.text;

import java.time.Instant;
import java.time.Month;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;

/**
 * Numbers, dates and lists as parts of a {@link Message}. Each is worded later, as {@link Numbers} or {@link Text} does
 * under the same name.
 */
public final class Phrases {
    private Phrases() {}

    public static Message rounded(double value) {
        return Format.ROUNDED.of(value);
    }

    public static Message exact(double value) {
        return Format.EXACT.of(value);
    }

    public static Message unit(String unit) {
        return Format.UNIT.of(unit);
    }

    public static Message withUnit(double value, String unit) {
        return Format.WITH_UNIT.of(value, unit);
    }

    /** With every digit that the user typed. */
    public static Message exactWithUnit(double value, String unit) {
        return Format.EXACT_WITH_UNIT.of(value, unit);
    }

    public static Message roughMoney(double value, String currency) {
        return Format.ROUGH_MONEY.of(value, currency);
    }

    public static Message exactMoney(double value, String currency) {
        return Format.EXACT_MONEY.of(value, currency);
    }

    public static Message money(double value, String currency) {
        return Format.MONEY.of(value, currency);
    }

    public static Message price(double value, String currency, String perUnit) {
        return Format.PRICE.of(value, currency, perUnit);
    }

    public static Message percent(double share) {
        return Format.PERCENT.of(share);
    }

    public static Message moment(Instant time, ZoneId zone) {
        return Format.MOMENT.of(time, zone.getId());
    }

    public static Message month(Month month) {
        return Format.MONTH.of(month.name());
    }

    public static Message quoted(String text) {
        return Format.QUOTED.of(text);
    }

    public static Message quoted(Message text) {
        return Format.QUOTED.of(text);
    }

    public static Message shortened(Message text, int most) {
        return Format.SHORTENED.of(text, most);
    }

    public static Message oneLine(Message text) {
        return Format.ONE_LINE.of(text);
    }

    public static Message inSentence(Message name) {
        return Format.IN_SENTENCE.of(name);
    }

    public static Message all(List<Message> items) {
        return Format.ALL.of(items.toArray());
    }

    public static Message either(List<Message> items) {
        return Format.EITHER.of(items.toArray());
    }

    /** The items with the same mark between each two, such as a space between sentences. */
    public static Message joined(String mark, List<Message> items) {
        return Format.JOINED.of(Stream.concat(Stream.of(mark), items.stream()).toArray());
    }
}
