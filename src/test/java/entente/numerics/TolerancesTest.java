package entente.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Each stage allows for the error that the stages before it may leave. */
class TolerancesTest {
    @Test
    void tieBreaksAreSeenByTheSolversAndDoNotMoveTheOptimum() {
        assertThat(Tolerances.TIE_BREAK).isBetween(100 * Tolerances.TARGET_GAP, Tolerances.OPTIMALITY_GAP);
        assertThat(Tolerances.MIP_GAP).isLessThan(Tolerances.TARGET_GAP);
    }

    @Test
    void aPrunedBranchIsNeverReportedAsAGap() {
        assertThat(Tolerances.NEGLIGIBLE_GAP)
                .isGreaterThanOrEqualTo(Tolerances.PRUNING_GAP + Tolerances.OPTIMALITY_GAP);
    }

    @Test
    void aBuiltComponentIsNeverTakenForNoise() {
        assertThat(Tolerances.LEAST_BUILT_SIZE).isGreaterThan(10 * Tolerances.NEGLIGIBLE_AMOUNT);
    }

    @Test
    void theAuditPassesWhatTheSolversAndTheRefinementsAccept() {
        assertThat(Tolerances.AUDIT)
                .isGreaterThan(Tolerances.FEASIBILITY + Tolerances.NEGLIGIBLE_AMOUNT + Tolerances.DUST);
        assertThat(Tolerances.AUDIT).isGreaterThan(Tolerances.SLICE_FEASIBILITY);
        assertThat(Tolerances.AUDIT_BAND_EDGE).isGreaterThan(10 * Tolerances.BAND_EDGE);
        assertThat(Tolerances.AUDIT_EXACT_WORK).isGreaterThan(Tolerances.EXACT_WORK);
    }

    @Test
    void anActorHeldAtItsWalkAwayValueStillSigns() {
        assertThat(Tolerances.SIGNING).isGreaterThan(2 * Tolerances.FLOOR_SLACK + Tolerances.FEASIBILITY);
    }

    @Test
    void slackAloneNeverSplitsALevelOfSatisfaction() {
        assertThat(Tolerances.SAME_LEVEL).isGreaterThan(Tolerances.NEGLIGIBLE_GAP + Tolerances.FLOOR_SLACK);
    }
}
