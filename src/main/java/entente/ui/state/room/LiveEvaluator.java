package entente.ui.state.room;

import entente.negotiation.preview.BoundedPreview;
import entente.negotiation.preview.PreviewCo2Curve;
import entente.project.Project;
import entente.study.Concession;
import entente.study.Known;
import entente.study.Request;
import entente.study.Result;
import entente.text.Text;
import entente.ui.state.room.Answer.Grade;
import entente.ui.state.room.TableSolver.Opening;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/**
 * Holds the best answer so far to the terms on the table: a preview at once, better ones as the pool grows there, and the
 * exact one when the {@link TableSolver} has it.
 * Used from the window's thread only.
 */
public final class LiveEvaluator {

    private static final int MOST_REMEMBERED = 16;

    /**
     * Why the terms have no answer.
     *
     * @param isSeeking whether the ways out of a clash of red lines are still being worked out
     * @param isFault whether the solve broke, which says nothing of the terms
     */
    public record Refusal(List<String> explanation, List<Concession> concessions, boolean isSeeking, boolean isFault) {
        static Refusal fault(String textKey) {
            return new Refusal(List.of(Text.of(textKey)), List.of(), false, true);
        }
    }

    /** The size of the pool, and whether it is being grown around the terms on the table. */
    public record PoolState(int plans, boolean isGrowing) {}

    private final ReadOnlyObjectWrapper<Optional<Answer>> answer = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Refusal>> refusal = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<PreviewCo2Curve> outlook = new ReadOnlyObjectWrapper<>(PreviewCo2Curve.NONE);
    private final ReadOnlyObjectWrapper<PoolState> poolState = new ReadOnlyObjectWrapper<>(new PoolState(0, false));
    private final ReadOnlyObjectWrapper<Optional<Result>> openingResult = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
    private final ReadOnlyObjectWrapper<Optional<Project>> withheld = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper checking = new ReadOnlyBooleanWrapper();
    private final TableSolver solver;
    private final Deque<Result> remembered = new ArrayDeque<>();
    private final Executor windowThread;
    private final RightOfWay rightOfWay = new RightOfWay();
    private final PoolCache pools;
    private final Previewer previewer;
    private Optional<Ticket> current = Optional.empty();
    private Optional<Opening> opening = Optional.empty();
    private Optional<Result> lastExact = Optional.empty();
    private int tickets;

    /** The ticket of what is shown. A preview of an older one is dropped. */
    private int shown;

    LiveEvaluator(Executor windowThread, Consumer<Throwable> log) {
        this.windowThread = windowThread;
        pools = new PoolCache(log);
        previewer = new Previewer(pools, rightOfWay, log);
        solver = new TableSolver(pools, rightOfWay, new News(), log);
    }

    /** While a slider moves, it may be that of slightly older terms. */
    public ReadOnlyObjectProperty<Optional<Answer>> answerProperty() {
        return answer.getReadOnlyProperty();
    }

