package entente.negotiation.preview;

import entente.model.audit.Audit;
import entente.model.formulation.Blends;
import entente.model.plan.KeptPlan;
import entente.model.plan.Plan;
import entente.project.Project;
import entente.study.GroupMemory;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.methods.Study;
import java.lang.ref.SoftReference;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The solved plans of one network, from which previews are blended, and the cuts that bound their errors. Threads may share it. */
public final class PlanPool {
    /** These two keep a preview's programs small, however long the room goes on. */
    private static final int MOST_PLANS = 200;

    private static final int MOST_CUTS = 300;

    /** Plans whose totals differ by less than this share of the pool's ranges count as one. */
    private static final double SAME = 2e-5;

    private record Held(KeptPlan plan, Vector figures, Map<String, Double> totals) {}

    final PlanFigures figures;
    private final PhysicalNetwork network;
    private final long mostBytes;
    private final GroupMemory groups = new GroupMemory();

    /** By the number that each was given, in rising order. Like the cuts and the studies it is replaced whole, so reading needs no lock. */
    private volatile SortedMap<Long, Held> plans = new TreeMap<>();

    private volatile Set<String> studied = Set.of();

    /** The oldest first. They are not saved, because no audit could check a cut that is read from a file. */
    private List<Cut> cuts = List.of();

    private Optional<FigureSpace> timeSums = Optional.empty();
    private Optional<Knowledge> knowledge = Optional.empty();

    /** The whole model is large, and is built again if the memory was needed. */
    private volatile SoftReference<@Nullable Prober> prober = new SoftReference<>(null);

    public PlanPool(PhysicalNetwork network, long mostBytes) {
        this.network = network;
        this.mostBytes = mostBytes;
        figures = PlanFigures.of(network.bare());
    }

    public PhysicalNetwork network() {
        return network;
    }

    /** No move in the room changes what a group would spend on its own, so each group is solved once. */
    public GroupMemory groups() {
        return groups;
    }

    public SortedMap<Long, KeptPlan> numbered() {
        var numbered = new TreeMap<Long, KeptPlan>();
        plans.forEach((number, held) -> numbered.put(number, held.plan()));
        return numbered;
    }

    /** The plans, for a project of this network. For any other project there are none. */
    public List<KeptPlan> plansFor(Project project) {
        return serves(project) ? List.copyOf(numbered().values()) : List.of();
    }

    boolean serves(Project project) {
        return PhysicalNetwork.of(project).equals(network);
    }

    /** The keys of the methods that have been solved exactly, and {@link Exploration#CURVE} once plans for the CO₂ curve have been sought. */
    public Set<String> studied() {
        return studied;
    }

    /** Until one study has ended, the plans are only those of the actors' targets. */
    public boolean canPreview() {
        return !studied.isEmpty() && !plans.isEmpty();
    }

    /** Until plans with less CO₂ have been sought, the pool says nothing of what they cost. */
    public boolean knowsCurve() {
        return studied.contains(Exploration.CURVE);
    }

    public synchronized void noteStudied(String key) {
        studied = Stream.concat(studied.stream(), Stream.of(key)).collect(Collectors.toUnmodifiableSet());
    }

    /** Whether a further plan would push out another. */
    public boolean isFull() {
        return load(plans) >= 1;
    }

    private double load(Map<Long, Held> held) {
        return Math.max(
                (double) held.size() / MOST_PLANS,
                (double) held.values().stream()
                                .mapToLong(each -> each.plan().bytes())
                                .sum()
                        / mostBytes);
    }

    /** Takes a plan of this network that passes the audit. */
    public void offer(Plan plan) {
        if (serves(plan.project())) {
            offerOwn(plan);
        }
    }

    /** As {@link #offer}, for a plan that is known to be of this network. It need not keep any red line. */
    void offerOwn(Plan plan) {
        if (Audit.of(plan.withoutRedLines()).isEmpty()) {
            add(held(KeptPlan.of(plan)));
        }
    }

    private Held held(KeptPlan plan) {
        return new Held(plan, figures.of(plan), plan.totals());
    }

