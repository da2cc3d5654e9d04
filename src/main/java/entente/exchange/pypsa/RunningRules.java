package entente.exchange.pypsa;

import entente.exchange.draft.DraftElement;
import entente.exchange.draft.ProjectDraft;
import entente.exchange.draft.Varying;
import entente.project.check.BadInput;
import entente.project.component.Running;
import entente.project.component.Size;
import entente.project.parameter.Parameter;
import entente.text.Phrases;

/** Carries the limits, the commitment and the ramps of a generator or a link over to a converter. */
record RunningRules(ProjectDraft draft, Snapshots snapshots, Asset asset) {
    private static final double NONE = Double.NaN;

    /** Whether it has a rule that only a converter can keep. */
    boolean needsConverter() throws BadInput {
        return asset.flag("committable", false)
                || asset.differs("ramp_limit_up", NONE)
                || asset.differs("ramp_limit_down", NONE);
    }

    /** The lowest and the highest load are shares of the size. */
    void applyTo(DraftElement converter, Varying lowest, Varying highest) throws BadInput {
        boolean isCommitted = asset.flag("committable", false);
        if (Double.isInfinite(Capacities.fixed(asset, "p_nom").orElse(0))) {
            if (needsConverter() || highest.lowest() <= 0 || lowest.highest() > 0) {
                draft.remarks.leftOut(asset.subject, "pypsa.endless");
            }
            return;
        }
        double minLoad = Math.min(1, asset.steady("p_min_pu", lowest));
        if (highest.highest() > 1) {
            draft.remarks.approximated(asset.subject, "outOfRange", "p_max_pu");
        }
        converter.set(Running.MIN_LOAD, minLoad).set(Running.AVAILABILITY, highest.map(share -> Math.min(1, share)));
        if (isCommitted) {
            commit(converter);
        } else if (minLoad > 0) {
            converter.set(Running.COMMITMENT, Running.Commitment.ALWAYS_ON);
        }
        boolean isLimited = ramp(converter, Running.RAMP_UP, "ramp_limit_up", "ramp_limit_start_up", minLoad);
        isLimited |= ramp(converter, Running.RAMP_DOWN, "ramp_limit_down", "ramp_limit_shut_down", minLoad);
        if (isLimited && asset.number("up_time_before", 1) <= 0) {
            draft.remarks.approximated(asset.subject, "pypsa.firstRamp");
        }
    }

    private void commit(DraftElement converter) throws BadInput {
        if (Capacities.fixed(asset, "p_nom").isEmpty()) {
            if (asset.number("p_nom_mod", 0) > 0) {
                draft.remarks.approximated(asset.subject, "pypsa.modules");
            }
            if (Double.isInfinite(converter.get(Size.MAX_SIZE).at(0))) {
                draft.remarks.leftOut(asset.subject, "pypsa.committedWithoutBound");
                converter.set(Running.MIN_LOAD, 0);
                return;
            }
        }
        double up = asset.number("min_up_time", 0);
        double down = asset.number("min_down_time", 0);
        double upBefore = asset.number("up_time_before", 1);
        double downBefore = asset.number("down_time_before", 0);
        double stopCost = asset.number("shut_down_cost", 0);
        // PyPSA does not weight the cost of a start.
        converter
                .set(Running.STARTS_ON, upBefore > 0)
                .set(Running.START_COST, (asset.number("start_up_cost", 0) + stopCost) / snapshots.repeats())
                .set(Running.MIN_UP_HOURS, hours("min_up_time", up))
                .set(Running.MIN_DOWN_HOURS, hours("min_down_time", down));
        if (stopCost != 0) {
            draft.remarks.approximated(asset.subject, "stopCost");
        }
        if (upBefore > 0 && upBefore < up) {
            draft.remarks.approximated(asset.subject, "pypsa.stillUp", Phrases.rounded(up - upBefore));
        }
        if (downBefore > 0) {
            var available = converter.get(Running.AVAILABILITY);
            converter.set(
                    Running.AVAILABILITY,
                    Varying.over(snapshots.count(), step -> step < down - downBefore ? 0 : available.at(step)));
        }
    }

    private double hours(String attribute, double count) {
        double hours = count > 1 ? count * snapshots.stepHours() : 0;
        if (Running.MIN_UP_HOURS.range().contains(hours)) {
            return hours;
        }
        draft.remarks.leftOut(asset.subject, "outOfRange", attribute);
        return 0;
    }

    /** Returns whether the ramp is limited. PyPSA's limits go by snapshot, and Entente's by the hour. */
    private boolean ramp(
            DraftElement converter, Parameter parameter, String attribute, String jumpAttribute, double minLoad)
            throws BadInput {
        double limit = Math.min(1, asset.number(attribute, 1));
        if (asset.flag("committable", false)
                && Math.abs(Math.min(1, asset.number(jumpAttribute, 1)) - Math.min(1, minLoad + limit)) > 1e-9) {
            draft.remarks.approximated(
                    asset.subject, "pypsa.jump", jumpAttribute, Phrases.percent(Math.min(1, minLoad + limit)));
        }
        if (limit < 1 && parameter.range().contains(limit / snapshots.stepHours())) {
            converter.set(parameter, limit / snapshots.stepHours());
        } else if (limit < 1) {
            draft.remarks.leftOut(asset.subject, "outOfRange", attribute);
        }
        return limit < 1;
    }
}
