package entente.files.runs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import entente.model.accounts.Ledger;
import entente.model.appraisal.Certificates;
import entente.model.appraisal.Footprints;
import entente.model.plan.Plan;
import entente.model.plan.Settlement;
import entente.model.plan.TollPayment;
import entente.project.Claims;
import entente.project.component.Toll;
import entente.project.contract.Terms;
import entente.project.parameter.Parameter;
import java.util.function.Predicate;

/** The result keys about contracts and tolls, and about the CO₂ and the certificates that go with each product. */
final class ContractsJson {
    private ContractsJson() {}

    static void put(ObjectNode root, Plan plan) {
        var project = plan.project();
        var footprints = new Footprints(plan);
        boolean certifies = Claims.anyIn(project);
        for (var actor : project.actors()) {
            footprints.of(actor).ifPresent(own -> {
                var node = root.withObjectProperty("actors")
                        .withObjectProperty(actor.id())
                        .put("co2_per_unit", own.co2PerUnit());
                if (certifies) {
                    node.put("certified_share", own.certifiedShare())
                            .put("low_carbon_share", own.lowCarbon() / own.quantity());
                }
            });
        }
        for (var converter : new Claims(project).certifiers()) {
            var months = root.withObjectProperty("certificates").putArray(converter.id());
            new Certificates(plan, converter).byMonth().forEach(month -> {
                var node = months.addObject();
                month.forEach((fate, amount) -> node.put(Parameter.keyword(fate).replace('-', '_'), amount));
            });
        }
        var contracts = root.putObject("contracts");
        for (var contract : project.contracts()) {
            var node = contracts
                    .putObject(contract.id())
                    .put("quantity", plan.quantity(contract))
                    .put("price", plan.price(contract))
                    .put("payment", plan.payment(contract));
            var footprint = footprints.of(contract.link());
            footprint.ifPresent(own -> node.put("co2_per_unit", own.co2PerUnit()));
            if (certifies) {
                node.put(
                                "certified",
                                footprint.map(Footprints.Footprint::certified).orElse(0.0))
                        .put(
                                "low_carbon",
                                footprint.map(Footprints.Footprint::lowCarbon).orElse(0.0));
            }
            if (contract.isNegotiated() && !project.hasPeriods()) {
                node.put("negotiated_price", plan.negotiatedPrice(contract));
            }
            var settlement = new Settlement(plan, contract.id());
            Predicate<Parameter> has = term -> project.isEverSet(contract.link(), term);
            if (has.test(Terms.TAKE_OR_PAY)) {
                node.put("shortfall", settlement.shortfall());
            }
            if (has.test(Terms.FIRM_QUANTITY)) {
                node.put("undelivered", settlement.undelivered());
            }
            if (has.test(Terms.CAPACITY_CHARGE)) {
                node.put("highest_flow", settlement.highestFlow());
            }
            if (Terms.OF_PAYMENT.stream().anyMatch(has)) {
                node.putObject("parts")
                        .put("delivered", settlement.part(Ledger.Category.CONTRACT_PAYMENTS))
                        .put("take_or_pay", settlement.part(Ledger.Category.TAKE_OR_PAY))
                        .put("fixed_fee", settlement.part(Ledger.Category.FIXED_FEE))
                        .put("capacity_charge", settlement.part(Ledger.Category.CAPACITY_CHARGE))
                        .put("certified_premium", settlement.part(Ledger.Category.CERTIFIED_PREMIUM))
                        .put("penalty", settlement.part(Ledger.Category.PENALTY_INCOME));
            }
        }
        for (var part : project.components().stream().filter(Toll::isOn).toList()) {
            var toll = TollPayment.of(plan, part);
            root.withObjectProperty("tolls")
                    .putObject(part.id())
                    .put("quantity", toll.quantity())
                    .put("payment", toll.payment());
        }
    }
}
