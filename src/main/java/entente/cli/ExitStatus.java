package entente.cli;

/** The exit statuses that scripts rely on. */
final class ExitStatus {
    static final int DONE = 0;
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int INFEASIBLE = 3;
    static final int STOPPED = 4;

    private ExitStatus() {}
}
