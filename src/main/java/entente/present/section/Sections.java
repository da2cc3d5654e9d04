package entente.present.section;

import entente.project.secrecy.Audience;
import java.util.List;

/** The one list of sections. A new results page needs its section, and a place in this list. */
public final class Sections {
    /** In the order of the report. */
    public static final List<Section> ALL = List.of(
            new OverviewSection(),
            new FrontSection(),
            new SizingSection(),
            new RollingSection(),
            new NetworkSection(),
            new StagesSection(),
            new SigningSection(),
            new InvestorsSection(),
            new FairnessSection(),
            new Co2Section(),
            new CertificatesSection(),
            new ScenariosSection(),
            new ShadowPricesSection(),
            new LifeSection(),
            new FlowsSection(),
            new TimeSection(),
            new PressureSection(),
            new AccountsSection(),
            DossierSection.VARIANTS,
            DossierSection.SWEEPS,
            DossierSection.NEGOTIATION,
            new AssumptionsSection());

    /** The sections that ask their audience before they show anything. All others are the facilitator's alone. */
    private static final List<Section> SHARED =
            List.of(new PublicSection(), new PartySection(), new SharedInputsSection());

    private Sections() {}

    public static List<Section> seenBy(Audience audience) {
        return audience.seesEverything() ? ALL : SHARED;
    }

    /** The chapters that a user may put into the report or leave out. The first page is always there. */
    public static List<Section> optional() {
        return ALL.subList(1, ALL.size());
    }

    /** Everything that this output shows of a result. */
    public static List<Block> blocks(Showing showing, Output output) {
        return seenBy(showing.audience()).stream()
                .filter(section -> output != Output.REPORT
                        || !optional().contains(section)
                        || showing.dossier().includes(section))
                .flatMap(section -> section.blocks(showing, output).stream())
                .toList();
    }
}
