package entente.ui.room;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.textButton;

import entente.project.Names;
import entente.project.parameter.Parameter;
import entente.study.fairness.Nautilus;
import entente.text.Message;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.look.Tabs;
import entente.ui.state.room.Guide;
import entente.ui.state.room.Room;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** The controls of the guided path: setting out, who should gain most, a step forward and a step back. */
final class GuidePanel implements SidePanel {
    /** How much of what it can still gain an actor is wished, beside the others. */
    private enum Wish {
        LITTLE(1),
        SOME(3),
        MOST(9);

        private final double weight;

        Wish(double weight) {
            this.weight = weight;
        }
    }

    private final Room room;
    private final Guide guide;
    private final Map<String, ObjectProperty<Wish>> wishes = new LinkedHashMap<>();
    private final ObjectProperty<Integer> length = new SimpleObjectProperty<>(4);
    private final CheckBox searches = Parts.named(new CheckBox(Text.of("room.guide.search")), "guide-search");
    private final Label heading = Parts.named(label("", "room-heading"), "guide-heading");
    private final Label words = paragraph("", "muted");
    private final Label trouble = paragraph("", "objection");
    private final Label work = paragraph("", "muted", "dial-remark");
    private final ProgressBar progress = new ProgressBar();
    private final GridPane wishGrid = styled(new GridPane(), "wishes");
    private final Button begin;
    private final Button step;
    private final Button back;
    private final Button finish;
    private final VBox setUp;
    private final HBox walking;
    private final VBox panel;
    private Optional<Nautilus.Step> start = Optional.empty();

    GuidePanel(Room room) {
        this.room = room;
        guide = room.guide;
        begin = styled(
                textButton(
                        "guide-begin",
                        MaterialDesignP.PLAY,
                        Text.of("room.guide.begin"),
                        () -> guide.begin(length.get(), !searches.isSelected())),
                "accent");
        step = styled(
                textButton("guide-step", MaterialDesignA.ARROW_RIGHT, Text.of("room.guide.step"), this::step),
                "accent");
        finish = styled(
                textButton("guide-finish", MaterialDesignC.CHECK, Text.of("room.guide.finish"), guide::bringToTable),
                "accent");
        back = textButton("guide-back", MaterialDesignA.ARROW_LEFT, Text.of("room.guide.back"), guide::back);
        searches.setWrapText(true);
        progress.setMaxWidth(Double.MAX_VALUE);
        var lengths = Tabs.of(List.of(2, 3, 4, 5, 6), length, count -> "steps-" + count, Object::toString);
        setUp = styled(
                new VBox(styled(new HBox(label(Text.of("room.guide.length")), lengths), "button-row"), searches, begin),
                "side-panel");
        var leave = Parts.named(
                Parts.iconButton(MaterialDesignC.CLOSE, Text.of("room.guide.leave"), guide::leave), "guide-leave");
        walking = styled(new HBox(back, step, finish, Parts.spacer(), leave), "button-row");
        panel = styled(new VBox(heading, words, setUp, wishGrid, walking, progress, work, trouble), "side-panel");
    }

    private void step() {
        guide.step(wishes.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().get().weight)));
    }

    @Override
    public Node node() {
        return panel;
    }

    @Override
    public void refresh() {
        var state = guide.stateProperty().get();
        var first = state.steps().stream().findFirst();
        if (!first.equals(start)) {
            start = first;
            start.ifPresent(this::listActors);
        }
        int left = state.here().map(Nautilus.Step::stepsLeft).orElse(-1);
        String stage = left < 0 ? "intro" : left == 0 ? "end" : "walk";
        heading.setText(Text.of(
                "room.guide." + stage, state.steps().size(), state.steps().size() + left - 1));
        words.setText(Text.of("room.guide." + stage + ".help"));
        trouble.setText(String.join(" ", state.trouble()));
        work.setText(state.work()
                .or(() -> state.path().flatMap(known -> known.nadir().caveat().map(Message::text)))
                .orElse(left < 0 && !guide.canBegin() ? Text.of("room.guide.waits") : ""));
        progress.setProgress(state.fraction());
        Parts.show(progress, guide.isBusy());
        Parts.show(setUp, left < 0 && !guide.isBusy());
        Parts.show(walking, left >= 0 || guide.isBusy());
        Parts.show(wishGrid, left > 0);
        Parts.show(step, left > 0);
        Parts.show(finish, left == 0);
        begin.setDisable(!guide.canBegin());
        step.setDisable(guide.isBusy());
        finish.setDisable(state.deal().isEmpty());
        back.setDisable(state.steps().size() < 2 && !guide.isBusy());
    }

    private void listActors(Nautilus.Step first) {
        wishes.clear();
        wishGrid.getChildren().clear();
        for (String id : first.position().keySet()) {
            var wish = new SimpleObjectProperty<>(Wish.SOME);
            var name = label(Names.ofAccount(room.table(), id).text(), "item-name");
            name.setMinWidth(0);
            GridPane.setHgrow(name, Priority.ALWAYS);
            var choices = Tabs.of(
                    List.of(Wish.values()),
                    wish,
                    each -> id + "-" + Parameter.keyword(each),
                    each -> Text.of("room.guide.wish." + Parameter.keyword(each)));
            choices.setMinWidth(Region.USE_PREF_SIZE);
            wishGrid.addRow(wishes.size(), name, choices);
            wishes.put(id, wish);
        }
    }
}
