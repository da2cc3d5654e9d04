package entente.lp.search;

import entente.lp.Monitor;

/** Stops a solve as soon as the interior point gives a program up, because the next solver may take minutes. */
public final class Impatient implements Monitor {
    private final Monitor whole;
    private volatile boolean isGivenUp;

    public Impatient(Monitor whole) {
        this.whole = whole;
    }

    @Override
    public boolean stopRequested() {
        return isGivenUp || whole.stopRequested();
    }

    @Override
    public void progress(double fraction) {
        whole.progress(fraction);
    }

    @Override
    public void handedOver() {
        isGivenUp = true;
    }
}
