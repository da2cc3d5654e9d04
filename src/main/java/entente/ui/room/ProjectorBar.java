package entente.ui.room;

import entente.present.shared.RoomPage;
import entente.project.Openness;
import entente.project.StudySettings;
import entente.project.parameter.Parameter;
import entente.text.Text;
import entente.ui.look.Dialogs;
import entente.ui.look.Parts;
import entente.ui.look.Tabs;
import entente.ui.state.room.Projection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** The facilitator's controls for the projector: whether it is on, how much the room sees, and which page. */
final class ProjectorBar extends HBox {
    private final Projection projection;
    private final ComboBox<Openness> openness =
            Parts.picker("room-openness", each -> each.label().text());
    private final List<RoomPage.View> views = List.of(RoomPage.View.values());
    private final SegmentedButton pages;
    private final Label warning = Parts.label(Text.of("room.projector.private"), "muted", "dial-remark");

    ProjectorBar(Projection projection) {
        this.projection = projection;
        getStyleClass().addAll("button-row", "projector-bar");
        var power = Parts.named(
                new ToggleButton(Text.of("room.projector"), new FontIcon(MaterialDesignP.PROJECTOR_SCREEN_OUTLINE)),
                "room-projector");
        power.setTooltip(new Tooltip(Text.of("room.projector.help")));
        power.selectedProperty().bindBidirectional(projection.onProperty());
        var caption = Parts.label(StudySettings.OPENNESS.label().text(), "muted");
        caption.setLabelFor(openness);
        openness.getItems().setAll(Openness.values());
        openness.setTooltip(new Tooltip(StudySettings.OPENNESS.help().text()));
        openness.valueProperty().addListener((property, before, now) -> {
            if (now != projection.openness()) {
                Platform.runLater(() -> choose(now));
            }
        });
        pages = Tabs.of(
                views,
                projection.viewProperty(),
                each -> "view-" + Parameter.keyword(each),
                each -> Text.of("room.view." + Parameter.keyword(each)));
        Stream.of(power, caption, openness, pages).forEach(part -> part.setMinWidth(USE_PREF_SIZE));
        getChildren().addAll(power, caption, openness, Parts.spacer(), warning, pages);
    }

    /** What a room has seen cannot be taken back, so showing it more needs a second click. */
    private void choose(Openness wanted) {
        var show = Dialogs.button("room.projector.show", ButtonBar.ButtonData.YES);
        if (!projection.onProperty().get()
                || !wanted.showsMoreThan(projection.openness())
                || Dialogs.ask(
                                Dialogs.of(
                                        getScene().getWindow(),
                                        Text.of("room.projector.ask", wanted.label()),
                                        Parts.paragraph(Text.of("room.projector.ask.help")),
                                        show,
                                        Dialogs.cancel()),
                                500)
                        .equals(Optional.of(show))) {
            projection.setOpenness(wanted);
        }
        refresh();
    }

    void refresh() {
        openness.setValue(projection.openness());
        boolean isOn = projection.onProperty().get();
        Parts.show(pages, isOn);
        Parts.show(warning, !isOn && projection.openness() != Openness.EVERYTHING);
        var offered = projection.views();
        views.forEach(each -> Parts.show(pages.getButtons().get(views.indexOf(each)), offered.contains(each)));
    }
}
