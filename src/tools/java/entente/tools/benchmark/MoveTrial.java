package entente.tools.benchmark;

import entente.negotiation.preview.BoundedPreview;
import entente.negotiation.terms.OpeningOffer;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.parameter.Parameter;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Watcher;
import entente.study.methods.Study;
import entente.ui.state.room.Answer;
import entente.ui.state.room.Room;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Opens a room with an empty pool, leaves it for the time of five exact solves, and then moves all prices at once, again and
 * again. Each move starts from the listed prices. It is judged after a third of an exact solve's time, and then the next
 * follows at once. The exact answers are solved afterwards and outside the room, so they never help its pool.
 */
public final class MoveTrial {
    /** A solve that takes longer is not timed twice, since Java's warming up is a small part of it. */
    private static final double LONG_SOLVE_SECONDS = 20;

    @Mixin
    private ProjectChoice choice = new ProjectChoice();

    @Option(names = "--moves", paramLabel = "N", description = "How many moves to make. Default: 20.")
    private int moves = 20;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the moves. Default: 2027.")
    private long seed = 2027;

    @Option(
            names = "--exact-seconds",
            paramLabel = "S",
            description = "The time of an exact solve. Default: it is measured first.")
    private double exactSeconds;

    /** Where the room is open: in the real window, or without one. */
    public interface Venue {
        Room room();

        /** Runs the task on the window's thread, and waits for it. */
        <T> T onWindow(Supplier<T> task);

        /** The milliseconds from a move until it is answered. Each change of the signal checks {@code isAnswered}. */
        double time(Runnable move, BooleanSupplier isAnswered, ObservableValue<?> signal);
    }

    /** A lowest satisfaction that the room showed. */
    private record Shown(double lowest, Answer.Grade grade, OptionalDouble bound) {}

    /**
     * What became of one move.
     *
     * @param shown all that the room showed for these terms, in its order
     * @param isPictured whether the first answer was a picture, and not the sign that Entente is working
     * @param judged what was on the screen after a third of an exact solve's time, if it was of these terms
     */
    private record Move(Project terms, double millis, boolean isPictured, List<Shown> shown, Optional<Shown> judged) {}

    private MoveTrial() {}

    /** Prints the usage and ends the process where the arguments are wrong. */
    public static MoveTrial of(String[] arguments) {
        return Arguments.parse(new MoveTrial(), "previews|sliders", arguments);
    }

    public Project project() throws BadInput {
        return choice.fairDeal();
    }

    /** Must come before the room is opened. It takes the time of a second solve, which is shorter and so stricter than the first. */
    public void timeExactSolve(Project project) throws NoPlan {
        if (exactSeconds <= 0) {
            double first = secondsToSolve(project);
            exactSeconds = first > LONG_SOLVE_SECONDS ? first : secondsToSolve(project);
        }
        System.out.printf(
                Locale.ROOT,
                "%d actors, %d prices, %d steps. An exact solve takes %.2f s.%n",
                project.actors().size(),
                OpeningOffer.contracts(project).size(),
                project.horizon().steps(),
                exactSeconds);
    }

    private static double secondsToSolve(Project project) throws NoPlan {
        long start = System.nanoTime();
        Study.attempt(project, Request.PLAIN, Watcher.NONE);
        return (System.nanoTime() - start) / 1e9;
    }

    /** The room must have been opened just now. It is stopped at the end. Returns whether every stated bound held. */
    public boolean run(Project project, Venue venue) throws InterruptedException {
        TimeUnit.MILLISECONDS.sleep((long) (5000 * exactSeconds));
        var room = venue.room();
        System.out.printf(
                Locale.ROOT,
                "After the time of five exact solves the pool has %d plans.%n",
                venue.onWindow(() -> room.answers.poolStateProperty().get().plans()));
        var random = new Random(seed);
        var made = new ArrayList<Move>();
        while (made.size() < moves) {
            var links = Workloads.withMovedPrices(project, random).links();
            made.add(move(venue, table -> table.withAll(links)));
        }
        venue.onWindow(() -> {
            room.stop();
            return true;
        });
        return report(made);
    }

