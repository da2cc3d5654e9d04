package entente.present.chart.flow;

import entente.present.chart.Palette;
import entente.present.chart.flow.FlowGraph.Node;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Component;
import entente.text.Text;
import java.util.Map;

/** The nodes that stand for actors, components, and the places where flows begin and end. */
final class Places {
    static final String GREY = "#8a94a3";

    private final Project project;
    private final Map<String, String> colours;

    Places(Project project) {
        this.project = project;
        colours = Palette.all(project);
    }

    String colour(String id) {
        return colours.getOrDefault(id, GREY);
    }

    Node account(String id) {
        return new Node(id, Names.ofAccount(project, id).text(), colour(id));
    }

    Node component(Component component) {
        return new Node(component.id(), Names.of(project, component).text(), colour(component.owner()));
    }

    /** One that all share, named by report.place.KEY. */
    static Node end(String key) {
        return new Node("(" + key + ")", Text.of("report.place." + key), GREY);
    }

    /** One that belongs to another node. */
    static Node end(String key, Node of) {
        return new Node("(" + key + ")" + of.id(), Text.of("report.place." + key, of.name()), of.colour());
    }
}
