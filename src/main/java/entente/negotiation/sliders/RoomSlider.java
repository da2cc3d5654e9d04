package entente.negotiation.sliders;

import entente.project.Project;
import entente.project.edit.Knob;
import entente.text.Message;

/** A slider of the room. Its positions run from 0 at the left to 1 at the right. */
public sealed interface RoomSlider permits TermSlider, FactorSlider {
    Knob knob();

    Message label();

    /** A few words beside its name. */
    Message remark();

    Message help();

    /** The share of the slider's length that one press of an arrow key moves. */
    double notch();

    double position(Project table);

    Project movedTo(Project table, double position);

    /** Whether its moves can be previewed. Any other move makes another network, so it waits until the slider is let go. */
    boolean followsDrag();
}
