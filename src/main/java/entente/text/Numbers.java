package entente.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.Month;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.regex.Pattern;

/** Numbers and dates as people read them in the language in force: "€128,900" or "128 900 €", "52 %", "0.43 MW". */
public final class Numbers {

    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("d MMMM uuuu HH:mm");
    private static final DateTimeFormatter SHORT_MOMENT = DateTimeFormatter.ofPattern("d MMM uuuu HH:mm");
    private static final Pattern UNIT_WORDS = Pattern.compile("(?<!\\p{L})(years|unit|trailer)(?!\\p{L})");

    private Numbers() {}

    /** Three significant digits, and every digit before the decimal point. */
    public static String rounded(double value) {
        double size = Math.abs(value);
        int decimals = size < 1e-9 || size >= 100 ? 0 : Math.min(6, 2 - (int) Math.floor(Math.log10(size)));
        return format(value, 0, decimals);
    }

    /** As the user would type it, for a message about this very value. */
    public static String exact(double value) {
        return plain(value).replace('.', Language.current().decimalMark());
    }

    /** Twelve digits and a decimal point, in any language. */
    public static String plain(double value) {
        if (!Double.isFinite(value) || Math.abs(value) >= 1e15 || (value != 0 && Math.abs(value) < 1e-9)) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value)
                .round(new MathContext(12))
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String fixed(double value, int decimals) {
        return format(value, decimals, decimals);
    }

    private static String format(double value, int fewestDecimals, int mostDecimals) {
        var format = NumberFormat.getNumberInstance(Language.current().locale());
        format.setMinimumFractionDigits(fewestDecimals);
        format.setMaximumFractionDigits(mostDecimals);
        String digits = format.format(Math.abs(value));
        return value < 0 && !digits.equals(format.format(0)) ? "−" + digits : digits;
    }

    public static String withUnit(double value, String unit) {
        return (rounded(coarse(value)) + " " + unit(unit)).strip();
    }

    /** The unit with symbols for currencies: "€/kg". */
    public static String unit(String unit) {
        String shown = UNIT_WORDS.matcher(unit).replaceAll(word -> Text.of("common.unitWord." + word.group()));
        for (var symbol : Currencies.SYMBOLS.entrySet()) {
            shown = shown.replace(symbol.getKey(), symbol.getValue());
        }
        return shown;
    }

    /** For tables. From 100,000 up it is rounded to hundreds, and from a million up to thousands: "€128,900", "€21,354,000". */
    public static String money(double value, String currency) {
        return exactMoney(coarse(value), currency);
    }

    /** For sentences and charts, with three significant digits: "€129,000", "€21.4 million". */
    public static String roughMoney(double value, String currency) {
        double rough = Math.abs(value) < 1000 || !Double.isFinite(value)
                ? value
                : BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
        if (Math.abs(rough) < 1e6) {
            return exactMoney(rough, currency);
        }
        String words = Math.abs(rough) < 1e9
                ? Text.of("common.million", rounded(rough / 1e6))
                : Text.of("common.billion", rounded(rough / 1e9));
        return Language.current() == Language.FRENCH
                ? words.replace(' ', '\u00a0') + unit(currency)
                : withSymbol(words, currency);
    }

    /** For a sum that someone has agreed to pay. */
    public static String exactMoney(double value, String currency) {
        String digits = Math.abs(value) >= 100 || Math.abs(value) < 0.005 ? fixed(value, 0) : fixed(value, 2);
        return Language.current() == Language.FRENCH
                ? digits + "\u00a0" + unit(currency)
                : withSymbol(digits, currency);
    }

    private static String withSymbol(String digits, String currency) {
        String symbol = Currencies.SYMBOLS.getOrDefault(currency, currency + " ");
        return digits.startsWith("−") ? "−" + symbol + digits.substring(1) : symbol + digits;
    }

    private static double coarse(double value) {
        double step = Math.abs(value) >= 1e6 ? 1000 : 100;
        return Math.abs(value) < 1e5 ? value : step * Math.rint(value / step);
    }

    /** "4.75 €/kg" */
    public static String price(double value, String currency, String perUnit) {
        return fixed(value, 2) + " " + unit(currency) + "/" + perUnit;
    }

    public static String percent(double share, int decimals) {
        return fixed(100 * share, decimals) + " %";
    }

    /** With the digits that it needs: "5 %", "0.25 %". */
    public static String percent(double share) {
        return rounded(100 * share) + " %";
    }

    public static String moment(Instant time, ZoneId zone) {
        String words = MOMENT.withLocale(Language.current().locale()).format(time.atZone(zone));
        return Language.current() == Language.FRENCH ? words.replaceFirst("^1 ", "1er ") : words;
    }

    /** "3 January 2022" */
    public static String day(Instant time, ZoneId zone) {
        return moment(time, zone).replaceFirst(" \\d\\d:\\d\\d$", "");
    }

    /** In tonnes from ten tonnes up. */
    public static String co2(double kilograms) {
        return Math.abs(kilograms) >= 10_000 ? withUnit(kilograms / 1000, "t") : withUnit(kilograms, "kg");
    }

    /** With a plus before a rise. */
    public static String signed(double change, String digits) {
        return change > 0 && digits.matches(".*[1-9].*") ? "+" + digits : digits;
    }

    /** "3 Jan 2022 08:00" */
    public static String shortMoment(Instant time, ZoneId zone) {
        return SHORT_MOMENT.withLocale(Language.current().locale()).format(time.atZone(zone));
    }

    public static String month(Month month) {
        return month.getDisplayName(
                TextStyle.FULL_STANDALONE, Language.current().locale());
    }
}
