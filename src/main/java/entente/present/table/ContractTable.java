package entente.present.table;

import entente.model.accounts.TimeBasis;
import entente.model.plan.Plan;
import entente.present.table.DisplayTable.Cell;
import entente.project.Names;
import entente.project.Project;
import entente.project.contract.Contract;
import entente.project.economics.Trend;
import entente.project.parameter.Element;
import entente.text.Message;
import entente.text.Text;
import entente.text.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** What each contract carries and pays. Every output shows contracts through this table. */
public final class ContractTable {
    private ContractTable() {}

    /** It always names the seller and the buyer, also where the contract has a name of its own. */
    public static String name(Project project, Contract contract) {
        var own = Names.of(project, contract.link());
        return contract.link().values().text(Element.NAME).isBlank()
                ? own.text()
                : Text.of(
                        "report.contracts.named",
                        UserText.abridged(own.text(), 60),
                        Names.ofAccount(project, contract.seller()),
                        Names.ofAccount(project, contract.buyer()));
    }

    /** A contract is paid year by year, so a present value would say nothing that its parties could check. */
    public static TimeBasis basis(Project project) {
        return project.economics().coversYears() ? new TimeBasis(project, true) : TimeBasis.of(project);
    }

    /** Payments are not discounted. Where the table does not cover the horizon, a last column gives the horizon's payment. */
    public static DisplayTable of(Plan plan, Predicate<Contract> wanted) {
        var project = plan.project();
        var basis = basis(project);
        boolean showsHorizon = Math.abs(basis.amount(1) - 1) > 1e-9;
        var contracts = project.contracts().stream().filter(wanted).toList();
        var rows = new ArrayList<List<Cell>>();
        for (var contract : contracts) {
            var carrier = project.carrierOf(contract.link()).orElseThrow();
            var row = new ArrayList<>(List.of(
                    Cell.of(name(project, contract)),
                    Cell.of(carrier.name()),
                    Cell.amount(basis.amount(plan.quantity(contract)), carrier.unit()),
                    Cell.price(project, plan.price(contract), carrier.unit()),
                    Cell.money(project, basis.amount(plan.payment(contract)))));
            if (showsHorizon) {
                row.add(Cell.money(project, plan.payment(contract)));
            }
            rows.add(row);
        }
        var payment = Message.of("report.heading.payment");
        var headings = new ArrayList<>(DisplayTable.headings("contract", "carrier"));
        headings.addAll(List.of(
                basis.named(Message.of("report.heading.quantity")).text(),
                Text.of("report.heading.price"),
                basis.named(payment).text()));
        if (showsHorizon) {
            headings.add(Text.of("result.span.figure", payment, basis.horizonSpan()));
        }
        boolean hasTrends = project.economics().isPresentValue()
                && contracts.stream().anyMatch(contract -> Trend.ofPrice(contract.link()) != 0);
        return new DisplayTable(
                Text.of("report.contracts"),
                ((project.hasPeriods() ? Text.of("invest.contracts.note") + " " : "")
                                + (hasTrends ? Text.of("report.contracts.trend") : ""))
                        .strip(),
                headings,
                rows);
    }
}
