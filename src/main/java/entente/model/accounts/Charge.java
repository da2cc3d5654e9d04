package entente.model.accounts;

import entente.model.Trace;
import entente.model.accounts.Ledger.Category;
import entente.model.accounts.Ledger.Heading;
import entente.project.contract.Link;
import entente.project.parameter.Range;
import entente.project.time.Timeline;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/**
 * Money that is paid, or CO₂ that is counted, in proportion to a quantity. {@link Charges} declares them all. The program,
 * the totals over any span of time and the previews only evaluate them.
 *
 * @param payer the account that bears it, or {@link #NOBODY}
 * @param payee the account that is credited with it, or {@link #NOBODY}
 * @param element the id of the component or the contract
 */
public record Charge(String payer, String payee, String element, Category category, Quantity quantity, Price price) {
    /** The side of a charge that has no account in the ledger: the world outside the project, or the atmosphere. */
    public static final String NOBODY = "";

    /** A rate in each step: the sum of some of a plan's timelines and a constant. A level counts as it is at the step's end. */
    public record Quantity(List<Trace> traces, double constant) {
        public Quantity {
            traces = List.copyOf(traces);
        }

        public static Quantity of(String element, Trace.Measure... measures) {
            return new Quantity(
                    Stream.of(measures)
                            .map(measure -> new Trace(element, measure))
                            .toList(),
                    0);
        }

        public static Quantity along(List<Link> links) {
            return new Quantity(
                    links.stream()
                            .map(link -> new Trace(link.id(), Trace.Measure.FLOW))
                            .toList(),
                    0);
        }

        /** Where in the trace's timeline the number for this step stands. */
        public static int index(Trace trace, int step) {
            return trace.measure() == Trace.Measure.LEVEL ? step + 1 : step;
        }
    }

    /** What one unit of the quantity costs or emits. */
    public sealed interface Price {
        /** A negotiated price answers with the listed one. */
        double at(int step);

        /** The prices among which a solve chooses, or empty if the price is given. */
        default Optional<Range> range() {
            return Optional.empty();
        }
    }

    public record Flat(double value) implements Price {
        @Override
        public double at(int step) {
            return value;
        }
    }

    public record ByStep(Timeline values) implements Price {
        @Override
        public double at(int step) {
            return values.at(step);
        }
    }

    /** One price for the whole horizon, which the solve chooses. */
    public record Negotiated(double listed, Range within) implements Price {
        @Override
        public double at(int step) {
            return listed;
        }

        @Override
        public Optional<Range> range() {
            return Optional.of(within);
        }
    }

    /** Tells each heading under which it is booked, with the sign: 1 for the payer, −1 for the payee. */
    public void forEachSide(ObjIntConsumer<Heading> side) {
        if (!payer.equals(NOBODY)) {
            side.accept(new Heading(payer, element, category), 1);
        }
        if (!payee.equals(NOBODY)) {

            side.accept(new Heading(payee, element, category.received()), -1);
        }
    }
}
