package entente.model.audit;

import entente.model.plan.Plan;
import java.util.List;

/**
 * Checks a plan against its project with plain arithmetic. It shares no code with the formulations or the solvers, so
 * that a fault in them cannot also hide itself here.
 */
public final class Audit {
    private Audit() {}

    /**
     * What the plan breaks, in words for a fault report. Empty for a sound plan. A plan that need not keep the red lines, such as an
     * actor's best, is audited as {@link Plan#withoutRedLines}.
     */
    public static List<String> of(Plan plan) {
        return of(plan, new Findings(false), false);
    }

    /**
     * Whether the plan is sound even if each flow is judged on its own, however small it is beside the plan's other flows. This tells
     * whether a tiny flow that was taken out was needed.
     */
    public static boolean passesInDetail(Plan plan) {
        return of(plan, new Findings(true), false).isEmpty();
    }

    /** Returns the plan if it is sound. An unsound one is a fault of Entente's, and must never be shown. */
    public static Plan passed(Plan plan) {
        return unlessBreached(plan, of(plan));
    }

    /** As {@link #passed}, and spares the work where a step has handed back the sound plan that it was given. */
    @SuppressWarnings("ReferenceEquality") // Comparing two plans would take about as long as the audit.
    public static Plan passedIfChanged(Plan sound, Plan changed) {
        return changed == sound ? sound : passed(changed);
    }

    /** As {@link #passed}, for a plan from a file. It is held only to the rules that every release has audited. */
    public static Plan passedAsSaved(Plan plan) {
        return unlessBreached(plan, of(plan.withoutRedLines(), new Findings(false), true));
    }

    private static List<String> of(Plan plan, Findings findings, boolean isSaved) {
        var life = new LifeAudit(plan, findings);
        for (var period : plan.project().periods()) {
            var then = plan.in(period);
            var named = period.isWholeLife() ? findings : findings.in("from year " + period.firstYear());
            if (plan.project().scenarios().isEmpty()) {
                life.add(
                        operation(then, named, isSaved),
                        plan.project().scenariosOrBase().get(0));
            } else {
                new ScenarioAudit(then, named, life, isSaved).run();
            }
        }
        life.run();
        new RedLineAudit(plan.project(), life, findings).run();
        if (plan.project().period().isWholeLife()) {
            new SupportAudit(plan, findings).run();
        }
        return findings.list();
    }

    /** Audits a plan without scenarios, except for its red lines. Returns everyone's money and CO₂, as worked out again. */
    static AccountsAudit operation(Plan plan, Findings findings, boolean isSaved) {
        var ports = new Ports(plan);
        var scale = new PlanScale(plan);
        var accounts = new AccountsAudit(plan, ports, findings, scale);
        new ComponentAudit(plan, ports, findings.allowing(scale::flowAt), accounts, isSaved).run();
        accounts.run();
        return accounts;
    }

    private static Plan unlessBreached(Plan plan, List<String> findings) {
        if (!findings.isEmpty()) {
            throw new IllegalStateException("The plan failed its audit: " + String.join("; ", findings));
        }
        return plan;
    }
}
