package entente.study.rolling;

import entente.project.Method;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.component.Certification;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.GasStorage;
import entente.project.component.Size;
import entente.project.component.Source;
import entente.project.contract.Actor;
import entente.project.economics.Programme;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.text.Message;
import entente.text.Phrases;
import java.util.stream.Stream;

/** Refuses what cannot be done on a rolling horizon, which sees only a little ahead. */
record RollingChecks(Project project, Method.Refusals problems) {
    /**
     * Reports each refusal.
     *
     * @param searches whether the method searches for the sizes, which must otherwise be given */
    void run(boolean searches) {
        var study = project.study();
        double keep = study.values().number(RollingMethod.KEEP);
        double ahead = study.values().number(RollingMethod.LOOK_AHEAD);
        if (keep > ahead && !problems.concern(study)) {
            problems.error(
                    study,
                    RollingMethod.KEEP,
                    Message.of("check.rolling.keepsMore", Phrases.exact(keep), Phrases.exact(ahead)));
        }
        refuse(study, StudySettings.CO2_CAP);
        refuse(study, StudySettings.TWO_STEP);
        project.actors().forEach(actor -> Actor.RED_LINES.forEach(redLine -> refuse(actor, redLine)));
        project.all(Source.class).forEach(source -> refuse(source, Source.PEAK_CHARGE));
        project.all(Converter.class)
                .forEach(converter -> Stream.of(Certification.MATCHING, Certification.CO2_LIMIT)
                        .forEach(rule -> refuse(converter, rule)));
        project.all(Demand.class).forEach(demand -> refuse(demand, Certification.DUTY));
        project.all(Programme.class).forEach(programme -> refuse(programme, Programme.BUDGET));
        project.all(GasStorage.class).stream()
                .filter(vessel -> !problems.concern(vessel) && vessel.isNonlinear())
                .forEach(vessel -> problems.error(
                        vessel,
                        GasStorage.MODEL,
                        Message.of(
                                "check.rolling.pressures",
                                Phrases.quoted(study.method().label()))));

        var open = project.optimised().stream()
                .filter(part -> part.size()
                        .filter(size -> size.lowest() < size.highest())
                        .isPresent())
                .toList();
        for (var part : open) {
            if (!searches) {
                problems.error(part, Size.SIZE, Message.of("check.rolling.openSize"));
            } else if (Double.isInfinite(part.size().orElseThrow().highest())) {
                problems.error(part, Size.MAX_SIZE, Message.of("check.rolling.noLargest"));
            }
        }
        if (searches && open.isEmpty() && !problems.haveErrors()) {
            problems.error(study, StudySettings.METHOD, Message.of("check.rolling.nothingToSize"));
        }
    }

    private void refuse(Element element, Parameter parameter) {
        if (element.isSet(parameter)) {
            problems.error(
                    element,
                    parameter,
                    Message.of(
                            "check.rolling.needsForesight",
                            Phrases.quoted(project.study().method().label())));
        }
    }
}
