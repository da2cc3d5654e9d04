package entente.present.section;

import java.util.stream.Stream;

/** The assumptions that are public, and those of the party who reads them. */
final class SharedInputsSection implements Section {
    @Override
    public String key() {
        return "assumptions";
    }

    @Override
    public void write(Showing showing, Content content) {
        var inputs = showing.inputs();
        content.chapter("assumptions");
        content.sheet("inputs");
        content.table(content.isFor(Output.WORKBOOK) ? inputs.all() : inputs.inBrief());
        Stream.of(inputs.stages(), inputs.scenarios(), inputs.series()).forEach(content::table);
    }
}
