package entente.ui.results;

import entente.project.Project;
import entente.project.StudySettings;
import entente.project.Variant;
import entente.project.parameter.Value;
import entente.study.Inquiry;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.groups.StableMethod;
import entente.study.methods.Methods;
import entente.study.methods.Study;
import entente.study.verdict.TruerScales;
import entente.study.verdict.Verdict;
import entente.text.Text;
import entente.ui.look.Dialogs;
import entente.ui.look.Parts;
import entente.ui.state.Consultation;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/**
 * The questions that can be asked about a deal, in the results and in the room alike.
 *
 * @param request gives what is known of the groups
 * @param takeLabel the words on a button that takes up a suggested change
 * @param take applies a change to the terms. It is empty where the deal is not that of the present terms.
 */
public record Advice(
        ResultsContext context, Request request, String takeLabel, Optional<Consumer<List<Variant.Change>>> take) {
    private static final double SIGNING_WIDTH = 1080;
    private static final double SIGNING_HEIGHT = 470;

    public void explain(Node origin, Result deal, String actorId) {
        new ExplanationDialog(this, deal, actorId).ask(origin.getScene().getWindow());
    }

    /** With no deal, it looks for prices at which the project's red lines all hold. */
    public void seekBetterPrices(Node origin, Project project, Optional<Result> deal) {
        new BetterPricesDialog(this, project, deal).ask(origin.getScene().getWindow());
    }

    /** Shows the page on signing in a dialog, and solves what the deal has no answer to yet. */
    public void showSigning(Node origin, Result deal) {
        Consultation<Result> consultation = context.solves.consultation();
        var page = new SigningPage(
                context,
                "room-signing",
                result -> consultation
                        .stateProperty()
                        .get()
                        .work()
                        .map(stage -> Text.of("cli.stage", stage))
                        .orElse(""));
        page.node().setPrefHeight(SIGNING_HEIGHT);
        VBox.setVgrow(page.node(), Priority.ALWAYS);
        consultation.stateProperty().subscribe(state -> page.show(state.answer().orElse(deal)));
        consultation.ask(
                Optional.of(deal),
                (watcher, soFar) ->
                        Study.inquire(deal, request.asking(Inquiry.values()), new Watcher.Forwarding(watcher) {
                            @Override
                            public void found(Result grown) {
                                soFar.accept(grown);
                            }
                        }));
        var body = Parts.styled(new VBox(page.node(), new WorkLine(consultation, false)), "dialog-body");
        var stable = stableSplit(deal, "room-stable");
        var tryIt = Dialogs.button("window.tryStable", ButtonBar.ButtonData.OTHER);
        var dialog = Dialogs.of(origin.getScene().getWindow(), Text.of("window.signing.title"), body, tryIt, close());
        Parts.named(dialog.getDialogPane().lookupButton(tryIt), "room-stable").setVisible(stable.isPresent());
        boolean isTried = Dialogs.ask(dialog, SIGNING_WIDTH).equals(Optional.of(tryIt));
        consultation.cancel();
        stable.filter(any -> isTried).ifPresent(Button::fire);
    }

    static ButtonType close() {
        return Dialogs.button("window.close", ButtonBar.ButtonData.CANCEL_CLOSE);
    }

    /** A button that turns to the stable split, where that would keep a group from leaving. */
    public Optional<Button> stableSplit(Result result, String id) {
        String study = result.project().study().id();
        var changes = List.of(
                new Variant.Change(study, StudySettings.METHOD.key(), new Value.Word(Methods.STABLE.key())),
                new Variant.Change(study, StableMethod.SHARING.key(), StableMethod.SHARING.fallback()));
        return take.filter(any -> new Verdict(result).hasStableSplit())
                .map(action -> Parts.textButton(
                        id, MaterialDesignS.SCALE_BALANCE, Text.of("window.tryStable"), () -> action.accept(changes)));
    }

    /** A button that mends the result's misleading scales with one click. Empty where there are none. */
    public Optional<Button> truerScales(Result result, String id) {
        return take.flatMap(action -> TruerScales.in(result).map(truer -> {
            var button = Parts.textButton(
                    id, MaterialDesignR.RULER, Text.of("window.truerScales"), () -> action.accept(truer.changes()));
            button.setTooltip(new Tooltip(Text.of("window.truerScales.help")));
            return button;
        }));
    }
}
