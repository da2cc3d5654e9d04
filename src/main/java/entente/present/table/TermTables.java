package entente.present.table;

import entente.model.Trace;
import entente.model.accounts.Ledger.Category;
import entente.model.plan.Plan;
import entente.model.plan.Settlement;
import entente.model.plan.TollPayment;
import entente.present.table.DisplayTable.Cell;
import entente.project.ContractWords;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Carrier;
import entente.project.component.Certification;
import entente.project.component.Component;
import entente.project.component.Toll;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.parameter.Parameter;
import entente.text.Message;
import entente.text.Phrases;
import entente.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The contracts that are more than a price, and the tolls: what they say, and each part of what is paid. */
public record TermTables(Plan plan) {
    private Project project() {
        return plan.project();
    }

    private List<Contract> withTerms() {
        return project().contracts().stream()
                .filter(contract ->
                        Terms.PARAMETERS.stream().anyMatch(term -> project().isEverSet(contract.link(), term)))
                .toList();
    }

    private List<Component> tolled() {
        return project().components().stream().filter(Toll::isOn).toList();
    }

    /** One sentence for each. */
    public List<String> sentences() {
        var words = new ContractWords(project());
        return Text.each(Stream.concat(
                        withTerms().stream().map(this::agreed),
                        tolled().stream().map(words::ofToll))
                .toList());
    }

    /** With the price that the solve chose. Where that differs over the years, a further sentence lists them. */
    private Message agreed(Contract contract) {
        if (!project().hasPeriods()) {
            var fixed = project().withPricesFixed(plan::negotiatedPrice);
            return new ContractWords(fixed).of(fixed.contract(contract.id()).orElseThrow());
        }
        var prices = project().periods().stream()
                .map(plan::in)
                .flatMap(then -> then
                        .project()
                        .contract(contract.id())
                        .filter(own -> own.isNegotiated() && !own.isClosed())
                        .map(own -> Message.of(
                                "contract.says.inYears",
                                Phrases.price(
                                        then.negotiatedPrice(own),
                                        project().economics().currency(),
                                        project()
                                                .carrierOf(own.link())
                                                .orElseThrow()
                                                .unit()),
                                project().chronology().words(then.project().period())))
                        .stream())
                .toList();
        var terms = new ContractWords(project()).of(contract);
        return prices.isEmpty()
                ? terms
                : Phrases.joined(" ", List.of(terms, Message.of("contract.says.agreed", Phrases.all(prices))));
    }

    /** It is empty where every payment is one price times one quantity. */
    public DisplayTable parts() {
        var rows = new ArrayList<List<Cell>>();
        for (var contract : withTerms()) {
            var settlement = new Settlement(plan, contract.id());
            var carrier = project().carrierOf(contract.link()).orElseThrow();
            var own = new LinkedHashMap<Category, Cell>();
            own.put(Category.CONTRACT_PAYMENTS, amount(plan.quantity(contract), carrier));
            Map.of(
                            Terms.TAKE_OR_PAY,
                            Category.TAKE_OR_PAY,
                            Terms.FIXED_FEE,
                            Category.FIXED_FEE,
                            Terms.CAPACITY_CHARGE,
                            Category.CAPACITY_CHARGE,
                            Terms.FIRM_QUANTITY,
                            Category.PENALTY_INCOME,
                            Terms.CERTIFIED_PREMIUM,
                            Category.CERTIFIED_PREMIUM)
                    .entrySet()
                    .stream()
                    .filter(term -> project().isEverSet(contract.link(), term.getKey()))
                    .map(Map.Entry::getValue)
                    .sorted()
                    .forEach(part -> own.put(
                            part,
                            switch (part) {
                                case TAKE_OR_PAY -> amount(settlement.shortfall(), carrier);
                                case CERTIFIED_PREMIUM ->
                                    amount(
                                            Certification.Grade.askedBy(contract.link()).stream()
                                                            .mapToDouble(grade -> plan.timeline(
                                                                            contract.id(), Trace.Measure.of(grade))
                                                                    .sum())
                                                            .sum()
                                                    * project().horizon().stepHours(),
                                            carrier);
                                case PENALTY_INCOME -> amount(settlement.undelivered(), carrier);
                                case CAPACITY_CHARGE ->
                                    Cell.amount(
                                            contract.link().isSet(Link.LIMIT)
                                                    ? project()
                                                            .timeline(contract.link(), Link.LIMIT)
                                                            .peak()
                                                    : settlement.highestFlow(),
                                            carrier.rateUnit());
                                default -> Cell.of("–");
                            }));
            if (own.size() > 1) {
                own.forEach((part, quantity) -> rows.add(row(
                        ContractTable.name(project(), contract),
                        Parameter.keyword(part),
                        quantity,
                        settlement.part(part))));
            }
        }
        for (var part : tolled()) {
            var toll = TollPayment.of(plan, part);
            rows.add(row(
                    Text.of(
                            "contract.parts.toll",
                            part.name(),
                            Names.ofAccount(project(), part.holder()),
                            Names.ofAccount(project(), part.owner())),
                    "toll",
                    amount(toll.quantity(), project().get(Toll.carrierOf(part), Carrier.class)),
                    toll.payment()));
        }
        var basis = ContractTable.basis(project());
        return new DisplayTable(
                Text.of("contract.parts"),
                "",
                List.of(
                        Text.of("report.heading.contract"),
                        Text.of("contract.parts.part"),
                        basis.named(Message.of("report.heading.quantity")).text(),
                        basis.named(Message.of("report.heading.payment")).text()),
                rows);
    }

    private Cell amount(double overHorizon, Carrier carrier) {
        return Cell.amount(ContractTable.basis(project()).amount(overHorizon), carrier.unit());
    }

    private List<Cell> row(String name, String part, Cell quantity, double paid) {
        return List.of(
                Cell.of(name),
                Cell.of(Text.of("contract.part." + part)),
                quantity,
                Cell.money(project(), ContractTable.basis(project()).amount(paid)));
    }
}
