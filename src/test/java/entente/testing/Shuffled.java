package entente.testing;

import entente.project.Project;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Map;
import java.util.Random;

/** A project as another file might list it. */
public final class Shuffled {

    private Shuffled() {}

    /** The same elements and scenarios, in a seeded order. */
    public static Project of(Project project, long seed) {
        var random = new Random(seed);
        var elements = new ArrayList<>(project.elements().values());
        var scenarios = new ArrayList<>(project.scenarios());
        Collections.shuffle(elements, random);
        Collections.shuffle(scenarios, random);
        return project.withElements(Map.of()).withScenarios(scenarios).withAll(elements);
    }
}
