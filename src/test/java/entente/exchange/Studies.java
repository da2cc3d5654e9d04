package entente.exchange;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import entente.exchange.draft.Imported;
import entente.model.plan.Plan;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Watcher;
import entente.study.methods.Study;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Small studies in the two tools' formats, written for these tests. */
public final class Studies {
    private Studies() {}

    /** The arguments are pairs of a table's name and its rows, which are parted by blanks. */
    public static Path pypsa(Path parent, String... tables) throws IOException {
        var folder = Files.createDirectories(parent.resolve("network"));
        var all = new LinkedHashMap<>(Map.of(
                "buses",
                "name,carrier power,AC",
                "snapshots",
                ",snapshot,objective,stores,generators 0,2030-01-01T00:00,2,2,2 1,2030-01-01T02:00,2,2,2",
                "loads",
                "name,bus,p_set town,power,10"));
        for (int at = 0; at < tables.length; at += 2) {
            all.put(tables[at], tables[at + 1]);
        }
        for (var table : all.entrySet()) {
            Files.writeString(
                    folder.resolve(table.getKey() + ".csv"), table.getValue().replace(' ', '\n') + "\n");
        }
        return folder;
    }

    public static Plan cheapest(Imported imported) throws NoPlan {
        return Study.run(imported.project(), Request.PLAIN, Watcher.NONE).plan();
    }

    /**
     * Two hours that stand for one undiscounted year and are not extrapolated. Power costs 10 and then 100, and 40 kg of hydrogen
     * are wanted in the second hour. The electrolyser makes 20 kg from each MWh.
     */
    public static Cairn depot() {
        return new Cairn()
                .box("Money", "TecEcoAnalysis", "", "NbYear=1", "DiscountRate=0.25")
                .box("Time", "SimulationControl", "", "FutureSize=2", "UseExtrapolationFactor=false")
                .box("Power", "EnergyVector", "")
                .box("H2", "EnergyVector", "", "IsMassCarrier=true", "LHV=0.03")
                .bus("Wires", "Power")
                .bus("Pipes", "H2")
                .box("Grid", "Grid", "GridFree", "MaxFlow=100", "UseProfileBuyPrice=price")
                .port("Grid", "GridFlow", "OUTPUT", 1, "Wires")
                .box("Stack", "Converter", "Electrolyzer", "Efficiency=0.6", "MaxPower=-10", "Capex=5")
                .port("Stack", "UsedPower", "INPUT", 1, "Wires")
                .port("Stack", "H2MassFlowRate", "OUTPUT", 1, "Pipes")
                .box("Tank", "Storage", "StorageGen", "MaxEsto=-1000", "Capex=1", "InitSOC=0")
                .port("Tank", "Flow", "OUTPUT", 1, "Pipes")
                .box("Buses", "SourceLoad", "SourceLoad", "UseProfileLoadFlux=load")
                .port("Buses", "SourceLoadFlow", "INPUT", 1, "Pipes");
    }

    /** A Cairn study in the making. */
    public static final class Cairn {
        private final Map<String, ObjectNode> boxes = new LinkedHashMap<>();
        private final List<List<String>> links = new ArrayList<>();

        public Cairn box(String name, String type, String model, String... settings) {
            var box = JsonNodeFactory.instance
                    .objectNode()
                    .put("nodeName", name)
                    .put("nodeId", "id" + boxes.size())
                    .put("componentPERSEEType", type)
                    .put("nodeTechnoType", model)
                    .put("x", 100 * boxes.size())
                    .put("y", 50);
            box.putArray("nodePortsData").addObject().putArray("ports");
            boxes.put(name, box);
            return set(name, settings);
        }

        public Cairn bus(String name, String carrier) {
            box(name, "BusFlowBalance", "NodeLaw").boxes.get(name).put("componentCarrier", carrier);
            return this;
        }

        public Cairn set(String name, String... settings) {
            for (String setting : settings) {
                boxes.get(name)
                        .withArray(setting.startsWith("UseProfile") ? "timeSeriesListJson" : "paramListJson")
                        .addObject()
                        .put("key", setting.substring(0, setting.indexOf('=')))
                        .put("value", setting.substring(setting.indexOf('=') + 1));
            }
            return this;
        }

        /** The port is named after its place among the box's ports: P0, P1 and so on. */
        public Cairn port(String name, String variable, String direction, double coefficient, String bus) {
            var ports = boxes.get(name).withArray("/nodePortsData/0/ports");
            links.add(List.of(name, "P" + ports.size(), bus));
            ports.addObject()
                    .put("name", links.get(links.size() - 1).get(1))
                    .put("variable", variable)
                    .put("direction", direction)
                    .put("coeff", coefficient);
            return this;
        }

        /** Writes the study with its series file beside it. */
        public Path write(Path folder, boolean isPaged) throws IOException {
            var root = JsonNodeFactory.instance.objectNode();
            var page = isPaged ? root.putObject("Page1") : root;
            page.putArray("Components").addAll(boxes.values());
            for (var link : links) {
                String by = isPaged ? "Name" : "Id";
                String tail = boxes.get(link.get(0)).get("node" + by).asText();
                String head = boxes.get(link.get(2)).get("node" + by).asText();
                page.withArray("Links")
                        .addObject()
                        .put("tailNode" + by, tail)
                        .put("tailSocket" + by, tail + "." + link.get(1))
                        .put("headNode" + by, head)
                        .put("headSocket" + by, head + ".I0");
            }
            Files.writeString(
                    folder.resolve("depot_dataseries.csv"),
                    "Time;price;load\n01/06/2030 00:00;prix;débit\ns;eur/kWh;kg/h\ntrue;true;true\n3600;0,01;0\n7200;0,1;40\n",
                    StandardCharsets.ISO_8859_1);
            return Files.writeString(folder.resolve("depot.json"), root.toString());
        }
    }
}
