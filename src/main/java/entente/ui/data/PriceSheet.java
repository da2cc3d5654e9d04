package entente.ui.data;

import entente.present.form.Field;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.edit.Linking;
import entente.project.edit.Port;
import entente.project.edit.Removal;
import entente.text.Text;
import entente.ui.state.Document;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Cell;
import org.commonmark.node.Heading;

/** The prices of one carrier, sellers by buyers. A price in an empty cell makes a contract, and clearing one ends it. */
final class PriceSheet implements Sheet {
    private final Document.State state;
    private final Project project;
    private final Carrier carrier;
    private final List<Link> links;
    private final List<Component> sellers;
    private final List<Component> buyers;

    PriceSheet(Document.State state, Carrier carrier) {
        this.state = state;
        this.carrier = carrier;
        project = state.project();
        links = project.links().stream()
                .filter(link -> project.carrierOf(link).equals(Optional.of(carrier)))
                .toList();
        sellers = parties(Component::outputs, Link::from);
        buyers = parties(Component::inputs, Link::to);
    }

    /** The actors' components that are in a contract on this side, or have no link on it yet. */
    private List<Component> parties(Function<Component, List<String>> ports, Function<Link, String> end) {
        var trading = project.contracts().stream()
                .map(Contract::link)
                .filter(links::contains)
                .map(end)
                .collect(Collectors.toSet());
        var linked = links.stream().map(end).collect(Collectors.toSet());
        return project.actors().stream()
                .flatMap(actor -> project.ownedBy(actor, Component.class).stream())
                .filter(component -> trading.contains(component.id())
                        || (ports.apply(component).contains(carrier.id()) && !linked.contains(component.id())))
                .toList();
    }

    boolean isEmpty() {
        return sellers.stream()
                .allMatch(seller ->
                        buyers.stream().allMatch(buyer -> buyer.holder().equals(seller.holder())));
    }

    /** The actor's name alone, where it has just one component on this side. */
    private String name(Component party, List<Component> side) {
        boolean isAlone = side.stream()
                        .filter(other -> other.holder().equals(party.holder()))
                        .count()
                == 1;
        return Names.of(project, isAlone ? project.get(party.holder(), Actor.class) : party)
                .text();
    }

    @Override
    public List<Heading> headings() {
        return Stream.concat(
                        Stream.of(new Heading(
                                Text.of("window.prices.corner"), Text.of("window.prices.help"), 250, false)),
                        buyers.stream()
                                .map(buyer -> new Heading(
                                        name(buyer, buyers),
                                        Text.of("window.prices.help"),
                                        Math.max(
                                                165,
                                                Math.min(
                                                        300,
                                                        30
                                                                + 7.2
                                                                        * name(buyer, buyers)
                                                                                .length())),
                                        true)))
                .toList();
    }

    @Override
    public int rows() {
        return isEmpty() ? 0 : sellers.size();
    }

    @Override
    public Cell cell(int row, int column) {
        if (column == 0) {
            return new Cell(name(sellers.get(row), sellers), "", false, Optional.empty(), false, false);
        }
        String blank = isEditable(row, column) ? Text.of("window.prices.none") : "";
        return field(row, column)
                .map(field -> Cell.of(state, field))
                .orElse(new Cell("", blank, true, Optional.empty(), false, true));
    }

    @Override
    public boolean isEditable(int row, int column) {
        return column > 0
                && !sellers.get(row).holder().equals(buyers.get(column - 1).holder());
    }

    @Override
    public Optional<Field> field(int row, int column) {
        return links.stream()
                .filter(link -> isEditable(row, column)
                        && link.from().equals(sellers.get(row).id())
                        && link.to().equals(buyers.get(column - 1).id()))
                .findFirst()
                .map(link -> new Field(project, link, Link.PRICE));
    }

    @Override
    public Project with(List<Typed> cells) throws Refusal {
        var edited = project;
        for (var cell : cells) {
            if (cell.text().strip().equals(copied(cell.row(), cell.column()))) {
                continue;
            }
            if (isEditable(cell.row(), cell.column())) {
                edited = with(edited, cell);
            } else if (!cell.text().isBlank()) {
                throw new Refusal(
                        cell.column() == 0
                                ? Text.of(
                                        "window.prices.otherSeller",
                                        Text.quoted(cell.text()),
                                        Text.quoted(copied(cell.row(), 0)))
                                : Text.of("window.prices.itself", copied(cell.row(), 0)));
            }
        }
        return edited;
    }

    private Project with(Project edited, Typed cell) throws Refusal {
        var existing =
                field(cell.row(), cell.column()).map(field -> field.element().id());
        if (cell.text().isBlank()) {
            if (state.variant().isPresent() && existing.isPresent()) {
                throw new Refusal(Text.of("window.prices.endInVariant"));
            }
            return Removal.of(edited, existing.map(Set::of).orElse(Set.of()));
        }
        var linking = new Linking(
                edited,
                new Port(sellers.get(cell.row()).id(), carrier.id(), true),
                new Port(buyers.get(cell.column() - 1).id(), carrier.id(), false));
        var linked = existing.isPresent() ? edited : linking.made();
        var field = new Field(linked, linked.get(existing.orElseGet(linking::id), Link.class), Link.PRICE);
        return field.with(field.read(cell.text()));
    }
}
