package entente.ui.results;

import entente.present.section.Dossier;
import entente.present.section.DossierSection;
import entente.present.section.Output;
import entente.present.section.Section;
import entente.present.section.Sections;
import entente.present.section.Showing;
import entente.project.Annotations;
import entente.project.ReportSettings;
import entente.project.check.BadInput;
import entente.report.Logo;
import entente.text.Text;
import entente.ui.look.Dialogs;
import entente.ui.look.Parts;
import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;

/** Asks for the report's chapters, author, logo and text, and keeps them in the project. */
final class ReportDialog {
    private static final double LOGO_HEIGHT = 32;

    private final ResultsContext context;
    private final ReportSettings before;
    private final Map<Section, CheckBox> ticks = new LinkedHashMap<>();
    private final TextField author = Parts.named(new TextField(), "report-author");
    private final TextArea text = Parts.named(new TextArea(), "report-text");
    private final ImageView picture = new ImageView();
    private final Button noLogo =
            Parts.iconButton(MaterialDesignC.CLOSE, Text.of("window.report.noLogo"), () -> showLogo(""));
    private String logo = "";

    ReportDialog(ResultsContext context, Showing showing) {
        this.context = context;
        before = showing.dossier().annotations().report();
        for (var section : Sections.optional().stream()
                .filter(each -> each.hasPage(showing.result())
                        || !each.blocks(showing, Output.REPORT).isEmpty())
                .toList()) {
            var tick = Parts.named(new CheckBox(section.chapterTitle()), "chapter-" + section.key());
            tick.setSelected(showing.dossier().includes(section));
            if (section instanceof DossierSection extra && !extra.hasMatter(showing.dossier())) {
                tick.setText(Text.of(
                        "result.span.both", section.chapterTitle(), Text.of("window.report.needs." + section.key())));
                tick.setDisable(true);
            }
            ticks.put(section, tick);
        }
        author.setText(before.author());
        text.setText(before.text());
        text.setWrapText(true);
        text.setPrefColumnCount(26);
        picture.setPreserveRatio(true);
        picture.setFitHeight(LOGO_HEIGHT);
        picture.setFitWidth(4 * LOGO_HEIGHT);
        showLogo(before.logo());
    }

    private void showLogo(String base64) {
        logo = base64;
        Parts.show(noLogo, !base64.isEmpty());
        picture.setImage(base64.isEmpty() ? null : new Image(new ByteArrayInputStream(Logo.png(base64))));
    }

    private void chooseLogo() {
        var exporter = context.exporter;
        exporter.questions().fileToImport(exporter.fileController().folder()).ifPresent(file -> {
            try {
                showLogo(Logo.read(file));
            } catch (BadInput refused) {
                exporter.questions().report(Text.of("window.report.badLogo"), refused.problems());
            }
        });
    }

    /** Returns whether the user wants the report now. */
    boolean ask(Window owner) {
        var chapters = Parts.styled(new VBox(Parts.label(Text.of("window.report.chapters"), "item-name")), "form");
        chapters.getChildren().addAll(ticks.values());
        chapters.setMinWidth(Region.USE_PREF_SIZE);
        var own = Parts.styled(
                new VBox(
                        Parts.stacked(Text.of("window.report.author"), author),
                        Parts.styled(
                                new HBox(
                                        Parts.textButton(
                                                "report-logo",
                                                MaterialDesignI.IMAGE_OUTLINE,
                                                Text.of("window.report.logo"),
                                                this::chooseLogo),
                                        picture,
                                        noLogo),
                                "button-row"),
                        Parts.stacked(Text.of("window.report.text"), text)),
                "dialog-body");
        HBox.setHgrow(own, Priority.ALWAYS);
        var export = Dialogs.button("window.report.export", ButtonBar.ButtonData.OK_DONE);
        var keep = Dialogs.button("window.report.keep", ButtonBar.ButtonData.APPLY);
        var dialog = Dialogs.of(
                owner,
                Text.of("window.report.title"),
                Parts.styled(new HBox(chapters, own), "side-by-side"),
                export,
                keep,
                Dialogs.cancel());
        dialog.getDialogPane().lookupButton(export).setId("report-export");
        var answer = Dialogs.ask(dialog, 900).filter(List.of(export, keep)::contains);
        answer.ifPresent(any -> context.app
                .document()
                .editBase(
                        Text.of("window.report.title"),
                        project -> project.with(project.annotations().with(settings()))));
        return answer.equals(Optional.of(export));
    }

    private ReportSettings settings() {
        var chapters = new HashMap<>(before.chapters());
        ticks.forEach((section, tick) -> chapters.compute(
                section.key(),
                (key, old) -> tick.isSelected() == Dossier.of(Annotations.NONE).includes(section)
                        ? null
                        : tick.isSelected()));
        return new ReportSettings(author.getText().strip(), text.getText(), logo, chapters);
    }
}
