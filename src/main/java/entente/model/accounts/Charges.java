package entente.model.accounts;

import entente.model.Trace.Measure;
import entente.model.accounts.Charge.Flat;
import entente.model.accounts.Charge.Price;
import entente.model.accounts.Charge.Quantity;
import entente.model.accounts.Ledger.Category;
import entente.project.ContractRules;
import entente.project.Project;
import entente.project.QuantitySpan;
import entente.project.component.Capture;
import entente.project.component.Certification;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.Outlet;
import entente.project.component.Running;
import entente.project.component.Source;
import entente.project.component.Storage;
import entente.project.component.Toll;
import entente.project.component.Trucks;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.economics.Co2Scope;
import entente.project.economics.Economics;
import entente.project.economics.Investor;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Declares every charge that follows from running a network. The audit does not use them: it has its own arithmetic. */
public final class Charges {
    private final Project project;

    /** Takes the project as it is in one operating case. */
    public Charges(Project project) {
        this.project = project;
    }

    public List<Charge> all() {
        return Stream.concat(
                        project.components().stream().map(this::of),
                        project.contracts().stream().map(this::of))
                .flatMap(List::stream)
                .toList();
    }

    /** What the buyer and the seller pay each other. Where the contract has further terms, a range of prices counts as its listed price. */
    public List<Charge> of(Contract contract) {
        var link = contract.link();
        var terms = contract.terms();
        var flow = Quantity.along(List.of(link));
        if (!terms.hasAny(Terms.OF_PAYMENT)) {
            return List.of(payment(
                    contract,
                    Category.CONTRACT_PAYMENTS,
                    flow,
                    contract.priceRange()
                            .<Price>map(range -> new Charge.Negotiated(contract.listedPrice(), range))
                            .orElseGet(() -> price(link, Link.PRICE))));
        }
        var price = new Charge.ByStep(new ContractRules(project).prices(terms.link()));
        double yearsPerHour = QuantitySpan.yearsIn(project) / project.horizon().hours();
        var charges = new ArrayList<>(List.of(payment(contract, Category.CONTRACT_PAYMENTS, flow, price)));
        if (terms.has(Terms.TAKE_OR_PAY)) {
            charges.add(payment(contract, Category.TAKE_OR_PAY, Quantity.of(link.id(), Measure.UNTAKEN), price));
        }
        if (terms.has(Terms.FIXED_FEE)) {
            charges.add(payment(
                    contract, Category.FIXED_FEE, new Quantity(List.of(), yearsPerHour), price(link, Terms.FIXED_FEE)));
        }
        if (terms.has(Terms.CAPACITY_CHARGE)) {
            var capacity = terms.chargesHighestFlow()
                    ? Quantity.of(link.id(), Measure.HIGHEST)
                    : new Quantity(List.of(), project.timeline(link, Link.LIMIT).peak());
            charges.add(payment(
                    contract,
                    Category.CAPACITY_CHARGE,
                    capacity,
                    new Flat(yearsPerHour * terms.number(Terms.CAPACITY_CHARGE))));
        }
        if (terms.has(Terms.CERTIFIED_PREMIUM)) {
            var grades =
                    Certification.Grade.askedBy(link).stream().map(Measure::of).toArray(Measure[]::new);
            charges.add(payment(
                    contract,
                    Category.CERTIFIED_PREMIUM,
                    Quantity.of(link.id(), grades),
                    price(link, Terms.CERTIFIED_PREMIUM)));
        }
        if (terms.hasPenalty()) {
            charges.add(new Charge(
                    contract.seller(),
                    contract.buyer(),
                    link.id(),
                    Category.PENALTY,
                    Quantity.of(link.id(), Measure.UNDELIVERED),
                    price(link, Terms.DELIVERY_PENALTY)));
        }
        return charges;
    }

    private static Charge payment(Contract contract, Category category, Quantity quantity, Price price) {
        return new Charge(contract.buyer(), contract.seller(), contract.id(), category, quantity, price);
    }

