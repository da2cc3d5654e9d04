package entente.ui.results;

import static entente.ui.look.Parts.menuItem;

import entente.io.Exports;
import entente.present.section.Dossier;
import entente.present.section.MinutesText;
import entente.present.section.Showing;
import entente.present.section.TermSheetText;
import entente.project.Ids;
import entente.project.Names;
import entente.project.Openness;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.project.secrecy.Audience;
import entente.report.Report;
import entente.report.Spreadsheets;
import entente.report.TermSheet;
import entente.study.Run;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.state.Exporter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The menu items that export a deal for the parties. */
public record DocumentMenu(Exporter exporter, Run deal, MinutesText room) {
    private Project project() {
        return deal.result().project();
    }

    /** Empty for a project without actors. */
    public List<MenuItem> items() {
        if (project().actors().isEmpty()) {
            return List.of();
        }
        var showing = Showing.of(deal.result(), deal.title().text())
                .with(Dossier.of(exporter.app().document().state().base().annotations()));
        var sheet = menu("sheet", termSheets());
        sheet.setDisable(!TermSheetText.suits(project()));
        return List.of(
                sheet,
                menu(
                        "brief",
                        forReaders(
                                "brief",
                                Text.of("room.document.brief.file"),
                                ".pdf",
                                audience -> () -> Report.of(showing.to(audience)))),
                menu(
                        "workbook",
                        forReaders(
                                "workbook",
                                Text.of("room.document.brief.file"),
                                ".xlsx",
                                audience -> () -> Spreadsheets.workbook(showing.to(audience)))));
    }

    /** Only a room that sees everything can have all sheets and annexes in one document. */
    public List<MenuItem> termSheets() {
        String name = Text.of("room.sheet.file", deal.title());
        var items = forReaders("sheet", name, ".pdf", audience -> () -> TermSheet.of(deal, room, audience));
        var whole = item(
                "sheet-whole",
                () -> exporter.export(
                        name + " " + Text.of("shared.marking.confidential"),
                        ".pdf",
                        () -> TermSheet.of(deal, room, Audience.FACILITATOR)));
        whole.setDisable(exporter.app().document().state().base().study().openness() != Openness.EVERYTHING);
        items.addAll(List.of(new SeparatorMenuItem(), whole));
        return items;
    }

    private static MenuItem item(String key, Runnable action) {
        var item = menuItem(Text.of("room.document." + key), action);
        item.setId("document-" + key);
        return item;
    }

    private static Menu menu(String key, List<MenuItem> items) {
        var menu = new Menu(Text.of("room.document." + key));
        menu.setId("document-" + key);
        menu.getItems().setAll(items);
        return menu;
    }

    private List<MenuItem> forReaders(
            String key, String what, String extension, Function<Audience, Exports.Content> writer) {
        var items = new ArrayList<>(List.of(
                item(key + "-everyone", () -> exporter.export(what, extension, writer.apply(Audience.EVERYONE)))));
        items.addAll(forEachParty(
                exporter, project(), "document-" + key, what, extension, party -> writer.apply(Audience.of(party))));
        return items;
    }

    /** An item that writes one file for each party, and then an item for each party alone. */
    public static List<MenuItem> forEachParty(
            Exporter exporter,
            Project project,
            String id,
            String what,
            String extension,
            Function<Actor, Exports.Content> writer) {
        var each = menuItem(
                Text.of("room.document.each"), () -> exportForEach(exporter, project, what, extension, writer));
        each.setId(id + "-each");
        var items = new ArrayList<>(List.of(each, new SeparatorMenuItem()));
        for (var party : project.actors()) {
            var own = menuItem(
                    Text.of(
                            "room.document.for",
                            UserText.abridged(Names.of(project, party).text(), 48)),
                    () -> exporter.export(what + " " + party.name(), extension, writer.apply(party)));
            own.setId(id + "-for-" + party.id());
            items.add(own);
        }
        return items;
    }

    public static void exportForEach(
            Exporter exporter,
            Project project,
            String what,
            String extension,
            Function<Actor, Exports.Content> writer) {
        var contents = new LinkedHashMap<String, Exports.Content>();
        var taken = new HashSet<String>();
        for (var party : project.actors()) {
            String name = Ids.fresh(party.name(), taken);
            taken.add(name);
            contents.put("-" + name, writer.apply(party));
        }
        exporter.exportAll(what, extension, contents);
    }
}
