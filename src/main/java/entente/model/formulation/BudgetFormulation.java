package entente.model.formulation;

import entente.lp.Label;
import entente.lp.Linear;
import entente.lp.ProgramBuilder;
import entente.model.accounts.Ledger;
import entente.model.accounts.Ledger.Category;
import entente.model.accounts.Schedule;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Size;
import entente.project.economics.Programme;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.time.OperatingCase;
import java.util.stream.DoubleStream;

/** A programme pays no more than its budget. What it cannot pay is withheld from some of the grants and premiums that are due. */
record BudgetFormulation(Project project, ProgramBuilder program, LedgerExpressions books) {
    void write() {
        for (var programme : project.all(Programme.class)) {
            programme
                    .budget()
                    .ifPresent(budget ->
                            program.write(new Label(programme.id(), Programme.BUDGET.key(), Label.SHARED), () -> {
                                var paid = new Linear.Sum();
                                for (var part : project.components()) {
                                    if (names(part, Size.GRANT_PROGRAMME, programme)) {
                                        paid.add(pay(part, Category.GRANT, Category.GRANT_WITHHELD));
                                    }
                                    if (names(part, Converter.PREMIUM_PROGRAMME, programme)) {
                                        paid.add(pay(part, Category.PREMIUM, Category.PREMIUM_WITHHELD));
                                    }
                                }
                                if (!paid.total().isZero()) {
                                    program.requireAtMost(paid.total(), Linear.constant(budget));
                                }
                            }));
        }
    }

    private static boolean names(Component part, Parameter reference, Programme programme) {
        return new Value.Word(programme.id()).equals(part.values().byKey().get(reference.key()));
    }

    /** Returns what the component is paid over the project's life, not discounted. */
    private Linear pay(Component part, Category support, Category withholding) {
        var heading = new Ledger.Heading(part.owner(), part.id(), support);
        var paid = new Linear.Sum();
        for (var period : books.periodsOf(heading)) {
            var due = books.sum(heading::equals, (any, booked) -> booked.equals(period) ? -1 : 0);
            var granted = program.addColumn(0, Double.POSITIVE_INFINITY);
            var withheld = program.addColumn(0, Double.POSITIVE_INFINITY);
            program.requireEqual(granted.plus(withheld), due);
            books.book(
                    new Ledger.Heading(part.owner(), part.id(), withholding),
                    new OperatingCase(period, OperatingCase.EXPECTED),
                    withheld);
            paid.add(
                    granted,
                    support == Category.GRANT
                            ? 1
                            : DoubleStream.of(new Schedule(project, heading, period).payments())
                                    .sum());
        }
        return paid.total();
    }
}