    private Move move(Venue venue, UnaryOperator<Project> edit) {
        var room = venue.room();
        var answers = room.answers;
        var terms = venue.onWindow(() -> edit.apply(room.table()));
        var shown = new CopyOnWriteArrayList<Shown>();
        var listening = venue.onWindow(() -> answers.answerProperty()
                .subscribe(now -> now.filter(answer -> answer.asked().asksTheSameAs(terms))
                        .ifPresent(answer -> shown.add(new Shown(
                                BoundedPreview.lowestLevel(answer.result()), answer.grade(), answer.error())))));
        var isWithheld = new AtomicBoolean();
        var signal = venue.onWindow(
                () -> Bindings.createObjectBinding(Object::new, answers.answerProperty(), answers.withheldProperty()));
        long due = System.nanoTime() + (long) (1e9 * exactSeconds / 3);
        var judged = CompletableFuture.supplyAsync(
                () -> shown.stream().reduce((earlier, later) -> later),
                CompletableFuture.delayedExecutor(due - System.nanoTime(), TimeUnit.NANOSECONDS));
        double millis = venue.time(
                () -> room.move(edit),
                () -> {
                    isWithheld.compareAndSet(
                            false,
                            answers.withheldProperty()
                                    .get()
                                    .filter(terms::asksTheSameAs)
                                    .isPresent());
                    return isWithheld.get()
                            || answers.answerProperty()
                                    .get()
                                    .filter(answer -> answer.asked().asksTheSameAs(terms))
                                    .isPresent();
                },
                signal);
        var last = judged.join();
        venue.onWindow(() -> {
            listening.unsubscribe();
            signal.dispose();
            return true;
        });
        return new Move(terms, millis, !isWithheld.get(), List.copyOf(shown), last);
    }

    private static boolean report(List<Move> made) {
        System.out.printf(
                Locale.ROOT,
                "%n%4s %8s %9s %8s %9s %9s  %s%n",
                "move",
                "ms",
                "first",
                "exact",
                "error",
                "bound",
                "shown as");
        var errors = new ArrayList<Double>();
        var bounds = new ArrayList<Double>();
        int stated = 0;
        int broken = 0;
        for (var move : made) {
            double exact;
            try {
                exact = BoundedPreview.lowestLevel(Study.attempt(move.terms(), Request.PLAIN, Watcher.NONE));
            } catch (NoPlan noPlan) {
                System.out.printf(Locale.ROOT, "%4d has no plan%n", made.indexOf(move) + 1);
                continue;
            }
            for (var shown : move.shown()) {
                stated += shown.bound().isPresent() ? 1 : 0;
                broken += Math.abs(shown.lowest() - exact) > shown.bound().orElse(Double.POSITIVE_INFINITY) ? 1 : 0;
            }
            // A move without a picture of its own counts as infinitely wrong.
            double error =
                    move.judged().map(shown -> Math.abs(shown.lowest() - exact)).orElse(Double.POSITIVE_INFINITY);
            double bound = move.judged()
                    .map(shown ->
                            shown.bound().orElse(shown.grade() == Answer.Grade.EXACT ? 0 : Double.POSITIVE_INFINITY))
                    .orElse(Double.POSITIVE_INFINITY);
            errors.add(error);
            bounds.add(bound);
            System.out.printf(
                    Locale.ROOT,
                    "%4d %8.1f %9s %8.4f %9.4f %9.4f  %s%n",
                    made.indexOf(move) + 1,
                    move.millis(),
                    move.isPictured() ? "picture" : "working",
                    exact,
                    error,
                    bound,
                    move.judged().map(shown -> Parameter.keyword(shown.grade())).orElse("working"));
        }
        var millis = made.stream().map(Move::millis).toList();
        System.out.printf(
                Locale.ROOT,
                "%nAnswered in %.0f ms (median), %.0f ms (95th percentile), %.0f ms (worst); %d of %d at once with a picture.%n",
                quantile(millis, 0.5),
                quantile(millis, 0.95),
                quantile(millis, 1),
                made.stream().filter(Move::isPictured).count(),
                made.size());
        System.out.printf(
                Locale.ROOT,
                "After a third of an exact solve, the lowest satisfaction is off by %.4f (median), %.4f (worst); its bound is %.4f (median).%n",
                quantile(errors, 0.5),
                quantile(errors, 1),
                quantile(bounds, 0.5));
        System.out.printf(Locale.ROOT, "%d bounds were stated, and %d of them were broken.%n", stated, broken);
        return broken == 0;
    }

    /** The least value that this share of all do not exceed. */
    private static double quantile(List<Double> values, double share) {
        return values.stream()
                .sorted()
                .skip(Math.max(0, (long) Math.ceil(share * values.size()) - 1))
                .findFirst()
                .orElse(Double.NaN);
    }
}
