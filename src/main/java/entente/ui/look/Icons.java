package entente.ui.look;

import entente.project.component.ComponentKind;
import entente.project.contract.Link;
import entente.project.parameter.Kind;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;

/** The icon of each kind of element. */
public final class Icons {
    private Icons() {}

    public static Ikon of(Kind kind) {
        if (!(kind instanceof ComponentKind component)) {
            return kind.equals(Link.KIND) ? MaterialDesignA.ARROW_RIGHT_THIN : MaterialDesignA.ACCOUNT_GROUP_OUTLINE;
        }
        return new FontIcon(component.icon()).getIconCode();
    }
}
