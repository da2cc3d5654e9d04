package entente.study.breakeven;

import entente.project.Names;
import entente.project.Project;
import entente.project.TypedValues;
import entente.project.check.BadInput;
import entente.project.component.Component;
import entente.project.contract.Link;
import entente.project.parameter.Element;
import entente.project.parameter.Range;
import entente.study.groups.Groups;
import entente.text.Message;
import entente.text.Phrases;
import entente.text.Suggestions;
import java.util.List;

/** What must hold at a break-even, besides that everyone signs. */
public sealed interface Condition {
    /** No group would leave the deal. */
    record Stable() implements Condition {}

    /** The deal adds to this component's size. */
    record Built(String component) implements Condition {}

    /** The link carries at least so much in a mean year. */
    record Quantity(String link, double perYear) implements Condition {}

    /** The plan emits at least so many kilograms less in a mean year than the actors would alone. */
    record Co2Saving(double perYear) implements Condition {}

    /** Reads stable, built:ID, quantity:ID:AMOUNT or co2-saving:KG. The subject is what an error names. */
    static Condition read(Project project, String subject, String typed) throws BadInput {
        var parts = List.of(typed.strip().split(":", -1));
        Condition condition;
        if (parts.equals(List.of("stable"))) {
            condition = new Stable();
        } else if (parts.size() == 2 && parts.get(0).equals("built")) {
            condition = new Built(among(project.optimised(), parts.get(1), subject, "invest.breakEven.notOptimised"));
        } else if (parts.size() == 3 && parts.get(0).equals("quantity")) {
            String link = among(project.links(), parts.get(1), subject, "invest.breakEven.noLink");
            condition = new Quantity(
                    link,
                    amount(
                            parts.get(2),
                            project.carrierOf(project.get(link, Link.class))
                                    .orElseThrow()
                                    .unit(),
                            subject));
        } else if (parts.size() == 2 && parts.get(0).equals("co2-saving")) {
            condition = new Co2Saving(amount(parts.get(1), "kg", subject));
        } else {
            throw new BadInput(subject, "", Message.of("invest.breakEven.form", Phrases.quoted(typed)));
        }
        if (project.actors().isEmpty() && (condition instanceof Stable || condition instanceof Co2Saving)) {
            throw new BadInput(subject, "", Message.of("invest.breakEven.needsActors", Phrases.quoted(typed)));
        }
        var obstacles = condition instanceof Stable || condition instanceof Co2Saving
                ? Groups.obstacles(project)
                : List.<Message>of();
        if (!obstacles.isEmpty()) {
            throw new BadInput(subject, "", obstacles.get(0));
        }
        return condition;
    }

    private static String among(List<? extends Element> elements, String id, String subject, String textKey)
            throws BadInput {
        var ids = elements.stream().map(Element::id).toList();
        if (!ids.contains(id)) {
            throw new BadInput(subject, "", Message.of(textKey, Phrases.quoted(id), Suggestions.remedy(id, ids)));
        }
        return id;
    }

    private static double amount(String typed, String unit, String subject) throws BadInput {
        return TypedValues.number(typed, unit).stream()
                .filter(Range.NOT_NEGATIVE::contains)
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        subject,
                        "",
                        Message.of("invest.breakEven.notAnAmount", Phrases.quoted(typed), Phrases.unit(unit))));
    }

    /** To stand in a sentence. */
    default Message words(Project project) {
        if (this instanceof Built built) {
            return Message.of(
                    "invest.condition.built", Names.of(project, project.get(built.component(), Component.class)));
        } else if (this instanceof Quantity least) {
            var link = project.get(least.link(), Link.class);
            return Message.of(
                    "invest.condition.quantity",
                    Names.of(project, link),
                    Phrases.withUnit(
                            least.perYear(),
                            project.carrierOf(link).orElseThrow().unit()));
        }
        return this instanceof Co2Saving saving
                ? Message.of("invest.condition.co2", Phrases.withUnit(saving.perYear() / 1000, "t"))
                : Message.of("invest.condition.stable");
    }
}
