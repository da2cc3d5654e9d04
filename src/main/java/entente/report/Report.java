package entente.report;

import entente.present.section.Block;
import entente.present.section.MinutesText;
import entente.present.section.Output;
import entente.present.section.Sections;
import entente.present.section.Showing;
import entente.project.Names;
import entente.project.secrecy.Audience;
import entente.study.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The PDF report: every section of a result that its audience may see. For one party, that is its brief. */
public final class Report {
    private Report() {}

    /** The facilitator's report. The occasion says which run this is: its variant, its method, and any other plan that is shown. */
    public static byte[] of(Result result, String occasion) throws IOException {
        return of(Showing.of(result, occasion));
    }

    public static byte[] of(Showing showing) throws IOException {
        var project = showing.result().project();
        String name = Names.of(project, project.about()).text();
        var blocks = new ArrayList<Block>(List.of(new Block.Handout(showing.marking())));
        blocks.addAll(Sections.blocks(showing, Output.REPORT));
        return Typesetter.pdf(
                name,
                name + "  ·  " + showing.occasion(),
                showing.dossier().annotations().report().author(),
                blocks);
    }

    public static byte[] minutes(MinutesText minutes, Audience audience) throws IOException {
        return Typesetter.pdf(minutes.title(), minutes.title(), "", minutes.blocks(audience));
    }
}
