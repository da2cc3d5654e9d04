package entente.present.diagram;

import entente.model.appraisal.Footprints;
import entente.present.diagram.Diagram.Card;
import entente.present.diagram.Diagram.Face;
import entente.present.diagram.Diagram.Frame;
import entente.present.diagram.Diagram.Wire;
import entente.present.table.FootprintTables;
import entente.project.Names;
import entente.project.component.Component;
import entente.study.Result;
import entente.text.Numbers;
import entente.text.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javafx.geometry.Rectangle2D;

/** A result on the diagram of its project: links as wide as their flows, the chosen sizes, and the satisfactions. */
public final class Overlay {
    private static final double THINNEST = 1.5;
    private static final double WIDEST = 11;
    private static final double LETTER_WIDTH = 7.8;

    private final Map<String, Double> widths = new HashMap<>();
    private final Map<String, String> words = new HashMap<>();

    /** Each carrier's largest flow gets the full width, as their units differ. */
    public Overlay(Result result) {
        var plan = result.plan();
        var project = result.project();
        project.links().stream()
                .collect(Collectors.groupingBy(project::carrierOf))
                .values()
                .forEach(links -> {
                    double[] quantities =
                            links.stream().mapToDouble(plan::traffic).toArray();
                    double largest = DoubleStream.of(quantities).max().orElse(0);
                    for (int i = 0; i < quantities.length; i++) {
                        widths.put(
                                links.get(i).id(),
                                quantities[i] > 1e-7 * largest
                                        ? Math.max(THINNEST, WIDEST * quantities[i] / largest)
                                        : 0);
                    }
                });
        var footprints = new Footprints(plan);
        project.contracts().stream()
                .filter(any -> plan.ledger().grossCo2() > 0)
                .forEach(contract -> footprints
                        .of(contract.link())
                        .ifPresent(own -> words.put(
                                contract.id(),
                                Text.of(
                                        "plant.tag",
                                        Numbers.fixed(
                                                FootprintTables.shown(own.co2PerUnit()),
                                                Math.abs(own.co2PerUnit()) < 20 ? 1 : 0)))));
        plan.sizes()
                .forEach((id, size) -> words.put(
                        id,
                        size == 0
                                ? Text.of("result.notBuilt")
                                : Names.count(project, project.get(id, Component.class), size)
                                        .text()));
        result.standings()
                .forEach(standing -> words.put(
                        standing.actor().id(),
                        standing.satisfaction().stream()
                                .mapToObj(share -> Numbers.percent(share, 0))
                                .findFirst()
                                .orElse("")));
    }

    public Diagram on(Diagram diagram) {
        return new Diagram(
                diagram.frames().stream()
                        .map(frame -> new Frame(
                                frame.id(),
                                frame.box(),
                                frame.name(),
                                words.getOrDefault(frame.id(), frame.note()),
                                frame.colour(),
                                frame.mark()))
                        .toList(),
                diagram.wires().stream()
                        .map(wire -> new Wire(
                                wire.id(),
                                wire.course(),
                                widths.getOrDefault(wire.id(), wire.width()),
                                wire.colour(),
                                wire.isExhaust(),
                                wire.tag().map(tag -> withCo2(tag, words.getOrDefault(wire.id(), ""))),
                                wire.mark()))
                        .toList(),
                diagram.cards().stream().map(this::on).toList(),
                diagram.faded());
    }

    /** A contract's price, and below it the CO₂ in each unit. */
    private static Diagram.Tag withCo2(Diagram.Tag price, String co2) {
        if (co2.isEmpty()) {
            return price;
        }
        var box = price.box();
        double width = Math.max(box.getWidth(), 14 + LETTER_WIDTH * co2.length());
        return new Diagram.Tag(
                price.text(),
                co2,
                new Rectangle2D(
                        box.getMinX() - (width - box.getWidth()) / 2,
                        box.getMinY() - Diagram.Tag.LINE / 2,
                        width,
                        box.getHeight() + Diagram.Tag.LINE));
    }

    private Card on(Card card) {
        var face = card.face();
        String figure = words.getOrDefault(card.id(), "");
        String caption = face.isActor() ? Text.of("window.satisfied", figure) : figure;
        return figure.isEmpty()
                ? card
                : new Card(
                        card.id(),
                        card.box(),
                        new Face(face.kind(), face.name(), caption, face.colour(), face.sockets(), face.mark()));
    }
}
