package entente.ui.look;

import entente.project.component.ComponentKind;
import entente.project.contract.Link;
import entente.project.parameter.Kind;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** The icon of each kind of element. */
public final class Icons {
    private Icons() {}

    public static Ikon of(Kind kind) {
        if (!(kind instanceof ComponentKind component)) {
            return kind.equals(Link.KIND) ? MaterialDesignA.ARROW_RIGHT_THIN : MaterialDesignA.ACCOUNT_GROUP_OUTLINE;
        }
        return switch (component) {
            case SOURCE -> MaterialDesignP.POWER_PLUG_OUTLINE;
            case DEMAND -> MaterialDesignF.FACTORY;
            case OUTLET -> MaterialDesignT.TRAY_ARROW_UP;
            case CONVERTER -> MaterialDesignS.SWAP_HORIZONTAL;
            case CAPTURE -> MaterialDesignM.MOLECULE_CO2;
            case STORAGE -> MaterialDesignS.STORAGE_TANK_OUTLINE;
            case GAS_STORAGE -> MaterialDesignG.GAUGE;
            case COMPRESSOR -> MaterialDesignP.PUMP;
            case TRUCKS -> MaterialDesignT.TRUCK_OUTLINE;
            case PIPELINE -> MaterialDesignP.PIPE;
            case JUNCTION -> MaterialDesignC.CALL_SPLIT;
        };
    }
}
