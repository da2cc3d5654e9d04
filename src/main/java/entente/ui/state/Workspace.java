package entente.ui.state;

import entente.project.parameter.Parameter;
import entente.text.Text;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** The pages that the rail switches between. */
public enum Workspace {
    DESIGN,
    DATA,
    RESULTS,
    NEGOTIATE,
    SWEEP;

    public String label() {
        return Text.of("window.workspace." + Parameter.keyword(this));
    }

    public Ikon icon() {
        return switch (this) {
            case DESIGN -> MaterialDesignS.SITEMAP_OUTLINE;
            case DATA -> MaterialDesignT.TABLE_LARGE;
            case RESULTS -> MaterialDesignC.CHART_BAR;
            case SWEEP -> MaterialDesignT.TUNE_VARIANT;
            case NEGOTIATE -> MaterialDesignH.HANDSHAKE_OUTLINE;
        };
    }
}
