package entente.ui.results;

import entente.model.accounts.TimeBasis;
import entente.present.chart.Palette;
import entente.project.Names;
import entente.project.contract.Actor;
import entente.study.Result;
import entente.study.advice.BarExplainer;
import entente.study.advice.Explanation;
import entente.text.Numbers;
import entente.text.Text;
import entente.ui.look.Dialogs;
import entente.ui.look.Parts;
import entente.ui.state.Consultation;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.scene.control.ButtonBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Why one actor's bar stands where it does: its outcome alone, in the deal and at best, and what holds it there. */
final class ExplanationDialog {
    private static final double WIDTH = 760;
    private static final double WORDS_HEIGHT = 250;

    private final Advice advice;
    private final Result deal;
    private final Actor actor;
    private final HBox figures = Parts.styled(new HBox(), "three-outcomes");
    private final VBox sentences = Parts.named(Parts.styled(new VBox(), "advice"), "explanation");

    ExplanationDialog(Advice advice, Result deal, String actorId) {
        this.advice = advice;
        this.deal = deal;
        actor = deal.project().get(actorId, Actor.class);
    }

    void ask(Window owner) {
        Consultation<Explanation> consultation = advice.context().solves.consultation();
        var words = Parts.scrolling(sentences);
        words.setPrefHeight(WORDS_HEIGHT);
        VBox.setVgrow(words, Priority.ALWAYS);
        var objective =
                Parts.label(TimeBasis.of(deal.project()).objectiveOf(actor).text(), "muted");
        var body = Parts.styled(
                new VBox(
                        objective,
                        Parts.coloured(figures, Palette.of(deal.project(), actor)),
                        words,
                        new WorkLine(consultation, true)),
                "dialog-body");
        var take = Dialogs.button("window.explain.try", ButtonBar.ButtonData.OTHER);
        var dialog = Dialogs.of(owner, heading(), body, take, Advice.close());
        var takeButton = Parts.named(dialog.getDialogPane().lookupButton(take), "take-price");
        consultation.stateProperty().subscribe(state -> {
            state.answer().ifPresent(found -> show(found, state.work().isPresent()));
            takeButton.setVisible(advice.take().isPresent()
                    && state.answer().flatMap(Explanation::price).isPresent());
        });
        var explainer = new BarExplainer(deal, actor.id(), advice.request());
        consultation.ask(Optional.of(explainer.soFar()), explainer::explain);
        boolean isTaken = Dialogs.ask(dialog, WIDTH).equals(Optional.of(take));
        var price = consultation
                .stateProperty()
                .get()
                .answer()
                .flatMap(Explanation::price)
                .filter(any -> isTaken);
        consultation.cancel();
        price.ifPresent(change -> advice.take().orElseThrow().accept(List.of(change)));
    }

    private String heading() {
        var name = Names.of(deal.project(), actor);
        return deal.standings().stream()
                .filter(standing -> standing.actor().equals(actor))
                .flatMapToDouble(standing -> standing.satisfaction().stream())
                .mapToObj(share -> Text.of("window.explain.title", name, Numbers.percent(share, 0)))
                .findFirst()
                .orElseGet(() -> Text.of("window.explain.noBar", name));
    }

    private void show(Explanation explanation, boolean isWorking) {
        figures.getChildren()
                .setAll(
                        figure("alone", explanation.alone(), isWorking),
                        Parts.styled(figure("deal", OptionalDouble.of(explanation.outcome()), isWorking), "own"),
                        figure(actor.aimsAtSignable() ? "signable" : "best", explanation.best(), isWorking));
        sentences
                .getChildren()
                .setAll(Text.each(explanation.sentences()).stream()
                        .map(Parts::paragraph)
                        .toList());
    }

    private VBox figure(String key, OptionalDouble outcome, boolean isWorking) {
        String words = outcome.isPresent()
                ? TimeBasis.of(deal.project())
                        .words(actor, outcome.getAsDouble())
                        .text()
                : isWorking ? "…" : Text.of("signing.unknown");
        var box = new VBox(
                Parts.label(Text.of("window.explain." + key), "muted"),
                Parts.named(Parts.label(words, "figure"), "outcome-" + key));
        box.setPrefWidth(0);
        HBox.setHgrow(box, Priority.ALWAYS);
        return Parts.styled(box, "outcome-box");
    }
}
