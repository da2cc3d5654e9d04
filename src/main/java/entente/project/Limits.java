package entente.project;

import entente.project.component.Carrier;
import entente.project.time.Horizon;

/** The largest projects and files that Entente takes. Beyond them it refuses at once, before memory runs out. */
public final class Limits {
    public static final int FILE_MEGABYTES = 100;
    public static final int NESTING = 16;

    /** Keys, numbers and brackets in a project file; cells in a data file. */
    public static final int FILE_VALUES = 15_000_000;

    public static final int DATA_ROWS = 2_000_000;

    /** What a workbook or an archive may unpack to. */
    public static final int UNPACKED_MEGABYTES = 400;

    public static final int STEPS = Horizon.MOST_STEPS;
    public static final int ACTORS = 200;
    public static final int CARRIERS = 200;
    public static final int COMPONENTS = 5_000;
    public static final int LINKS = 20_000;
    public static final int SERIES = 2_000;
    public static final int VARIANTS = 500;

    public static final int SCENARIOS = 1_000;
    /** Steps × (components + links) × scenarios: the size of the linear program. */
    public static final long MODEL_SIZE = 30_000_000;

    private Limits() {}

    /** Whether a file may hold as many of each thing as the project has. */
    public static boolean allow(Project project) {
        return project.actors().size() <= ACTORS
                && project.all(Carrier.class).size() <= CARRIERS
                && project.components().size() <= COMPONENTS
                && project.links().size() <= LINKS
                && project.series().size() <= SERIES
                && project.variants().size() <= VARIANTS
                && project.scenarios().size() <= SCENARIOS;
    }
}
