package entente.ui.room;

import javafx.scene.Node;

/** One tab of the controls beside the picture. */
interface SidePanel {
    Node node();

    /** Called while it is in front, whenever anything in the room has changed. */
    void refresh();
}
