package entente.present.section;

import entente.present.Summary;
import entente.text.Text;

/** What the result rests on: the model, the series and the inputs. The terminal gets only the notes. */
public final class AssumptionsSection implements Section {
    @Override
    public String key() {
        return "assumptions";
    }

    @Override
    public boolean isInWindow() {
        return false;
    }

    @Override
    public void write(Showing showing, Content content) {
        var result = showing.result();
        var project = result.project();
        var summary = new Summary(result);
        var inputs = showing.inputs();
        if (content.isFor(Output.TERMINAL)) {
            summary.notes().forEach(content::paragraph);
        } else if (content.isFor(Output.WORKBOOK)) {
            content.sheet("inputs");
            content.table(inputs.all());
            content.table(inputs.stages());
        } else {
            content.chapter("assumptions");
            String investment = Text.of(
                    project.economics().isPresentValue() ? "report.assumptions.inFull" : "report.assumptions.spread");
            content.paragraph(Text.of(
                    project.study().method().rolls()
                            ? "report.assumptions.rolling"
                            : project.scenarios().isEmpty() ? "report.assumptions" : "report.assumptions.scenarios",
                    summary.horizon(),
                    summary.proof(),
                    investment));
            content.gap();
            content.table(inputs.series());
            content.table(inputs.scenarios());
            content.table(inputs.stages());
            content.table(inputs.inBrief());
        }
    }
}
