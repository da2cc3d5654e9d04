package entente.study.alone;

import entente.project.Absence;
import entente.project.ContractRules;
import entente.project.Project;
import entente.project.component.Certification;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.GasStorage;
import entente.project.component.Size;
import entente.project.component.Source;
import entente.project.contract.Actor;
import entente.project.contract.Terms;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The project of a group that goes its own way: its members, the contracts among them, and the outside market. */
public final class GroupProject {
    private GroupProject() {}

    /**
     * The group's least cost is the lowest among these projects. There is more than one only where a size has a least value and no
     * largest, since no program can then choose whether to build it.
     */
    public static List<Project> choices(Project whole, Set<String> members) {
        var choices = List.of(of(whole, members));
        for (var part : choices.get(0).components()) {
            if (needsTwoPrograms(part)) {
                var unbuilt = new Value.Amount(part.size().orElseThrow().existing());
                choices = choices.stream()
                        .flatMap(one -> Stream.of(
                                one, one.chronology().inEveryStage(then -> then.with(part.id(), Size.SIZE, unbuilt))))
                        .toList();
            }
        }
        return choices;
    }

    /** One project that allows all that any of the {@link #choices} does, and perhaps more. */
    public static Project loosest(Project whole, Set<String> members) {
        // A smaller group may have a cleaner dirtiest supply, so a quota does not count the contracts here.
        var free = new ContractRules(whole)
                .without(Terms.PARAMETERS)
                .chronology()
                .inEveryStage(project -> project.withAll(project.elements().values().stream()
                        .map(element -> element.resetting(List.of(Actor.QUOTA_COUNTS_CONTRACTS)::contains))
                        .toList()));
        return of(free, members)
                .chronology()
                .inEveryStage(project -> project.withAll(project.components().stream()
                        .filter(GroupProject::needsTwoPrograms)
                        .map(part -> part.with(Size.MIN_SIZE, Size.MIN_SIZE.fallback()))
                        .toList()));
    }

    private static boolean needsTwoPrograms(Component part) {
        return !part.isOutside()
                && part.size()
                        .filter(size -> size.lowest() > size.existing() && Double.isInfinite(size.highest()))
                        .isPresent();
    }

    private static Project of(Project whole, Set<String> members) {
        // Where payments cancel, no term of payment changes what a group is worth.
        return among(whole.paymentsCancel() ? new ContractRules(whole).without(Terms.OF_PAYMENT) : whole, members)
                .chronology()
                .inEveryStage(project -> project.withAll(project.components().stream()
                        .map(part -> part.isOutside() ? withoutDuties(part) : optional(part))
                        .toList()));
    }

    /** The members' part of the network as it is drawn, without red lines or side payments. */
    public static Project among(Project whole, Set<String> members) {
        var others = whole.actors().stream().map(Actor::id).filter(id -> !members.contains(id));
        var project = Absence.of(whole, others.collect(Collectors.toSet()));
        var reached = project.components().stream()
                .filter(part -> !part.isOutside())
                .map(Component::id)
                .collect(Collectors.toCollection(HashSet::new));
        for (int before = -1; before < reached.size(); ) {
            before = reached.size();
            project.links().stream()
                    .filter(link -> reached.contains(link.from()) || reached.contains(link.to()))
                    .forEach(link -> reached.addAll(List.of(link.from(), link.to())));
        }
        var unreached = project.components().stream().map(Component::id).filter(id -> !reached.contains(id));
        return Absence.of(project, unreached.collect(Collectors.toSet()))
                .withoutRedLines()
                .with(whole.study().resetting(parameter -> parameter.topic() != Parameter.Topic.RISK));
    }

    /** A group need neither serve a demand that has no owner, nor take all that an outside source gives. */
    private static Element withoutDuties(Component outside) {
        if (outside instanceof Demand) {
            return outside.with(Demand.UNSERVED_SHARE, new Value.Amount(1)).resetting(Certification.DUTY::equals);
        }
        return outside instanceof Source ? outside.with(Source.MAY_SPILL, new Value.Flag(true)) : outside;
    }

    /** Whatever does not stand yet may be left unbuilt. */
    private static Element optional(Component part) {
        var size = part.size()
                .filter(own -> own.lowest() > own.existing() && Double.isFinite(own.highest()) && canHarm(part, own))
                .orElse(null);
        if (size == null) {
            return part;
        }
        var sized = part instanceof GasStorage ? part.with(GasStorage.VOLUME, GasStorage.VOLUME.fallback()) : part;
        return sized.with(Size.SIZE, new Value.Word(Size.OPTIMISED))
                .with(Size.MIN_SIZE, new Value.Amount(size.leastBuilt()))
                .with(Size.MAX_SIZE, new Value.Amount(size.highest()))
                .with(Size.OPTIONAL, new Value.Flag(true));
    }

    /** Most things that cost nothing can simply stand idle, which spares the program a yes or no. */
    private static boolean canHarm(Component part, Size size) {
        return size.cost().of(1) > 0
                || size.co2().of(1) > 0
                || part.stock().isPresent()
                || (part instanceof Converter converter && converter.running().hasLimitsOfState())
                || (part instanceof Source source && !source.maySpill());
    }
}
