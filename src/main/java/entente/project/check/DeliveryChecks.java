package entente.project.check;

import entente.project.Names;
import entente.project.Project;
import entente.project.Upstream;
import entente.project.component.Certification;
import entente.project.component.Component;
import entente.project.component.Compressor;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.GasStorage;
import entente.text.Message;
import entente.text.Phrases;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;

/** Checks what a demand asks of its supply: a pressure, and a certified share. */
record DeliveryChecks(Project project, Problems problems, Demand demand) {
    void run() {
        if (problems.haveErrors()) {
            return;
        }
        demand.values().typedNumber(Demand.PRESSURE).ifPresent(this::checkPressure);
        boolean canBeMet = new Upstream(project)
                .supplies(project.wiring().routesTo(demand), demand.carrier()).stream()
                        .anyMatch(supply -> supply.component() instanceof Converter converter
                                && converter.output().equals(demand.carrier())
                                && new Certification(converter).applies()
                                && Certification.Grade.askedBy(demand).contains(new Certification(converter).grade()));
        if (demand.isSet(Certification.DUTY) && !canBeMet) {
            problems.warning(demand, Certification.DUTY, Message.of("plant.check.noCertifier"));
        }
    }

    /** Goes upstream to whatever sets the pressure. Pipes lose none of it, and a plain storage or a truck keeps it. */
    private void checkPressure(double needed) {
        var seen = new HashSet<String>();
        var open = new ArrayDeque<Component>(List.of(demand));
        while (!open.isEmpty()) {
            for (var link : new Upstream(project).linksInto(open.remove(), demand.carrier())) {
                var part = project.origin(link);
                var setter = part instanceof Compressor
                        ? Compressor.OUTLET_PRESSURE
                        : part instanceof GasStorage ? GasStorage.MIN_PRESSURE : Demand.SUPPLY_PRESSURE;
                if (!seen.add(part.id())) {
                    continue;
                }
                if (!part.kind().parameters().contains(setter)) {
                    open.add(part);
                    continue;
                }
                var given = part.values().typedNumber(setter);
                var asked = Phrases.exactWithUnit(needed, "bar");
                if (given.isEmpty()) {
                    problems.warning(
                            part, setter, Message.of("plant.check.unknownPressure", Names.of(project, demand), asked));
                } else if (given.getAsDouble() < needed) {
                    problems.error(
                            demand,
                            Demand.PRESSURE,
                            Message.of(
                                    "plant.check.lowPressure",
                                    asked,
                                    Names.of(project, part),
                                    Phrases.exactWithUnit(given.getAsDouble(), "bar"),
                                    Phrases.inSentence(setter.label())));
                }
            }
        }
    }
}
