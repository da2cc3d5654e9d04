package entente.ui.state;

import entente.files.Loaded;
import entente.files.Overrides;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.StudySettings.Method;
import entente.project.Variant;
import entente.project.check.BadInput;
import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The open project, with the variant and the method chosen in the top bar. */
public final class Document {
    /**
     * What the window shows at one moment.
     *
     * @param base the project as it was opened
     * @param project the same with the variant and the method applied: what is drawn and solved
     */
    public record State(Project base, Optional<Variant> variant, Project project, List<Problem> problems) {
        public boolean canBeSolved() {
            return problems.stream().noneMatch(Problem::isError);
        }

        public Method method() {
            return project.study().method();
        }
    }

    private final ReadOnlyObjectWrapper<State> state =
            new ReadOnlyObjectWrapper<>(compose(Project.empty(), Optional.empty(), Optional.empty()));

    /** Empty while the method is the project's or the variant's own. */
    private Optional<Method> chosenMethod = Optional.empty();

    public ReadOnlyObjectProperty<State> stateProperty() {
        return state.getReadOnlyProperty();
    }

    public State state() {
        return state.get();
    }

    /** A project with errors is refused, and the open one stays. */
    public void open(Loaded read) throws BadInput {
        var project = Overrides.NONE.applyTo(read).sound();
        chosenMethod = Optional.empty();
        state.set(compose(project, Optional.empty(), chosenMethod));
    }

    public void choose(Optional<Variant> variant) {
        state.set(compose(state().base(), variant, chosenMethod));
    }

    public void choose(Method method) {
        chosenMethod = Optional.of(method);
        state.set(compose(state().base(), state().variant(), chosenMethod));
    }

    private static State compose(Project base, Optional<Variant> variant, Optional<Method> method) {
        var varied = variant.map(chosen -> chosen.applyTo(base)).orElse(base);
        var project = method.map(chosen -> varied.with(
                        varied.study().with(StudySettings.METHOD, new Value.Word(Parameter.keyword(chosen)))))
                .orElse(varied);
        return new State(base, variant, project, Checks.of(project));
    }
}
