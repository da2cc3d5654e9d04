package entente.study.methods;

import entente.model.plan.Plan;
import entente.project.Method;
import entente.study.Finding;
import entente.study.FindingFormat;
import entente.study.Result;
import entente.text.Message;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * What each method gives for the same project and the same targets.
 *
 * @param excuses why a method has no plan
 */
public record ComparedMethods(Map<Method, Plan> byMethod, Map<Method, Message> excuses) implements Finding {
    public static final FindingFormat<ComparedMethods, Saved> FORMAT = new FindingFormat<>(
            "methods",
            ComparedMethods.class,
            Saved.class,
            (found, place) -> new Saved(
                    converted(found.byMethod, Method::key, place::applyAsInt),
                    converted(found.excuses, Method::key, why -> why)),
            (saved, plans) -> new ComparedMethods(
                    converted(saved.plans(), Methods::named, plans::get),
                    converted(saved.excuses(), Methods::named, why -> why)));

    public record Saved(Map<String, Integer> plans, Map<String, Message> excuses) {}

    public ComparedMethods {
        byMethod = Collections.unmodifiableMap(new TreeMap<>(byMethod));
        excuses = Collections.unmodifiableMap(new TreeMap<>(excuses));
    }

    /** It holds no method where none were compared. */
    public static ComparedMethods in(Result result) {
        return result.find(ComparedMethods.class).orElseGet(() -> new ComparedMethods(Map.of(), Map.of()));
    }

    @Override
    public List<Plan> plans() {
        return List.copyOf(byMethod.values());
    }

    @Override
    public Finding mapping(UnaryOperator<Plan> change) {
        return new ComparedMethods(converted(byMethod, method -> method, change), excuses);
    }

    private static <K, V, L, W> Map<L, W> converted(Map<K, V> map, Function<K, L> key, Function<V, W> value) {
        var converted = new LinkedHashMap<L, W>();
        map.forEach((k, v) -> converted.put(key.apply(k), value.apply(v)));
        return converted;
    }
}
