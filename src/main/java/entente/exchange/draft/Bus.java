package entente.exchange.draft;

/** A place where flows of one carrier balance. In the project it is a junction. */
public record Bus(DraftElement junction, DraftElement carrier) {
    /** What a converter gives to the bus for each unit of its main input. A negative ratio is what it takes. */
    public record Tap(Bus bus, double ratio) {}
}
