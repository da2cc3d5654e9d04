package entente.model.formulation;

import entente.lp.Linear;
import entente.lp.Program;
import entente.lp.ProgramBuilder;
import entente.lp.Solution;
import entente.model.accounts.Ledger;
import entente.model.plan.Payments;
import entente.model.plan.Plan;
import entente.project.Project;
import entente.project.contract.Contract;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** One plan's sizes and flows, at any prices within the ranges of the contracts that are {@linkplain Project#isPricedInTurns priced in turns}. */
public final class Repricing extends PlanSpace {
    private static final double SATISFACTION_SCALE = 100;

    private final Plan listed;
    private final LedgerExpressions books;
    private final Program program;

    /** The plan is one of the project's network. */
    public static Repricing of(Project project, Plan plan) {
        return new Repricing(project, plan, new LedgerExpressions(project));
    }

    private Repricing(Project project, Plan plan, LedgerExpressions books) {
        super(project, books);
        this.books = books;
        listed = Payments.aside(
                at(project, new Plan(project, plan.sizes(), plan.timelines(), plan.ledger()), Contract::listedPrice),
                Map.of());
        var builder = new ProgramBuilder();
        enter(listed, Linear.constant(1), entry -> true);
        for (var contract : project.sortedById().contracts().stream()
                .filter(project::isPricedInTurns)
                .toList()) {
            var range = contract.priceRange().orElseThrow();
            var up = builder.addColumn(0, range.highest() - contract.listedPrice());
            var down = builder.addColumn(0, contract.listedPrice() - range.lowest());
            Predicate<Ledger.Entry> own = entry -> entry.heading().element().equals(contract.id());
            enter(at(project, listed, any -> any.listedPrice() + 1), up.minus(down), own);
            enter(listed, down.minus(up), own);
            books.priceShifts.add(up.plus(down), plan.quantity(contract));
        }
        new RiskFormulation(project, builder, books).write();
        books.bookSidePayments(builder);
        program = builder.minimise(Linear.ZERO);
    }

    private void enter(Plan plan, Linear times, Predicate<Ledger.Entry> wanted) {
        plan.ledger().entries().stream()
                .filter(wanted)
                .forEach(entry -> books.book(entry.heading(), entry.operatingCase(), times.times(entry.amount())));
    }

    /** The project with these prices for the contracts that are priced in turns. */
    public static Project fixed(Project project, ToDoubleFunction<Contract> price) {
        return project.withAll(project.contracts().stream()
                .filter(project::isPricedInTurns)
                .map(contract -> contract.fixedAt(price.applyAsDouble(contract)))
                .toList());
    }

    private static Plan at(Project project, Plan plan, ToDoubleFunction<Contract> price) {
        return new Plan(fixed(project, price), plan.sizes(), plan.timelines(), plan.ledger())
                .rebooked()
                .of(project);
    }

    @Override
    public ProgramBuilder network() {
        return program.extend();
    }

    @Override
    public int entries() {
        return program.entries();
    }

    @Override
    public double satisfactionScale() {
        return SATISFACTION_SCALE;
    }

    @Override
    public Directions directions() {
        return new StorageDirections(List.of());
    }

    @Override
    public Plan tidyPlan(Solution solution) {
        return plan(solution);
    }

    @Override
    public Plan plan(Solution solution) {
        return new Plan(project(), listed.sizes(), listed.timelines(), books.ledgerAt(solution.values()));
    }
}
