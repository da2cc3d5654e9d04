package entente.cli;

import entente.present.Summary;
import entente.present.section.Block;
import entente.present.section.Output;
import entente.present.section.Sections;
import entente.present.section.Showing;
import entente.project.Names;
import entente.study.Result;
import entente.text.Numbers;
import entente.text.Text;

/** A result's sections as text for a terminal. */
record ResultText(Result result) {
    String write(double seconds) {
        var project = result.project();
        var summary = new Summary(result);
        var text = new StringBuilder("\n");
        text.append(Text.of(
                        "cli.title",
                        Names.of(project, project.about()),
                        project.study().method().label()))
                .append('\n');
        text.append(Text.of("cli.subtitle", summary.horizon(), summary.proof(), Numbers.fixed(seconds, 1)))
                .append("\n\n");
        for (var block : Sections.blocks(Showing.of(result, ""), Output.TERMINAL)) {
            if (block instanceof Block.Words words) {
                text.append(words.text()).append('\n');
            } else if (block instanceof Block.Gap) {
                text.append('\n');
            } else if (block instanceof Block.Table table) {
                text.append(TextTable.of(table.table()));
            }
        }
        return text.toString().stripTrailing() + "\n";
    }
}
