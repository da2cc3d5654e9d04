package entente.study.groups;

import entente.project.Project;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.Outlet;
import entente.project.component.Size;
import entente.project.component.Source;
import entente.project.component.Toll;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.economics.Programme;
import entente.study.GroupMemory;
import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.study.alone.Alone;
import entente.study.alone.GroupCosts;
import entente.study.alone.GroupProject;
import entente.text.Message;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Solves for the worths of groups in one project, and keeps them. One thread at a time may use it. */
final class Worths {
    final Project project;
    final List<Actor> actors;
    final long all;

    /** Each actor's net cost alone. */
    final double[] alone;

    final GroupCosts costs;

    /** For each actor, those whom a contract, a toll, a limited outside component or a budget ties to it. */
    private final long[] neighbours;

    /** By connected group, its members' costs alone less their least cost together. It is minus infinity without a plan. */
    private final SortedMap<Long, Double> solved = new TreeMap<>();

    private boolean isProven = true;

    /** Every actor's cost alone must be known. */
    Worths(GroupCosts costs, Alone alone) {
        this.costs = costs;
        project = costs.project();
        actors = project.actorsById();
        all = Members.all(actors.size());
        this.alone = actors.stream()
                .mapToDouble(actor -> alone.cost(actor).orElseThrow())
                .toArray();
        neighbours = new long[actors.size()];
        project.contracts().stream()
                .filter(contract -> !contract.isClosed() || project.differsByStage(contract.link(), Link.LIMIT))
                .forEach(contract ->
                        tie(Members.only(placeOf(contract.seller())) | Members.only(placeOf(contract.buyer()))));
        project.components().stream()
                .filter(Toll::isOn)
                .forEach(part -> tie(Members.only(placeOf(part.owner())) | Members.only(placeOf(part.holder()))));
        var users = new HashMap<String, Long>();
        for (var actor : actors) {
            GroupProject.among(project, Set.of(actor.id())).components().stream()
                    .filter(part -> part.isOutside() && isLimited(part))
                    .forEach(part ->
                            users.merge(part.id(), Members.only(placeOf(actor.id())), (some, more) -> some | more));
        }
        for (var part :
                project.components().stream().filter(any -> !any.isOutside()).toList()) {
            Stream.of(Size.GRANT_PROGRAMME, Converter.PREMIUM_PROGRAMME)
                    .filter(part::isSet)
                    .map(part.values()::text)
                    .filter(id -> project.get(id, Programme.class).budget().isPresent())
                    .forEach(id -> users.merge(id, Members.only(placeOf(part.owner())), (some, more) -> some | more));
        }
        users.values().forEach(this::tie);
        IntStream.range(0, actors.size()).forEach(actor -> solved.put(Members.only(actor), 0.0));
    }

    private boolean isLimited(Component outside) {
        return outside instanceof Demand
                || outside.size().isPresent()
                || (outside instanceof Outlet outlet && outlet.connection().isPresent())
                || project.all(Outlet.class).stream()
                        .anyMatch(outlet -> outlet.connection().equals(Optional.of(outside.id())))
                || Stream.of(Source.LIMIT, Outlet.LIMIT)
                        .anyMatch(limit -> outside.isSet(limit)
                                || project.differsByScenario(outside, limit)
                                || project.differsByStage(outside, limit));
    }

    private void tie(long group) {
        Members.of(group).forEach(actor -> neighbours[actor] |= group);
    }

    /** The actor's bit, or −1 for the outside market. */
    int placeOf(String account) {
        return IntStream.range(0, actors.size())
                .filter(place -> actors.get(place).id().equals(account))
                .findFirst()
                .orElse(-1);
    }

    Set<String> idsOf(long group) {
        return Members.of(group).mapToObj(place -> actors.get(place).id()).collect(Collectors.toSet());
    }

    /** The group's parts that have nothing to do with each other. */
    List<Long> partsOf(long group) {
        var parts = new ArrayList<Long>();
        for (long left = group; left != 0; ) {
            long part = Long.lowestOneBit(left);
            for (long before = 0; before != part; ) {
                before = part;
                part |= left
                        & Members.of(part).mapToLong(actor -> neighbours[actor]).reduce(0, (some, more) -> some | more);
            }
            parts.add(part);
            left &= ~part;
        }
        return parts;
    }

    /** Solves the connected parts of these groups that are not yet known, the largest first so that the cores end together. */
    void solve(Collection<Long> groups, ProgressSpan progress) throws NoPlan {
        var wanted = groups.stream()
                .flatMap(group -> partsOf(group).stream())
                .distinct()
                .filter(part -> !solved.containsKey(part))
                .sorted(Comparator.comparing(part -> -Long.bitCount(part)))
                .toList();
        var found = progress.runAll(
                Message.of("deal.stage.groups"),
                wanted.stream()
                        .<ProgressSpan.Task<GroupMemory.Cost>>map(part -> monitor -> costs.of(idsOf(part), monitor))
                        .toList());
        for (int i = 0; i < wanted.size(); i++) {
            var cost = found.get(i);
            double worth = Members.sum(wanted.get(i), alone) - cost.least().orElse(Double.POSITIVE_INFINITY);
            solved.put(wanted.get(i), Math.abs(worth) <= 2 * cost.noise() ? 0 : worth);
            isProven &= cost.isProven();
        }
    }

    /** The worth of a solved group. Each of its parts is worth at least as much as any subgroup that has been solved. */
    double of(long group) {
        double sum = 0;
        for (long part : partsOf(group)) {
            sum += solved.headMap(part + 1).entrySet().stream()
                    .filter(known -> (known.getKey() & ~part) == 0)
                    .mapToDouble(Map.Entry::getValue)
                    .reduce(0, Math::max);
        }
        return sum;
    }

    /** Solves for every group among these members, and returns the worths of all of them. */
    SortedMap<Long, Double> ofEveryGroup(long members, boolean withTheWhole, ProgressSpan progress) throws NoPlan {
        var groups = new TreeSet<Long>();
        for (long group = withTheWhole ? members : (members - 1) & members; group != 0; group = (group - 1) & members) {
            groups.add(group);
        }
        solve(groups, progress);
        var worths = new TreeMap<Long, Double>();
        for (long group : groups) {
            var parts = partsOf(group);
            double own = parts.size() == 1
                    ? Objects.requireNonNull(solved.get(group))
                    : parts.stream()
                            .mapToDouble(part -> Objects.requireNonNull(worths.get(part)))
                            .sum();
            worths.put(
                    group,
                    Members.of(group)
                            .mapToDouble(gone -> worths.getOrDefault(group & ~Members.only(gone), 0.0))
                            .reduce(own, Math::max));
        }
        return worths;
    }

    /** The connected groups that have been solved. */
    Set<Long> known() {
        return Collections.unmodifiableSet(solved.keySet());
    }

    /** Whether every group so far was solved to a proven optimum. */
    boolean isProven() {
        return isProven;
    }
}
