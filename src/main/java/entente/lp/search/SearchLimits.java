package entente.lp.search;

import entente.lp.Monitor;

/** Tells a solver's own search in integers when it may end. All else goes to the monitor that it wraps. */
public record SearchLimits(Monitor whole, int mostBranches, double acceptedGap) implements Monitor {
    @Override
    public boolean stopRequested() {
        return whole.stopRequested();
    }

    @Override
    public void progress(double fraction) {
        whole.progress(fraction);
    }

    @Override
    public void handedOver() {
        whole.handedOver();
    }
}
