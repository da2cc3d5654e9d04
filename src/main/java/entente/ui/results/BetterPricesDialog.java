package entente.ui.results;

import entente.project.Names;
import entente.project.Project;
import entente.project.TypedValues;
import entente.project.Units;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.parameter.Range;
import entente.project.parameter.Value;
import entente.study.Result;
import entente.study.advice.BetterOffer;
import entente.study.advice.BetterPrices;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.TypedNumber;
import entente.text.UserText;
import entente.ui.look.Dialogs;
import entente.ui.look.Parts;
import entente.ui.state.Consultation;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;

/** Takes a range for each price, and searches them for prices at which nobody loses, or at which clashing red lines all hold. */
final class BetterPricesDialog {
    private static final double WIDTH = 820;
    private static final double FIRST_REACH = 0.2;
    private static final double MOST_RANGES_HEIGHT = 270;
    private static final double ANSWER_HEIGHT = 170;

    private final Advice advice;
    private final Project project;
    private final Optional<Result> deal;
    private final Consultation<BetterOffer> consultation;
    private final Map<Contract, List<TextField>> boxes = new LinkedHashMap<>();
    private final Map<String, Label> offered = new HashMap<>();
    private final Label fault = Parts.named(Parts.paragraph("", "objection"), "better-fault");
    private final Button search =
            Parts.textButton("better-search", MaterialDesignM.MAGNIFY, Text.of("window.better.search"), this::search);

    BetterPricesDialog(Advice advice, Project project, Optional<Result> deal) {
        this.advice = advice;
        this.project = project.inForce();
        this.deal = deal;
        consultation = advice.context().solves.consultation();
    }

    void ask(Window owner) {
        var ranges = Parts.scrolling(ranges());
        ranges.setMaxHeight(MOST_RANGES_HEIGHT);
        var sentences = Parts.named(Parts.styled(new VBox(), "advice"), "better-answer");
        var answer = Parts.scrolling(sentences);
        answer.setPrefHeight(ANSWER_HEIGHT);
        VBox.setVgrow(answer, Priority.ALWAYS);
        String key = "window.better" + (deal.isPresent() ? "" : ".clash");
        var body = Parts.styled(
                new VBox(
                        Parts.paragraph(Text.of(boxes.isEmpty() ? "window.better.noPrices" : key + ".help"), "muted"),
                        ranges,
                        Parts.styled(
                                new HBox(Parts.styled(search, "accent"), new WorkLine(consultation, true), fault),
                                "button-row"),
                        answer),
                "dialog-body");
        Stream.of(ranges, search).forEach(part -> Parts.show(part, !boxes.isEmpty()));
        var take = new ButtonType(advice.takeLabel(), ButtonBar.ButtonData.OTHER);
        var dialog = Dialogs.of(owner, Text.of(key + ".title"), body, take, Advice.close());
        var takeButton = Parts.named(dialog.getDialogPane().lookupButton(take), "take-offer");
        consultation.stateProperty().subscribe(state -> {
            offered.forEach((id, label) -> label.setText(state.answer().stream()
                    .flatMap(offer -> offer.changes().stream())
                    .filter(change -> change.element().equals(id))
                    .map(change -> TypedNumber.write(((Value.Amount) change.value()).number()))
                    .findFirst()
                    .orElse("")));
            sentences
                    .getChildren()
                    .setAll(state.answer().stream()
                            .flatMap(offer -> Text.each(offer.sentences()).stream())
                            .map(Parts::paragraph)
                            .toList());
            takeButton.setDisable(advice.take().isEmpty()
                    || state.answer().filter(BetterOffer::isFound).isEmpty());
        });
        if (!boxes.isEmpty()) {
            search();
        }
        boolean isTaken = Dialogs.ask(dialog, WIDTH).equals(Optional.of(take));
        var offer = consultation.stateProperty().get().answer().filter(any -> isTaken);
        consultation.cancel();
        offer.ifPresent(found -> advice.take().orElseThrow().accept(found.changes()));
    }

    private GridPane ranges() {
        var grid = Parts.styled(new GridPane(), "offer-ranges");
        grid.addRow(
                0,
                Parts.label(""),
                Parts.label(Text.of("window.better.now"), "muted"),
                Parts.label(Text.of("room.offer.lowest"), "muted"),
                Parts.label(Text.of("room.offer.highest"), "muted"),
                Parts.label(Text.of("window.better.offered"), "muted"));
        BetterPrices.around(project, FIRST_REACH).forEach((id, range) -> {
            var contract = project.contract(id).orElseThrow();
            var pair = List.of(box(contract, "low", range.lowest()), box(contract, "high", range.highest()));
            boxes.put(contract, pair);
            var price = Parts.named(Parts.label("", "item-name"), "offered-" + id);
            offered.put(id, price);
            var name = Parts.label(UserText.abridged(name(contract), 56));
            GridPane.setHgrow(name, Priority.ALWAYS);
            grid.addRow(
                    boxes.size(),
                    name,
                    Parts.label(TypedNumber.write(contract.listedPrice())),
                    pair.get(0),
                    pair.get(1),
                    price,
                    Parts.label(Numbers.unit(unit(contract)), "muted"));
        });
        return grid;
    }

    private String name(Contract contract) {
        return Names.of(project, contract.link()).text();
    }

    private String unit(Contract contract) {
        return Units.of(project, contract.link(), Link.PRICE).orElse("");
    }

    private TextField box(Contract contract, String end, double price) {
        var box = Parts.named(new TextField(TypedNumber.write(price)), "better-" + contract.id() + "-" + end);
        box.setAccessibleText(name(contract));
        // An answer for other ranges must not stay on the screen.
        box.textProperty().subscribe(consultation::cancel);
        box.setOnAction(event -> search());
        return box;
    }

    private void search() {
        var ranges = new LinkedHashMap<String, Range>();
        for (var entry : boxes.entrySet()) {
            var contract = entry.getKey();
            double[] ends = entry.getValue().stream()
                    .flatMapToDouble(box -> TypedValues.number(box.getText(), unit(contract)).stream())
                    .filter(Range.ANY::contains)
                    .toArray();
            if (ends.length < 2 || ends[0] > ends[1]) {
                fault.setText(Text.of(
                        ends.length < 2 ? "room.offer.notNumbers" : "room.offer.reversed",
                        name(contract),
                        Numbers.unit(unit(contract))));
                return;
            }
            ranges.put(contract.id(), Range.between(ends[0], ends[1]));
        }
        fault.setText("");
        consultation.ask(Optional.empty(), (watcher, soFar) -> {
            var prices = new BetterPrices(project, ranges, advice.request(), watcher);
            return deal.isPresent() ? prices.than(deal.get()) : prices.endingClash();
        });
    }
}
