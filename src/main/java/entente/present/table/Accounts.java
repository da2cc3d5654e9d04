package entente.present.table;

import entente.model.Trace.Measure;
import entente.model.accounts.Discounting;
import entente.model.accounts.Ledger.Category;
import entente.model.accounts.TimeBasis;
import entente.model.appraisal.Appraisal;
import entente.model.appraisal.Purchases;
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
import entente.project.component.Running;
import entente.project.component.Source;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.text.Text;
import entente.text.UserText;
import java.util.ArrayList;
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
        return new DisplayTable(Text.of("report.accounts"), "", DisplayTable.headings("actor", "figure", "value"), rows)
                .covering(TimeBasis.of(project()));
    }

    public DisplayTable of(String holder) {
        var rows = new ArrayList<List<Cell>>();
        var actor = project().find(holder, Actor.class);
        actor.ifPresent(found -> rows.add(List.of(
                Cell.of(TimeBasis.of(project()).objectiveOf(found).text()).stressed(),
                Cell.outcome(project(), found, plan.outcome(found)).stressed())));
        addMoney(holder, rows);
        addPurchases(holder, rows);
        add(rows, "co2", Cell.bookedCo2(project(), plan.ledger().co2Of(holder)));
        actor.flatMap(project()::carrierOf).ifPresent(product -> addProduct(holder, product, rows));
        var appraisal = Appraisal.byOwnProduct(plan, holder);
        // A levelised figure sets all that is ever built against all that is ever delivered.
        if (project().period().isWholeLife()) {
            addLevelised(appraisal, rows);
        }
        project().components().stream()
                .filter(component -> component.owner().equals(holder))
                .forEach(component -> addEquipment(component, rows));
        return new DisplayTable(
                        Names.ofAccount(project(), holder).text(),
                        project().period().isWholeLife()
                                        && appraisal.levelisedCost().value().orElse(0) < 0
                                ? Text.of("report.life.levelised")
                                : "",
                        DisplayTable.headings("figure", "value"),
                        rows)
                .covering(TimeBasis.of(project()));
    }

    private static void add(List<List<Cell>> rows, String key, Cell value, Object... arguments) {
        rows.add(List.of(Cell.of(Text.of("report.row." + key, arguments)), value));
    }

    private String key(Category category) {
        return category == Category.INVESTMENT && project().economics().isPresentValue()
                ? (TimeBasis.of(project()).isYearly() ? "spreadInvestment" : "wholeInvestment")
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
                Category.TAKE_OR_PAY_INCOME,
                Category.FIXED_FEE_INCOME,
                Category.CAPACITY_CHARGE_INCOME,
                Category.PENALTY_INCOME,
                Category.CERTIFIED_PREMIUM_INCOME,
                Category.TOLL_INCOME,
                Category.OUTSIDE_SALES,
                Category.CONTRACT_PAYMENTS,
                Category.TAKE_OR_PAY,
                Category.FIXED_FEE,
                Category.CAPACITY_CHARGE,
                Category.CERTIFIED_PREMIUM,
                Category.PENALTY,
                Category.TOLL,
                Category.PURCHASES,
                Category.TARIFFS,
                Category.FALLBACK,
                Category.RUNNING,
                Category.WEAR,
                Category.CARBON_PRICE,
                Category.DUTY_PENALTY,
                Category.UPKEEP,
                Category.INVESTMENT,
                Category.REPLACEMENT)) {
            double amount = booked(holder, category);

            if (amount != 0) {
                add(rows, key(category), Cell.booked(project(), category.isIncome() ? -amount : amount));
            }
        }
        addIfAny(rows, "grants", -booked(holder, Category.GRANT, Category.GRANT_WITHHELD));
        addIfAny(rows, "premiums", -booked(holder, Category.PREMIUM, Category.PREMIUM_WITHHELD));
        project()
                .find(holder, Actor.class)
                .filter(actor -> project().investor(actor).hasOwnView()
                        || !project().riskOf(actor).isNeutral())
                .ifPresent(actor -> addOwnView(actor, rows));
        double aside = plan.ledger().sidePaymentTo(holder);
        if (aside != 0) {
            add(rows, aside > 0 ? "sideReceived" : "sidePaid", Cell.booked(project(), Math.abs(aside)));
        }
    }

    private void addIfAny(List<List<Cell>> rows, String key, double booked) {
        if (booked != 0) {
            add(rows, key, Cell.booked(project(), booked));
        }
    }

    /** The rows above are at the project's rate, before tax and expected. This one leads from their sum to the actor's outcome. */
    private void addOwnView(Actor actor, List<List<Cell>> rows) {
        var basis = TimeBasis.of(project());
        double plain = basis.money(plan.ledger()
                .sum(heading -> heading.account().equals(actor.id())
                        && heading.category().isMoney()));
        double own = actor.objective() == Actor.Objective.AVERAGE_PRICE
                ? basis.money(plan.ledger().netCostOf(actor.id()))
                : -actor.objective().sign() * basis.outcome(actor, plan.outcome(actor));
        add(
                rows,
                project().riskOf(actor).isNeutral() ? "ownView" : "ownViewAndRisk",
                Cell.money(project(), own - plain));
    }

    private void addPurchases(String holder, List<List<Cell>> rows) {
        var purchases = Purchases.of(plan, holder);
        if (purchases.energy() > 0) {
            var yearly = new TimeBasis(project(), true);
            add(rows, "energy", Cell.carried(project(), purchases.energy(), "MWh"));
            add(
                    rows,
                    "energyPrice",
                    Cell.price(
                            project(),
                            yearly.money(purchases.moneyForEnergy()) / yearly.amount(purchases.energy()),
                            "MWh"));
        }
        double costs = plan.ledger()
                .sum(heading -> heading.account().equals(holder)
                        && heading.category().isMoney()
                        && !heading.category().isIncome()
                        && !heading.category().isSupport()
                        && heading.category() != Category.SIDE_PAYMENTS);
        if (purchases.money() > 0 && costs > 0) {
            add(rows, "energyShare", Cell.share(purchases.money() / costs));
        }
    }

    private static void addLevelised(Appraisal appraisal, List<List<Cell>> rows) {
        if (appraisal.levelisedCost().value().isPresent()) {
            String product =
                    UserText.inSentence(appraisal.product().orElseThrow().name());
            add(rows, "levelised", LifeTables.levelisedCost(appraisal), product);
            add(rows, "co2Each", LifeTables.levelisedCo2(appraisal), product);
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
            double fallback = project().all(Demand.class).stream()
                    .filter(demand ->
                            demand.owner().equals(holder) && demand.carrier().equals(product.id()))
                    .mapToDouble(plan::fallback)
                    .sum();
            add(rows, "used", Cell.carried(project(), used + fallback, product.unit()), product.name());
            if (fallback > 0) {
                add(rows, "fromFallback", Cell.carried(project(), fallback, product.unit()));
            }
            return;
        }
        double made = carried(link -> makes.test(project().origin(link)), product.id())
                - carried(link -> makes.test(project().destination(link)), product.id());
        add(rows, "made", Cell.carried(project(), made, product.unit()), product.name());
    }

    private void addEquipment(Component component, List<List<Cell>> rows) {
        double hours = project().horizon().stepHours();
        if (plan.sizes().containsKey(component.id())) {
            double size = plan.size(component.id());
            add(rows, "size", Cell.size(project(), component, size), component.name());
            if (size > 0 && component instanceof Converter converter) {
                Function<Link, String> end = converter.isSizedByOutput() ? Link::from : Link::to;
                double through = carried(link -> end.apply(link).equals(converter.id()), converter.sizedCarrier());
                add(
                        rows,
                        "use",
                        Cell.share(through
                                / project().periods().stream()
                                        .mapToDouble(
                                                period -> project().shareOf(period) * plan.size(component.id(), period))
                                        .sum()
                                / project().horizon().hours()),
                        component.name());
                if (converter.isSet(Running.START_COST)) {
                    add(
                            rows,
                            "starts",
                            Cell.carried(
                                    project(),
                                    plan.timeline(converter.id(), Measure.STARTS)
                                                    .sum()
                                            * project().horizon().stepHours(),
                                    ""),
                            component.name());
                }
                if (converter.wearPerUnit() > 0 || converter.running().hasState()) {
                    add(
                            rows,
                            "hoursOn",
                            Cell.carried(project(), new Wear(plan, converter).hoursOn(), "h"),
                            component.name());
                    double partLoad = new Wear(plan, converter).partLoadCost();
                    if (partLoad > 0) {
                        add(
                                rows,
                                "partLoad",
                                Cell.booked(
                                        project(),
                                        partLoad * Discounting.of(project()).moneyFactor()),
                                component.name());
                    }
                }
            } else if (size > 0 && component.stock().isPresent()) {
                var storage = component.stock().get();
                double stored = plan.timeline(storage.id(), Measure.CHARGE).sum() * hours * storage.chargeEfficiency();
                add(rows, "cycles", Cell.carried(project(), stored / size, ""), component.name());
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
                    Cell.carried(
                            project(),
                            plan.spilled().getOrDefault(source.id(), 0.0),
                            project().get(source.carrier(), Carrier.class).unit()),
                    source.name());
        }
        if (component instanceof Capture) {
            add(
                    rows,
                    "captured",
                    Cell.co2(TimeBasis.of(project())
                            .amount(plan.timeline(component.id(), Measure.CAPTURED)
                                            .sum()
                                    * hours)));
        }
    }

    /** The contracts that the filter accepts. */
    public DisplayTable contracts(Predicate<Contract> wanted) {
        return ContractTable.of(plan, wanted);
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
                        Cell.carried(
                                project(),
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
                                ? Cell.booked(project(), entry.amount())
                                : Cell.bookedCo2(project(), entry.amount())));
        return new DisplayTable(
                        Text.of("report.ledger"),
                        Text.of("report.ledger.note"),
                        DisplayTable.headings("actor", "item", "figure", "value"),
                        rows.toList())
                .covering(TimeBasis.of(project()));
    }
}
