package entente.present.shared;

import entente.negotiation.GuidedPath;
import entente.negotiation.preview.PreviewCo2Curve;
import entente.negotiation.sliders.PinnedSlider;
import entente.negotiation.terms.Move;
import entente.project.Project;
import entente.project.parameter.Parameter;
import entente.study.Concession;
import entente.study.Result;
import entente.study.Run;
import java.util.List;
import java.util.Optional;

/**
 * All that a room's screens are made from, at one moment.
 *
 * @param base the project without the moves
 * @param shown the best answer so far, or the proposal that is looked at
 * @param pinned the result that changes are measured from
 * @param proposal the one that is looked at in place of the table
 * @param steps the guided path, while the room is on it and has no deal yet
 * @param compared the proposals that stand side by side
 * @param announcement the last time that the room was told whether all agreed
 */
public record RoomState(
        Project base,
        Project table,
        List<Move> moves,
        List<PinnedSlider> pins,
        Status status,
        Optional<Result> shown,
        Optional<Result> pinned,
        Optional<Run> proposal,
        Optional<GuidedPath> steps,
        PreviewCo2Curve outlook,
        List<Concession> waysOut,
        List<Run> compared,
        Optional<Announcement> announcement) {

    /** What the picture is worth. */
    public enum Status {
        WAITING,
        /** The picture is still that of earlier terms. */
        EARLIER,
        ESTIMATE,
        PREVIEW,
        EXACT,
        REFUSED,
        FAILED,
        GUIDE,
        PROPOSAL;

        public String key() {
            return Parameter.keyword(this);
        }

        /** Only an exact result of the terms that are shown may say who would sign. */
        public boolean givesVerdict() {
            return this == EXACT || this == PROPOSAL;
        }
    }

    public record Announcement(String proposal, boolean allAgree) {}
}
