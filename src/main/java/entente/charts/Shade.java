package entente.charts;

/** The neutral colours of a chart, matched to the window's two themes. */
public enum Shade {
    LIGHT(0xffffff, 0x1f2530, 0x5d6877, 0xe6e9ee),
    DARK(0x1a2029, 0xe3e8ef, 0x98a3b3, 0x2e3743);

    final int paper;
    final int ink;
    final int faintInk;
    final int rule;

    Shade(int paper, int ink, int faintInk, int rule) {
        this.paper = paper;
        this.ink = ink;
        this.faintInk = faintInk;
        this.rule = rule;
    }
}
