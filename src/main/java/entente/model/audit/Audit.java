package entente.model.audit;

import entente.model.plan.Plan;
import java.util.List;

/**
 * Checks a plan against its project with plain arithmetic. It shares no code with the formulations or the solvers, so
 * that a fault in them cannot also hide itself here.
 */
public final class Audit {
    private Audit() {}

    /** What the plan breaks, in words for a fault report. Empty for a sound plan. */
    public static List<String> of(Plan plan) {
        var findings = new Findings();
        if (!plan.project().scenarios().isEmpty()) {
            return new ScenarioAudit(plan, findings).run();
        }
        var ports = new Ports(plan);
        var accounts = new AccountsAudit(plan, ports, findings);
        new ComponentAudit(plan, ports, findings, accounts).run();
        accounts.run();
        return findings.list();
    }

    /** Returns the plan if it is sound. An unsound one is a fault of Entente's, and must never be shown. */
    public static Plan passed(Plan plan) {
        var findings = of(plan);
        if (!findings.isEmpty()) {
            throw new IllegalStateException("The plan failed its audit: " + String.join("; ", findings));
        }
        return plan;
    }
}