    /** The exact result of the project without any move. Empty until it is solved, and where it has no plan. */
    ReadOnlyObjectProperty<Optional<Result>> openingProperty() {
        return openingResult.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Refusal>> refusalProperty() {
        return refusal.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<PreviewCo2Curve> outlookProperty() {
        return outlook.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<PoolState> poolStateProperty() {
        return poolState.getReadOnlyProperty();
    }

    /** Terms that are newer than the answer, and of which no preview can be trusted yet. */
    public ReadOnlyObjectProperty<Optional<Project>> withheldProperty() {
        return withheld.getReadOnlyProperty();
    }

    /** Whether the exact answer is still being held against the least cost and the groups. */
    public ReadOnlyBooleanProperty checkingProperty() {
        return checking.getReadOnlyProperty();
    }

    /** For further questions about these terms. It knows the groups that the room has solved. */
    public Request requestFor(Project terms) {
        return Request.PLAIN.knowing(Known.of(pools.of(terms.inForce()).groups()));
    }

    /** Of the exact solve, from 0 to 1. */
    public ReadOnlyDoubleProperty progressProperty() {
        return progress.getReadOnlyProperty();
    }

    void ask(Project base, Project table) {
        var start = opening.filter(known -> known.project.asksTheSameAs(base)).orElseGet(() -> new Opening(base));
        if (opening.equals(Optional.of(start))
                && current.filter(ticket -> ticket.table.asksTheSameAs(table)).isPresent()) {
            return;
        }
        boolean isNew = !opening.equals(Optional.of(start));
        if (isNew) {
            pause();
        }
        current.ifPresent(Ticket::overtake);
        rightOfWay.claim();
        start.isWanted = true;
        opening = Optional.of(start);
        var ticket = new Ticket(++tickets, table, lastExact);
        current = Optional.of(ticket);
        refusal.set(Optional.empty());
        checking.set(false);
        progress.set(0);
        var known = recall(table);
        var knownOpening = recall(base);
        preview(ticket, known);
        solver.submit(ticket, start, knownOpening.isPresent(), known);
        // Whoever hears of these may ask again, so they come last.
        known.ifPresent(result -> show(ticket, result, Grade.EXACT));
        if (isNew && opening.equals(Optional.of(start))) {
            openingResult.set(knownOpening);
        }
    }

    private Optional<Result> recall(Project terms) {
        return remembered.stream()
                .filter(result -> result.project().asksTheSameAs(terms))
                .findFirst();
    }

    /** Keeps an exact result, so that its terms are answered at once. */
    void remember(Result exact) {
        remembered.removeIf(older -> older.project().asksTheSameAs(exact.project()));
        remembered.addFirst(exact);
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.removeLast();
        }
    }

    /** Takes an exact result from elsewhere, unless the room has its own for those terms. */
    void learn(Result exact) {
        if (recall(exact.project()).isEmpty()) {
            remember(exact);
        }
    }

    /** Stops all work, and keeps what is shown. */
    void pause() {
        opening.ifPresent(start -> start.isWanted = false);
        current.ifPresent(Ticket::cancel);
        current = Optional.empty();
    }

    /** For when what is shown is of another network. */
    void clear() {
        pause();
        shown = ++tickets;
        remembered.clear();
        opening = Optional.empty();
        lastExact = Optional.empty();
        openingResult.set(Optional.empty());
        answer.set(Optional.empty());
        refusal.set(Optional.empty());
        outlook.set(PreviewCo2Curve.NONE);
        withheld.set(Optional.empty());
        poolState.set(new PoolState(0, false));
    }

    /** The pool is saved beside this file. */
    void follow(Optional<Path> file) {
        pools.follow(file);
        resume();
    }

    /** The pool is grown around the terms only while no other solve wants the machine. */
    void setIdle(boolean now) {
        if (solver.setIdle(now)) {
            resume();
        }
    }

    private void resume() {
        current.ifPresent(ticket -> exactAnswerTo(ticket)
                .ifPresent(exact -> solver.submit(ticket, opening.orElseThrow(), false, Optional.of(exact))));
    }

    private Optional<Result> exactAnswerTo(Ticket ticket) {
        return answer.get()
                .filter(found -> found.grade() == Grade.EXACT && found.asked().asksTheSameAs(ticket.table))
                .map(Answer::result);
    }

    private void show(Ticket ticket, Result result, Grade grade) {
        show(ticket, new Answer(ticket.table, result, grade));
    }

    private void show(Ticket ticket, Answer next) {
        boolean isBetter = answer.get()
                .filter(old -> old.grade().compareTo(next.grade()) > 0)
                .isEmpty();
        if (ticket.number > shown || (ticket.number == shown && isBetter)) {
            shown = ticket.number;
            if (next.grade() == Grade.EXACT) {
                lastExact = Optional.of(next.result());
            }
            withheld.set(Optional.empty());
            answer.set(Optional.of(next));
        }
    }

    private void preview(Ticket ticket, Optional<Result> exact) {
        previewer.ask(new Previewer.Question(
                ticket.table,
                exact,
                preview -> windowThread.execute(() -> showPreview(ticket, preview)),
                curve -> publish(ticket, () -> outlook.set(ticket.solvedCurve.orElse(curve)))));
    }

    private void showPreview(Ticket ticket, Optional<BoundedPreview> preview) {
        if (preview.isPresent()) {
            show(
                    ticket,
                    new Answer(
                            ticket.table,
                            preview.get().result(),
                            Grade.PREVIEW,
                            preview.get().error()));
        } else if (ticket.number > shown) {
            withheld.set(Optional.of(ticket.table));
        }
    }

    private void publish(Ticket ticket, Runnable news) {
        windowThread.execute(() -> {
            if (!ticket.isCancelled()) {
                news.run();
            }
        });
    }

    /** Brings what the solver's threads find to the window's thread. */
    private final class News implements TableSolver.Listener {
        @Override
        public void poolGrew() {
            windowThread.execute(() -> current.ifPresent(ticket -> preview(ticket, exactAnswerTo(ticket))));
        }

        @Override
        public void answered(Ticket ticket, Result result, Grade grade) {
            publish(ticket, () -> {
                if (grade == Grade.EXACT) {
                    remember(result);
                }
                show(ticket, result, grade);
            });
        }

        @Override
        public void opened(Opening start, Result result) {
            windowThread.execute(() -> {
                if (opening.equals(Optional.of(start))) {
                    remember(recall(result.project()).orElse(result));
                    openingResult.set(Optional.of(result));
                }
            });
        }

        @Override
        public void refused(Ticket ticket, Refusal why) {
            publish(ticket, () -> refusal.set(Optional.of(why)));
        }

        @Override
        public void checking(Ticket ticket, boolean isChecking) {
            publish(ticket, () -> checking.set(isChecking));
        }

        @Override
        public void began(Ticket ticket) {
            publish(ticket, () -> progress.set(0));
        }

        @Override
        public void progressed(Ticket ticket, double fraction) {
            publish(ticket, () -> progress.set(Math.max(progress.get(), Math.floor(20 * fraction) / 20)));
        }

        @Override
        public void explored(Ticket ticket, PoolState state) {
            publish(ticket, () -> poolState.set(state));
        }
    }
}
