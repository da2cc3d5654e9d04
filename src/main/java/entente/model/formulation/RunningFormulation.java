package entente.model.formulation;

import entente.lp.ColumnRange;
import entente.lp.Linear;
import entente.lp.search.Switch;
import entente.model.Trace.Measure;
import entente.project.component.Converter;
import entente.project.component.Running;
import entente.project.time.Horizon;
import entente.project.time.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A converter's state in each step: how much of it is on, when it starts, and for how long it must then stay on or off. */
final class RunningFormulation {
    private final OperationBlock block;
    private final Converter converter;
    private final Running running;
    private final RunningColumns columns;
    private final Linear size;
    private final Rate on;
    private final Timeline available;

    /** Under an open size, a start can only be counted on a state of 1 for on and 0 for off. These hold that state, and 1 less the state. */
    private final List<ColumnRange> state = new ArrayList<>();

    RunningFormulation(OperationBlock block, RunningColumns columns, Linear size) {
        this.block = block;
        this.columns = columns;
        this.size = size;
        converter = columns.converter();
        running = converter.running();
        on = columns.on();
        available = block.timeline(converter, Running.AVAILABILITY);
    }

    void write() {
        block.requireEqual(Rate.sum(List.of(on, columns.off()::at)), step -> size);
        block.trace(converter, Measure.ON, on);
        if (running.commitment() == Running.Commitment.ALWAYS_ON) {
            keepOn();
        } else if (Stream.of(Running.START_COST, Running.MIN_UP_HOURS, Running.MIN_DOWN_HOURS)
                .anyMatch(converter::isSet)) {
            writeStarts();
        }
        var unit = new Committed();
        if (unit.hasSwitches()) {
            block.units.add(unit);
        }
    }

    private boolean isStopped(int step) {
        return available.at(step) == 0 || available.at(step) < running.minLoad();
    }

    /** It is off only where its availability lies below its minimum load. The explanation of an impossible project may switch it off, and says so. */
    private void keepOn() {
        var excused = block.shortfall(converter);
        for (int step = 0; step < block.steps; step++) {
            if (isStopped(step)) {
                columns.columns(step, 0, columns.points().size()).forEach(column -> block.program.bound(column, 0, 0));
            } else if (block.allowsShortfalls) {
                block.program.requireEqual(columns.off().at(step), excused.at(step));
            } else {
                block.program.bound(columns.off().index(step), 0, 0);
            }
        }
    }

    private void writeStarts() {
        boolean startsOn = converter.values().flag(Running.STARTS_ON);
        Rate before = step -> step > 0 ? on.at(step - 1) : startsOn ? size : Linear.ZERO;
        var started = rises("started", on, before);
        int up = running.steps(Running.MIN_UP_HOURS, block.horizon);
        int down = running.steps(Running.MIN_DOWN_HOURS, block.horizon);
        if (up > 1) {
            block.limit(
                    converter, Running.MIN_UP_HOURS, step -> started.summed(Math.max(0, step + 1 - up), step + 1), on);
        }
        if (down > 1) {
            // What was on before the last steps cannot have started again within them.
            block.limit(
                    converter,
                    Running.MIN_DOWN_HOURS,
                    step -> before.at(Math.max(0, step + 1 - down))
                            .plus(started.summed(Math.max(0, step + 1 - down), step + 1)),
                    step -> size);
        }
        var range = new SizeFormulation(block, converter).range();
        if (!converter.isSet(Running.START_COST) || range.highest() == 0) {
            return;
        }
        double perHour = 1 / block.horizon.stepHours();
        if (range.lowest() == range.highest()) {
            block.trace(converter, Measure.STARTS, started.times(perHour / range.highest()));
            return;
        }
        state.addAll(List.of(block.addSteps("is_on"), block.addSteps("is_off")));
        Rate isOn = state.get(0)::at;
        Rate isOff = state.get(1)::at;
        block.requireEqual(Rate.sum(List.of(isOn, isOff)), step -> Linear.constant(1));
        block.requireAtMost(on, isOn.times(range.highest()));
        block.requireAtMost(columns.off()::at, isOff.times(range.highest()));
        block.trace(
                converter,
                Measure.STARTS,
                rises("starts", isOn, step -> step > 0 ? isOn.at(step - 1) : Linear.constant(startsOn ? 1 : 0))
                        .times(perHour));
    }

    /** Columns that are at least each step's rise. A plan holds exactly that rise. */
    private Rate rises(String role, Rate now, Rate before) {
        var rises = block.addSteps(role);
        block.requireAtMost(now.minus(before), rises::at);
        block.requireAtMost(rises::at, now);
        block.corrections.add(values -> {
            for (int step = 0; step < block.steps; step++) {
                values[rises.index(step)] =
                        Math.max(0, now.at(step).minus(before.at(step)).valueAt(values));
            }
        });
        return rises::at;
    }

    private final class Committed implements CommittedUnit {
        boolean hasSwitches() {
            return isWhole() || columns.points().size() > 2;
        }

        private boolean isWhole() {
            return running.commitment() == Running.Commitment.WHOLE;
        }

        @Override
        public Running running() {
            return running;
        }

        @Override
        public Horizon horizon() {
            return block.horizon;
        }

        @Override
        public Linear size() {
            return size;
        }

        @Override
        public boolean mustBeOff(int step) {
            return isStopped(step);
        }

        @Override
        public Optional<Switch> onOrOff(int step) {
            var whileOn =
                    new ArrayList<>(columns.columns(step, 0, columns.points().size()));
            var whileOff = new ArrayList<>(List.of(columns.off().index(step)));
            if (!state.isEmpty()) {
                whileOn.add(state.get(0).index(step));
                whileOff.add(state.get(1).index(step));
            }
            var most = size.plus(Linear.constant(state.isEmpty() ? 0 : 1));
            return isWhole() ? Optional.of(new Switch(whileOn, whileOff, most, most)) : Optional.empty();
        }

        @Override
        public List<Running.Point> points() {
            return columns.points();
        }

        @Override
        public List<Integer> atPoints(int step) {
            return columns.columns(step, 0, columns.points().size());
        }
    }
}
