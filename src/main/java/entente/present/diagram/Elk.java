package entente.present.diagram;

import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkNode;

/** Runs ELK's layered layout. It loads ELK when it is first needed, so a file with positions opens without it. */
public final class Elk {
    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private Elk() {}

    /** ELK keeps shared state, so one layout runs at a time. */
    public static synchronized void run(ElkNode graph) {
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
    }
}
