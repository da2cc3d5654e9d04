package entente.exchange.pypsa;

import entente.exchange.draft.DraftElement;
import entente.exchange.draft.Imported;
import entente.exchange.draft.ProjectDraft;
import entente.exchange.draft.StudyFolder;
import entente.project.check.BadInput;
import entente.project.component.ComponentKind;
import entente.project.component.Demand;
import entente.project.component.Source;
import entente.project.parameter.Element;
import entente.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Turns the folder that PyPSA's export_to_csv_folder writes into a project whose least cost is the network's objective. */
public final class PypsaImport {
    /** The one table that every network has. */
    public static final String BUSES = "buses.csv";

    private PypsaImport() {}

    public static Imported read(Path source, StudyFolder folder) throws BadInput {
        var draft = new ProjectDraft(
                source.toString(),
                String.valueOf(source.toAbsolutePath().normalize().getFileName())
                        .replaceFirst("(?i)\\.zip$", ""));
        var tables = new Tables(folder, draft.remarks);
        var snapshots = Snapshots.read(folder, draft.remarks);
        tables.of("network").stream()
                .filter(network -> !Set.of("", "Unnamed Network").contains(network.name))
                .forEach(network -> draft.about.set(Element.NAME, network.name));
        var buses = tables.of("buses");
        var loads = tables.of("loads");
        var generators = tables.of("generators");
        var links = tables.of("links");
        var stores = tables.of("stores");
        var units = tables.of("storage_units");
        var lines = Stream.concat(tables.of("lines").stream(), tables.of("transformers").stream())
                .toList();
        var sized = Stream.of(generators, links, stores, units, lines)
                .flatMap(List::stream)
                .toList();
        draft.cover(
                snapshots.start(),
                snapshots.stepMinutes(),
                snapshots.count(),
                buses.size() + loads.size() + sized.size());
        tables.readSeries(snapshots);

        var network = new Network(draft, snapshots, new Capacities(draft, snapshots, sized), tables.of("carriers"));
        var supplies = new Generators(network);
        var branches = new Branches(network, draft);
        var storages = new Storages(network, draft);
        network.addBuses(buses, links);
        each(tables.of("global_constraints"), network::addConstraint);
        each(generators, supplies::add);
        each(links, branches::addLink);
        each(lines, branches::addLine);
        each(stores, storages::addStore);
        each(units, storages::addUnit);
        each(loads, load -> addLoad(network, load));
        tables.listUnused();
        return draft.finish("PyPSA");
    }

    private interface Mapping {
        void add(Asset asset) throws BadInput;
    }

    private static void each(List<Asset> assets, Mapping mapping) throws BadInput {
        for (var asset : assets) {
            mapping.add(asset);
        }
    }

    /** A negative load is a supply that must be taken. */
    private static void addLoad(Network network, Asset load) throws BadInput {
        var draft = network.draft;
        var bus = network.bus(load, "bus");
        var taken = load.varying("p_set", 0).times(-load.number("sign", -1));
        var parts = new ArrayList<DraftElement>();
        if (taken.highest() > 0 || taken.is(0)) {
            parts.add(draft.sink(ComponentKind.DEMAND, load.name, bus).set(Demand.DEMAND, taken.positivePart()));
        }
        if (taken.lowest() < 0) {
            parts.add(draft.source(Text.of("exchange.name.mustRun", load.name), bus)
                    .set(Source.LIMIT, taken.times(-1).positivePart())
                    .set(Source.MAY_SPILL, false));
        }
        draft.remarks.took(load.subject, parts.toArray(DraftElement[]::new));
    }
}
