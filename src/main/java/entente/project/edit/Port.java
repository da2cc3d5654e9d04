package entente.project.edit;

import entente.project.Names;
import entente.project.Project;
import entente.project.component.Capture;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.text.Message;
import entente.text.Phrases;
import java.util.ArrayList;
import java.util.List;

/** Where a component takes in or gives out one carrier. */
public record Port(String component, String carrier, boolean gives) {
    /** In place of a carrier: a converter's CO₂, which only a capture takes. No id can be this. */
    public static final String EXHAUST = "(exhaust)";

    public boolean isExhaust() {
        return carrier.equals(EXHAUST);
    }

    public static List<Port> of(Component component, boolean gives) {
        boolean hasExhaust = gives
                ? component instanceof Converter
                        && component.values().typedNumber(Converter.CO2).orElse(0) > 0
                : component instanceof Capture;
        var ports = new ArrayList<Port>();
        (gives ? component.outputs() : component.inputs())
                .forEach(carrier -> ports.add(new Port(component.id(), carrier, gives)));
        if (hasExhaust) {
            ports.add(new Port(component.id(), EXHAUST, gives));
        }
        return ports;
    }

    /** What flows through it, as it stands within a sentence. */
    public Message flow(Project project) {
        return isExhaust()
                ? Message.of("edit.exhaust")
                : project.find(carrier, Carrier.class)
                        .map(found -> Phrases.inSentence(Names.of(project, found)))
                        .orElse(Message.of("edit.noCarrier"));
    }
}
