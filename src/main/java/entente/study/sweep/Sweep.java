package entente.study.sweep;

import entente.project.Project;
import entente.project.TypedValues;
import entente.project.check.BadInput;
import entente.project.edit.Knob;
import entente.text.Message;
import entente.text.Phrases;
import entente.text.TypedNumber;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A project to be solved at many values of some of its numbers.
 *
 * @param isOneAtATime whether each axis is gone along alone, after the project as it is; else every combination is a point
 */
public record Sweep(Project project, List<Axis> axes, boolean isOneAtATime) {
    public static final int MOST_POINTS = 100_000;

    public Sweep {
        axes = List.copyOf(axes);
    }

    /** The values are in rising order. */
    public record Axis(Knob knob, List<Double> values) {
        public Axis {
            values = values.stream()
                    .map(value -> value + 0.0)
                    .distinct()
                    .sorted()
                    .toList();
        }

        /** Reads ID.PARAMETER=FROM:TO:STEP, or ID.PARAMETER=A,B,C. */
        public static Axis read(Project project, String subject, String typed) throws BadInput {
            String[] sides = typed.split("=", 2);
            var knob = Knob.named(project, subject, sides[0]);
            String[] range = sides[sides.length - 1].split(":", -1);
            if (sides.length < 2 || (range.length != 1 && range.length != 3)) {
                throw new BadInput(subject, typed, Message.of("study.sweep.form"));
            }
            if (range.length == 3) {
                return between(project, subject, knob, range[0], range[1], range[2]);
            }
            var values = new ArrayList<Double>();
            for (String one : range[0].split(",", -1)) {
                values.add(number(project, subject, knob, one, 1).doubleValue());
            }
            return new Axis(knob, values);
        }

        /** One end of a range, as it is typed. */
        public static double end(Project project, String subject, Knob knob, String typed) throws BadInput {
            return number(project, subject, knob, typed, 1).doubleValue();
        }

        /** The last value is the last step that does not pass the end. */
        public static Axis between(Project project, String subject, Knob knob, String from, String to, String step)
                throws BadInput {
            var first = number(project, subject, knob, from, 1);
            var span = number(project, subject, knob, to, 1).subtract(first);
            var stride = number(project, subject, knob, step, 0).abs();
            if (stride.signum() == 0 && span.signum() != 0) {
                throw new BadInput(subject, knob.name(), Message.of("study.sweep.noStep"));
            }
            double steps = span.signum() == 0 ? 0 : Math.floor(span.abs().doubleValue() / stride.doubleValue() + 1e-9);
            if (steps >= MOST_POINTS) {
                throw new BadInput(subject, knob.name(), Message.of("study.sweep.tooMany", MOST_POINTS));
            }
            return new Axis(
                    knob,
                    IntStream.rangeClosed(0, (int) steps)
                            .mapToObj(i -> first.add(stride.multiply(BigDecimal.valueOf((long) i * span.signum())))
                                    .doubleValue())
                            .toList());
        }

        /** Of what is no share, a percentage is a change from the project's value: from all of it for an end, and from none for a step. */
        private static BigDecimal number(Project project, String subject, Knob knob, String typed, int origin)
                throws BadInput {
            boolean isRelative = typed.strip().endsWith("%") && !knob.isShare(project);
            var number = TypedValues.number(typed, isRelative ? "" : knob.unit(project));
            if (number.isEmpty() || !Double.isFinite(number.getAsDouble())) {
                throw new BadInput(
                        subject,
                        knob.name(),
                        TypedNumber.isAmbiguous(typed)
                                ? TypedNumber.doubt(typed)
                                : Message.of("file.notANumber", Phrases.quoted(typed)));
            }
            var exact = BigDecimal.valueOf(number.getAsDouble());
            return isRelative
                    ? exact.add(BigDecimal.valueOf(origin))
                            .multiply(BigDecimal.valueOf(knob.value(project)
                                    .orElseThrow(() ->
                                            new BadInput(subject, knob.name(), Message.of("study.sweep.noBase")))))
                    : exact;
        }
    }

    /** Refuses what cannot be gone through or drawn. */
    public static Sweep checked(Project project, String subject, List<Axis> axes, boolean isOneAtATime)
            throws BadInput {
        if (axes.stream().map(Axis::knob).distinct().count() < axes.size()) {
            throw new BadInput(subject, "", Message.of("study.sweep.twice"));
        }
        if (axes.size() > 2 && !isOneAtATime) {
            throw new BadInput(subject, "", Message.of("study.sweep.tooManyAxes"));
        }
        var sweep = new Sweep(project, axes, isOneAtATime);
        if (axes.isEmpty() || sweep.count() > MOST_POINTS) {
            throw new BadInput(
                    subject,
                    "",
                    axes.isEmpty() ? Message.of("study.sweep.form") : Message.of("study.sweep.tooMany", MOST_POINTS));
        }
        return sweep;
    }

    private long count() {
        var sizes = axes.stream().mapToLong(axis -> axis.values().size());
        return isOneAtATime ? 1 + sizes.sum() : sizes.reduce(1, Math::multiplyExact);
    }

    public int size() {
        return Math.toIntExact(count());
    }

    /** What this point sets. In a grid the last axis changes fastest. */
    public Map<Knob, Double> values(int point) {
        var values = new LinkedHashMap<Knob, Double>();
        int left = isOneAtATime ? point - 1 : point;
        int block = size();
        for (var axis : axes) {
            int length = axis.values().size();
            if (!isOneAtATime) {
                block /= length;
                values.put(axis.knob(), axis.values().get(point / block % length));
            } else if (left >= 0 && left < length) {
                values.put(axis.knob(), axis.values().get(left));
            }
            left -= length;
        }
        return values;
    }

    /** The points along one axis, in its order. In a grid the other axis stays at this place. */
    public List<Integer> along(int axis, int otherPlace) {
        int before = 1
                + axes.stream()
                        .limit(axis)
                        .mapToInt(other -> other.values().size())
                        .sum();
        int width = axes.get(axes.size() - 1).values().size();
        return IntStream.range(0, axes.get(axis).values().size())
                .mapToObj(place -> isOneAtATime
                        ? before + place
                        : axis == axes.size() - 1 ? otherPlace * width + place : place * width + otherPlace)
                .toList();
    }

    public Project at(int point) {
        var turned = project;
        for (var value : values(point).entrySet()) {
            turned = value.getKey().turned(turned, value.getValue());
        }
        return turned;
    }

    public boolean asksTheSameAs(Sweep other) {
        return axes.equals(other.axes) && isOneAtATime == other.isOneAtATime && project.asksTheSameAs(other.project);
    }

    public Message title() {
        return Phrases.all(axes.stream().map(axis -> axis.knob().label(project)).toList());
    }
}
