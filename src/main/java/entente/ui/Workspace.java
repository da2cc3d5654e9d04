package entente.ui;

import entente.project.parameter.Parameter;
import entente.text.Text;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** The pages that the rail switches between. */
enum Workspace {
    DESIGN,
    RESULTS;

    String label() {
        return Text.of("window.workspace." + Parameter.keyword(this));
    }

    Ikon icon() {
        return switch (this) {
            case DESIGN -> MaterialDesignS.SITEMAP_OUTLINE;
            case RESULTS -> MaterialDesignC.CHART_BAR;
        };
    }
}
