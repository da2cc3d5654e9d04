package entente.negotiation.preview;

import entente.model.audit.Audit;
import entente.model.formulation.Blends;
import entente.model.plan.KeptPlan;
import entente.model.plan.Plan;
import entente.project.Project;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.methods.Study;
import entente.text.Message;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The solved plans of one network, from which previews are blended. Threads may share it. */
public final class PlanPool {
    private static final int MOST_PLANS = 1000;

    /** Plans whose totals differ by less than this share of the pool's ranges count as one. */
    private static final double SAME = 2e-5;

    private final PhysicalNetwork network;
    private final long mostBytes;

    /** By the number that each was given, in rising order. Both are replaced whole, so reading needs no lock. */
    private volatile SortedMap<Long, KeptPlan> plans = new TreeMap<>();

    private volatile Set<String> studied = Set.of();

    public PlanPool(PhysicalNetwork network, long mostBytes) {
        this.network = network;
        this.mostBytes = mostBytes;
    }

    public PhysicalNetwork network() {
        return network;
    }

    public SortedMap<Long, KeptPlan> numbered() {
        return Collections.unmodifiableSortedMap(plans);
    }

    /** The plans, for a project of this network. For any other project there are none. */
    public List<KeptPlan> plansFor(Project project) {
        return PhysicalNetwork.of(project).equals(network) ? List.copyOf(plans.values()) : List.of();
    }

    /** The keys of the studies whose plans have all been offered. */
    public Set<String> studied() {
        return studied;
    }

    /** Until one study has ended, the plans may lack some actor's best, and a blend's targets would mislead. */
    public boolean canPreview() {
        return !studied.isEmpty() && !plans.isEmpty();
    }

    /** Until a curve has been rehearsed, the plans say nothing of what less CO₂ costs. */
    public boolean knowsCurve() {
        return studied.contains(WarmUpStudy.ANY_CURVE);
    }

    public synchronized void noteStudied(String key) {
        studied = Stream.concat(studied.stream(), Stream.of(key)).collect(Collectors.toUnmodifiableSet());
    }

    /** Whether further plans would soon push out others. */
    public boolean isNearlyFull() {
        return load(plans) > 0.9;
    }

    private double load(Map<Long, KeptPlan> held) {
        long whole = held.values().stream().filter(KeptPlan::isWhole).count();
        return Math.max(
                Math.max((double) whole / MOST_PLANS, (double) (held.size() - whole) / MOST_PLANS / 2),
                (double) held.values().stream().mapToLong(KeptPlan::bytes).sum() / mostBytes);
    }

    /** Takes a plan of this network that passes the audit, unless it has one like it. */
    public void offer(Plan plan) {
        offer(plan, UnaryOperator.identity());
    }

    private void offer(Plan plan, UnaryOperator<KeptPlan> trim) {
        if (PhysicalNetwork.of(plan.project()).equals(network) && Audit.of(plan).isEmpty()) {
            add(trim.apply(KeptPlan.of(plan)));
        }
    }

    /** Takes back a saved plan where there is room. Returns whether it passes the audit. */
    public synchronized boolean restore(long number, KeptPlan plan) {
        boolean isSound = !plan.isWhole()
                || Audit.of(Blends.of(network.bare(), List.of(plan)).first()).isEmpty();
        if (isSound && load(plans) < 1) {
            var grown = new TreeMap<>(plans);
            grown.putIfAbsent(number, plan);
            plans = grown;
        }
        return isSound;
    }

    private synchronized void add(KeptPlan plan) {
        var grown = new TreeMap<>(plans);
        grown.put(grown.isEmpty() ? 0 : grown.lastKey() + 1, plan);
        double[][] places = places(grown.values());
        var held = List.copyOf(grown.values());
        if (IntStream.range(0, places.length - 1)
                .anyMatch(i -> (held.get(i).isWhole() || !plan.isWhole())
                        && distance(places[i], places[places.length - 1]) < SAME)) {
            return;
        }
        while (load(grown) > 1 && grown.size() > 2) {
            grown.remove(leastMissed(grown));
        }
        plans = grown;
    }

    /** The number of the plan that is most like another. It is never the newest. */
    private static long leastMissed(SortedMap<Long, KeptPlan> held) {
        double[][] places = places(held.values());
        var numbers = List.copyOf(held.keySet());
        return IntStream.range(0, places.length - 1)
                .mapToObj(i -> Map.entry(numbers.get(i), nearest(places, i)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** Each plan's totals, as shares of the largest in the pool. */
    private static double[][] places(Collection<KeptPlan> plans) {
        var totals = plans.stream().map(KeptPlan::totals).toList();
        var largest = new TreeMap<String, Double>();
        totals.forEach(own ->
                own.forEach((name, amount) -> largest.merge(name, Math.max(1, Math.abs(amount)), Math::max)));
        return totals.stream()
                .map(own -> largest.entrySet().stream()
                        .mapToDouble(most -> own.getOrDefault(most.getKey(), 0.0) / most.getValue())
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

    /** Solves the project, and offers the answer to each of its programs. */
    public Result study(Project project, Request request, Watcher watcher) throws NoPlan {
        var result = Study.attempt(project, request, feeding(watcher, UnaryOperator.identity()));
        noteStudied(WarmUpStudy.keyOf(project, request.deteriorations()));
        return result;
    }

    /** Solves for the project's targets alone, and keeps just the totals of those plans. */
    void studyTargets(Project project, Watcher watcher) throws NoPlan {
        Study.scales(project, feeding(watcher, KeptPlan::withoutTimelines));
    }

    private Watcher feeding(Watcher watcher, UnaryOperator<KeptPlan> trim) {
        return new Watcher() {
            @Override
            public boolean stopRequested() {
                return watcher.stopRequested();
            }

            @Override
            public void progress(Message stage, double fraction) {
                watcher.progress(stage, fraction);
            }

            @Override
            public void handedOver() {
                watcher.handedOver();
            }

            @Override
            public void solved(Supplier<Plan> plan) {
                offer(plan.get(), trim);
            }
        };
    }
}
