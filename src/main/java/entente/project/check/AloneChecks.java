package entente.project.check;

import entente.project.Names;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.component.Demand;
import entente.project.contract.Actor;
import entente.text.Message;

/** Checks what can be told before a solve about going alone: whether it has a meaning for the actors that are measured from it. */
record AloneChecks(Project project, Problems problems) {
    void run() {
        if (problems.haveErrors() || project.actors().stream().noneMatch(Actor::walksAwayAlone)) {
            return;
        }
        for (var demand : project.all(Demand.class)) {
            if (demand.isOutside()) {
                problems.warning(demand, Component.OWNER, Message.of("check.alone.noOwner"));
            } else if (project.get(demand.owner(), Actor.class).walksAwayAlone() && dependsOnContracts(demand)) {
                var words = Message.of("check.alone.noFallback", Names.ofAccount(project, demand.owner()));
                if (project.study().method().needsActors()) {
                    problems.error(demand, Demand.FALLBACK_PRICE, words);
                } else {
                    problems.warning(demand, Demand.FALLBACK_PRICE, words);
                }
            }
        }
    }

    private boolean dependsOnContracts(Demand demand) {
        var feeding = project.wiring().routesTo(demand);
        return !demand.hasFallback()
                && demand.unservedShare() < 1
                && !project.isPooled(demand)
                && !feeding.isEmpty()
                && feeding.stream().allMatch(link -> project.contractOn(link).isPresent())
                && project.timeline(demand, Demand.DEMAND).peak() > 0;
    }
}
