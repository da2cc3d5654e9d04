package entente.study.groups;

import entente.model.plan.Plan;
import entente.project.Project;
import entente.project.component.Demand;
import entente.project.contract.Actor;
import entente.study.Floors;
import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.study.SidePayments;
import entente.study.StudyContext;
import entente.study.alone.Alone;
import entente.study.alone.GroupCosts;
import entente.study.alone.LeastCosts;
import entente.text.Message;
import entente.text.Phrases;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The groups of one study's actors. One thread at a time may use it. */
public final class Groups {
    public static final int MOST_ACTORS = 30;

    private final Alone alone;
    private final Worths worths;
    private final Survey survey;
    private final double worthWithoutRedLines;
    private final boolean isWorthProven;
    private Optional<Shares> shares = Optional.empty();

    private Groups(StudyContext study, ProgressSpan progress) throws NoPlan {
        var project = study.project();
        var costs = GroupCosts.of(study);
        alone = Alone.of(costs, progress.part(0, 0.05));
        var obstacles = obstacles(project, alone);
        if (!obstacles.isEmpty()) {
            throw new NoPlan(NoPlan.Reason.UNDEFINED, obstacles);
        }
        worths = new Worths(costs, alone);
        var stage = Message.of("study.stage.leastCost");
        var least = progress.part(0.05, 0.1).run(stage, LeastCosts.of(study)::withinRedLines);
        var free = progress.part(0.1, 0.1).run(stage, LeastCosts.of(study)::free);
        double apart = DoubleStream.of(worths.alone).sum();
        double worth =
                Math.abs(apart - least.ofActors()) <= Floors.sameMoney(apart) / 100 ? 0 : apart - least.ofActors();
        worthWithoutRedLines = apart - free.ofActors();
        isWorthProven = least.isProven() && alone.isProven();
        survey = project.actors().size() <= Survey.MOST_FOR_ALL_GROUPS
                ? FullSurvey.of(worths, worth, progress.part(0.1, 1))
                : PartialSurvey.of(worths, worth, worthWithoutRedLines, progress.part(0.1, 0.1));
    }

    /** The study keeps them, so that they are solved once. It throws where {@link #obstacles} finds any. */
    public static Groups of(StudyContext study, ProgressSpan progress) throws NoPlan {
        var known = study.recall(Groups.class);
        var groups = known.isPresent() ? known.get() : new Groups(study, progress);
        study.remember(Groups.class, groups);
        return groups;
    }

    /** Why groups have no meaning in this project, each with its remedy. */
    public static List<Message> obstacles(Project project, Alone alone) {
        return Stream.concat(
                        obstacles(project).stream(),
                        alone.unknown(project).stream().map(actor -> Alone.noPlan(project, actor)))
                .toList();
    }

    /** Those that can be told without a solve. */
    public static List<Message> obstacles(Project project) {
        var obstacles = new ArrayList<Message>();
        if (project.actors().size() > MOST_ACTORS) {
            obstacles.add(Message.of(
                    "deal.groups.tooMany", MOST_ACTORS, project.actors().size()));
        }
        project.all(Demand.class).stream()
                .filter(Demand::isOutside)
                .forEach(demand ->
                        obstacles.add(Message.of("deal.groups.noOwner", Phrases.quoted(demand.name()), demand.id())));
        return obstacles;
    }

    public Alone alone() {
        return alone;
    }

    public Shares shares(ProgressSpan progress) throws NoPlan {
        if (shares.isEmpty()) {
            shares = Optional.of(survey.shares(progress));
        }
        return shares.get();
    }

    /** Holds every group against what its members gain in this plan. */
    public Stability judge(Plan plan, ProgressSpan progress) throws NoPlan {
        var project = plan.project();
        double[] gains = worths.actors.stream()
                .mapToDouble(actor -> alone.gain(plan, actor).orElseThrow())
                .toArray();
        var split = shares(progress.part(0, 0.6));
        double worth = survey.game().worthOfAll();
        double tolerance = Stability.tolerance(worth);
        var examined = survey.examine(gains, tolerance, progress.part(0.6, 1));
        // Among groups that are equally tempted, the smallest says most.
        var groups = examined.worths().entrySet().stream()
                .map(group -> new Stability.Group(
                        project.actors().stream()
                                .map(Actor::id)
                                .filter(worths.idsOf(group.getKey())::contains)
                                .toList(),
                        group.getValue(),
                        group.getValue() - Members.sum(group.getKey(), gains) + 0.0))
                .sorted(Comparator.comparing((Stability.Group group) -> -(float) group.excess())
                        .thenComparing(group -> group.actors().size()))
                .toList();
        boolean holds = groups.stream().allMatch(group -> group.excess() <= tolerance);

        var game = survey.game();
        double needed = holds ? worth : game.leastStableSum(new double[gains.length]);
        boolean isDueToRedLines = !holds
                && needed <= worthWithoutRedLines + tolerance
                && game.leastStableSum(gainsAtRedLines(plan)) > worth + tolerance;
        return new Stability(
                worth,
                groups,
                !holds || (examined.isComplete() && isWorthProven),
                split,
                needed > worth + tolerance ? needed - worth : 0,
                isDueToRedLines);
    }

    private double[] gainsAtRedLines(Plan plan) {
        return worths.actors.stream()
                .mapToDouble(
                        actor -> Math.max(0, alone.cost(actor).orElseThrow() + SidePayments.leastIncome(plan, actor)))
                .toArray();
    }
}
