package entente.ui.room;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.styled;

import entente.present.Summary;
import entente.present.shared.RoomState;
import entente.study.FewWeeks;
import entente.text.Numbers;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.state.room.Answer;
import entente.ui.state.room.Room;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;

/** The verdict, how far it can be trusted, and what can be done with the terms as a whole. */
final class RoomHeader extends HBox {
    /** A longer verdict gets smaller type and two lines, in the same height, so that no slider moves under the pointer. */
    private static final int ONE_LINE = 56;

    private final Room room;
    private final Label verdict = Parts.named(label("", "room-verdict"), "room-verdict");
    private final Label grade = Parts.named(label("", "grade"), "room-grade");
    private final Label detail = label("", "muted", "dial-remark");
    private final ProgressBar progress = new ProgressBar();
    private final MenuButton documents = Parts.named(new MenuButton(Text.of("room.documents")), "room-documents");
    private final Button reset;
    private final Button pin;
    private final Button keep;
    private final Button adopt;

    RoomHeader(Room room, Runnable keepProposal, Supplier<List<MenuItem>> papers) {
        this.room = room;
        getStyleClass().addAll("button-row", "room-header");
        documents.setMinWidth(USE_PREF_SIZE);
        documents.getItems().add(new MenuItem());
        documents.setOnShowing(event -> documents.getItems().setAll(papers.get()));
        reset = tool("reset", MaterialDesignR.RESTORE, room::reset);
        pin = tool(
                "pin",
                MaterialDesignP.PIN_OUTLINE,
                () -> room.exact()
                        .ifPresent(result ->
                                room.pinProperty().set(Optional.of(new Room.Pin(Text.of("room.pin.table"), result)))));
        keep = Parts.textButton("room-keep", MaterialDesignB.BOOKMARK_OUTLINE, Text.of("room.keep"), keepProposal);
        keep.setTooltip(new Tooltip(Text.of("room.keep.help")));
        adopt = Parts.textButton("room-adopt", MaterialDesignC.CHECK, Text.of("room.adopt"), room::adopt);
        adopt.setTooltip(new Tooltip(Text.of("room.adopt.help")));
        progress.progressProperty().bind(room.answers.progressProperty());
        verdict.setWrapText(true);
        grade.setMinWidth(USE_PREF_SIZE);
        var words = styled(new VBox(verdict, styled(new HBox(grade, detail, progress), "button-row")), "verdict");
        words.setMinWidth(0);
        setHgrow(words, Priority.ALWAYS);
        getChildren().addAll(words, reset, pin, keep, adopt, documents);
    }

    private static Button tool(String key, Ikon icon, Runnable action) {
        return Parts.named(Parts.iconButton(icon, Text.of("room.tool." + key), action), "room-" + key);
    }

    void refresh(RoomState state) {
        var status = state.status();
        boolean isRefused = status == RoomState.Status.REFUSED || status == RoomState.Status.FAILED;
        boolean isAside = status == RoomState.Status.PROPOSAL || status == RoomState.Status.GUIDE;
        boolean isExact = room.exact().isPresent();
        String key = status.key();
        var judged = (status == RoomState.Status.EXACT ? room.exact() : state.shown())
                .filter(any -> status.givesVerdict())
                .map(Summary::new);
        verdict.setText(judged.map(Summary::verdict).orElseGet(() -> Text.of("room.verdict." + key)));
        Parts.flag(verdict, "long", verdict.getText().length() > ONE_LINE);
        grade.setText(Text.of("room.grade." + key));
        Parts.flag(grade, "gain", key.equals("exact"));
        Parts.flag(grade, "loss", isRefused);
        detail.setText(
                judged.filter(any -> key.equals("exact")).map(this::exactDetail).orElseGet(() -> detail(key)));
        progress.setVisible(!isExact && !isRefused && !isAside);

        reset.setDisable(!room.hasMoves());
        adopt.setDisable(!room.canAdopt() || isRefused || isAside);
        pin.setDisable(!isExact || isAside);
        keep.setDisable(!isExact || isAside);
    }

    private String exactDetail(Summary summary) {
        return Text.of(
                room.answers.checkingProperty().get()
                        ? "room.detail.checking"
                        : room.answers.poolStateProperty().get().isGrowing()
                                ? "room.detail.exploring"
                                : "room.detail.exact",
                summary.proof());
    }

    private String detail(String key) {
        var error = room.answers
                .answerProperty()
                .get()
                .filter(any -> key.equals("preview"))
                .map(Answer::error)
                .orElse(OptionalDouble.empty());
        if (error.isEmpty()) {
            return Text.of("room.detail." + key, FewWeeks.count(room.table().horizon()));
        }
        boolean givesUp = room.answers
                        .answerProperty()
                        .get()
                        .orElseThrow()
                        .asked()
                        .study()
                        .deterioration()
                > 0;
        // It is rounded up, so that the figure on the screen is proven too.
        return Text.of(
                givesUp ? "room.detail.boundedBeforeCo2" : "room.detail.bounded",
                Numbers.fixed(Math.ceil(1000 * error.getAsDouble()) / 10, 1));
    }
}
