package entente.exchange.cairn;

import entente.project.check.BadInput;

/** A study uses series, and no file with any was given or found. The window then asks for one. */
public final class NoSeriesFile extends BadInput {
    private static final long serialVersionUID = 1;

    NoSeriesFile(BadInput refusal) {
        super(refusal.problems());
    }
}
