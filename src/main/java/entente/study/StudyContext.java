package entente.study;

import entente.lp.search.Benders;
import entente.lp.search.Solvers;
import entente.model.formulation.PlanSpace;
import entente.model.plan.Plan;
import entente.model.plan.Proof;
import entente.project.Project;
import entente.project.check.ShortHorizon;
import entente.text.Message;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.UnaryOperator;

/** What a method works with during one study. */
public final class StudyContext {
    private final Project project;
    private final Request request;
    private final Known known;
    private final Solvers solvers;
    private final Optional<ProgramSolver> programs;
    private final Map<Class<?>, Object> remembered = new ConcurrentHashMap<>();

    /** Sorted, so that their order does not depend on which thread comes first. */
    private final Set<Message> notes = new ConcurrentSkipListSet<>(Message.ORDER);

    /** Adds what else is known to the plan that a stop leaves. */
    private UnaryOperator<Result> atStop = UnaryOperator.identity();

    private Message stopNote = Message.of("study.stoppedEarly");

    /** A part of a study that may end without its answer. */
    public interface Step<T> {
        T run() throws NoPlan;
    }

    /** For a method that works on the program of these plans. */
    public StudyContext(PlanSpace plans, Request request, Watcher watcher, Optional<Benders> benders) {
        project = plans.project();
        this.request = request;
        known = request.known().orElseGet(Known::nothing);
        solvers = new Solvers(request.solver());
        programs = Optional.of(new ProgramSolver(plans, solvers, watcher, benders));
        ShortHorizon.warning(project).ifPresent(notes::add);
    }

    /** For a method that writes programs of its own. */
    public StudyContext(Project project, Request request) {
        this.project = project;
        this.request = request;
        known = request.known().orElseGet(Known::nothing);
        solvers = new Solvers(request.solver());
        programs = Optional.empty();
        ShortHorizon.warning(project).ifPresent(notes::add);
    }

    public Project project() {
        return project;
    }

    public Request request() {
        return request;
    }

    public Known known() {
        return known;
    }

    public Solvers solvers() {
        return solvers;
    }

    /** Only for a method that {@link StudyMethod#usesWholeProgram}. */
    public ProgramSolver programs() {
        return programs.orElseThrow();
    }

    /** The sentences for the result's notes. Any thread may add to them. */
    public Collection<Message> notes() {
        return notes;
    }

    public Result.Statistics statistics() {
        return new Result.Statistics(
                solvers.tally(), programs.map(ProgramSolver::gap).orElse(0.0));
    }

    public Result resultOf(Plan plan) {
        return Result.of(plan, statistics());
    }

    /** Keeps work that a later part of the study would otherwise do again. */
    public <T> void remember(Class<T> type, T work) {
        remembered.put(type, work);
    }

    public <T> Optional<T> recall(Class<T> type) {
        return Optional.ofNullable(type.cast(remembered.get(type)));
    }

    /** Runs a step that only adds to a plan. A stop during it does not lose the plan, and leaves this note. */
    public <T> Optional<T> unlessStopped(Message note, Step<T> step) throws NoPlan {
        try {
            return Optional.of(step.run());
        } catch (NoPlan noPlan) {
            if (noPlan.reason() != NoPlan.Reason.STOPPED) {
                throw noPlan;
            }
            notes.add(note);
            return Optional.empty();
        }
    }

    /** From now on, a stop leaves this note with the best plan so far, and these additions. */
    public void ifStopped(Message note, UnaryOperator<Result> additions) {
        stopNote = note;
        atStop = additions;
    }

    /** After a stop, the best plan so far as an unproven result. Empty if no program has given a plan that keeps the red lines. */
    public Optional<Result> resultSoFar() {
        var solution = programs().bestSoFar().solution();
        solution.ifPresent(found -> notes.add(stopNote));
        return solution.map(
                found -> atStop.apply(resultOf(programs().auditedPlan(found).with(Proof.UNPROVEN))));
    }
}
