package entente.negotiation;

import static org.assertj.core.api.Assertions.assertThat;

import entente.negotiation.terms.OpeningOffer;
import entente.project.Project;
import entente.project.contract.Link;
import entente.project.parameter.Range;
import entente.project.parameter.Value;
import entente.study.methods.Methods;
import entente.testing.Markets;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class NegotiationRulesTest {
    private final Project project = Markets.twoSellers("leximin").project();
    private final String contract = project.contracts().get(0).id();
    private final Negotiation negotiation = new Negotiation();

    private UnaryOperator<Project> price(double price) {
        return table -> table.with(contract, Link.PRICE, new Value.Amount(price));
    }

    private double priceOn(Negotiation any) {
        return any.table().contract(contract).orElseThrow().listedPrice();
    }

    @Test
    void aDragIsUndoneAsOneMove() {
        negotiation.takeUp(project);
        negotiation.move(price(31));
        negotiation.drag("slider", price(32));
        negotiation.drag("slider", price(33));
        negotiation.undo();
        assertThat(priceOn(negotiation)).isEqualTo(31);
        negotiation.redo();
        assertThat(priceOn(negotiation)).isEqualTo(33);
        assertThat(negotiation.base()).isEqualTo(project);
    }

    @Test
    void theMinutesGiveTheSameTableAndHistory() {
        negotiation.takeUp(project);
        negotiation.move(price(31));
        negotiation.move(price(32));
        negotiation.undo();
        negotiation.state(
                Map.of(OpeningOffer.Party.of(project, project.contracts().get(0), true), Range.between(1, 2)));
        var resumed = Negotiation.resumed(project, negotiation.minutes());
        assertThat(resumed.minutes()).isEqualTo(negotiation.minutes());
        assertThat(priceOn(resumed)).isEqualTo(31);
        resumed.redo();
        assertThat(priceOn(resumed)).isEqualTo(32);
    }

    @Test
    void adoptingHandsOverTheMovesAndForgetsThem() {
        negotiation.takeUp(project);
        negotiation.move(price(31));
        assertThat(negotiation.adopt().applyTo(project)).isEqualTo(price(31).apply(project));
        assertThat(negotiation.hasMoves()).isFalse();
        assertThat(negotiation.canUndo()).isFalse();
    }

    @Test
    void aMethodThatGivesNoDealBecomesTheFairDeal() {
        negotiation.takeUp(project.with(project.study().asking(Methods.PARETO)));
        assertThat(negotiation.table().study().method()).isEqualTo(Methods.LEXIMIN);
    }
}
