package entente.project;

import java.util.List;

/** The list of all methods. It lives with their solvers, in a higher layer, so the project finds it as a Java service. */
public interface MethodList {
    /** In the order in which they are offered. The first is the default. */
    List<? extends Method> all();
}
