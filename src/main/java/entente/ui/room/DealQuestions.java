package entente.ui.room;

import entente.project.Project;
import entente.project.Variant;
import entente.study.Result;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.results.Advice;
import entente.ui.results.ResultsContext;
import entente.ui.state.AppState;
import entente.ui.state.room.Room;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;

/** What the room can ask about the deal that it sees. Only an exact result has answers. */
final class DealQuestions extends HBox {
    /** Holds a button while the deal has scales that mislead. It belongs beside the notes that say so. */
    final HBox truerScales = new HBox();

    private final Room room;
    private final AppState app;
    private final ResultsContext context;
    private final Button signing;
    private final Button better;

    private Optional<Result> deal = Optional.empty();

    DealQuestions(Room room, AppState app, ResultsContext context) {
        this.room = room;
        this.app = app;
        this.context = context;
        getStyleClass().add("button-row");
        signing = button("room-signing", "window.signing.open", (advice, result) -> advice.showSigning(this, result));

        better = button(
                "room-better",
                "window.better.open",
                (advice, result) -> advice.seekBetterPrices(this, result.project(), Optional.of(result)));
        getChildren().addAll(signing, better);
        truerScales.setFillHeight(false);
        truerScales.setMinWidth(USE_PREF_SIZE);
    }

    private Button button(String id, String textKey, BiConsumer<Advice, Result> question) {
        var button = Parts.named(new Button(Text.of(textKey)), id);
        button.setMinWidth(USE_PREF_SIZE);
        button.setOnAction(event -> ask(question));
        return button;
    }

    /** @param exact the deal on the screen, unless that is a preview or a step of the guided path */
    void show(Optional<Result> exact) {
        signing.setDisable(
                exact.filter(result -> result.project().actors().size() > 1).isEmpty());
        better.setDisable(exact.isEmpty());
        if (!exact.equals(deal)) {
            deal = exact;
            truerScales
                    .getChildren()
                    .setAll(
                            exact
                                    .flatMap(result ->
                                            adviceOn(result.project()).truerScales(result, "room-truer-scales"))
                                    .stream()
                                    .toList());
        }
    }

    void explain(String actorId) {
        ask((advice, result) -> advice.explain(this, result, actorId));
    }

    private void ask(BiConsumer<Advice, Result> question) {
        deal.ifPresentOrElse(
                result -> question.accept(adviceOn(result.project()), result),
                () -> app.tell(Text.of("room.notExactYet")));
    }

    /** A button that looks for prices at which the clashing red lines all hold. */
    Button endingClash() {
        return Parts.textButton(
                "room-end-clash",
                MaterialDesignH.HANDSHAKE_OUTLINE,
                Text.of("window.better.clash.open"),
                () -> adviceOn(room.table()).seekBetterPrices(this, room.table(), Optional.empty()));
    }

    private Advice adviceOn(Project terms) {
        return new Advice(
                context,
                room.answers.requestFor(terms),
                Text.of("room.advice.take"),
                Optional.<Consumer<List<Variant.Change>>>of(room::moveIfSound)
                        .filter(any -> terms.asksTheSameAs(room.table())));
    }
}
