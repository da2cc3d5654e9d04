package entente.present.chart;

import java.awt.Color;
import java.util.function.IntBinaryOperator;

/** The neutral colours of a chart, matched to the window's two themes. */
public enum Shade {
    LIGHT(0xffffff, 0x1f2530, 0x5d6877, 0xe6e9ee, 0x0f6e84),
    DARK(0x1a2029, 0xe3e8ef, 0x98a3b3, 0x2e3743, 0x62c6dc);

    private final int paper;
    private final int ink;
    private final int faintInk;
    private final int rule;
    private final int accent;

    Shade(int paper, int ink, int faintInk, int rule, int accent) {
        this.paper = paper;
        this.ink = ink;
        this.faintInk = faintInk;
        this.rule = rule;
        this.accent = accent;
    }

    public Color paper() {
        return new Color(paper);
    }

    public Color ink() {
        return new Color(ink);
    }

    public Color faintInk() {
        return new Color(faintInk);
    }

    public Color rule() {
        return new Color(rule);
    }

    public Color accent() {
        return new Color(accent);
    }

    /** The colour that lies this share of the way from the first to the second. */
    public static Color blend(Color from, Color to, double share) {
        IntBinaryOperator mix = (first, second) -> (int) Math.round(first + share * (second - first));
        return new Color(
                mix.applyAsInt(from.getRed(), to.getRed()),
                mix.applyAsInt(from.getGreen(), to.getGreen()),
                mix.applyAsInt(from.getBlue(), to.getBlue()));
    }

    public static Color translucent(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
    }
}
