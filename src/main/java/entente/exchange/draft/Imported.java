package entente.exchange.draft;

import entente.project.About;
import entente.project.Project;
import entente.project.parameter.Value;
import entente.text.Text;
import java.util.ArrayList;
import java.util.List;

/** A study of another tool as a project, and what became of each of its parts. */
public record Imported(String tool, Project project, List<Remark> remarks) {
    private static final int MOST_DESCRIBED = 30;

    /** The project's description keeps what may change the answer, so that every report repeats it. */
    static Imported of(String tool, Project project, List<Remark> remarks) {
        var changes = remarks.stream().filter(Remark::changesAnswer).toList();
        var lines = new ArrayList<>(List.of(Text.of("exchange.origin", tool) + "."));
        if (!changes.isEmpty()) {
            lines.add(Text.of("exchange.described", tool, changes.size()));
        }
        changes.stream()
                .limit(MOST_DESCRIBED)
                .forEach(change -> lines.add(change.asProblem().describe().text()));
        return new Imported(
                tool,
                project.with(project.about().with(About.DESCRIPTION, new Value.Word(String.join("\n", lines)))),
                remarks);
    }

    /** What the user must accept before the project is made. */
    public List<Remark> changes() {
        return remarks.stream().filter(Remark::changesAnswer).toList();
    }

    public List<Remark> remarks(Remark.Fate fate) {
        return remarks.stream().filter(remark -> remark.fate() == fate).toList();
    }
}
