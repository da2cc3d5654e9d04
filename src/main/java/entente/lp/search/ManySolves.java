package entente.lp.search;

import entente.lp.Monitor;

/** Turns the progress of an unknown number of solves into one that keeps rising: each takes a share of what is left. */
public final class ManySolves implements Monitor {
    private static final double SHARE = 0.12;

    private final Monitor whole;
    private double left = 1;
    private double last;

    public ManySolves(Monitor whole) {
        this.whole = whole;
    }

    @Override
    public boolean stopRequested() {
        return whole.stopRequested();
    }

    @Override
    public void handedOver() {
        whole.handedOver();
    }

    @Override
    public void progress(double fraction) {
        if (fraction < last - 0.5) {
            left *= 1 - SHARE;
        }
        last = fraction;
        whole.progress(1 - left * (1 - SHARE * fraction));
    }
}