    /** The toll on what leaves the component, or for a store on what is drawn from its stock. */
    public Optional<Charge> toll(Component component) {
        if (!Toll.isOn(component)) {
            return Optional.empty();
        }
        var served = component.stock().isPresent()
                ? Quantity.of(component.id(), Measure.DISCHARGE)
                : Quantity.along(linksFrom(component)
                        .filter(link ->
                                project.carrierOf(link).orElseThrow().id().equals(Toll.carrierOf(component)))
                        .toList());
        return Optional.of(new Charge(
                component.holder(),
                component.owner(),
                component.id(),
                Category.TOLL,
                served,
                price(component, Toll.TOLL)));
    }

    /** Those whose price is zero are left out. */
    public List<Charge> of(Component component) {
        Stream<Charge> charges = switch (component.kind()) {
            case SOURCE ->
                Stream.concat(
                        purchases(component),
                        PeakCharge.of(project, (Source) component).stream().map(PeakCharge::charge));
            case DEMAND ->
                Stream.of(sales(component), fallback((Demand) component), duty((Demand) component))
                        .flatMap(each -> each);
            case OUTLET -> sales(component);
            case CONVERTER -> conversion((Converter) component);
            case CAPTURE -> capture(component);
            case STORAGE -> storing((Storage) component);
            case TRUCKS -> trips((Trucks) component);
            case GAS_STORAGE, COMPRESSOR, PIPELINE, JUNCTION -> Stream.empty();
        };
        return Stream.concat(charges.flatMap(this::withCarbonPrice), toll(component).stream())
                .filter(charge -> !(charge.price() instanceof Flat flat && flat.value() == 0))
                .toList();
    }

    /** Direct CO₂ is paid for, and captured CO₂ is taken off, unless the account is exempt. */
    private Stream<Charge> withCarbonPrice(Charge charge) {
        boolean isDue = charge.category().scope().equals(Optional.of(Co2Scope.DIRECT))
                && project.find(charge.payer(), Actor.class)
                        .filter(actor -> actor.values().flag(Investor.CARBON_EXEMPT))
                        .isEmpty();
        double perKilogram = project.economics().values().number(Economics.CARBON_PRICE) / 1000;
        return isDue
                ? Stream.of(
                        charge,
                        new Charge(
                                charge.payer(),
                                Charge.NOBODY,
                                charge.element(),
                                Category.CARBON_PRICE,
                                charge.quantity(),
                                new Flat(perKilogram * charge.price().at(0))))
                : Stream.of(charge);
    }

    /** The source's owner bears the price and the CO₂. What comes from the outside market is borne by whoever takes it. */
    private Stream<Charge> purchases(Component source) {
        var price = price(source, Source.PRICE);
        var fee = price(source, Source.FEE);
        var co2 = price(source, Source.CO2);
        return linksFrom(source).flatMap(link -> {
            String buyer = source.isOutside() ? project.destination(link).holder() : source.owner();
            var taken = Quantity.along(List.of(link));
            return Stream.of(
                    new Charge(buyer, Charge.NOBODY, source.id(), Category.PURCHASES, taken, price),
                    new Charge(buyer, Charge.NOBODY, source.id(), Category.TARIFFS, taken, fee),
                    new Charge(buyer, Charge.NOBODY, source.id(), Category.CO2_PURCHASED, taken, co2));
        });
    }

    /** The owner earns the price and the avoided CO₂. A sale to the outside market is credited to whoever delivers. */
    private Stream<Charge> sales(Component taker) {
        var price = price(taker, taker.outsidePrice().orElseThrow());
        var avoided = price(taker, Outlet.AVOIDED_CO2);
        return project.wiring().routesTo(taker).stream().flatMap(link -> {
            String seller = taker.isOutside() ? project.origin(link).holder() : taker.owner();
            var sold = Quantity.along(List.of(link));
            return Stream.of(
                    new Charge(Charge.NOBODY, seller, taker.id(), Category.OUTSIDE_SALES, sold, price),
                    new Charge(Charge.NOBODY, seller, taker.id(), Category.CO2_AVOIDED, sold, avoided));
        });
    }

