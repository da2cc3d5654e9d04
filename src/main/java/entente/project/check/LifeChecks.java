package entente.project.check;

import entente.project.Names;
import entente.project.Project;
import entente.project.economics.Economics;
import entente.project.economics.Trend;
import entente.text.Message;
import java.util.List;

/** Warns of figures on the project's years that its economics leave without effect. */
record LifeChecks(Project project, Problems problems) {
    void run() {
        var economics = project.economics();
        for (var element : project.elements().values()) {
            for (var trend : List.of(Trend.PRICE, Trend.CO2)) {
                if (!economics.isPresentValue() && element.isSet(trend)) {
                    problems.warning(element, trend, Message.of("check.life.idleTrend"));
                }
            }
        }
        if (economics.isPresentValue() && economics.replacement() == Economics.Replacement.NONE) {
            project.components().stream()
                    .filter(part -> part.size()
                            .filter(size -> size.lifetime() < economics.years()
                                    && size.cost().of(size.highest()) > 0)
                            .isPresent())
                    .findFirst()
                    .ifPresent(part -> problems.warning(
                            economics,
                            Economics.REPLACEMENT,
                            Message.of(
                                    "check.life.neverReplaced",
                                    Names.of(project, part),
                                    part.size().orElseThrow().lifetime(),
                                    economics.years())));
        }
    }
}
