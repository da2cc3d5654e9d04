package entente.ui.sweep;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.scrolling;
import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.textButton;
import static entente.ui.look.Parts.whileShown;

import entente.project.check.BadInput;
import entente.study.sweep.Sweep;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.state.AppState;
import entente.ui.state.Sweeps;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** Where a sweep is set up and started. */
final class SetupPanel extends VBox {
    private final AppState app;
    private final Sweeps sweeps;
    private final List<AxisForm> forms = new ArrayList<>();
    private final VBox list = styled(new VBox(), "result-page");
    private final CheckBox isOneAtATime =
            Parts.named(new CheckBox(Text.of("window.sweep.oneAtATime")), "one-at-a-time");
    private final Label fault = Parts.named(paragraph("", "field-fault"), "sweep-fault");
    private int made;

    SetupPanel(AppState app, Sweeps sweeps) {
        this.app = app;
        this.sweeps = sweeps;
        getStyleClass().addAll("result-page", "sweep-setup");
        var scroller = scrolling(list);
        setVgrow(scroller, Priority.ALWAYS);
        var run = styled(
                textButton("run-sweep", MaterialDesignP.PLAY, Text.of("window.sweep.run"), this::start), "accent");
        getChildren()
                .addAll(
                        label(Text.of("window.sweep.title"), "section-title"),
                        paragraph(Text.of("window.sweep.help"), "muted", "small-print"),
                        scroller,
                        isOneAtATime,
                        fault,
                        styled(
                                new HBox(
                                        textButton(
                                                "add-axis",
                                                MaterialDesignP.PLUS,
                                                Text.of("window.sweep.add"),
                                                this::add),
                                        Parts.spacer(),
                                        run),
                                "button-row"));
        Parts.show(fault, false);
        whileShown(this, app.document().stateProperty(), state -> {
            forms.forEach(AxisForm::refresh);
            if (forms.isEmpty()) {
                add();
            }
        });
    }

    private void add() {
        forms.add(new AxisForm(app, ++made, unwanted -> {
            forms.remove(unwanted);
            arrange();
        }));
        arrange();
    }

    private void arrange() {
        list.getChildren().setAll(forms);
        isOneAtATime.setSelected(forms.size() > 2 || (isOneAtATime.isSelected() && !isOneAtATime.isDisable()));
        isOneAtATime.setDisable(forms.size() != 2);
    }

    private void start() {
        app.document().commitTyped();
        try {
            if (app.document().state().canBeSolved()) {
                var axes = new ArrayList<Sweep.Axis>();
                for (var form : forms) {
                    axes.add(form.axis());
                }
                sweeps.start(Sweep.checked(app.project(), Text.of("report.sweep"), axes, isOneAtATime.isSelected()));
            }
            fault.setText(app.document().state().canBeSolved() ? "" : Text.of("window.mendFirst"));
        } catch (BadInput refused) {
            fault.setText(Text.of(
                    "common.problem",
                    refused.problems().get(0).subject(),
                    refused.problems().get(0).message()));
        }
        Parts.show(fault, !fault.getText().isEmpty());
    }
}
