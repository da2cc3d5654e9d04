package entente.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.present.diagram.Boxes;
import entente.project.check.BadInput;
import entente.project.component.Component;
import entente.project.component.Source;
import entente.project.contract.Actor;
import entente.project.parameter.Value;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CanvasTest extends WindowTestBase {
    @BeforeEach
    void openSample() throws BadInput {
        openValley();
    }

    private Set<String> having(String styleClass, String state) {
        return lookup(styleClass)
                .match(node -> node.getPseudoClassStates().contains(PseudoClass.getPseudoClass(state)))
                .queryAll()
                .stream()
                .map(Node::getId)
                .collect(Collectors.toSet());
    }

    @Test
    void portsThatFitLightUpAndAWrongCarrierIsRefusedWithTheReason() {
        var before = project();
        hold(centre("#out-solar-electricity"), centre("#in-p1-tank-hydrogen"));

        assertThat(having(".port", "lit")).containsExactly("in-p2-electrolyser-electricity");
        assertThat(textOf("#hint"))
                .startsWith("Solar park gives electricity here, but Tank of Solar electrolysis takes hydrogen.");

        release(MouseButton.PRIMARY);
        assertThat(project()).isEqualTo(before);
        assertThat(textOf("#toast")).contains("takes hydrogen");
        assertThat(having(".port", "lit")).isEmpty();
    }

    @Test
    void movedCardSnapsAndEscapeGivesAMoveUp() {
        dragBetween(centre("#node-grid"), centre("#node-grid").add(3, 67));
        var moved = project().layout().spot("grid");
        assertThat(moved.x()).isZero();
        assertThat(moved.y()).isGreaterThan(260).matches(y -> y % 10 == 0);

        var place = centre("#node-grid");
        hold(place, place.add(0, 60));
        type(KeyCode.ESCAPE);
        release(MouseButton.PRIMARY);
        assertThat(project().layout().spot("grid")).isEqualTo(moved);
        assertThat(centre("#node-grid")).isEqualTo(place);
    }

    @Test
    void componentDroppedOnAnotherFrameChangesHands() {
        dragBetween(centre("#node-p2-tank"), centre("#name-c2"));

        assertThat(project().get("p2-tank", Component.class).owner()).isEqualTo("c2");
        assertThat(project().contract("p2-filling").isPresent()).isTrue();
        var boxes = Boxes.of(project());
        assertThat(boxes.get("p2-tank").intersects(boxes.get("c2-demand"))).isFalse();
    }

    @Test
    void marqueeSelectsAndArrowsNudgeAsOneEdit() {
        dragBetween(centre("#node-solar").add(-40, -60), centre("#node-grid"));
        assertThat(window.app.selection()).containsExactlyInAnyOrder("solar", "grid");

        type(KeyCode.LEFT, 3);
        assertThat(project().layout().spot("grid").x()).isEqualTo(-30);
        shortcut(KeyCode.Z);
        assertThat(project().layout().spot("grid").x()).isZero();
    }

    @Test
    void copiedActorIsPastedWithItsInnerLinks() {
        click("#name-p1");
        shortcut(KeyCode.C);
        jump(centre("#node-p3-reformer").add(0, 220));
        shortcut(KeyCode.V);

        var copy = project().get("solar-electrolysis-2", Actor.class);
        assertThat(project().ownedBy(copy, Component.class))
                .extracting(Component::name)
                .containsExactly("Electrolyser", "Tank");
        assertThat(project().links()).hasSize(15);

        shortcut(KeyCode.D);
        assertThat(project().actors()).extracting(Actor::name).endsWith("Solar electrolysis 2", "Solar electrolysis 3");
    }

    @Test
    void collapsedActorsLeaveOnlyActorsAndContractsUntilSomethingIsFound() {
        click("#collapse-all");
        assertThat(lookup(".component").queryAll()).isEmpty();
        assertThat(lookup(".actor-card-node").queryAll()).hasSize(5);
        assertThat(lookup(".price-tag").queryAll()).hasSize(6);

        shortcut(KeyCode.F);
        write("carbon capt");

        assertThat(window.app.selection()).containsExactly("p3-capture");
        assertThat(having(".card-body", "selected")).containsExactly("node-p3-capture");
    }

    @Test
    void keyboardAloneAddsAndLinks() {
        shortcut(KeyCode.K);
        write("wind").type(KeyCode.ENTER);
        push(KeyCode.SHIFT, KeyCode.F10);
        targetWindow(listTargetWindows().get(listTargetWindows().size() - 1));
        type(KeyCode.RIGHT).type(KeyCode.ENTER);

        assertThat(project().links())
                .anyMatch(link -> link.from().equals("wind-farm") && link.to().matches("p\\d-(electrolyser|tank)"));
    }

    @Test
    void faultShowsWhileTypingAndItsProblemLeadsBackToTheField() {
        click("#node-p1-tank");
        fill("#field-lifetime", "-3");
        assertThat(wordsIn("#inspector")).anyMatch(words -> words.startsWith("The lifetime is -3 years."));

        click("#show-data");
        click("#solve");
        assertThat(window.solves.isRunning()).isFalse();
        click(point(from(lookup("#problem-list")).lookup(".list-cell").<Node>query())
                .query());

        assertThat(stage.getScene().getFocusOwner().getId()).isEqualTo("field-lifetime");
        assertThat(lookup(".badge.error").queryAll()).hasSize(1);
        write("12").type(KeyCode.ENTER);
        assertThat(textOf("#problems")).isEqualTo("No problems");
    }

    @Test
    void sizeSwitchesToFixedAndAPriceToANumber() {
        click("#node-p1-tank");
        click("#options-size");
        click("Fixed size");
        write("250").type(KeyCode.ENTER);
        assertThat(project()
                        .get("p1-tank", Component.class)
                        .size()
                        .orElseThrow()
                        .lowest())
                .isEqualTo(250);

        click("#node-grid");
        click("#options-price");
        click("A number");
        assertThat(((Value.Amount) value("grid", Source.PRICE)).number())
                .isCloseTo(project().series().get("grid_price").values().sum() / 48, within(0.1));
    }

    @Test
    void variantHoldsWhatIsChangedUnderItUntilThatIsReset() {
        click("#show-data");
        click("#tab-variants");
        click("#new-variant");
        write("Dear gas");
        click("#show-design");
        click("#node-gas-supply");
        fill("#field-price", "90");
        click("#show-data");

        var base = window.app.document().state().base();
        assertThat(base.get("gas-supply", Source.class).values().number(Source.PRICE))
                .isEqualTo(50);
        assertThat(wordsIn("#differences")).contains("50 €/MWh", "90 €/MWh");
        assertThat(window.app.document().state().variant().orElseThrow().name()).isEqualTo("Dear gas");

        click("#reset-gas-supply-price");
        assertThat(value("gas-supply", Source.PRICE)).isEqualTo(new Value.Amount(50));
    }

    @Test
    void automaticLayoutIsOneEdit() {
        dragBetween(centre("#name-c1"), centre("#node-solar").add(0, -120));
        var muddled = project();
        click("#arrange");
        until(() -> !project().equals(muddled));

        assertThat(project().layout().spot("c1-demand").x())
                .isGreaterThan(project().layout().spot("p1-tank").x());
        shortcut(KeyCode.Z);
        assertThat(project()).isEqualTo(muddled);
    }
}
