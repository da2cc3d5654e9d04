package entente.project.secrecy;

import entente.project.Assumption;
import entente.project.Openness;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.component.Size;
import entente.project.component.Toll;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Secrecy;
import entente.project.parameter.Value;
import entente.project.time.Series;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The readers of a page or a document, and what they may see. Every output for others than the facilitator asks it.
 *
 * @param party the id of the one actor who also sees what it holds itself
 */
public record Audience(Reach reach, Optional<String> party) {
    public static final Audience FACILITATOR = new Audience(Reach.EVERYTHING, Optional.empty());

    /** Anyone who gets a public document. */
    public static final Audience EVERYONE = new Audience(Reach.PUBLIC, Optional.empty());

    /** What an audience sees of that which it does not hold itself, from the least to the most. */
    public enum Reach {
        /** The public parameters, and of all results only whether a deal exists. */
        DEAL_ONLY,
        PUBLIC,
        /** Also every contract and every bar. */
        TERMS,
        EVERYTHING
    }

    public static Audience of(Actor party) {
        return new Audience(Reach.PUBLIC, Optional.of(party.id()));
    }

    public static Audience inRoom(Openness openness) {
        return new Audience(
                switch (openness) {
                    case EVERYTHING -> Reach.EVERYTHING;
                    case TERMS -> Reach.TERMS;
                    case DEAL_ONLY -> Reach.DEAL_ONLY;
                },
                Optional.empty());
    }

    /** Only such an audience sees the total cost, explanations, and anything else that mixes the actors' own figures. */
    public boolean seesEverything() {
        return reach == Reach.EVERYTHING;
    }

    /** Whether it may see such a result. The holders are the id of the actor whose result it is, or of a contract's two sides. */
    public boolean sees(ResultKind kind, String... holders) {
        if (reach == Reach.DEAL_ONLY) {
            return kind == ResultKind.DEAL;
        }
        return (kind == ResultKind.SATISFACTION && reach == Reach.TERMS) || sees(kind.secrecy(), List.of(holders));
    }

    public boolean seesDeliveriesOf(Contract contract) {
        return sees(ResultKind.DELIVERY, contract.seller(), contract.buyer());
    }

    /** A named assumption may be seen where any value that follows it may. */
    public boolean sees(Project project, Element element, Parameter parameter) {
        if (element instanceof Assumption assumption) {
            return seesEverything()
                    || assumption.followersIn(project).stream()
                            .anyMatch(each -> sees(project, each.element(), each.parameter()));
        }
        var holders = holdersOf(project, element, parameter);
        // A date or a price trend is a contract's term only on a contract. Anywhere else it is its holder's own.
        boolean isNoTerm = parameter.secrecy() == Secrecy.CONTRACT && holders.size() < 2;
        // A size is public because the deal says what is built, which does not hold for a plant that stands already.
        boolean stands =
                parameter.key().equals(Size.SIZE.key()) && (element.isSet(Size.EXISTING) || !element.isSet(Size.CAPEX));
        return holders.isEmpty() || sees(isNoTerm || stands ? Secrecy.OWN : parameter.secrecy(), holders);
    }

    /** A series may be seen where any parameter that uses it may. One that nothing uses is the facilitator's. */
    public boolean sees(Project project, Series series) {
        var used = new Value.SeriesRef(series.id());
        var changes = Stream.concat(
                project.stages().stream().flatMap(stage -> stage.changes().stream()),
                project.scenarios().stream().flatMap(scenario -> scenario.changes().stream()));
        return seesEverything()
                || project.elements().values().stream()
                        .anyMatch(element -> element.kind().parameters().stream()
                                .anyMatch(parameter ->
                                        element.values().get(parameter).equals(used)
                                                && sees(project, element, parameter)))
                || changes.anyMatch(
                        change -> change.value().equals(used) && sees(project, change.element(), change.parameter()));
    }

    /** For a parameter or a series' scale that is named by its key. Whatever the project lacks is the facilitator's. */
    public boolean sees(Project project, String id, String key) {
        if (project.scalesSeries(id, key)) {
            return sees(project, Objects.requireNonNull(project.series().get(id)));
        }
        return project.find(id, Element.class)
                .flatMap(element -> element.kind().parameter(key).map(parameter -> sees(project, element, parameter)))
                .orElse(seesEverything());
    }

    /** Whether it may see what flows along the link in each step. */
    public boolean seesFlowOn(Project project, Link link) {
        return project.contractOn(link)
                .map(this::seesDeliveriesOf)
                .orElseGet(() -> sees(
                        ResultKind.ACCOUNTS,
                        holdersOf(project, link, Link.LIMIT).toArray(String[]::new)));
    }

    private boolean sees(Secrecy secrecy, List<String> holders) {
        return secrecy == Secrecy.PUBLIC
                || seesEverything()
                || (secrecy == Secrecy.CONTRACT && reach == Reach.TERMS)
                || party.filter(holders::contains).isPresent();
    }

    /** The ids of the actors who hold the parameter: none for a public setting or the outside market, and two for a contract's term. */
    public static List<String> holdersOf(Project project, Element element, Parameter parameter) {
        Stream<String> holders = Stream.empty();
        if (element instanceof Actor) {
            holders = Stream.of(element.id());
        } else if (element instanceof Component part) {
            holders = parameter.equals(Toll.TOLL) ? Stream.of(part.owner(), part.holder()) : Stream.of(part.owner());
        } else if (element instanceof Link link) {
            holders = Stream.of(link.from(), link.to())
                    .flatMap(end -> project.find(end, Component.class).stream())
                    .map(Component::holder);
        }
        return holders.filter(id -> !id.equals(Component.MARKET)).distinct().toList();
    }
}