    /** What a fallback serves earns the demand's owner the same as any other supply. The outside market earns nothing from itself. */
    private Stream<Charge> fallback(Demand demand) {
        if (!demand.hasFallback()) {
            return Stream.empty();
        }
        var taken = Quantity.of(demand.id(), Measure.FALLBACK);
        var bought = Stream.of(
                borne(demand, Category.FALLBACK, taken, price(demand, Demand.FALLBACK_PRICE)),
                borne(demand, Category.CO2_PURCHASED, taken, price(demand, Demand.FALLBACK_CO2)));
        return demand.isOutside()
                ? bought
                : Stream.concat(
                        bought,
                        Stream.of(
                                new Charge(
                                        Charge.NOBODY,
                                        demand.owner(),
                                        demand.id(),
                                        Category.OUTSIDE_SALES,
                                        taken,
                                        price(demand, Demand.PRICE)),
                                new Charge(
                                        Charge.NOBODY,
                                        demand.owner(),
                                        demand.id(),
                                        Category.CO2_AVOIDED,
                                        taken,
                                        price(demand, Outlet.AVOIDED_CO2))));
    }

    private static Stream<Charge> duty(Demand demand) {
        return demand.values().typedNumber(Certification.DUTY_PENALTY).stream()
                .mapToObj(penalty -> borne(
                        demand,
                        Category.DUTY_PENALTY,
                        Quantity.of(demand.id(), Measure.UNCERTIFIED),
                        new Flat(penalty)));
    }

    private Stream<Charge> conversion(Converter converter) {
        var output = Quantity.along(linksFrom(converter)
                .filter(link -> project.carrierOf(link).orElseThrow().id().equals(converter.output()))
                .toList());
        double wear = converter.wearPerUnit() / (converter.isSizedByOutput() ? 1 : converter.outputPerInput());
        return Stream.of(
                converter.running().hasState()
                        ? borne(
                                converter,
                                Category.WEAR,
                                Quantity.of(converter.id(), Measure.ON),
                                new Flat(converter.wearPerUnit()))
                        : borne(converter, Category.WEAR, output, new Flat(wear)),
                borne(
                        converter,
                        Category.RUNNING,
                        Quantity.of(converter.id(), Measure.STARTS),
                        price(converter, Running.START_COST)),
                borne(converter, Category.RUNNING, output, price(converter, Converter.RUNNING_COST)),
                borne(
                        converter,
                        Category.PREMIUM,
                        converter.values().flag(Converter.PREMIUM_IF_CERTIFIED)
                                ? Quantity.of(converter.id(), Measure.CERTIFIED, Measure.LOW_CARBON)
                                : output,
                        new Flat(-converter.values().number(Converter.PREMIUM))),
                borne(converter, Category.CO2_DIRECT, output, new Flat(converter.co2PerOutput())));
    }

    private Stream<Charge> capture(Component capture) {
        var captured = Quantity.of(capture.id(), Measure.CAPTURED);
        return Stream.of(
                borne(capture, Category.RUNNING, captured, price(capture, Capture.RUNNING_COST)),
                borne(capture, Category.CO2_CAPTURED, captured, new Flat(-1)));
    }

    private static Stream<Charge> storing(Storage storage) {
        var moved = Quantity.of(storage.id(), Measure.CHARGE, Measure.DISCHARGE);
        return Stream.of(
                borne(storage, Category.RUNNING, moved, new Flat(storage.runningCost())),
                borne(storage, Category.WEAR, moved, new Flat(storage.wearPerUnit())),
                borne(
                        storage,
                        Category.RUNNING,
                        Quantity.of(storage.id(), Measure.LEVEL),
                        new Flat(storage.holdingCost())));
    }

    private Stream<Charge> trips(Trucks trucks) {
        var carried = Quantity.along(linksFrom(trucks).toList());
        return Stream.of(
                borne(trucks, Category.RUNNING, carried, new Flat(trucks.costPerUnit())),
                borne(trucks, Category.CO2_DIRECT, carried, new Flat(trucks.co2PerUnit())));
    }

    /** A charge that the component's owner bears, and that no other account receives. */
    private static Charge borne(Component component, Category category, Quantity quantity, Price price) {
        return new Charge(component.owner(), Charge.NOBODY, component.id(), category, quantity, price);
    }

    private Stream<Link> linksFrom(Component component) {
        return project.wiring().routesFrom(component).stream();
    }

    private Price price(Element element, Parameter parameter) {
        var typed = element.values().typedNumber(parameter);
        return typed.isPresent()
                ? new Flat(typed.getAsDouble())
                : new Charge.ByStep(project.timeline(element, parameter));
    }
}
