package entente.negotiation.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.project.contract.Contract;
import entente.project.parameter.Range;
import entente.study.NoPlan;
import entente.testing.Markets;
import entente.tools.samples.Sketch;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriceCrossingTest {
    @ParameterizedTest
    @CsvSource({"4,8,4,8,6", "4,6,2,8,5", "5,5,3,9,5", "6,9,3,6,6", "2,3,7,10,4", "4,4,8,8,6", "-4,0,-4,0,-2"})
    void linesCrossAtThePrice(double askLow, double askHigh, double bidLow, double bidHigh, double price) {
        assertThat(new PriceCrossing(Range.between(askLow, askHigh), Range.between(bidLow, bidHigh))
                        .price()
                        .orElseThrow())
                .isCloseTo(price, within(1e-12));
    }

    @Test
    void sellerWhoAsksMoreThanTheBuyerBidsDoesNotTrade() throws NoPlan {
        var base = Markets.twoSellers("leximin").project();
        var offer = OpeningOffer.of(base, Map.of(new OpeningOffer.Party("town", "h2", false), Range.between(4, 6)));
        var plan = new Sketch(offer.applyTo(base, base)).solve().plan();
        assertThat(plan.project().contracts())
                .extracting(Contract::link)
                .extracting(link -> plan.quantity(link))
                .containsExactly(10.0, 0.0);
        assertThat(plan.price(plan.project().contracts().get(0))).isEqualTo(5);
        var reopened = OpeningOffer.of(base, Map.of()).applyTo(plan.project(), base);
        assertThat(reopened.contracts()).noneMatch(Contract::isClosed);
    }
}
