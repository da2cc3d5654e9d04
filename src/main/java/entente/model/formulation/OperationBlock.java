package entente.model.formulation;

import entente.lp.ColumnRange;
import entente.lp.Label;
import entente.lp.Linear;
import entente.lp.ProgramBuilder;
import entente.lp.search.OneOf;
import entente.model.Trace;
import entente.model.accounts.Charge;
import entente.project.Project;
import entente.project.QuantitySpan;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.contract.Contract;
import entente.project.contract.Terms;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.time.Horizon;
import entente.project.time.OperatingCase;
import entente.project.time.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The part of the program for one period and scenario, while the formulations write it. It also collects what is needed to read a plan from the solution. */
final class OperationBlock {
    /** A storage's charge and discharge, of which only one may flow in a step. */
    record Opposed(ColumnRange charge, ColumnRange discharge, double roundTrip) {}

    final Project project;
    final Horizon horizon;
    final int steps;
    final OperatingCase operatingCase;

    /** The probability of its scenario. */
    final double weight;

    /** What it counts for in the mean over all years and scenarios. */
    final double share;

    /** The number of its stage, from 0. */
    final int stage;

    final boolean isFirstScenario;

    final SizingVariables sizing;
    final ProgramBuilder program;
    final Flows flows;
    final LedgerExpressions books;
    final Map<Trace, Rate> traces = new LinkedHashMap<>();

    /** The traces of which the plan keeps only what is above zero. */
    final Set<Trace> positiveParts = new HashSet<>();

    final Map<Limit, RowRange> limitRows = new LinkedHashMap<>();
    final List<Opposed> opposed = new ArrayList<>();
    final List<OneOf> choices = new ArrayList<>();
    final List<CommittedUnit> units = new ArrayList<>();
    final List<CertifiedPeriod> certifiedPeriods = new ArrayList<>();
    final CertificateFormulation certificates;

    /** Each sets columns that the program only bounds from below, such as starts, to what the flows give. */
    final List<Consumer<double[]>> corrections = new ArrayList<>();

    /** Moves that only take away idle capacity or idle stock, in the order in which to try them. */
    final List<Linear> trims = new ArrayList<>();

    /** Flows that may cost nothing, and that the tie-break should still keep as small as possible. */
    final Linear.Sum waste = new Linear.Sum();

    /** Tiny sums of money that settle in which steps a converter runs. */
    final Linear.Sum preferences = new Linear.Sum();

    final List<Vessel> vessels = new ArrayList<>();
    final List<StorageCycle> cycles = new ArrayList<>();

    final boolean allowsShortfalls;
    private final int number;

    OperationBlock(Project whole, OperatingCase operatingCase, SizingVariables sizing, boolean allowsShortfalls) {
        project = whole.in(operatingCase);
        this.operatingCase = operatingCase;
        number = Model.blockOf(whole, operatingCase);
        stage = sizing.stageOf(operatingCase.period());
        isFirstScenario = whole.scenariosOrBase().get(0).id().equals(operatingCase.scenario());
        share = whole.shareOf(operatingCase);
        weight = whole.weightOf(operatingCase);
        this.sizing = sizing;
        program = sizing.program;
        this.allowsShortfalls = allowsShortfalls;
        horizon = project.horizon();
        steps = horizon.steps();
        flows = new Flows(
                project,
                link -> program.labelled(label(link).as("flow"), () -> program.addColumnsByStep(steps)),
                converter -> program.labelled(label(converter), () -> RunningColumns.add(converter, this::addSteps)),
                this::surplus);
        books = new LedgerExpressions(project);
        certificates = new CertificateFormulation(this);
        project.routes().forEach(link -> trace(link, Trace.Measure.FLOW, flows.along(link)));
    }

    /** Runs the element's formulation, so that its rows and columns carry its name. */
    void write(Element element, Runnable formulation) {
        program.write(label(element), formulation);
    }

    private Label label(Element element) {
        return new Label(element.id(), "", number);
    }

    /** Adds a column for each step to the element that is being written. */
    ColumnRange addSteps(String role) {
        return program.labelled(program.label().as(role), () -> program.addColumnsByStep(steps));
    }

    void book(List<Charge> charges) {
        book(charges, traces);
    }

    /** Books charges on these rates, which the plan need not keep. */
    void book(List<Charge> charges, Map<Trace, Rate> rates) {
        var formulation = new ChargeFormulation(project, operatingCase, weight, program, books);
        charges.forEach(charge -> formulation.book(charge, rates));
    }

    void tracePositivePart(Element element, Trace.Measure measure, Rate rate) {
        trace(element, measure, rate);
        positiveParts.add(new Trace(element.id(), measure));
    }

    Timeline timeline(Element element, Parameter parameter) {
        return project.timeline(element, parameter);
    }

    void trace(Element element, Trace.Measure measure, Rate rate) {
        traces.put(new Trace(element.id(), measure), rate);
    }

    /** A new column in each step, which the plan keeps. */
    ColumnRange decide(Element element, Trace.Measure measure) {
        var columns = addSteps(Parameter.keyword(measure));
        trace(element, measure, columns::at);
        return columns;
    }

    /** What the component is allowed to lack in each step. It is zero except in the program that explains an impossible project. */
    Rate shortfall(Component component) {
        return imbalance(
                new Trace(component.id(), Trace.Measure.SHORTFALL),
                Imbalances.Round.SHORTFALLS,
                component.stock().isPresent() ? Imbalances.STORAGE_WEIGHT : 1);
    }

