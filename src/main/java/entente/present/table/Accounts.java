package entente.present.table;

import entente.model.Trace.Measure;
import entente.model.accounts.Discounting;
import entente.model.accounts.Ledger.Category;
import entente.model.appraisal.Wear;
import entente.model.plan.Compression;
import entente.model.plan.Plan;
import entente.present.table.DisplayTable.Cell;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Capture;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.GasStorage;
import entente.project.component.Source;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.text.Text;
import entente.text.UserText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What each actor makes, buys, builds and earns in one plan. The rows follow appendix C of Daniel (2025). */
public record Accounts(Plan plan) {
    private Project project() {
        return plan.project();
    }

    /** The actors' ids, and the market's where it has built or paid for anything itself. */
    public List<String> holders() {
        boolean marketHasAny = plan.ledger().totals().stream()
                .anyMatch(entry -> entry.heading().account().equals(Component.MARKET) && entry.amount() != 0);
        return Stream.concat(
                        project().actors().stream().map(Actor::id),
                        marketHasAny ? Stream.of(Component.MARKET) : Stream.empty())
                .toList();
    }

    public DisplayTable all() {
        var rows = holders().stream()
                .flatMap(id -> of(id).rows().stream()
                        .map(row ->
                                List.of(Cell.of(Names.ofAccount(project(), id).text()), row.get(0), row.get(1))))
                .toList();
        return new DisplayTable(
                Text.of("report.accounts"), "", DisplayTable.headings("actor", "figure", "value"), rows);
    }

    public DisplayTable of(String holder) {
        var rows = new ArrayList<List<Cell>>();
        var actor = project().find(holder, Actor.class);
        actor.ifPresent(found -> rows.add(List.of(
                Cell.of(found.objective().label().text()).stressed(),
                Cell.outcome(project(), found, plan.outcome(found)).stressed())));
        addMoney(holder, rows);
        addEnergy(holder, rows);
        add(rows, "co2", Cell.co2(plan.ledger().co2Of(holder)));
        actor.flatMap(project()::carrierOf).ifPresent(product -> addProduct(holder, product, rows));
        project().components().stream()
                .filter(component -> component.owner().equals(holder))
                .forEach(component -> addEquipment(component, rows));
        return new DisplayTable(
                Names.ofAccount(project(), holder).text(), "", DisplayTable.headings("figure", "value"), rows);
    }

    private static void add(List<List<Cell>> rows, String key, Cell value, Object... arguments) {
        rows.add(List.of(Cell.of(Text.of("report.row." + key, arguments)), value));
    }

    private String key(Category category) {
        return category == Category.INVESTMENT && project().economics().isPresentValue()
                ? "wholeInvestment"
                : Parameter.keyword(category);
    }

    private double booked(String holder, Category... categories) {
        return plan.ledger()
                .sum(heading ->
                        heading.account().equals(holder) && List.of(categories).contains(heading.category()));
    }

    /** Income and costs are both shown as positive. */
    private void addMoney(String holder, List<List<Cell>> rows) {
        for (var category : List.of(
                Category.CONTRACT_INCOME,
                Category.OUTSIDE_SALES,
                Category.CONTRACT_PAYMENTS,
                Category.PURCHASES,
                Category.RUNNING,
                Category.WEAR,
                Category.UPKEEP,
                Category.INVESTMENT,
                Category.REPLACEMENT)) {
            double amount = booked(holder, category);
            boolean isIncome = category == Category.CONTRACT_INCOME || category == Category.OUTSIDE_SALES;
            if (amount != 0) {
                add(rows, key(category), Cell.money(project(), isIncome ? -amount : amount));
            }
        }
    }

    /** What it takes from sources, of the carriers whose energy content is known. */
    private void addEnergy(String holder, List<List<Cell>> rows) {
        double energy = 0;
        var sources = new HashSet<String>();
        for (var link : project().links()) {
            var content = project().carrierOf(link).orElseThrow().energyContent();
            if (project().origin(link) instanceof Source source
                    && content.isPresent()
                    && holder.equals(
                            source.isOutside() ? project().destination(link).owner() : source.owner())) {
                energy += plan.quantity(link) * content.getAsDouble();
                sources.add(source.id());
            }
        }
        if (!sources.isEmpty()) {
            add(rows, "energy", Cell.amount(energy, "MWh"));
        }
        if (energy > 0) {
            double cost = plan.ledger()
                    .sum(heading -> heading.account().equals(holder)
                            && heading.category() == Category.PURCHASES
                            && sources.contains(heading.element()));
            add(
                    rows,
                    "energyPrice",
                    Cell.price(
                            project(), cost / energy / Discounting.of(project()).moneyFactor(), "MWh"));
        }
    }

    private double carried(Predicate<Link> wanted, String carrier) {
        return project().links().stream()
                .filter(link -> wanted.test(link)
                        && project().carrierOf(link).orElseThrow().id().equals(carrier))
                .mapToDouble(plan::quantity)
                .sum();
    }

