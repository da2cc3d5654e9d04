package entente.ui.room;

import entente.present.section.MinutesText;
import entente.project.secrecy.Audience;
import entente.report.Report;
import entente.study.Run;
import entente.text.Message;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.results.DocumentMenu;
import entente.ui.results.ResultsContext;
import entente.ui.state.Exporter;
import entente.ui.state.room.Room;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.Window;

/** The menu of all that a room can hand out: the papers of the deal that is shown, the minutes, and the questionnaires. */
record RoomDocuments(Room room, Exporter exporter, ResultsContext context) {
    List<MenuItem> items(Window owner) {
        exporter.app().document().commitTyped();
        var deal = room.proposals
                .lookedAt()
                .or(() -> room.exact()
                        .map(result -> new Run(Run.freshId(), Message.of("room.onTable"), "", Instant.now(), result)));
        var items = new ArrayList<>(deal.map(run -> new DocumentMenu(exporter, run, minutesOf(room)).items())
                .orElseGet(() -> {
                    var waits = new MenuItem(Text.of("room.document.waits"));
                    waits.setDisable(true);
                    return List.of(waits);
                }));
        items.addAll(List.of(new SeparatorMenuItem(), minutes(), new Questionnaires(exporter, context).menu(owner)));
        return items;
    }

    static MinutesText minutesOf(Room room) {
        return new MinutesText(room.base(), room.minutes(), room.proposals.all());
    }

    private Menu minutes() {
        var minutes = minutesOf(room);
        var audience = room.projection.audience();
        String name = Text.of("room.document.minutes");
        var shared = Parts.menuItem(
                Text.of("room.document.minutes.room"),
                () -> exporter.export(name, ".pdf", () -> Report.minutes(minutes, audience)));
        var own = Parts.menuItem(
                Text.of("room.document.minutes.own"),
                () -> exporter.export(
                        name + " " + Text.of("shared.marking.confidential"),
                        ".pdf",
                        () -> Report.minutes(minutes, Audience.FACILITATOR)));
        shared.setId("document-minutes-room");
        var menu = new Menu(name, null, shared, own);
        menu.setId("document-minutes");
        menu.setDisable(minutes.isEmpty());
        return menu;
    }
}
