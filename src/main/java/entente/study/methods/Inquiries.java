package entente.study.methods;

import entente.model.plan.Plan;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Demand;
import entente.study.Inquiry;
import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.study.Result;
import entente.study.StudyContext;
import entente.study.alone.Alone;
import entente.study.alone.GroupCosts;
import entente.study.alone.LeastCosts;
import entente.study.fairness.NashMethod;
import entente.study.groups.Groups;
import entente.study.groups.Stability;
import entente.study.market.MarketMethod;
import entente.study.verdict.ArbitraryTie;
import entente.study.verdict.Departures;
import entente.study.verdict.Efficiency;
import entente.study.verdict.Overbuying;
import entente.study.verdict.ScaleWarnings;
import entente.study.verdict.WaysToShare;
import entente.text.Message;
import entente.text.Phrases;
import java.util.HashMap;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Adds the answers to some inquiries to a deal. A stop keeps the deal, and the answers so far. */
final class Inquiries {
    private final StudyContext study;
    private final Project project;
    private final Consumer<Result> grown;
    private Result result;

    /** @param grown hears of the result after each answer */
    Inquiries(StudyContext study, Result deal, Consumer<Result> grown) {
        this.study = study;
        this.grown = grown;
        project = study.project();
        result = deal;
    }

    /** Inquiries that have no meaning for the result, or that it answers already, are passed over. */
    Result answer(Set<Inquiry> asked, ProgressSpan progress) throws NoPlan {
        var open = Stream.of(Inquiry.values())
                .filter(asked::contains)
                .filter(inquiry -> isOpen(inquiry, result))
                .toList();
        for (int i = 0; i < open.size(); i++) {
            var inquiry = open.get(i);
            var part = progress.part((double) i / open.size(), (i + 1.0) / open.size());
            boolean hasEnded = study.unlessStopped(Message.of("deal.stopped"), () -> {
                        answer(inquiry, part);
                        return true;
                    })
                    .isPresent();
            result = result.withNotes(Stream.concat(result.notes().stream(), study.notes().stream())
                    .distinct()
                    .toList());
            if (!hasEnded) {
                break;
            }
            grown.accept(result);
        }
        return result;
    }

    static boolean isOpen(Inquiry inquiry, Result result) {
        var project = result.project();
        return project.study().method().givesDeal()
                && !project.actors().isEmpty()
                && switch (inquiry) {
                    case VERDICT -> result.find(Efficiency.class).isEmpty();
                    case GROUPS -> Stability.in(result).isEmpty();
                    case WAYS_TO_SHARE ->
                        project.actors().size() > 1
                                && result.find(WaysToShare.class).isEmpty();
                    case DEPARTURES ->
                        project.actors().size() > 1 && Departures.in(result).isEmpty();
                };
    }

    private void answer(Inquiry inquiry, ProgressSpan progress) throws NoPlan {
        var alone = Alone.of(GroupCosts.of(study), progress.part(0, 0.1));
        result = result.with(alone);
        var rest = progress.part(0.1, 1);
        switch (inquiry) {
            case VERDICT -> verdict(alone, rest);
            case GROUPS -> groups(alone, rest);
            case WAYS_TO_SHARE -> waysToShare(alone, rest);
            case DEPARTURES -> result = result.with(Departures.of(result.plan(), study.solvers(), rest));
        }
    }

    private void verdict(Alone alone, ProgressSpan progress) throws NoPlan {
        var plan = result.plan();
        var notes = study.notes();
        alone.unknown(project).forEach(actor -> notes.add(Alone.noPlan(project, actor)));
        if (!alone.isProven()) {
            notes.add(Message.of("deal.alone.unproven"));
        }
        unservedForNothing(plan).forEach(notes::add);
        if (project.actors().size() > 1) {
            result = result.with(new ScaleWarnings(study, result).find(alone, progress.part(0, 0.3)));
        }
        notes.addAll(Overbuying.in(plan, study.solvers(), progress.part(0.3, 0.5)));
        if (project.study().method() == Methods.LEAST_COST) {
            ArbitraryTie.in(plan, study.programs(), progress.part(0.5, 0.7)).ifPresent(notes::add);
        }
        Efficiency efficiency = progress.part(0.7, 1)
                .run(
                        Message.of("study.stage.leastCost"),
                        monitor -> Efficiency.of(plan, LeastCosts.of(study), monitor));
        result = result.with(efficiency);
    }

    /** A demand that earns its owner nothing costs it nothing when it goes unserved, so the shortfall looks like a saving. */
    private Stream<Message> unservedForNothing(Plan plan) {
        return plan.unserved().entrySet().stream().flatMap(unserved -> {
            var demand = project.get(unserved.getKey(), Demand.class);
            double share = unserved.getValue()
                    / (project.timeline(demand, Demand.DEMAND).sum()
                            * project.horizon().stepHours());
            return demand.isOutside()
                            || !(share > Stability.TOLERANCE)
                            || project.timeline(demand, Demand.PRICE).peak() > 0
                    ? Stream.empty()
                    : Stream.of(Message.of(
                            "deal.scale.unserved",
                            Names.ofAccount(project, demand.owner()),
                            Phrases.percent(share),
                            Phrases.quoted(demand.name())));
        });
    }

    private void groups(Alone alone, ProgressSpan progress) throws NoPlan {
        var obstacles = Groups.obstacles(project, alone);
        if (!obstacles.isEmpty()) {
            study.notes().addAll(obstacles);
            return;
        }
        var stability = Groups.of(study, progress.part(0, 0.5)).judge(result.plan(), progress.part(0.5, 1));
        if (!stability.isProven()) {
            study.notes().add(Message.of("deal.groups.estimate"));
        }
        if (stability.shares().areEstimates()) {
            study.notes().add(Message.of("deal.groups.sharesEstimate"));
        }
        result = result.with(stability);
    }

    /** The Nash bargain and the market. The survey has the older methods' plans, and the groups have their own shares. */
    private void waysToShare(Alone alone, ProgressSpan progress) throws NoPlan {
        var ways = WaysToShare.in(result);
        var programs = study.programs().aside();
        var unsaid = new ConcurrentLinkedQueue<Message>();
        var walkAways = new HashMap<String, Double>();
        result.scales().forEach((id, scale) -> walkAways.put(id, scale.walkAway()));
        var method = project.study().method();
        if (method != Methods.NASH && walkAways.size() == project.actors().size()) {
            var plan = NoPlan.ifAny(() -> progress.part(0, 0.5)
                    .run(
                            Message.of("deal.stage.nash"),
                            monitor -> NashMethod.bargain(programs, LeastCosts.of(study), walkAways, unsaid, monitor)));
            ways = plan.isPresent() ? ways.with(Methods.NASH, plan.get(), alone) : ways;
        }
        if (method != Methods.MARKET && MarketMethod.suits(project)) {
            var plan = NoPlan.ifAny(() -> MarketMethod.settle(
                    progress.part(0.5, 0.6).run(Message.of("study.stage.leastCost"), programs::leastCost),
                    study.solvers(),
                    unsaid,
                    progress.part(0.6, 1)));
            ways = plan.isPresent() ? ways.with(Methods.MARKET, plan.get(), alone) : ways;
        }
        result = result.with(ways);
    }
}
