package entente.model.formulation;

import entente.lp.Linear;
import entente.lp.Program;
import entente.lp.ProgramBuilder;
import entente.lp.Solution;
import entente.lp.search.OneOf;
import entente.model.accounts.LeastReturn;
import entente.model.accounts.Ledger;
import entente.model.plan.Plan;
import entente.model.plan.Proof;
import entente.model.plan.ShadowPrice;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.contract.Actor;
import entente.project.parameter.Element;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The plans among which a study chooses, as a linear program with its accounts. Threads may share it. */
public abstract class PlanSpace {
    /** A price's distance from the listed one counts this much more than a cost, so it settles ties first. */
    private static final double SHIFT_WEIGHT = 10;

    private final Project project;
    private final LedgerExpressions books;

    PlanSpace(Project project, LedgerExpressions books) {
        this.project = project;
        this.books = books;
    }

    public Project project() {
        return project;
    }

    /** The rows and columns that every plan keeps to. A study adds its own, and an objective. */
    public abstract ProgramBuilder network();

    /** Lets the actors pay each other lump sums in a program that was built on {@link #network}, if the study allows that. */
    public ProgramBuilder withSidePayments(ProgramBuilder program) {
        books.sidePayments.forEach(column -> program.bound(column, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        return program;
    }

    public abstract int entries();

    /** What satisfactions are multiplied by in programs, or their coefficients would vanish beside the tolerances. */
    public double satisfactionScale() {
        return Math.max(1000, 10.0 * project.horizon().steps());
    }

    public abstract Directions directions();

    /** The choices that the contracts' terms bring. They are among the {@link #directions} too. */
    public List<OneOf> choices() {
        return List.of();
    }

    public Switches switches() {
        return Switches.NONE;
    }

    /** Empty where nothing is certified. */
    public Optional<CertificateCount> certificateCount() {
        return Optional.empty();
    }

    /** Whether some of its columns must be whole numbers. */
    public boolean hasIntegers() {
        return false;
    }

    /** Whether the linear program says all: no whole numbers, no pressures, and no flows that must choose a direction. */
    public boolean isConvex() {
        return !hasIntegers()
                && switches().isEmpty()
                && vessels().isEmpty()
                && directions().toFollow(new double[network().columns()]).isEmpty();
    }

    /** What loosening each limit of a solved program of least cost would save. */
    public List<ShadowPrice> shadowPrices(Program solved, Solution solution) {
        return List.of();
    }

    /** The gas storages whose work the program alone leaves open. */
    public List<Vessel> vessels() {
        return List.of();
    }

    /** The plan of a solution, without what is idle. No actor loses by that. */
    public abstract Plan tidyPlan(Solution solution);

    /** The plan of a solution as it is. */
    public abstract Plan plan(Solution solution);

    public Linear totalCost() {
        return books.sum(
                heading -> heading.category().isMoney() && !heading.category().isBetweenActors());
    }

    /** The total cost as the study judges it, with the bad scenarios weighed more. It has a meaning only where a program keeps it down. */
    public Linear judgedCost() {
        return withPremium(totalCost(), project.study());
    }

    private Linear withPremium(Linear expected, Element holder) {
        var premium = books.riskPremiums.get(holder.id());
        return premium == null ? expected : expected.plus(premium);
    }

    /** The money by which the actor does better than this condition on its returns asks. */
    public Linear marginOf(LeastReturn least) {
        return books.sum(
                heading -> isMoneyOf(least.actor(), heading),
                (heading, period) -> least.perUnit(project, heading, period));
    }

    private static boolean isMoneyOf(Actor actor, Ledger.Heading heading) {
        return heading.category().isMoney() && heading.account().equals(actor.id());
    }

    /** The ledger of a solution, without its plan. */
    public Ledger ledger(Solution solution) {
        return books.ledgerAt(solution.values());
    }

    /** What settles ties: first the nearness to the listed prices, then the total cost. */
    public Linear costAndWaste() {
        return judgedCost().plus(waste());
    }

    /** What settles ties among equally cheap plans, as a sum of money. It is never negative. */
    public Linear waste() {
        return books.priceShifts.total().times(SHIFT_WEIGHT);
    }

    /**
     * How much more {@link #waste} a plan of about this solution's size may have. It is infinite with negotiated prices, which can
     * shift any share of the money.
     */
    public double mostFurtherWaste(Solution solution) {
        return books.priceShifts.total().isZero() ? 0 : Double.POSITIVE_INFINITY;
    }

    /** Whether the actors' net costs add up to the total cost, with nothing left for the outside market. */
    public boolean actorsBearAllCosts() {
        return project.paymentsCancel() && costOfMarket().isZero();
    }

    /** What the outside market bears, and no actor does. */
    public Linear costOfMarket() {
        return books.sum(
                heading -> heading.category().isMoney() && heading.account().equals(Component.MARKET));
    }

    public Linear booked(Predicate<Ledger.Category> wanted) {
        return books.sum(heading -> wanted.test(heading.category()));
    }

    public Linear operatingCost() {
        return books.sum(heading -> heading.category().isMoney()
                && !heading.category().isBetweenActors()
                && !heading.category().isOfBuilding());
    }

    public Linear co2() {
        return books.sum(heading -> heading.category().isCountedCo2(project.economics()));
    }

    public Linear netCost(Actor actor) {
        return withPremium(books.sum(heading -> isMoneyOf(actor, heading), books::borne), actor);
    }

    /** The part of the actor's expected net cost that follows from the flows. */
    public Linear runningCost(Actor actor) {
        return books.sum(
                heading -> isMoneyOf(actor, heading) && !heading.category().isLump(), books::borne);
    }

    /** The sum of the actors' net costs. Where payments cancel, it is the total cost less whatever the outside market bears. */
    public Linear costOfActors() {
        if (!project.paymentsCancel()) {
            var sum = new Linear.Sum();
            project.actorsById().forEach(actor -> sum.add(netCost(actor)));
            return sum.total();
        }
        return books.sum(heading -> heading.category().isMoney()
                && !heading.category().isBetweenActors()
                && !heading.account().equals(Component.MARKET));
    }

    public Linear outcome(Actor actor) {
        return netCost(actor).times(Ledger.outcomePerCost(project, actor));
    }

    /** What a solution with this gap proves about its plan. */
    public Proof proof(double gap) {
        return Proof.within(gap);
    }
}
