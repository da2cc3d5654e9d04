package entente.exchange.cairn;

import entente.exchange.draft.Bus;
import entente.exchange.draft.DraftElement;
import entente.exchange.draft.ProjectDraft;
import entente.exchange.draft.Varying;
import entente.project.check.BadInput;
import entente.project.component.Carrier;
import entente.project.component.ComponentKind;
import entente.project.parameter.Unit;
import entente.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What all components of one study refer to: its carriers, its buses, its series and its valuation. */
final class Site {
    /** A component's port on a bus that balances flows. */
    record Terminal(Box.Port port, Bus bus, Box carrier) {}

    final ProjectDraft draft;
    final Flowsheet flowsheet;
    final Valuation valuation;

    private final SeriesFiles series;
    private final Map<String, Box> carrierBoxes = new HashMap<>();
    private final Map<String, DraftElement> carriers = new HashMap<>();
    private final Map<String, Bus> buses = new HashMap<>();

    Site(ProjectDraft draft, Flowsheet flowsheet, Valuation valuation, SeriesFiles series) {
        this.draft = draft;
        this.flowsheet = flowsheet;
        this.valuation = valuation;
        this.series = series;
    }

    void addCarrier(Box box) throws BadInput {
        var carrier = draft.carrier(box.name, unit(box));
        double heat = box.number("LHV", 0);
        if (isMass(box) && heat > 0) {
            carrier.set(
                    Carrier.ENERGY_CONTENT,
                    heat
                            * Unit.conversion(textOr(box, "EnergyUnit", "MWh"), "MWh")
                                    .orElse(1));
        }
        carrierBoxes.put(box.name, box);
        carriers.put(box.name, carrier);
        draft.remarks.took(box.name, carrier);
    }

    private static boolean isMass(Box carrier) throws BadInput {
        return carrier.flag(
                "IsMassCarrier",
                carrier.has("FluxType")
                        ? carrier.text("FluxType").equals("Mass")
                        : carrier.text("Type").matches("Fluid.*|Material"));
    }

    private static String textOr(Box box, String key, String fallback) {
        return box.text(key).isEmpty() ? fallback : box.text(key);
    }

    static String unit(Box carrier) throws BadInput {
        return isMass(carrier) ? textOr(carrier, "MassUnit", "kg") : textOr(carrier, "EnergyUnit", "MWh");
    }

    private Box carrierOf(Box bus) throws BadInput {
        return Stream.concat(
                        Stream.of(bus.field("componentCarrier").asText(), bus.text("VectorName")),
                        flowsheet.of(bus).stream()
                                .map(connection -> connection.otherPort().carrier()))
                .flatMap(name -> Stream.ofNullable(carrierBoxes.get(name)))
                .findFirst()
                .orElseThrow(() -> bus.error(Text.of("exchange.cairn.noCarrier")));
    }

    /** A balance that is strict becomes a junction. One that allows a surplus gets a free outlet too. */
    void addBus(Box box) throws BadInput {
        var bus = draft.bus(box.name, Objects.requireNonNull(carriers.get(carrierOf(box).name)));
        buses.put(box.name, bus);
        place(bus.junction(), box);
        if (box.flag("StrictConstraint", true)) {
            if (box.number("StrictConstraintBusValue", 0) != 0) {
                draft.remarks.leftOut(box.name, "noCounterpart", "StrictConstraintBusValue");
            }
        } else if (box.flag("MinConstraint", false) && box.number("MinConstraintBusValue", 0) == 0) {
            draft.sink(ComponentKind.OUTLET, Text.of("exchange.name.surplus", box.name), bus);
        } else {
            draft.remarks.approximated(box.name, "cairn.looseBus");
        }
        if (flowsheet.of(box).stream()
                .anyMatch(connection -> connection.other().type.startsWith("Bus"))) {
            draft.remarks.leftOut(box.name, "cairn.busToBus");
        }
    }

    /** Notes the part as taken, and puts it where the box stands. */
    void place(DraftElement part, Box box) {
        draft.remarks.took(box.name, part);
        if (box.field("x").isNumber()) {
            draft.place(part, box.field("x").asInt(), box.field("y").asInt());
        }
    }

    List<Terminal> terminals(Box component) throws BadInput {
        var terminals = new ArrayList<Terminal>();
        for (var connection : flowsheet.of(component)) {
            var bus = buses.get(connection.other().name);
            if (bus != null && connection.port().coefficient() != 0) {
                terminals.add(new Terminal(connection.port(), bus, carrierOf(connection.other())));
            } else if (bus == null && !connection.other().type.startsWith("Bus")) {
                draft.remarks.leftOut(component.name, "cairn.directLink", connection.other().name);
            }
            if (bus != null && connection.port().offset() != 0) {
                draft.remarks.leftOut(
                        component.name, "noCounterpart", connection.port().name() + " offset");
            }
        }
        return terminals;
    }

    /** For a component with one flow: its port with one of these variables. Any further port is left out, with a remark. */
    Optional<Terminal> soleTerminal(Box component, String variables) throws BadInput {
        var all = terminals(component);
        var sole = all.stream()
                .filter(terminal -> terminal.port.variable().matches(variables))
                .findFirst();
        all.stream()
                .filter(terminal -> !sole.equals(Optional.of(terminal)))
                .forEach(terminal -> leaveOut(component, terminal));
        if (sole.isEmpty()) {
            draft.remarks.leftOut(component.name, "cairn.unconnected");
        }
        return sole;
    }

    void leaveOut(Box component, Terminal terminal) {
        draft.remarks.leftOut(component.name, "cairn.port", terminal.port.name(), terminal.port.variable());
    }

    Optional<Varying> series(Box box, String key, String unit) throws BadInput {
        return series.named(box, key, unit, draft.horizon());
    }

    /** The product of the series of shares that these settings name. */
    Varying shares(Box box, String... keys) throws BadInput {
        var product = Varying.ONE;
        for (String key : keys) {
            product = product.with(series(box, key, "").orElse(Varying.ONE), (first, second) -> first * second);
        }
        return product;
    }

    Varying co2At(Box component, Box.Port port) throws BadInput {
        return valuation.co2At(component, port, series);
    }

    static String flowUnit(Terminal terminal) {
        return ((Carrier) terminal.bus.carrier().element()).rateUnit();
    }

    String priceUnit(Terminal terminal) throws BadInput {
        return valuation.currency() + "/" + unit(terminal.carrier);
    }
}
