package entente.exchange.pypsa;

import entente.exchange.draft.Bus;
import entente.exchange.draft.DraftElement;
import entente.exchange.draft.ProjectDraft;
import entente.exchange.draft.Varying;
import entente.project.StudySettings;
import entente.project.check.BadInput;
import entente.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What all components of one network refer to: its snapshots, its buses and its carriers. */
final class Network {
    final ProjectDraft draft;
    final Snapshots snapshots;
    final Capacities capacities;
    private final Map<String, Bus> buses = new HashMap<>();
    private final Map<String, Asset> carriers = new HashMap<>();
    private final Map<String, String> carrierOfBus = new HashMap<>();
    private boolean hasCo2Cap;

    Network(ProjectDraft draft, Snapshots snapshots, Capacities capacities, List<Asset> carriers) {
        this.draft = draft;
        this.snapshots = snapshots;
        this.capacities = capacities;
        carriers.forEach(carrier -> this.carriers.put(carrier.name, carrier));
    }

    /** Each bus becomes a junction. */
    void addBuses(List<Asset> all, List<Asset> links) throws BadInput {
        all.forEach(bus -> carrierOfBus.put(bus.name, bus.text("carrier").isEmpty() ? "AC" : bus.text("carrier")));
        var names = withPortsApart(links);
        var made = new HashMap<String, DraftElement>();
        for (var bus : all) {
            // PyPSA's units are only labels, such as MWh_th or t_co2.
            var mass = Pattern.compile("(t|kg)(?![a-z]).*").matcher(bus.text("unit"));
            var carrier = made.computeIfAbsent(
                    names.getOrDefault(bus.name, ""),
                    name -> draft.carrier(name, mass.matches() ? mass.group(1) : "MWh"));
            var junction = draft.bus(bus.name, carrier);
            buses.put(bus.name, junction);
            draft.remarks.took(bus.subject, junction.junction());
        }
    }

    /** The name of each bus's carrier. A converter tells its ports apart by their carriers, so a bus may need one of its own. */
    private Map<String, String> withPortsApart(List<Asset> links) throws BadInput {
        var names = new HashMap<>(carrierOfBus);
        for (var link : links) {
            var busOfPort = new HashMap<List<Object>, String>();
            for (String port : Branches.ports(link)) {
                String bus = link.text(port);
                boolean gives = !port.equals("bus0")
                        && link.varying(Branches.efficiencyOf(port), 1).mean() > 0;
                String carrier = names.getOrDefault(bus, "");
                if (!busOfPort
                        .computeIfAbsent(List.of(gives, carrier), unknown -> bus)
                        .equals(bus)) {
                    names.put(bus, carrier + " (" + bus + ")");
                }
            }
        }
        return names;
    }

    Bus bus(Asset asset, String attribute) throws BadInput {
        return Optional.ofNullable(buses.get(asset.text(attribute)))
                .orElseThrow(() -> asset.error(
                        Text.of("exchange.pypsa.unknownBus", attribute, Text.quoted(asset.text(attribute)))));
    }

    /** In kg for each MWh of this fuel. */
    double co2Of(String carrier) throws BadInput {
        var found = carriers.get(carrier);
        return found == null ? 0 : 1000 * found.number("co2_emissions", 0);
    }

    /** Whether a CO₂ limit counts the change of this storage's stock. */
    boolean countsCo2Of(Asset storage) throws BadInput {
        return hasCo2Cap
                && co2Of(
                                storage.text("carrier").isEmpty()
                                        ? carrierOfBus.getOrDefault(storage.text("bus"), "")
                                        : storage.text("carrier"))
                        != 0;
    }

    void addConstraint(Asset constraint) throws BadInput {
        boolean isOnCo2 = Set.of("", "primary_energy").contains(constraint.text("type"))
                && Set.of("", "co2_emissions").contains(constraint.text("carrier_attribute"));
        if (!isOnCo2 || constraint.text("sense").equals(">=")) {
            draft.remarks.leftOut(constraint.subject, "pypsa.constraint");
            return;
        } else if (!constraint.text("sense").equals("<=")) {
            draft.remarks.approximated(constraint.subject, "pypsa.co2Equality");
        }
        // Entente counts CO₂ with the same weight as money.
        double cap = 1000 * constraint.number("constant", 0) * snapshots.costWeight() / snapshots.co2Weight();
        if (StudySettings.CO2_CAP.range().contains(cap)) {
            hasCo2Cap = true;
            draft.study.set(
                    StudySettings.CO2_CAP,
                    Math.min(cap, draft.study.get(StudySettings.CO2_CAP).at(0)));
            draft.remarks.took(constraint.subject, "co2Cap");
        } else if (cap != Double.POSITIVE_INFINITY) {
            draft.remarks.leftOut(constraint.subject, "outOfRange", "constant");
        }
    }

    /** A limit as a share of the nominal power. Where a fixed capacity has a set dispatch, that is both its limits. */
    Varying share(Asset asset, String attribute, double fallback) throws BadInput {
        var limit = asset.varying(attribute, fallback);
        double power = Capacities.fixed(asset, "p_nom").orElse(0);
        return power > 0 && Double.isFinite(power)
                ? limit.with(asset.varying("p_set", Double.NaN), (free, set) -> Double.isNaN(set) ? free : set / power)
                : limit;
    }

    RunningRules operation(Asset asset) {
        return new RunningRules(draft, snapshots, asset);
    }
}
