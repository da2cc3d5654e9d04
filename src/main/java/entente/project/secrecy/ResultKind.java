package entente.project.secrecy;

import entente.project.parameter.Secrecy;

/** The one declaration of who may know each kind of result. A result that is not listed here is the facilitator's alone. */
public enum ResultKind {
    /** Whether everyone would sign, without any name or amount. */
    DEAL(Secrecy.PUBLIC),
    /** Who builds what and when, in sizes and without costs. */
    BUILDING(Secrecy.PUBLIC),
    /** Who supplies whom with which carrier, without amounts. */
    SUPPLY(Secrecy.PUBLIC),
    /** The CO₂ of all parties together. */
    TOTAL_CO2(Secrecy.PUBLIC),
    /** What a contract or a toll carries and pays. */
    DELIVERY(Secrecy.CONTRACT),
    /** An actor's bar, and whether it would sign. A room that is open to terms sees every actor's. */
    SATISFACTION(Secrecy.OWN),
    /** An actor's outcome, gain, walk-away value, target, accounts, returns and operation. */
    ACCOUNTS(Secrecy.OWN);

    private final Secrecy secrecy;

    ResultKind(Secrecy secrecy) {
        this.secrecy = secrecy;
    }

    public Secrecy secrecy() {
        return secrecy;
    }
}
