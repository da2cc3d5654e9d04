package entente.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Pattern;

/** Works out a sum as people type it into a field: "1800*0.7", "(40 + 12,5) / 2 €/MWh", "1800 * 70 %". */
public final class Arithmetic {
    private static final Pattern TOKEN =
            Pattern.compile("\\h*([-+*/()]|[.,]?\\d(?:[\\d.,'\\h]*\\d)?(?:[eE][-+]?\\d+)?(?:\\h*%)?)");

    /** "60-80" is more likely a range than a difference, so it is worked out only after an equals sign. */
    private static final Pattern RANGE = Pattern.compile("[\\d.,'\\h]+-[^-+*/(]*(/\\D.*)?");

    private static final int LONGEST = 200;

    private final Deque<String> tokens = new ArrayDeque<>();

    private Arithmetic() {}

    /** The result, with whatever unit follows the sum. Empty where the text is no sum. */
    public static Optional<TypedNumber> read(String typed) {
        String text = typed.strip().replace('×', '*').replace('÷', '/').replace('−', '-');
        if (text.length() > LONGEST || RANGE.matcher(text).matches()) {
            return Optional.empty();
        }
        var sum = new Arithmetic();
        var token = TOKEN.matcher(text).region(text.startsWith("=") ? 1 : 0, text.length());
        while (token.lookingAt()) {
            sum.tokens.add(token.group(1));
            token.region(token.end(), text.length());
        }
        boolean isSum = sum.tokens.size() > 2 || text.startsWith("=");
        double result = sum.terms();
        return isSum && sum.tokens.isEmpty() && Double.isFinite(result)
                ? Optional.of(new TypedNumber(
                        Numbers.plain(result),
                        text.substring(token.regionStart()).strip()))
                : Optional.empty();
    }

    private boolean takes(String symbol) {
        return symbol.equals(tokens.peek()) && tokens.remove(symbol);
    }

    private double terms() {
        double sum = factors();
        for (boolean adds = takes("+"); adds || takes("-"); adds = takes("+")) {
            // "100 + 10 %" could mean 110 or 100.1.
            boolean isPercentage = tokens.stream().limit(1).anyMatch(next -> next.endsWith("%"));
            sum += (isPercentage ? Double.NaN : adds ? 1 : -1) * factors();
        }
        return sum;
    }

    private double factors() {
        double product = operand();
        for (boolean multiplies = takes("*"); multiplies || takes("/"); multiplies = takes("*")) {
            product = multiplies ? product * operand() : product / operand();
        }
        return product;
    }

    /** Not a number, where the next token begins no operand. */
    private double operand() {
        if (takes("-")) {
            return -operand();
        } else if (takes("(")) {
            double inner = terms();
            return takes(")") ? inner : Double.NaN;
        }
        return Optional.ofNullable(tokens.poll())
                .flatMap(TypedNumber::read)
                .map(number -> number.unit().isEmpty() ? number.value() : number.value() / 100)
                .orElse(Double.NaN);
    }
}