    /** Takes back a saved plan. Returns whether it passes the audit. A plan that was saved without its timelines cannot be audited, and is left out. */
    public boolean restore(long number, KeptPlan plan) {
        if (!plan.isWhole()) {
            return true;
        }
        var whole = Blends.of(network.bare().withoutRedLines(), List.of(plan)).first();
        boolean isSound = Audit.of(whole).isEmpty();
        if (isSound) {
            put(number, held(plan));
        }
        return isSound;
    }

    private synchronized void put(long number, Held plan) {
        var grown = new TreeMap<>(plans);
        grown.putIfAbsent(number, plan);
        replace(grown);
    }

    /** A plan takes the place of any like it, since it may just meet a red line that the older one just misses. */
    private synchronized void add(Held plan) {
        if (plans.values().stream().anyMatch(other -> other.totals().equals(plan.totals()))) {
            return;
        }
        var grown = new TreeMap<>(plans);
        grown.put(grown.isEmpty() ? 0 : grown.lastKey() + 1, plan);
        double[][] places = places(grown.values());
        var numbers = List.copyOf(grown.keySet());
        IntStream.range(0, places.length - 1)
                .filter(i -> distance(places[i], places[places.length - 1]) < SAME)
                .forEach(i -> grown.remove(numbers.get(i)));
        replace(grown);
    }

    private synchronized void replace(SortedMap<Long, Held> grown) {
        while (load(grown) > 1 && grown.size() > 2) {
            grown.remove(leastMissed(grown));
        }
        plans = grown;
        knowledge = Optional.empty();
    }

    /** The number of the plan that is most like another. It is never the newest. */
    private static long leastMissed(SortedMap<Long, Held> held) {
        double[][] places = places(held.values());
        var numbers = List.copyOf(held.keySet());
        return IntStream.range(0, places.length - 1)
                .mapToObj(i -> Map.entry(numbers.get(i), nearest(places, i)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** Each plan's totals, as shares of the largest in the pool. */
    private static double[][] places(Collection<Held> plans) {
        var largest = new TreeMap<String, Double>();
        plans.forEach(own ->
                own.totals().forEach((name, amount) -> largest.merge(name, Math.max(1, Math.abs(amount)), Math::max)));
        return plans.stream()
                .map(own -> largest.entrySet().stream()
                        .mapToDouble(most -> own.totals().getOrDefault(most.getKey(), 0.0) / most.getValue())
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double nearest(double[][] places, int own) {
        return IntStream.range(0, places.length)
                .filter(other -> other != own)
                .mapToDouble(other -> distance(places[own], places[other]))
                .min()
                .orElseThrow();
    }

    private static double distance(double[] one, double[] other) {
        double distance = 0;
        for (int i = 0; i < one.length; i++) {
            distance = Math.max(distance, Math.abs(one[i] - other[i]));
        }
        return distance;
    }

    synchronized void add(Cut cut) {
        cuts = Stream.concat(cuts.stream().skip(cuts.size() < MOST_CUTS ? 0 : 1), Stream.of(cut))
                .toList();
        knowledge = Optional.empty();
    }

    /** Builds the network's model if it is not at hand, which takes too long for the thread that previews. */
    Prober prober(Watcher watcher) throws NoPlan {
        var found = prober.get();
        if (found == null) {
            found = new Prober(network, figures, watcher);
            prober = new SoftReference<>(found);
            relax(found.summedOverTime());
        }
        return found;
    }

    private synchronized void relax(FigureSpace sums) {
        timeSums = Optional.of(sums);
    }

    /** Empty until the model has been built once. */
    synchronized Optional<Knowledge> knowledge() {
        if (knowledge.isEmpty()) {
            var points = plans.values().stream().map(Held::figures).toList();
            knowledge = timeSums.map(sums -> new Knowledge(
                    figures,
                    List.copyOf(numbered().values()),
                    points,
                    cuts,
                    FigureSpace.ofBlends(points, figures.count()),
                    sums.within(cuts),
                    groups));
        }
        return knowledge;
    }

    /** Solves a project of this network, and offers the answer to each of its programs. */
    public Result study(Project project, Request request, Watcher watcher) throws NoPlan {
        boolean isOwn = serves(project);
        var result = Study.attempt(project, request, new Watcher.Forwarding(watcher) {
            @Override
            public void solved(Supplier<Plan> plan) {
                if (isOwn) {
                    offerOwn(plan.get());
                }
                watcher.solved(plan);
            }
        });
        noteStudied(project.study().method().key());
        return result;
    }
}
