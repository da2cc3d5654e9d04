package entente.ui.state;

import entente.present.form.Field;
import entente.project.Assumption;
import entente.project.Method;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.Variant;
import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.project.edit.Ownership;
import entente.project.edit.Renaming;
import entente.project.edit.Variants;
import entente.project.parameter.Parameter;
import entente.study.methods.Methods;
import entente.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The open project, the variant that is shown, and every edit to them. Used from the window's thread only. */
public final class Document {
    /**
     * What the window shows at one moment.
     *
     * @param opening counts the projects that were opened; 0 before the first
     * @param base the project as it is saved
     * @param project the same with the variant applied: what is drawn, edited and solved
     * @param undo what undoing would take back, in words
     */
    public record State(
            int opening,
            Project base,
            Optional<Variant> variant,
            Project project,
            List<Problem> problems,
            Optional<String> undo,
            Optional<String> redo) {
        public boolean canBeSolved() {
            return problems.stream().noneMatch(Problem::isError);
        }

        /** The default one while the project names no method that exists. */
        public Method method() {
            return StudySettings.METHODS.stream()
                    .filter(method -> project.study().values().is(StudySettings.METHOD, method.key()))
                    .findFirst()
                    .orElse(Methods.LEAST_COST);
        }

        public Optional<Problem> problemAt(String id, Parameter parameter) {
            String place = id + "." + parameter.key();
            return problems.stream()
                    .filter(problem -> problem.place().equals(place))
                    .findFirst();
        }

        /** Whether the chosen variant gives the parameter a value of its own. */
        public boolean varies(String id, Parameter parameter) {
            return variant.flatMap(chosen -> chosen.changeOf(id, parameter.key()))
                    .isPresent();
        }
    }

    private final ReadOnlyObjectWrapper<State> state = new ReadOnlyObjectWrapper<>(new State(
            0, Project.empty(), Optional.empty(), Project.empty(), List.of(), Optional.empty(), Optional.empty()));
    private UndoHistory history = new UndoHistory();
    private Optional<Runnable> typed = Optional.empty();

    /** The ids that the project had when it was opened or last saved. Any other id still follows its name. */
    private Set<String> fixedIds = Set.of();

    /** What the last edit was a repeat of, if further repeats are to be undone with it. */
    private Optional<Object> streak = Optional.empty();

    public ReadOnlyObjectProperty<State> stateProperty() {
        return state.getReadOnlyProperty();
    }

    public State state() {
        return state.get();
    }

    public Project project() {
        return state().project();
    }

    public void open(Project project) {
        typed = Optional.empty();
        history = new UndoHistory();
        fixedIds = project.elements().keySet();
        publish(state().opening() + 1, Ownership.settled(project), Optional.empty());
    }

    /** From now on a file, and perhaps a script, names these ids. */
    public void fixIds() {
        fixedIds = state().base().elements().keySet();
    }

    /** A field with text that is not yet in the project says how to put it there. All else that happens does so first. */
    public void holdTyped(Runnable commit) {
        typed = Optional.of(commit);
    }

    public void dropTyped() {
        typed = Optional.empty();
    }

    public boolean hasTyped() {
        return typed.isPresent();
    }

    public void commitTyped() {
        var commit = typed;
        typed = Optional.empty();
        commit.ifPresent(Runnable::run);
    }

    /** Edits the project as it is shown. Under a variant, changed values go to that variant. */
    public void edit(String label, UnaryOperator<Project> edit) {
        commitTyped();
        var now = state();
        var edited = edit.apply(now.project());
        record(
                label,
                now.variant()
                        .map(variant -> Variants.fold(now.base(), variant, edited))
                        .orElse(edited));
    }

    /** Like {@link #edit}, but a run of edits with equal keys, such as nudges by an arrow key, is undone as one. */
    public void editInStreak(String label, Object key, UnaryOperator<Project> edit) {
        commitTyped();
        var before = state();
        boolean continues = streak.equals(Optional.of(key));
        edit(label, edit);
        if (!before.base().equals(state().base())) {
            if (continues) {
                history.joinLastTwo();
            }
            streak = Optional.of(key);
        }
    }

    /** Edits the base project whichever variant is shown. This is how variants themselves are edited. */
    public void editBase(String label, UnaryOperator<Project> edit) {
        commitTyped();
        record(label, edit.apply(state().base()));
    }

    private void record(String label, Project edited) {
        var after = Ownership.settled(
                Renaming.followingNames(state().base(), Assumption.passedOn(Field.withRatiosRead(edited)), fixedIds));
        if (!after.equals(state().base())) {
            if (!withPresentOpenness(after).equals(state().base())) {
                history.add(new UndoHistory.Step(label, state().base(), after, variantId()));
            }
            publish(state().opening(), after, variantId());
        }
    }

    /** How open the room is lies outside the history, so that no undo can put private figures on the projector. */
    private Project withPresentOpenness(Project project) {
        var present = state().base().study().values().get(StudySettings.OPENNESS);
        return project.study().values().get(StudySettings.OPENNESS).equals(present)
                ? project
                : project.with(project.study().with(StudySettings.OPENNESS, present));
    }

    public void undo() {
        commitTyped();
        history.undo()
                .ifPresent(step -> publish(state().opening(), withPresentOpenness(step.before()), step.variant()));
    }

    public void redo() {
        commitTyped();
        history.redo().ifPresent(step -> publish(state().opening(), withPresentOpenness(step.after()), step.variant()));
    }

    /** Shows the variant of this id, or the base project. */
    public void choose(Optional<String> variant) {
        commitTyped();
        publish(state().opening(), state().base(), variant);
    }

    public void choose(Method method) {
        edit(
                StudySettings.METHOD.label().text(),
                project -> project.with(project.study().asking(method)));
    }

    /** Gives the parameter the base project's value again in this variant. */
    public void reset(Variant variant, String id, String key) {
        editBase(
                Text.of("window.edit.reset"),
                base -> base.with(
                        base.variants().getOrDefault(variant.id(), variant).without(id, key)));
    }

    private Optional<String> variantId() {
        return state().variant().map(Variant::id);
    }

    private void publish(int opening, Project base, Optional<String> variantId) {
        streak = Optional.empty();
        var variant = variantId.map(base.variants()::get);
        var project = variant.map(chosen -> chosen.applyTo(base)).orElse(base);
        var before = state();
        boolean onlyMoved = opening == before.opening()
                && project.asksTheSameAs(before.project())
                && project.study().equals(before.project().study())
                && project.variants().equals(before.project().variants());
        var problems = onlyMoved ? before.problems() : Checks.of(project);
        state.set(new State(opening, base, variant, project, problems, history.nextUndo(), history.nextRedo()));
    }
}
