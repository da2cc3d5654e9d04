package entente.model.formulation;

import entente.lp.ColumnRange;
import entente.project.Claims;
import entente.project.Project;
import entente.project.component.Toll;
import entente.project.contract.Contract;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes out flow that only goes round in a circle among junctions and storages, and changes nobody's accounts. */
final class Circulation {
    private record Arc(String from, String to, ColumnRange flow) {}

    private record Pair(ColumnRange there, ColumnRange back) {}

    private final int steps;
    private final Map<String, List<Arc>> freeArcs = new HashMap<>();

    /** Contracts that run both ways between two components at one price. */
    private final List<Pair> mirrored = new ArrayList<>();

    Circulation(Project project, Flows flows) {
        steps = project.horizon().steps();
        var earlier = new ArrayList<Contract>();
        // Certificates and claims ride on the flows, and a circle may be what swaps them.
        var certified = new Claims(project)
                .certifiers().stream()
                        .flatMap(converter -> Stream.of(converter.input(), converter.output()))
                        .collect(Collectors.toSet());
        for (var link : project.routes()) {
            // What leaves a tolled pipe is paid for, so it changes the accounts.
            if (!project.canCircle(link)
                    || certified.contains(project.carrierOf(link).orElseThrow().id())
                    || (Toll.isOn(project.origin(link))
                            && project.origin(link).stock().isEmpty())) {
                continue;
            }
            var flow = flows.columnsOf(link);
            var contract = project.contractOn(link);
            if (contract.isPresent()) {
                earlier.stream()
                        .filter(contract.get()::cancelsOut)
                        .forEach(back -> mirrored.add(new Pair(flow, flows.columnsOf(back.link()))));
                earlier.add(contract.get());
            } else {
                freeArcs.computeIfAbsent(link.from(), id -> new ArrayList<>())
                        .add(new Arc(link.from(), link.to(), flow));
            }
        }
    }

    void removeFrom(double[] values) {
        for (int step = 0; step < steps; step++) {
            for (var pair : mirrored) {
                cancel(List.of(pair.there(), pair.back()), step, values);
            }
            var finished = new HashSet<String>();
            for (String node : freeArcs.keySet()) {
                while (cancelOneCircle(node, new ArrayList<>(), finished, step, values)) {
                    // Each circle empties one of its arcs, so this ends.
                }
            }
        }
    }

    /** Searches depth first from the node, which the path leads to. No circle passes a finished node. */
    private boolean cancelOneCircle(String node, List<Arc> path, Set<String> finished, int step, double[] values) {
        for (int i = 0; i < path.size(); i++) {
            if (path.get(i).from().equals(node)) {
                cancel(path.subList(i, path.size()).stream().map(Arc::flow).toList(), step, values);
                return true;
            }
        }
        for (var arc : freeArcs.getOrDefault(node, List.of())) {
            if (values[arc.flow().index(step)] > 0 && !finished.contains(arc.to())) {
                path.add(arc);
                if (cancelOneCircle(arc.to(), path, finished, step, values)) {
                    return true;
                }
                path.remove(path.size() - 1);
            }
        }
        finished.add(node);
        return false;
    }

    private static void cancel(List<ColumnRange> circle, int step, double[] values) {
        double least = circle.stream()
                .mapToDouble(flow -> values[flow.index(step)])
                .min()
                .orElseThrow();
        circle.forEach(flow -> values[flow.index(step)] -= least);
    }
}