    /** What a contract is allowed to carry less than it must. It is blamed before any demand. */
    Rate shortfall(Contract contract) {
        return imbalance(
                new Trace(contract.id(), Trace.Measure.SHORTFALL),
                Imbalances.Round.SHORTFALLS,
                Imbalances.CONTRACT_WEIGHT);
    }

    /** What a demand is allowed to lack of its certified share. It too is blamed before any demand. */
    Rate dutyShortfall(Demand demand) {
        return imbalance(
                new Trace(demand.id(), Trace.Measure.UNCERTIFIED),
                Imbalances.Round.SHORTFALLS,
                Imbalances.CONTRACT_WEIGHT);
    }

    /** What the component is allowed to throw away of a carrier that it gives. Like a shortfall, it is zero in any other program. */
    Rate surplus(Component component, String carrier) {
        var trace = Trace.surplus(component.id(), carrier);
        if (component instanceof Converter converter) {
            int outputs = converter.outputs().size();
            // Only joint production can force a converter to make too much. Measured by the main input, dropping some
            // of its outputs
            // counts for less than spilling that input at a source, and dropping all of them for more.
            return outputs == 1
                    ? Rate.ZERO
                    : imbalance(
                            trace, Imbalances.Round.SURPLUSES, 1 / (converter.outputRatio(carrier) * (outputs - 0.5)));
        }
        return component.stock().isPresent()
                ? imbalance(trace, Imbalances.Round.SHORTFALLS, Imbalances.STORAGE_WEIGHT)
                : imbalance(trace, Imbalances.Round.SURPLUSES, 1);
    }

    private Rate imbalance(Trace trace, Imbalances.Round round, double weight) {
        return !allowsShortfalls
                ? Rate.ZERO
                : traces.computeIfAbsent(trace, absent -> {
                    var columns = addSteps(Parameter.keyword(trace.measure()));
                    sizing.imbalances.add(columns, steps, round, weight);
                    return columns::at;
                });
    }

    /** As {@link #requireEqual}, and keeps the rows for their shadow price. */
    void meet(Element element, Parameter parameter, Rate left, Rate right) {
        writeLimit(element, parameter, () -> requireEqual(left, right));
    }

    void requireEqual(Rate left, Rate right) {
        for (int step = 0; step < steps; step++) {
            program.requireEqual(left.at(step), right.at(step));
        }
    }

    void requireAtMost(Rate left, Rate right) {
        for (int step = 0; step < steps; step++) {
            program.requireAtMost(left.at(step), right.at(step));
        }
    }

    /** Keeps the rate within the parameter's number or series, unless that is unlimited. */
    void limit(Element element, Parameter parameter, Rate rate) {
        if (!element.values().is(parameter, Parameter.UNLIMITED)) {
            limit(element, parameter, rate, Rate.of(timeline(element, parameter)));
        }
    }

    /** Keeps the rate's rise and fall from step to step within these shares of the size in an hour. The first step is free. */
    void limitRamps(Element element, Parameter up, Parameter down, Rate rate, Linear size) {
        for (var ramp : Stream.of(up, down).filter(element::isSet).toList()) {
            var most = size.times(element.values().number(ramp) * horizon.stepHours());
            writeLimit(
                    element,
                    ramp,
                    () -> IntStream.range(1, steps)
                            .forEach(step -> program.requireAtMost(
                                    rate.at(step).minus(rate.at(step - 1)).times(ramp.equals(up) ? 1 : -1), most)));
        }
    }

    /** Keeps the rate's total in each span within its share of the contract's largest quantity. */
    void limitQuantity(Terms terms, List<QuantitySpan> spans, Rate rate) {
        double[] allowed = new double[steps];
        spans.forEach(span -> Arrays.fill(
                allowed,
                span.from(),
                span.to(),
                span.share() * terms.number(Terms.MAX_QUANTITY) / (span.steps() * horizon.stepHours())));
        limitTotals(
                terms.link(),
                Terms.MAX_QUANTITY,
                spans.stream()
                        .map(span -> new Horizon.Span(span.from(), span.to()))
                        .toList(),
                rate,
                Rate.of(Timeline.of(allowed)));
    }

    /** As {@link #requireAtMost}, and names the parameter to blame when these rows make a project impossible. */
    void limit(Element element, Parameter parameter, Rate left, Rate right) {
        writeLimit(element, parameter, () -> requireAtMost(left, right));
    }

    /** Keeps the left rate's total within the right one's in each span, and names the parameter that is to blame. */
    void limitTotals(Element element, Parameter parameter, List<Horizon.Span> spans, Rate left, Rate right) {
        writeLimit(element, parameter, () -> {
            for (var span : spans) {
                int row = program.requireAtMost(
                        left.summed(span.from(), span.to()), right.summed(span.from(), span.to()));
                sizing.budgetRows.set(row, span.to() - span.from() > 1);
            }
        });
    }

    private void writeLimit(Element element, Parameter parameter, Runnable rows) {
        int first = program.rows();
        program.write(label(element).as(parameter.key()), rows);
        limitRows.put(new Limit(element, parameter), new RowRange(first, program.rows()));
    }

    /** The rows from {@code first} up to, but without, {@code end}. */
    record RowRange(int first, int end) {
        IntStream stream() {
            return IntStream.range(first, end);
        }
    }
}
