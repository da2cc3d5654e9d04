package entente.study.methods;

import entente.numerics.Tolerances;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.Variant;
import entente.project.edit.Variants;
import entente.project.parameter.Value;
import entente.study.Result;
import entente.study.front.CostFront;
import entente.study.rolling.Candidate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Turns a solved plan's design into a variant. */
public final class Adoption {

    private Adoption() {}

    /** Its sizes are fixed, and it asks for the cheapest operation that is as clean. */
    public static Variant ofPoint(Project base, String name, Result result) {
        var plan = result.plan();
        var study = plan.project().study().asking(Methods.LEAST_COST);
        double cap = new BigDecimal(
                        plan.ledger().co2()
                                + Tolerances.ADOPTED_CAP_SLACK * plan.ledger().grossCo2(),
                        new MathContext(7, RoundingMode.CEILING))
                .doubleValue();
        boolean isCheapest = CostFront.in(result).indexOf(plan) == 0;
        return Variants.between(
                base,
                plan.project()
                        .withSizes(plan.sizes())
                        .with(isCheapest ? study : study.with(StudySettings.CO2_CAP, new Value.Amount(cap))),
                name);
    }

    /** Its sizes are fixed, and it asks for the rolling horizon by which it was judged. */
    public static Variant ofDesign(Project base, String name, Project searched, Candidate design) {
        var fixed = searched.withSizes(design.sizes());
        return Variants.between(base, fixed.with(fixed.study().asking(Methods.ROLLING)), name);
    }
}