    private void addProduct(String holder, Carrier product, List<List<Cell>> rows) {
        Predicate<Component> makes = part -> part.owner().equals(holder) && part.produces();
        if (project().components().stream()
                .noneMatch(part -> makes.test(part) && part.outputs().contains(product.id()))) {
            double used = carried(
                    link -> project().destination(link) instanceof Demand demand
                            && demand.owner().equals(holder),
                    product.id());
            add(rows, "used", Cell.amount(used, product.unit()), product.name());
            return;
        }
        double made = carried(link -> makes.test(project().origin(link)), product.id())
                - carried(link -> makes.test(project().destination(link)), product.id());
        add(rows, "made", Cell.amount(made, product.unit()), product.name());
        if (made > 0) {
            double cost = booked(
                    holder,
                    Category.PURCHASES,
                    Category.CONTRACT_PAYMENTS,
                    Category.RUNNING,
                    Category.WEAR,
                    Category.UPKEEP,
                    Category.INVESTMENT,
                    Category.REPLACEMENT);
            add(
                    rows,
                    "co2Each",
                    Cell.amount(
                            plan.ledger().co2Of(holder)
                                    / made
                                    / Discounting.of(project()).horizons(),
                            "kg/" + product.unit()));
            add(
                    rows,
                    "levelised",
                    Cell.price(
                            project(), cost / made / Discounting.of(project()).moneyFactor(), product.unit()));
            if (cost > 0) {
                add(rows, "energyShare", Cell.share(booked(holder, Category.PURCHASES) / cost));
            }
        }
    }

    private void addEquipment(Component component, List<List<Cell>> rows) {
        double hours = project().horizon().stepHours();
        if (plan.sizes().containsKey(component.id())) {
            double size = plan.size(component.id());
            add(rows, "size", Cell.size(project(), component, size), component.name());
            if (size > 0 && component instanceof Converter converter) {
                Function<Link, String> end = converter.isSizedByOutput() ? Link::from : Link::to;
                double through = carried(link -> end.apply(link).equals(converter.id()), converter.sizedCarrier());
                add(rows, "use", Cell.share(through / size / project().horizon().hours()), component.name());
                if (converter.wearPerUnit() > 0) {
                    add(rows, "hoursOn", Cell.amount(new Wear(plan, converter).hoursOn(), "h"), component.name());
                }
            } else if (size > 0 && component.stock().isPresent()) {
                var storage = component.stock().get();
                double stored = plan.timeline(storage.id(), Measure.CHARGE).sum() * hours * storage.chargeEfficiency();
                add(rows, "cycles", Cell.amount(stored / size, ""), component.name());
            }
        }
        if (component instanceof GasStorage vessel && Compression.vessels(plan).contains(vessel)) {
            GasTables.figures(new Compression(plan, vessel))
                    .rows()
                    .forEach(row -> rows.add(List.of(
                            Cell.of(Text.of(
                                    "common.problem",
                                    vessel.name(),
                                    UserText.inSentence(row.get(0).text()))),
                            row.get(1))));
        }
        if (component instanceof Source source
                && plan.sizes().getOrDefault(source.id(), 0.0) > 0
                && source.maySpill()) {
            add(
                    rows,
                    "spilled",
                    Cell.amount(
                            plan.spilled().getOrDefault(source.id(), 0.0),
                            project().get(source.carrier(), Carrier.class).unit()),
                    source.name());
        }
        if (component instanceof Capture) {
            add(
                    rows,
                    "captured",
                    Cell.co2(plan.timeline(component.id(), Measure.CAPTURED).sum() * hours));
        }
    }

    /** The contracts that the filter accepts. */
    public DisplayTable contracts(Predicate<Contract> wanted) {
        var rows = project().contracts().stream().filter(wanted).map(contract -> {
            var carrier = project().carrierOf(contract.link()).orElseThrow();
            return List.of(
                    Cell.of(Names.of(project(), contract.link()).text()),
                    Cell.of(carrier.name()),
                    Cell.amount(plan.quantity(contract), carrier.unit()),
                    Cell.price(project(), plan.price(contract), carrier.unit()),
                    Cell.money(project(), plan.payment(contract)));
        });
        return new DisplayTable(
                Text.of("report.contracts"),
                "",
                DisplayTable.headings("contract", "carrier", "quantity", "price", "payment"),
                rows.toList());
    }

    /** What the actor sells to and buys from each partner: the words, and the quantity. */
    public List<List<Cell>> trade(Actor actor) {
        var quantities = new LinkedHashMap<List<String>, Double>();
        for (var contract : project().contracts()) {
            String seller = contract.seller();
            String buyer = contract.buyer();
            if (plan.quantity(contract) > 0 && List.of(seller, buyer).contains(actor.id())) {
                boolean sells = seller.equals(actor.id());
                String words = Text.of(
                        sells ? "report.sellsTo" : "report.buysFrom",
                        Names.ofAccount(project(), sells ? buyer : seller));
                quantities.merge(
                        List.of(
                                words,
                                project()
                                        .carrierOf(contract.link())
                                        .orElseThrow()
                                        .id()),
                        plan.quantity(contract),
                        Double::sum);
            }
        }
        return quantities.entrySet().stream()
                .map(entry -> List.of(
                        Cell.of(entry.getKey().get(0)),
                        Cell.amount(
                                entry.getValue(),
                                project()
                                        .get(entry.getKey().get(1), Carrier.class)
                                        .unit())))
                .toList();
    }

    /** Every entry. Income and captured CO₂ are negative. */
    public DisplayTable ledger() {
        var rows = plan.ledger().totals().stream()
                .map(entry -> List.of(
                        Cell.of(Names.ofAccount(project(), entry.heading().account())
                                .text()),
                        Cell.of(Names.of(
                                        project(), project().get(entry.heading().element(), Element.class))
                                .text()),
                        Cell.of(Text.of("report.row." + key(entry.heading().category()))),
                        entry.heading().category().isMoney()
                                ? Cell.money(project(), entry.amount())
                                : Cell.co2(entry.amount())));
        return new DisplayTable(
                Text.of("report.ledger"),
                Text.of("report.ledger.note"),
                DisplayTable.headings("actor", "item", "figure", "value"),
                rows.toList());
    }
}
