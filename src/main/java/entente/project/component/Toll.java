package entente.project.component;

import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.project.parameter.Secrecy;
import java.util.List;

/** A fee for serving another actor's goods. The component's owner never buys those goods, so the contracts at its ends are the payer's. */
public final class Toll {
    private static final Parameter.Group GROUP = new Parameter.Group("toll");

    public static final Parameter PAYER = GROUP.reference("toll_payer", Parameter.Form.ACTOR)
            .byDefault(Parameter.NONE)
            .under(Parameter.Topic.TOLL)
            .known(Secrecy.PUBLIC);
    public static final Parameter TOLL = GROUP.number("toll", "{money}/{served}", Range.NOT_NEGATIVE, 0)
            .under(Parameter.Topic.TOLL)
            .as(Parameter.Role.PHYSICAL_TERM)
            .known(Secrecy.CONTRACT);

    static final List<Parameter> PARAMETERS = List.of(PAYER, TOLL);

    private Toll() {}

    public static boolean canBeOn(Component component) {
        return component.kind().parameters().contains(PAYER);
    }

    public static boolean isOn(Component component) {
        return !component.holder().equals(component.owner());
    }

    /** The carrier on each unit of which the toll is paid, as it leaves the component. */
    public static String carrierOf(Component component) {
        return component instanceof Converter converter
                ? converter.output()
                : component.values().text(Component.CARRIER);
    }
}
