package entente.project;

import entente.project.contract.Actor;
import entente.project.parameter.Element;
import entente.ui.form.Entry;
import java.lang.ref.WeakReference;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A project's elements by id, in the user's order. It never changes, so it keeps what has once been looked up in it. Without
 * that, every question about one component would go through all links.
 */
final class Elements extends AbstractMap<String, Element> {
    private final Map<String, Element> byId;
    private final Map<Class<?>, List<?>> byType = new ConcurrentHashMap<>();
    private final Map<Actor, Demanded> demands = new ConcurrentHashMap<>();
    private volatile @Nullable Wiring wiring;
    private volatile @Nullable Set<String> switchedOff;
    private volatile @Nullable Boolean hasDates;
    private volatile @Nullable Chronology chronology;

    /** Projects with other series or scenarios may share these elements, so an amount holds for one project alone. */
    private record Demanded(WeakReference<Project> project, double amount) {}

    private Elements(Map<String, Element> elements) {
        byId = Collections.unmodifiableMap(new LinkedHashMap<>(elements));
    }

    static Elements copyOf(Map<String, Element> elements) {
        return elements instanceof Elements same ? same : new Elements(elements);
    }

    @SuppressWarnings("unchecked") // Each list is filed under the type of its members.
    <E extends Element> List<E> all(Class<E> type) {
        return (List<E>) byType.computeIfAbsent(
                type, absent -> byId.values().stream().filter(type::isInstance).toList());
    }

    /** Every outcome of a buyer is divided by this sum over all steps. */
    @SuppressWarnings("ReferenceEquality") // Comparing two projects would take longer than the sum.
    double demandOf(Actor actor, Project project, DoubleSupplier sum) {
        var known = demands.get(actor);
        if (known == null || known.project().get() != project) {
            known = new Demanded(new WeakReference<>(project), sum.getAsDouble());
            demands.put(actor, known);
        }
        return known.amount();
    }

    boolean hasDates() {
        var known = hasDates;
        if (known == null) {
            known = byId.values().stream().anyMatch(Chronology::isDated);
            hasDates = known;
        }
        return known;
    }

    /** Projects with other stages may share these elements, so only the chronology of the last one that asked is kept. */
    Chronology chronology(Project project) {
        var known = chronology;
        if (known == null || !known.isOf(project)) {
            known = new Chronology(project);
            chronology = known;
        }
        return known;
    }

    Set<String> switchedOff() {
        var known = switchedOff;
        if (known == null) {
            known = byId.values().stream()
                    .filter(Element::isSwitchedOff)
                    .map(Element::id)
                    .collect(Collectors.toUnmodifiableSet());
            switchedOff = known;
        }
        return known;
    }

    /** Threads that ask at once may each build one, and all get equal answers. */
    Wiring wiring(Project project) {
        var known = wiring;
        if (known == null) {
            known = new Wiring(project);
            wiring = known;
        }
        return known;
    }

    @Override
    public @Nullable Element get(@Nullable Object id) {
        return byId.get(id);
    }

    @Override
    public boolean containsKey(@Nullable Object id) {
        return byId.containsKey(id);
    }

    @Override
    public Set<String> keySet() {
        return byId.keySet();
    }

    @Override
    public Collection<Element> values() {
        return byId.values();
    }

    @Override
    public Set<Entry<String, Element>> entrySet() {
        return byId.entrySet();
    }
}
