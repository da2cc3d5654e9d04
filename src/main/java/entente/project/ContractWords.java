package entente.project;

import entente.project.component.Component;
import entente.project.component.Toll;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.time.Dates;
import entente.project.time.Series;
import entente.text.Message;
import entente.text.Phrases;
import entente.text.UserText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Says a contract or a toll back in one sentence. Faulty values are left out. */
public record ContractWords(Project project) {
    public Message of(Contract contract) {
        var link = contract.link();
        var carrier = project.carrierOf(link)
                .map(found -> Phrases.inSentence(Names.of(project, found)))
                .orElse(Message.NONE);
        var clauses = new ArrayList<>(List.of(Message.of(
                "contract.says.sale",
                Names.ofAccount(project, contract.seller()),
                carrier,
                Names.ofAccount(project, contract.buyer()),
                price(contract))));
        var period = Message.of("contract.per."
                + (Terms.QUANTITY_PERIOD.keywords().contains(link.values().text(Terms.QUANTITY_PERIOD))
                        ? link.values().text(Terms.QUANTITY_PERIOD)
                        : "year"));
        boolean isFixed = link.isSet(Terms.MIN_QUANTITY)
                && link.values().get(Terms.MIN_QUANTITY).equals(link.values().get(Terms.MAX_QUANTITY));
        if (isFixed) {
            figure(link, Terms.MIN_QUANTITY)
                    .ifPresent(amount -> clauses.add(Message.of("contract.says.fixed", amount, period)));
        }
        for (var term : List.of(
                Terms.SHARE_OF_OUTPUT,
                Terms.MIN_QUANTITY,
                Terms.MAX_QUANTITY,
                Link.LIMIT,
                Terms.TAKE_OR_PAY,
                Terms.FIRM_QUANTITY,
                Terms.FIXED_FEE,
                Terms.CAPACITY_CHARGE,
                Terms.CERTIFIED_PREMIUM)) {
            if (!isFixed || !List.of(Terms.MIN_QUANTITY, Terms.MAX_QUANTITY).contains(term)) {
                String key =
                        term.equals(Terms.CAPACITY_CHARGE) && link.isSet(Link.LIMIT) ? "capacity_booked" : term.key();
                figure(link, term)
                        .ifPresent(amount -> clauses.add(Message.of(
                                "contract.says." + key, amount, period, value(link, Terms.DELIVERY_PENALTY))));
            }
        }
        Stream.of(Dates.FROM_YEAR, Dates.UNTIL_YEAR)
                .forEach(date -> link.values()
                        .typedNumber(date)
                        .ifPresent(year ->
                                clauses.add(Message.of("contract.says." + date.key(), Integer.toString((int) year)))));
        if (link.kind().parameters().stream().anyMatch(term -> project.differsByStage(link, term))) {
            clauses.add(Message.of("contract.says.stages"));
        }
        return contract.isClosed()
                ? Message.of(
                        "contract.says.closed",
                        Names.ofAccount(project, contract.seller()),
                        Names.ofAccount(project, contract.buyer()))
                : Message.of(
                        "contract.says",
                        clauses.stream()
                                .reduce((before, next) -> Message.of("contract.says.and", before, next))
                                .orElseThrow());
    }

    public Message ofToll(Component part) {
        return Message.of(
                "contract.says.toll",
                Names.ofAccount(project, part.holder()),
                Names.ofAccount(project, part.owner()),
                value(part, Toll.TOLL),
                UserText.name(part.name()));
    }

    private Message price(Contract contract) {
        var link = contract.link();
        var price = contract.priceRange()
                .map(range -> Message.of(
                        "contract.says.range",
                        Phrases.exact(range.lowest()),
                        Phrases.exactWithUnit(
                                range.highest(),
                                Units.of(project, link, Link.PRICE).orElse(""))))
                .orElseGet(() -> value(link, Link.PRICE));
        if (link.isSet(Terms.INDEX) || project.differsByScenario(link, Terms.INDEX)) {
            price = Message.of(
                    "contract.says.indexed",
                    price,
                    value(link, Terms.INDEX_FACTOR),
                    link.isSet(Terms.INDEX) ? value(link, Terms.INDEX) : Message.of("contract.says.scenarioIndex"));
        }
        for (var end : List.of(Terms.PRICE_FLOOR, Terms.PRICE_CAP)) {
            if (figure(link, end).isPresent()) {
                price = Message.of("contract.says." + end.key(), price, value(link, end));
            }
        }
        return price;
    }

    private Optional<Message> figure(Element element, Parameter term) {
        return Optional.of(term)
                .filter(any -> element.isSet(term) && !(element.values().get(term) instanceof Value.Word))
                .map(any -> value(element, term));
    }

    private Message value(Element element, Parameter term) {
        var value = element.values().get(term);
        if (value instanceof Value.SeriesRef reference) {
            return Phrases.quoted(Optional.ofNullable(project.series().get(reference.id()))
                    .map(Series::name)
                    .orElse(reference.id()));
        }
        if (!(value instanceof Value.Amount amount) || !Double.isFinite(amount.number())) {
            return Message.verbatim("?");
        }
        if (term.equals(Terms.FIXED_FEE)) {
            return Phrases.exactMoney(amount.number(), project.economics().currency());
        } else if (term.isShare()) {
            return Phrases.percent(amount.number());
        }
        String unit = Units.of(project, element, term).orElse("");
        // A volume reads better with its thousands set apart. A price needs every digit that anyone would type.
        return Math.abs(amount.number()) >= 1000
                ? Phrases.withUnit(amount.number(), unit)
                : Phrases.exactWithUnit(
                        new BigDecimal(amount.number(), new MathContext(6))
                                .setScale(6, RoundingMode.HALF_UP)
                                .doubleValue(),
                        unit);
    }
}
