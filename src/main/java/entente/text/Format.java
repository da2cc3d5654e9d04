package entente.text;

import java.time.Instant;
import java.time.Month;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The messages that code words, because no pattern in a bundle can. Saved runs hold their keys, so never rename one. */
enum Format {
    VERBATIM,
    ROUNDED,
    EXACT,
    UNIT,
    WITH_UNIT,
    EXACT_WITH_UNIT,
    MONEY,
    ROUGH_MONEY,
    EXACT_MONEY,
    PRICE,
    PERCENT,
    MOMENT,
    MONTH,
    QUOTED,
    SHORTENED,
    ONE_LINE,
    IN_SENTENCE,
    ALL,
    EITHER,
    JOINED,
    TWO_READINGS;

    private static final String PREFIX = "format.";

    static Optional<Format> named(String key) {
        return key.startsWith(PREFIX)
                ? Optional.of(valueOf(key.substring(PREFIX.length()).toUpperCase(Locale.ROOT)))
                : Optional.empty();
    }

    Message of(Object... arguments) {
        return Message.of(PREFIX + name().toLowerCase(Locale.ROOT), arguments);
    }

    String word(List<Object> arguments) {
        IntToDoubleFunction number = place -> ((Number) arguments.get(place)).doubleValue();
        var texts = arguments.stream().map(Object::toString).toList();
        return switch (this) {
            case VERBATIM -> texts.get(0);
            case ROUNDED -> Numbers.rounded(number.applyAsDouble(0));
            case EXACT -> Numbers.exact(number.applyAsDouble(0));
            case UNIT -> Numbers.unit(texts.get(0));
            case WITH_UNIT -> Numbers.withUnit(number.applyAsDouble(0), texts.get(1));
            case EXACT_WITH_UNIT -> (Numbers.exact(number.applyAsDouble(0)) + " " + Numbers.unit(texts.get(1))).strip();
            case MONEY -> Numbers.money(number.applyAsDouble(0), texts.get(1));
            case ROUGH_MONEY -> Numbers.roughMoney(number.applyAsDouble(0), texts.get(1));
            case EXACT_MONEY -> Numbers.exactMoney(number.applyAsDouble(0), texts.get(1));
            case PRICE -> Numbers.price(number.applyAsDouble(0), texts.get(1), texts.get(2));
            case PERCENT -> Numbers.percent(number.applyAsDouble(0));
            case MOMENT -> Numbers.moment(Instant.parse(texts.get(0)), ZoneId.of(texts.get(1)));
            case MONTH -> Numbers.month(Month.valueOf(texts.get(0)));
            case QUOTED -> Text.quoted(texts.get(0));
            case SHORTENED -> UserText.shortened(texts.get(0), (int) number.applyAsDouble(1));
            case ONE_LINE -> UserText.oneLine(texts.get(0));
            case IN_SENTENCE -> UserText.inSentence(texts.get(0));
            case ALL -> Text.all(texts);
            case EITHER -> Text.either(texts);
            case JOINED -> String.join(texts.get(0), texts.subList(1, texts.size()));
            case TWO_READINGS -> TypedNumber.twoReadings(texts.get(0));
        };
    }
}
