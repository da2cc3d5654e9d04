package entente.project.parameter;

/** Who may know a parameter or a result. Whatever no actor holds, such as a price of the outside market, is public. */
public enum Secrecy {
    /** Only the actor who holds it. */
    OWN,
    /** The two sides of its contract. */
    CONTRACT,
    PUBLIC
}
