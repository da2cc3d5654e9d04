package entente.model.appraisal;

import entente.model.accounts.Ledger;
import entente.model.accounts.Schedule;
import entente.model.plan.Plan;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Size;
import entente.project.economics.Programme;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/** What a plan's grants and premiums pay, over the project's life and not discounted. */
public final class Support {
    private Support() {}

    public static double paidBy(Plan plan, Programme programme) {
        return paid(plan, heading -> programmeOf(plan.project(), heading).equals(programme.id()));
    }

    public static double paid(Plan plan, Predicate<Ledger.Heading> wanted) {
        var project = plan.project();
        return 0
                - plan.ledger().entries().stream()
                        .filter(entry -> entry.heading().category().isSupport() && wanted.test(entry.heading()))
                        .mapToDouble(entry -> project.weightOf(entry.operatingCase())
                                * entry.amount()
                                * (entry.heading().category().isOfBuilding()
                                        ? 1
                                        : DoubleStream.of(new Schedule(
                                                                project,
                                                                entry.heading(),
                                                                entry.operatingCase()
                                                                        .period())
                                                        .payments())
                                                .sum()))
                        .sum();
    }

    /** The id of the programme that pays under a heading of support, or the keyword for none. */
    public static String programmeOf(Project project, Ledger.Heading heading) {
        return project.get(heading.element(), Component.class)
                .values()
                .text(heading.category().isOfBuilding() ? Size.GRANT_PROGRAMME : Converter.PREMIUM_PROGRAMME);
    }
}
