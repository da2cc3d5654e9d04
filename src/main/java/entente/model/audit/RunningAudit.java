package entente.model.audit;

import entente.model.Trace;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.component.Ageing;
import entente.project.component.Converter;
import entente.project.component.LoadCurve;
import entente.project.component.Running;
import entente.project.parameter.Parameter;
import entente.project.parameter.Values;
import entente.project.time.Timeline;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Checks a converter's flows against its state: its loads, its curve, its ramps, and its up and down times. It counts the starts again. */
final class RunningAudit {
    /** The main input in each step, without what the converter takes while off. */
    final double[] throughput;

    private final Plan plan;
    private final Findings findings;
    private final Converter converter;
    private final Values values;
    private final double size;
    private final double[] output;
    private final double[] load;
    private final double[] on;
    private final boolean hasState;

    RunningAudit(Plan plan, Ports ports, Findings findings, Converter converter) {
        this.plan = plan;
        this.findings = findings;
        this.converter = converter;
        values = converter.values();
        size = converter.size().isPresent() ? plan.size(converter.id()) : Double.POSITIVE_INFINITY;
        hasState = converter.running().hasState();
        output = ports.out(converter, converter.output());
        double[] input = ports.in(converter, converter.input());
        on = hasState ? plan.timeline(converter.id(), Trace.Measure.ON).toArray() : new double[input.length];
        double standby =
                values.number(Running.STANDBY) / (converter.isSizedByOutput() ? converter.outputPerInput() : 1);
        throughput = standby == 0
                ? input
                : IntStream.range(0, input.length)
                        .mapToDouble(step -> input[step] - standby * (size - on[step]))
                        .toArray();
        load = converter.isSizedByOutput() ? output : throughput;
    }

    /** @param isSaved an earlier release kept no state for a converter that only wears by the hour */
    void run(boolean isSaved) {
        var available = plan.project().timeline(converter, Running.AVAILABILITY);
        var curve = converter.running().curve().map(LoadCurve::points);
        double least = Math.max(
                values.number(Running.MIN_LOAD),
                curve.map(points -> points.get(0).load()).orElse(0.0));
        double rated = converter.outputPerInput();
        boolean hasRamps = converter.isSet(Running.RAMP_UP) || converter.isSet(Running.RAMP_DOWN);
        for (int step = 0; step < load.length; step++) {
            findings.atMost(
                    converter, "size", step, load[step], available.at(step) == 0 ? 0 : size * available.at(step));
            if (curve.isEmpty()) {
                findings.equal(
                        converter, "ratio", step, output[step], rated * throughput[step], rated * (1 + on[step]));
            } else {
                checkCurve(curve.get(), step);
            }
            if (hasState) {
                checkState(
                        step,
                        least,
                        available.at(step),
                        isSaved && !converter.running().hasLimitsOfState());
            }
            if (step > 0 && hasRamps) {
                double rise = (load[step] - least * on[step] - (load[step - 1] - least * on[step - 1]))
                        / plan.project().horizon().stepHours();
                checkRamp(Running.RAMP_UP, step, rise);
                checkRamp(Running.RAMP_DOWN, step, -rise);
            }
        }
        if (hasState) {
            checkTimes();
        }
    }

    private void checkRamp(Parameter ramp, int step, double change) {
        values.typedNumber(ramp)
                .ifPresent(share -> findings.atMost(
                        converter,
                        ramp.key(),
                        step,
                        change,
                        share * size,
                        size / plan.project().horizon().stepHours()));
    }

    private void checkState(int step, double least, double available, boolean mayBePartlyOn) {
        findings.atMost(converter, "minimum load", step, least * on[step], load[step], size);
        findings.atMost(converter, "load while off", step, load[step], on[step], size);
        findings.atMost(converter, "state", step, on[step], size);
        if (values.is(Running.COMMITMENT, "always-on")) {
            findings.equal(
                    converter, "never stops", step, on[step], available > 0 && available >= least ? size : 0, size);
        } else if (values.is(Running.COMMITMENT, "whole") && !mayBePartlyOn) {
            findings.equal(converter, "on as a whole", step, Math.min(on[step], size - on[step]), 0, size);
        }
    }

    /** The side that is not sized lies on the straight line between the two points around the load. */
    private void checkCurve(List<LoadCurve.Point> points, int step) {
        double left = values.number(Ageing.YIELD_LEFT);
        ToDoubleFunction<LoadCurve.Point> other = point -> converter.isSizedByOutput()
                ? point.load() / (left * point.outputPerInput())
                : point.load() * left * point.outputPerInput();
        int right = Math.min(1, points.size() - 1);
        while (right + 1 < points.size() && points.get(right).load() * on[step] < load[step]) {
            right++;
        }
        var above = points.get(right);
        var below = points.get(Math.max(0, right - 1));
        double slope = right == 0
                ? 0
                : (other.applyAsDouble(above) - other.applyAsDouble(below)) / (above.load() - below.load());
        findings.equal(
                converter,
                "load curve",
                step,
                converter.isSizedByOutput() ? throughput[step] : output[step],
                on[step] * other.applyAsDouble(below) + slope * (load[step] - on[step] * below.load()),
                size * other.applyAsDouble(points.get(points.size() - 1)));
    }

    private double change(int step) {
        return on[step] - (step > 0 ? on[step - 1] : values.flag(Running.STARTS_ON) ? size : 0);
    }

    /** What was started within the up time is still on, and what was stopped within the down time is still off. */
    private void checkTimes() {
        double hours = plan.project().horizon().stepHours();
        for (int step = 0; step < on.length && !values.is(Running.COMMITMENT, "always-on"); step++) {
            double started = 0;
            double stopped = 0;
            for (int back = 0; back <= step && back * hours < values.number(Running.MIN_UP_HOURS) - 1e-9; back++) {
                started += Math.max(0, change(step - back));
            }
            for (int back = 0; back <= step && back * hours < values.number(Running.MIN_DOWN_HOURS) - 1e-9; back++) {
                stopped += Math.max(0, -change(step - back));
            }
            findings.atMost(converter, "up time", step, started, on[step], size);
            findings.atMost(converter, "down time", step, stopped, size - on[step], size);
        }
    }

    /** What its starts and its wear cost over the horizon. */
    double cost() {
        double hours = plan.project().horizon().stepHours();
        double starts = !hasState || values.is(Running.COMMITMENT, "always-on")
                ? 0
                : size < Tolerances.LEAST_BUILT_SIZE
                        ? hours
                                * plan.timeline(converter.id(), Trace.Measure.STARTS)
                                        .sum()
                        : IntStream.range(0, on.length)
                                        .mapToDouble(step -> Math.max(0, change(step)))
                                        .sum()
                                / size;
        return starts * values.number(Running.START_COST)
                + hours * Timeline.of(hasState ? on : load).sum() * converter.wearPerUnit();
    }
}
