package entente.model.plan;

import entente.model.Trace;
import entente.model.Trace.Measure;
import entente.model.accounts.Ledger;
import entente.model.accounts.Ledger.Category;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.component.Capture;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.Outlet;
import entente.project.component.Source;
import entente.project.component.Storage;
import entente.project.component.Trucks;
import entente.project.contract.Link;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.time.Horizon.Span;
import entente.project.time.Timeline;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** What a plan moves, pays and emits within any span of its steps. Over the horizon it agrees with the ledger. */
public final class Totals {
    private final Plan plan;
    private final Project project;
    private final double hours;

    /** Each holds the total before every step, and last that of the horizon. */
    private final Map<Trace, double[]> traces = new HashMap<>();

    private final Map<Ledger.Heading, double[]> entries = new LinkedHashMap<>();

    public Totals(Plan plan) {
        this.plan = plan;
        project = plan.project();
        hours = project.horizon().stepHours();
    }

    public Plan plan() {
        return plan;
    }

    public Span horizon() {
        return new Span(0, project.horizon().steps());
    }

    /** The amount of a rate. */
    public double of(String element, Measure measure, Span span) {
        double[] before = traces.computeIfAbsent(new Trace(element, measure), trace -> {
            double[] sums = new double[project.horizon().steps() + 1];
            accumulate(sums, plan.timeline(element, measure)::at);
            return sums;
        });
        return before[span.to()] - before[span.from()];
    }

    /** The ledger of the span. What follows from building is spread evenly over time. */
    public Ledger ledger(Span span) {
        if (entries.isEmpty() && !project.scenarios().isEmpty()) {
            project.scenarios().forEach(this::enter);
        } else if (entries.isEmpty()) {
            project.routes().forEach(this::enter);
            project.components().forEach(this::enter);
            plan.ledger().entries().stream()
                    .filter(entry -> entry.heading().category().isOfBuilding())
                    .forEach(entry -> {
                        double perHour = entry.amount() / project.horizon().hours();
                        book(
                                entry.heading().account(),
                                entry.heading().element(),
                                entry.heading().category(),
                                step -> perHour);
                    });
        }
        return new Ledger(
                entries.entrySet().stream()
                        .map(entry -> new Ledger.Entry(
                                entry.getKey(), entry.getValue()[span.to()] - entry.getValue()[span.from()]))
                        .toList(),
                project.economics());
    }

    private void enter(Scenario scenario) {
        var own = new Totals(plan.in(scenario));
        var unused = own.ledger(horizon());
        own.entries.forEach((heading, before) -> {
            double[] mean = entries.computeIfAbsent(heading, absent -> new double[before.length]);
            Arrays.setAll(mean, step -> mean[step] + scenario.weight() * before[step]);
        });
    }

    private void enter(Link link) {
        var from = project.origin(link);
        var to = project.destination(link);
        var flow = plan.flow(link.id());
        if (from instanceof Source) {
            String buyer = from.isOutside() ? to.owner() : from.owner();
            book(buyer, from.id(), Category.PURCHASES, priced(flow, from, Source.PRICE, 1));
            book(buyer, from.id(), Category.CO2_PURCHASED, priced(flow, from, Source.CO2, 1));
        }
        if (to instanceof Demand || to instanceof Outlet) {
            var price = to instanceof Demand ? Demand.PRICE : Outlet.PRICE;
            String seller = to.isOutside() ? from.owner() : to.owner();
            book(seller, to.id(), Category.OUTSIDE_SALES, priced(flow, to, price, -1));
            book(seller, to.id(), Category.CO2_AVOIDED, priced(flow, to, Outlet.AVOIDED_CO2, -1));
        }
        if (from instanceof Trucks trucks) {
            double cost = trucks.costPerUnit();
            double co2 = trucks.co2PerUnit();
            book(from.owner(), from.id(), Category.RUNNING, step -> cost * flow.at(step));
            book(from.owner(), from.id(), Category.CO2_DIRECT, step -> co2 * flow.at(step));
        }
        if (project.contractOn(link).isPresent()) {
            var price = plan.prices(project.contractOn(link).orElseThrow());
            book(to.owner(), link.id(), Category.CONTRACT_PAYMENTS, step -> flow.at(step) * price.at(step));
            book(from.owner(), link.id(), Category.CONTRACT_INCOME, step -> -flow.at(step) * price.at(step));
        }
        if (from instanceof Converter converter
                && project.carrierOf(link).orElseThrow().id().equals(converter.output())) {
            book(from.owner(), from.id(), Category.RUNNING, priced(flow, from, Converter.RUNNING_COST, 1));
            double wear = converter.wearPerUnit() / (converter.isSizedByOutput() ? 1 : converter.outputPerInput());
            book(from.owner(), from.id(), Category.WEAR, step -> wear * flow.at(step));
            double co2 = converter.co2PerOutput();
            book(from.owner(), from.id(), Category.CO2_DIRECT, step -> co2 * flow.at(step));
        }
    }

    private void enter(Component component) {
        if (component instanceof Capture) {
            var captured = plan.timeline(component.id(), Measure.CAPTURED);
            book(
                    component.owner(),
                    component.id(),
                    Category.RUNNING,
                    priced(captured, component, Capture.RUNNING_COST, 1));
            book(component.owner(), component.id(), Category.CO2_CAPTURED, step -> -captured.at(step));
        } else if (component instanceof Storage storage) {
            var level = plan.timeline(storage.id(), Measure.LEVEL);
            double cost = storage.holdingCost();
            book(storage.owner(), storage.id(), Category.RUNNING, step -> cost * level.at(step + 1));
            var charge = plan.timeline(storage.id(), Measure.CHARGE);
            var discharge = plan.timeline(storage.id(), Measure.DISCHARGE);
            Map.of(Category.RUNNING, storage.runningCost(), Category.WEAR, storage.wearPerUnit())
                    .forEach((category, each) -> {
                        if (each > 0) {
                            book(
                                    storage.owner(),
                                    storage.id(),
                                    category,
                                    step -> each * (charge.at(step) + discharge.at(step)));
                        }
                    });
        }
    }

    private IntToDoubleFunction priced(Timeline rate, Element element, Parameter price, int sign) {
        var each = project.timeline(element, price);
        return step -> sign * rate.at(step) * each.at(step);
    }

    private void book(String account, String element, Category category, IntToDoubleFunction perHour) {
        double factor = category.isOfBuilding() ? 1 : Ledger.factor(project, element, category);
        accumulate(
                entries.computeIfAbsent(
                        new Ledger.Heading(account, element, category),
                        heading -> new double[horizon().to() + 1]),
                step -> factor * perHour.applyAsDouble(step));
    }

    private void accumulate(double[] before, IntToDoubleFunction perHour) {
        double sum = 0;
        for (int step = 0; step + 1 < before.length; step++) {
            sum += hours * perHour.applyAsDouble(step);
            before[step + 1] += sum;
        }
    }
}
