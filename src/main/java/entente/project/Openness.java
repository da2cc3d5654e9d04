package entente.project;

import entente.project.parameter.Parameter;
import entente.text.Message;

/** How much the projector shows a room, from the most to the least. */
public enum Openness {
    EVERYTHING,
    /** The contracts' terms and the bars, but no costs, outcomes or walk-away values. */
    TERMS,
    /** Only whether a deal exists. */
    DEAL_ONLY;

    public Message label() {
        return Message.of("window.keyword." + Parameter.keyword(this));
    }

    public boolean showsMoreThan(Openness other) {
        return compareTo(other) < 0;
    }
}
