package entente.text;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A number as people type it or spreadsheets copy it, with whatever follows it: "1,5", "1 234,5 kg", "1,234.5".
 *
 * @param digits the same number with a decimal point and no other mark
 * @param unit what follows it, or a currency's symbol that comes before it
 */
public record TypedNumber(String digits, String unit) {
    private static final Pattern PARTS = Pattern.compile(
            "([-+]?)(\\p{Sc}?) ?([-+]?)([.,]?\\d(?:[\\d.,' ]*\\d)?[.,]?)([eE][-+]?\\d+)? *([^\\d.,' ].*|1/.+)?");
    private static final Pattern PER_TIME = Pattern.compile("(.*\\d) +(1/.+)");
    private static final Pattern UNGROUPED = Pattern.compile("\\d*[.,]?\\d*");
    private static final Pattern GROUPED =
            Pattern.compile("([1-9]\\d{0,2}([.,' ])\\d{3}(?:\\2\\d{3})*+)(?:(?!\\2)[.,](\\d*))?");
    private static final Pattern ONE_MARK = Pattern.compile("[1-9]\\d{0,2}([.,])\\d{3}");
    private static final int LONGEST = 200;

    /** Empty where the text is no number, or could be either of two. */
    public static Optional<TypedNumber> read(String text) {
        return split(text)
                .filter(number -> !number.hasTwoReadings())
                .flatMap(number -> number.plain(number.likelyMark())
                        .or(() -> number.plain(number.likelyMark() == '.' ? ',' : '.')));
    }

    /** Empty where the text is no number with this decimal mark. */
    public static Optional<TypedNumber> read(String text, char decimalMark) {
        return split(text).flatMap(number -> number.plain(decimalMark));
    }

    /** Whether the text is like "1,000": one in France and a thousand in Britain. */
    public static boolean isAmbiguous(String text) {
        return split(text).filter(TypedNumber::hasTwoReadings).isPresent();
    }

    /** Two sentences that give both readings of an ambiguous text. */
    public static Message doubt(String text) {
        return Format.TWO_READINGS.of(text);
    }

    static String twoReadings(String text) {
        String digits = split(text).orElseThrow().digits;
        String small = Numbers.exact(Double.parseDouble(digits.replace(',', '.')));
        return Text.of(
                "common.ambiguous",
                Text.quoted(text),
                isAmbiguous(small) ? small + "0" : small,
                digits.replaceAll("[.,]", ""));
    }

    /** Every digit of the number, with this decimal mark, in a form that is read back as the same. */
    public static String write(double number, char decimalMark) {
        boolean extreme =
                !Double.isFinite(number) || Math.abs(number) >= 1e15 || (number != 0 && Math.abs(number) < 1e-9);
        String digits = extreme
                ? Double.toString(number)
                : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        String marked = digits.replace('.', decimalMark);
        return isAmbiguous(marked) ? marked + "0" : marked;
    }

    /** With the decimal mark of the language in force. */
    public static String write(double number) {
        return write(number, Language.current().decimalMark());
    }

    /** The decimal mark of the computer's settings, which its spreadsheets use. */
    public static char localMark() {
        return DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',' ? ',' : '.';
    }

    public double value() {
        return Double.parseDouble(digits);
    }

    /** The digits still have the marks that were typed. */
    private static Optional<TypedNumber> split(String typed) {
        String text = typed.replaceAll("\\h+", " ")
                .replace('−', '-')
                .replace('’', '\'')
                .strip();
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        var perTime = PER_TIME.matcher(text);
        if (perTime.matches()) {
            return split(perTime.group(1)).map(number -> new TypedNumber(number.digits, perTime.group(2)));
        }
        var parts = PARTS.matcher(text);
        if (!parts.matches() || (parts.group(1) + parts.group(3)).length() > 1) {
            return Optional.empty();
        }
        return Optional.of(new TypedNumber(
                parts.group(1) + parts.group(3) + parts.group(4) + Objects.requireNonNullElse(parts.group(5), ""),
                parts.group(2) + Objects.requireNonNullElse(parts.group(6), "")));
    }

    /** A lone point is a decimal mark, unless the computer's settings group thousands with it. */
    private boolean hasTwoReadings() {
        var mark = ONE_MARK.matcher(digits.replaceFirst("^[-+]", ""));
        return mark.matches()
                && (mark.group(1).equals(",")
                        || DecimalFormatSymbols.getInstance().getGroupingSeparator() == '.');
    }

    private char likelyMark() {
        return digits.lastIndexOf(',') > digits.lastIndexOf('.') ? ',' : '.';
    }

    private Optional<TypedNumber> plain(char decimalMark) {
        String body = digits.replaceAll("^[-+]|[eE].*", "");
        var grouped = GROUPED.matcher(body);
        String plain;
        if (UNGROUPED.matcher(body).matches() && body.indexOf(decimalMark == '.' ? ',' : '.') < 0) {
            plain = body.replace(',', '.');
        } else if (grouped.matches()
                && grouped.group(2).charAt(0) != decimalMark
                && (grouped.group(3) == null || body.indexOf(decimalMark) >= 0)) {
            plain = grouped.group(1).replaceAll("\\D", "") + "." + Objects.requireNonNullElse(grouped.group(3), "0");
        } else {
            return Optional.empty();
        }
        return Optional.of(new TypedNumber(digits.replaceFirst(Pattern.quote(body), plain), unit));
    }
}
