package entente.project;

import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.Size;
import entente.project.component.WholeUnits;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.parameter.Element;
import entente.text.Message;
import entente.text.Phrases;
import entente.text.UserText;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;

/** Elements and their quantities in the user's words. */
public final class Names {
    private Names() {}

    /** "Tank of Solar electrolysis", "Reformer → Industry" */
    public static Message of(Project project, Element element) {
        return Phrases.oneLine(inFull(project, element));
    }

    private static Message inFull(Project project, Element element) {
        if (element instanceof Component component) {
            return project.find(component.owner(), Actor.class)
                    .filter(owner -> !owner.name().equals(component.name()))
                    .map(owner -> Message.of("common.ownedBy", component.name(), owner.name()))
                    .orElse(Message.verbatim(component.name()));
        }
        if (element instanceof Link link && link.values().text(Element.NAME).isBlank() && project.hasBothEnds(link)) {
            return project.contractOn(link).isPresent()
                    ? Message.verbatim(holderOf(project, project.origin(link)) + " → "
                            + holderOf(project, project.destination(link)))
                    : Phrases.joined(
                            " → ",
                            List.of(
                                    Message.verbatim(project.origin(link).name()),
                                    inFull(project, project.destination(link))));
        }
        boolean isUnnamedSetting = element.kind().isSetting() && element.name().equals(element.id());
        return isUnnamedSetting ? element.kind().label() : Message.verbatim(element.name());
    }

    private static String holderOf(Project project, Component component) {
        return project.find(component.holder(), Actor.class).map(Actor::name).orElse(component.holder());
    }

    /** A size that says what it measures: "0.43 MW of electricity in", "466 kg/h of CO₂". */
    public static Message size(Project project, Component component, double size) {
        var amount = shortSize(project, component, size);
        var unit = unitDividing(component, size);
        if (unit.isPresent()) {
            amount = Message.of(
                    "common.sizeInUnits",
                    Math.round(size / unit.getAsDouble()),
                    shortSize(project, component, unit.getAsDouble()));
        }
        double existing = component.size().map(Size::existing).orElse(0.0);
        if (existing > 0) {
            return Message.of("common.sizeWithExisting", amount, shortSize(project, component, existing));
        }
        return component.explainSize(amount, size, id -> project.get(id, Carrier.class));
    }

    /** The size of one unit, if the size can be told as a number of them. What exists already need not be whole units. */
    private static OptionalDouble unitDividing(Component component, double size) {
        return component.size().filter(own -> !component.isCounted()).stream()
                .flatMapToDouble(own -> own.unit().stream()
                        .filter(unit -> new WholeUnits(0, unit).fitWithin(own.whole(size), own.whole(size))))
                .findFirst();
    }

    /** "78 units" where it comes in units, or else as {@link #shortSize}. */
    public static Message count(Project project, Component component, double size) {
        var unit = unitDividing(component, size);
        return unit.isPresent()
                ? Message.of("common.units", Math.round(size / unit.getAsDouble()))
                : shortSize(project, component, size);
    }

    /** "0.43 MW" */
    public static Message shortSize(Project project, Component component, double size) {
        return component.isCounted()
                ? Message.of("common.trailers", Math.round(size))
                : Phrases.withUnit(size, Units.of(project, component, Size.SIZE).orElse(""));
    }

    /** "€128,930" or "4.75 €/kg" */
    public static Message outcome(Project project, Actor actor, double outcome) {
        String currency = project.economics().currency();
        return actor.objective() == Actor.Objective.AVERAGE_PRICE
                ? Phrases.price(
                        outcome,
                        currency,
                        project.carrierOf(actor).orElseThrow().unit())
                : Phrases.money(outcome, currency);
    }

    /** The name, or else the first of "Name 2", "Name 3" and so on that is not taken. */
    public static String fresh(String name, Collection<String> taken) {
        String stem = name.replaceFirst(" \\d{1,3}$", "");
        String free = name;
        for (int count = 2; taken.contains(free); count++) {
            free = stem + " " + count;
        }
        return free;
    }

    /** "Reformer, Industry and Mobility" */
    public static Message all(Project project, Collection<? extends Element> elements) {
        return Phrases.all(
                elements.stream().map(element -> of(project, element)).toList());
    }

    /** The name of an actor, or of the outside market. */
    public static Message ofAccount(Project project, String id) {
        return project.find(id, Actor.class)
                .map(actor -> of(project, actor))
                .orElse(Message.of(project.actors().isEmpty() ? "common.theProject" : "window.keyword.market"));
    }

    /** "Stage Growth", or "Stage 2035" for one that has no name. */
    public static Message of(Stage stage) {
        return Message.of(
                "check.stage",
                stage.name().isBlank() ? Integer.toString(stage.fromYear()) : UserText.name(stage.name()));
    }
}
