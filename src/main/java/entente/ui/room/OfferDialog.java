package entente.ui.room;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.styled;

import entente.negotiation.terms.OpeningOffer;
import entente.negotiation.terms.OpeningOffer.Party;
import entente.present.chart.CrossingChart;
import entente.present.chart.Palette;
import entente.project.Names;
import entente.project.Project;
import entente.project.TypedValues;
import entente.project.component.Carrier;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.parameter.Range;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.TypedNumber;
import entente.text.UserText;
import entente.ui.help.Subject;
import entente.ui.look.Dialogs;
import entente.ui.look.Parts;
import entente.ui.results.FigureView;
import entente.ui.results.ResultsContext;
import entente.ui.state.room.Room;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Each party states its price range, and sees where the lines cross. */
final class OfferDialog {
    private static final double WIDTH = 1040;

    private final Room room;
    private final Project table;
    private final Map<Party, List<TextField>> boxes = new LinkedHashMap<>();
    private final Label fault = Parts.named(Parts.paragraph("", "objection"), "offer-fault");
    private final ListView<Contract> pairs = Parts.named(new ListView<>(), "offer-pairs");
    private final FigureView lines;
    private final BooleanProperty isFaulty = new SimpleBooleanProperty();
    private OpeningOffer offer;

    OfferDialog(Room room, ResultsContext context) {
        this.room = room;
        table = room.table();
        offer = OpeningOffer.of(room.base(), room.statedRanges());
        lines = new FigureView(context, "crossing", Subject.CROSSING);
    }

    void ask(Window owner) {
        pairs.getItems()
                .setAll(OpeningOffer.contracts(room.base()).stream()
                        .filter(contract ->
                                table.inForce().contract(contract.id()).isPresent())
                        .toList());
        pairs.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Contract contract, boolean isEmpty) {
                super.updateItem(contract, isEmpty);
                setText(contract == null || isEmpty ? "" : describe(contract));
            }
        });
        pairs.getSelectionModel().selectFirst();
        pairs.getSelectionModel().selectedItemProperty().subscribe(this::draw);
        var ranges = Parts.scrolling(ranges());
        var left = styled(new VBox(ranges, fault, pairs), "offer-side");
        var body = styled(
                new VBox(
                        Parts.paragraph(Text.of("room.offer.help"), "muted"),
                        styled(new HBox(left, lines), "side-by-side")),
                "dialog-body");
        var apply = Dialogs.button("room.offer.apply", ButtonBar.ButtonData.OK_DONE);
        var dialog = Dialogs.of(owner, Text.of("room.offer.title"), body, apply, Dialogs.cancel());
        Parts.named(dialog.getDialogPane().lookupButton(apply), "offer-apply")
                .disableProperty()
                .bind(isFaulty);
        read();
        var answer = Dialogs.ask(dialog, WIDTH);
        if (answer.equals(Optional.of(apply))) {
            room.state(offer.ranges());
            room.move(now -> offer.applyTo(now, room.base()));
        }
    }

    private String describe(Contract contract) {
        var price = offer.crossing(table, contract).price();
        return Text.of(
                "common.problem",
                UserText.abridged(Names.of(table, contract.link()).text(), 44),
                price.isEmpty()
                        ? Text.of("room.noTrade")
                        : Numbers.price(
                                price.getAsDouble(),
                                table.economics().currency(),
                                table.carrierOf(contract.link()).orElseThrow().unit()));
    }

    private GridPane ranges() {
        var grid = styled(new GridPane(), "offer-ranges");
        grid.addRow(
                0,
                label(""),
                label(Text.of("room.offer.lowest"), "muted"),
                label(Text.of("room.offer.highest"), "muted"));
        offer.ranges().forEach((party, range) -> {
            var pair = List.of(box(party, "low", range.lowest()), box(party, "high", range.highest()));
            boxes.put(party, pair);
            var name = label(name(party));
            name.setGraphic(Parts.dot(Palette.of(table, table.get(party.actor(), Actor.class))));
            GridPane.setHgrow(name, Priority.ALWAYS);
            var unit = label(Numbers.unit(unit(party)), "muted");
            unit.setMinWidth(Region.USE_PREF_SIZE);
            grid.addRow(boxes.size(), name, pair.get(0), pair.get(1), unit);
        });
        return grid;
    }

    private String name(Party party) {
        return Text.of(
                party.sells() ? "room.offer.asks" : "room.offer.bids",
                UserText.abridged(Names.ofAccount(table, party.actor()).text(), 26));
    }

    private String unit(Party party) {
        return table.economics().currency() + "/"
                + table.get(party.carrier(), Carrier.class).unit();
    }

    private TextField box(Party party, String end, double price) {
        var box = Parts.named(
                new TextField(TypedNumber.write(price)), (party.sells() ? "ask-" : "bid-") + party.actor() + "-" + end);
        box.setAccessibleText(name(party));
        box.textProperty().subscribe(this::read);
        return box;
    }

    private void read() {
        var ranges = new LinkedHashMap<>(offer.ranges());
        var faults = new ArrayList<String>();
        boxes.forEach((party, pair) -> {
            double[] ends = pair.stream()
                    .flatMapToDouble(box -> TypedValues.number(box.getText(), unit(party)).stream())
                    .filter(Range.ANY::contains)
                    .toArray();
            if (ends.length < 2 || ends[0] > ends[1]) {
                faults.add(Text.of(
                        ends.length < 2 ? "room.offer.notNumbers" : "room.offer.reversed",
                        Names.ofAccount(table, party.actor()),
                        Numbers.unit(unit(party))));
            } else {
                ranges.put(party, Range.between(ends[0], ends[1]));
            }
        });
        if (!ranges.equals(offer.ranges())) {
            room.state(ranges);
        }
        offer = new OpeningOffer(ranges);
        fault.setText(faults.stream().findFirst().orElse(""));
        isFaulty.set(!faults.isEmpty());
        pairs.refresh();
        draw();
    }

    private void draw() {
        Optional.ofNullable(pairs.getSelectionModel().getSelectedItem())
                .ifPresent(contract ->
                        lines.show(shade -> CrossingChart.of(table, contract, offer.crossing(table, contract), shade)));
    }
}
