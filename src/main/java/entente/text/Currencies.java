package entente.text;

import java.util.Map;

/** What Entente knows about currencies. */
public final class Currencies {
    /** The currencies that are shown, and may be typed, as a symbol. */
    public static final Map<String, String> SYMBOLS = Map.of("EUR", "€", "USD", "$", "GBP", "£");

    private Currencies() {}
}
