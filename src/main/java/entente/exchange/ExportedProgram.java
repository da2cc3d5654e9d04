package entente.exchange;

import entente.lp.Program;
import entente.lp.search.Solvers;
import entente.lp.search.Switch;
import entente.model.formulation.Model;
import entente.project.Ids;
import entente.project.Names;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.check.Problem;
import entente.project.contract.Actor;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.Watcher;
import entente.study.methods.Study;
import entente.text.Message;
import entente.text.Text;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A project's least-cost program, for another solver.
 *
 * @param relaxed the rules that no single program holds. With any, its optimum is a lower bound on Entente's total.
 */
public record ExportedProgram(Project project, Program program, List<Message> relaxed) {
    public static final String EXTENSION = ".mps";

    /** The project must have no errors. Plants that age, and the two steps of a gas storage, need a first solve. */
    public static ExportedProgram of(Project project, Solvers.Choice solver) throws BadInput {
        Model model;
        try {
            model = Study.modelOf(project, solver, Watcher.NONE);
        } catch (NoPlan noPlan) {
            throw new BadInput(noPlan.explanation().stream()
                    .map(reason -> Problem.error(Names.of(project, project.about()), "", reason))
                    .toList());
        }
        var linear =
                new ProgramSolver(model, new Solvers(solver)).withinRedLines().minimise(model.judgedCost());
        var switched = Switch.withBinaries(linear, model.switches().all());
        var relaxed = new ArrayList<Message>();
        if (switched.isEmpty()) {
            relaxed.add(Message.of("exchange.mps.switches"));
        }
        if (!model.directions().exclusions().isEmpty()) {
            relaxed.add(Message.of("exchange.mps.directions"));
        }
        if (!model.vessels().isEmpty()) {
            relaxed.add(Message.of("exchange.mps.pressures"));
        }
        if (!model.choices().isEmpty() && project.actors().stream().anyMatch(Actor::hasRedLine)) {
            relaxed.add(Message.of("exchange.mps.floors"));
        }
        return new ExportedProgram(project, switched.orElse(linear), relaxed);
    }

    /** Sentences on what the program's optimum is. */
    public List<String> description() {
        var sentences = new ArrayList<String>();
        sentences.add(Text.of(
                "exchange.mps.size",
                program.rows(),
                program.columns(),
                program.integers().size()));
        sentences.add(Text.of(
                project.riskOf(project.study()).isNeutral() ? "exchange.mps.objective" : "exchange.mps.cautious",
                project.economics().currency()));
        sentences.addAll(Text.each(relaxed));
        if (!relaxed.isEmpty()) {
            sentences.add(Text.of("exchange.mps.bound"));
        }
        return sentences;
    }

    public byte[] bytes() {
        var comments = new ArrayList<>(List.of(Text.of("exchange.mps.confidential"), Text.of("exchange.mps.names")));
        comments.addAll(description());
        return MpsText.of(Ids.fresh(project.about().name(), Set.of()), comments, program)
                .getBytes(StandardCharsets.UTF_8);
    }
}
