package entente.present.section;

import entente.present.table.SizingTables;
import entente.study.Result;

/** What an operation is worth, beside one with perfect foresight. The workbook has its worth for any method. */
public final class RollingSection implements Section {
    @Override
    public String key() {
        return "rolling";
    }

    @Override
    public boolean hasPage(Result result) {
        return result.project().study().method().rolls();
    }

    @Override
    public void write(Showing showing, Content content) {
        var result = showing.result();
        if (!hasPage(result) && !content.isFor(Output.WORKBOOK)) {
            return;
        }
        content.chapter("rolling");
        content.sheet("operation");
        if (!content.isFor(Output.TERMINAL)) {
            content.table(SizingTables.worth(result.plan()));
        }
        content.table(SizingTables.foresight(result));
    }
}
