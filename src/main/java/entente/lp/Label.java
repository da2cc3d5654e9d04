package entente.lp;

/**
 * What some rows or columns of a program stand for.
 *
 * @param element the id of what they belong to, such as a component
 * @param role what they are to it, such as "level" or the key of a limit
 * @param block the number of their period and scenario, counted from 0, or {@link #SHARED}
 */
public record Label(String element, String role, int block) {
    /** The block of what all scenarios share, and of everything in a program without scenarios. */
    public static final int SHARED = -1;

    /** For what a study or a search adds for its own use. */
    public static final Label NONE = new Label("", "", SHARED);

    public Label as(String otherRole) {
        return new Label(element, otherRole, block);
    }

    public Label shared() {
        return new Label(element, role, SHARED);
    }
}
