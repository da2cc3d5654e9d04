package entente.present.shared;

import static org.assertj.core.api.Assertions.assertThat;

import entente.project.secrecy.Audience;
import entente.study.NoPlan;
import entente.testing.Markets;
import org.junit.jupiter.api.Test;

class DisclosureTest {
    @Test
    void aSpeckOfAContractOrOfAPlantIsNoPartOfTheDeal() throws NoPlan {
        var result = Markets.twoSellers("least-cost")
                .set("town-load", "demand=100000")
                .set("dirty-plant", "size=0.01", "capex=100")
                .set("clean-plant", "size=100000", "capex=100")
                .solve();
        var shown = new Disclosure(result, Audience.FACILITATOR);

        assertThat(result.plan().quantity(result.project().contracts().get(0))).isPositive();
        assertThat(shown.agreements()).extracting(Agreement::seller).containsExactly("clean");
        assertThat(shown.additions())
                .extracting(addition -> addition.part().id())
                .containsExactly("clean-plant");
    }
}
