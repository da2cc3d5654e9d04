package entente.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import entente.lp.search.Solvers;
import entente.testing.Command;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads each exported file with a parser and a solver that have no part in Entente's own search. */
class ExportedProgramTest {
    @TempDir
    Path folder;

    private static double optimum(String mps) {
        var model = new ModelBuilder();
        assertThat(model.importFromMpsString(mps)).isTrue();
        var solver = new ModelSolver("scip");
        assertThat(solver.solve(model)).isEqualTo(SolveStatus.OPTIMAL);
        return solver.getObjectiveValue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"hydrogen-valley", "port-region", "three-clusters", "island-supply", "renewable-grid", "harbour"
            })
    void anotherSolverFindsEntentesTotalWithinItsGap(String sample) throws IOException {
        String project = "sample-projects/" + sample + ".entente";
        var file = folder.resolve("program.mps");
        var result = Command.run(
                        "solve", project, "--steps", 12, "--method", "least-cost", "--solver", "highs", "--json")
                .json();
        double total = result.get(result.has("risk_adjusted_cost") ? "risk_adjusted_cost" : "total_cost")
                .asDouble();

        assertThat(Command.run("export", project, "--steps", 12, "--out", file).status())
                .isZero();
        assertThat(optimum(Files.readString(file)))
                .isCloseTo(
                        total,
                        within(Math.abs(total) * (1e-4 + result.get("gap").asDouble())));
    }

    @Test
    void namesTellTheComponentTheRoleAndTheStep() throws Exception {
        var exported = ExportedProgram.of(
                StudyImport.read(Studies.depot().set("Tank", "Eta=0.9").write(folder, true), List.of())
                        .project(),
                Solvers.Choice.AUTO);

        assertThat(new String(exported.bytes(), StandardCharsets.UTF_8))
                .contains(" stack.size total_cost 5\n", " tank.level.t1 ", "flow both ways", "lower bound");
    }
}
