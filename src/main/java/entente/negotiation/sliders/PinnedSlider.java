package entente.negotiation.sliders;

import entente.project.edit.Knob;

/**
 * A number for which the facilitator has asked for a slider, and that slider's ends.
 *
 * @param isShared whether a room that may not know the number still sees by how many percent it is moved
 */
public record PinnedSlider(Knob knob, double left, double right, boolean isShared) {}
