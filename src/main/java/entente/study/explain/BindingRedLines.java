package entente.study.explain;

import entente.model.appraisal.Returns;
import entente.model.plan.Plan;
import entente.project.Names;
import entente.project.StudySettings;
import entente.project.contract.Actor;
import entente.project.economics.Investor;
import entente.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Finds the red lines that a plan only just keeps, and that therefore decide what it looks like. */
public final class BindingRedLines {
    /** A figure within this share of its red line counts as on it. Sliders and concessions round about as much. */
    private static final double NEAR = 1e-3;

    private BindingRedLines() {}

    /** Their names, to stand in a sentence. */
    public static List<Message> of(Plan plan) {
        var project = plan.project();
        var names = new ArrayList<Message>();
        for (var actor : project.actors()) {
            boolean isOnReturn = project.period().isWholeLife()
                    && Investor.LEAST_RETURNS.stream()
                            .filter(actor::isSet)
                            .anyMatch(least -> Returns.of(plan, actor).figure(least).value().stream()
                                    .anyMatch(figure ->
                                            isOn(figure, actor.values().typedNumber(least))));
            if (isOnReturn || isOn(plan.outcome(actor), actor.values().typedNumber(Actor.MUST_HAVE))) {
                names.add(Message.of("result.heldBy.actor", Names.of(project, actor)));
            }
        }
        if (isOn(plan.ledger().co2(), project.study().values().typedNumber(StudySettings.CO2_CAP))) {
            names.add(Message.of("result.heldBy.cap"));
        }
        return names;
    }

    private static boolean isOn(double figure, OptionalDouble line) {
        return line.isPresent()
                && Math.abs(figure - line.getAsDouble()) <= NEAR * Math.max(Math.abs(line.getAsDouble()), NEAR);
    }
}
