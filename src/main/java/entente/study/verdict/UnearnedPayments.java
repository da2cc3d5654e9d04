package entente.study.verdict;

import entente.model.accounts.Ledger;
import entente.model.plan.Plan;
import entente.model.plan.Settlement;
import entente.project.Names;
import entente.project.component.Demand;
import entente.project.contract.Terms;
import entente.text.Message;
import entente.text.Phrases;
import java.util.List;
import java.util.stream.Stream;

/** A take-or-pay is due whichever side holds the quantity back. This names each one that may reward a seller for not delivering. */
public final class UnearnedPayments {
    private static final double UNSEEN = 1e-3;

    private UnearnedPayments() {}

    /** For each contract that has a shortfall while its buyer covers the same need elsewhere, unless a penalty takes the payment back. */
    public static List<Message> in(Plan plan) {
        var project = plan.project();
        return project.contracts().stream()
                .filter(contract -> project.isEverSet(contract.link(), Terms.TAKE_OR_PAY))
                .flatMap(contract -> {
                    var settlement = new Settlement(plan, contract.id());
                    var carrier = project.carrierOf(contract.link()).orElseThrow();
                    double kept = settlement.part(Ledger.Category.TAKE_OR_PAY)
                            + settlement.part(Ledger.Category.PENALTY_INCOME);
                    double needed = project.all(Demand.class).stream()
                            .filter(demand -> demand.owner().equals(contract.buyer())
                                    && demand.carrier().equals(carrier.id()))
                            .mapToDouble(demand ->
                                    project.timeline(demand, Demand.DEMAND).sum()
                                            * project.horizon().stepHours())
                            .sum();
                    if (kept <= UNSEEN * Math.abs(plan.payment(contract))
                            || needed <= (1 + UNSEEN) * plan.quantity(contract)) {
                        return Stream.<Message>empty();
                    }
                    return Stream.of(Message.of(
                            "contract.note.unearned",
                            Names.ofAccount(project, contract.buyer()),
                            Names.ofAccount(project, contract.seller()),
                            Phrases.percent(
                                    settlement.shortfall() / (settlement.shortfall() + plan.quantity(contract)))));
                })
                .toList();
    }
}
