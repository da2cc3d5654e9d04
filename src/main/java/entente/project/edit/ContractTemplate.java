package entente.project.edit;

import entente.project.ContractRules;
import entente.project.Project;
import entente.project.QuantitySpan;
import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.Toll;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.economics.Trend;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.text.Message;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The usual sorts of contract. Each replaces a contract's volumes with starting values, and leaves its price as it is. */
public enum ContractTemplate {
    SPOT,
    FIXED_VOLUME,
    TAKE_OR_PAY,
    PAY_AS_PRODUCED,
    TOLL;

    /** Offtake contracts usually guarantee 60 to 80 % of the volume. */
    private static final double GUARANTEED = 0.8;

    /** A year's volume where the buyer's demands tell none. */
    private static final double SOME_VOLUME = 1000;

    private static final List<Parameter> VOLUMES = Stream.concat(
                    Terms.QUANTITIES.stream(),
                    Stream.of(Terms.DELIVERY_PENALTY, Terms.QUANTITY_PERIOD, Terms.SHARE_OF_OUTPUT))
            .toList();

    public Message label() {
        return Message.of("contract.template." + Parameter.keyword(this));
    }

    public boolean suits(Project project, Contract contract) {
        return switch (this) {
            case SPOT, FIXED_VOLUME, TAKE_OR_PAY -> true;
            case PAY_AS_PRODUCED ->
                new ContractRules(project).producer(contract.link()).isPresent();
            case TOLL -> server(project, contract).isPresent();
        };
    }

    /** The end of the contract that could serve the other party's goods. A pipe or a truck is more likely to than a store, and that than a plant. */
    private static Optional<Component> server(Project project, Contract contract) {
        return Stream.of(project.destination(contract.link()), project.origin(contract.link()))
                .filter(end -> Toll.canBeOn(end) && !Toll.isOn(end))
                .min(Comparator.comparing(
                        end -> end instanceof Converter ? 2 : end.stock().isPresent() ? 1 : 0));
    }

    /** The number that its user will want to type next. */
    public Knob firstNumber(Project project, Contract contract) {
        return switch (this) {
            case SPOT -> new Knob(contract.id(), Link.PRICE.key());
            case FIXED_VOLUME -> new Knob(contract.id(), Terms.MIN_QUANTITY.key());
            case TAKE_OR_PAY -> new Knob(contract.id(), Terms.TAKE_OR_PAY.key());
            case PAY_AS_PRODUCED -> new Knob(contract.id(), Terms.SHARE_OF_OUTPUT.key());
            case TOLL -> new Knob(server(project, contract).orElseThrow().id(), Toll.TOLL.key());
        };
    }

    /** Under a toll the link is no longer a contract, since the goods do not change hands on it. */
    public Project applyTo(Project project, Contract contract) {
        var bare = contract.link().resetting(VOLUMES::contains);
        return switch (this) {
            case SPOT -> project.with(bare.resetting(List.of(Terms.FIXED_FEE, Terms.CAPACITY_CHARGE)::contains));
            case FIXED_VOLUME ->
                project.with(bare.with(Terms.MIN_QUANTITY, volume(project, contract))
                        .with(Terms.MAX_QUANTITY, volume(project, contract)));
            case TAKE_OR_PAY -> project.with(bare.with(Terms.TAKE_OR_PAY, volume(project, contract)));
            case PAY_AS_PRODUCED -> project.with(bare.with(Terms.SHARE_OF_OUTPUT, new Value.Amount(1)));
            case TOLL -> {
                var server = server(project, contract).orElseThrow();
                String payer = server.owner().equals(contract.buyer()) ? contract.seller() : contract.buyer();
                yield project.with(bare.resetting(term -> Terms.PARAMETERS.contains(term)
                                || List.of(Link.PRICE, Link.PRICE_MIN, Link.PRICE_MAX, Trend.PRICE)
                                        .contains(term)))
                        .with(server.with(Toll.PAYER, new Value.Word(payer)));
            }
        };
    }

    /** A round share of what the buyer's demands for the carrier ask in a year. */
    private static Value volume(Project project, Contract contract) {
        double wanted = Checks.of(project).stream().anyMatch(Problem::isError)
                ? 0
                : project.all(Demand.class).stream()
                        .filter(demand -> demand.owner().equals(contract.buyer())
                                && project.carrierOf(contract.link())
                                        .filter(carrier -> carrier.id().equals(demand.carrier()))
                                        .isPresent())
                        .mapToDouble(demand ->
                                project.timeline(demand, Demand.DEMAND).sum()
                                        * project.horizon().stepHours()
                                        / QuantitySpan.yearsIn(project))
                        .sum();
        return new Value.Amount(
                wanted > 0
                        ? new BigDecimal(GUARANTEED * wanted, new MathContext(2, RoundingMode.DOWN)).doubleValue()
                        : SOME_VOLUME);
    }
}
