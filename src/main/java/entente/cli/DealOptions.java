package entente.cli;

import entente.project.Method;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.TypedValues;
import entente.project.check.BadInput;
import entente.project.check.Problem;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.parameter.Range;
import entente.study.Inquiry;
import entente.study.Known;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.advice.BarExplainer;
import entente.study.advice.BetterOffer;
import entente.study.advice.BetterPrices;
import entente.study.alone.Alone;
import entente.study.groups.Groups;
import entente.text.Message;
import entente.text.Suggestions;
import entente.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code entente solve} that ask further questions about a deal. */
final class DealOptions {
    private static final String BETTER_PRICES = "--better-prices";

    @Option(names = "--groups")
    boolean groups;

    @Option(names = "--departures")
    boolean departures;

    @Option(names = "--explain", paramLabel = "ACTOR")
    @Nullable
    String explained;

    @Option(names = BETTER_PRICES, paramLabel = "RANGE", split = ",")
    List<String> typedRanges = new ArrayList<>();

    private final Map<String, Range> ranges = new LinkedHashMap<>();

    /** The request with these questions. It throws where the project cannot answer one. */
    Request addTo(Request request, Project drawn) throws BadInput {
        var project = drawn.inForce();
        var problems = new ArrayList<Problem>();
        var asked = new TreeMap<>(Map.of(
                "--groups",
                groups,
                "--departures",
                departures,
                "--explain",
                explained != null,
                BETTER_PRICES,
                !typedRanges.isEmpty()));
        asked.values().removeIf(isAsked -> !isAsked);
        for (String option : asked.keySet()) {
            if (!project.study().method().givesDeal()) {
                problems.add(Problem.error(
                        option,
                        "",
                        Text.of(
                                "cli.needsDeal",
                                project.study().method().key(),
                                Text.either(StudySettings.METHODS.stream()
                                        .filter(Method::givesDeal)
                                        .map(Method::key)
                                        .toList()))));
            } else if (project.actors().isEmpty()) {
                problems.add(Problem.error(option, "", Text.of("cli.needsActors")));
            }
        }
        if (problems.isEmpty()) {
            if (groups) {
                Groups.obstacles(project)
                        .forEach(obstacle -> problems.add(Problem.error("--groups", "", obstacle.text())));
            }
            String typedActor = explained;
            explained =
                    typedActor == null || drawn.find(typedActor, Actor.class).isPresent()
                            ? typedActor
                            : drawn.actors().stream()
                                    .filter(actor -> actor.name().equals(typedActor))
                                    .map(Actor::id)
                                    .findFirst()
                                    .orElse(typedActor);
            if (explained != null
                    && drawn.find(explained, Actor.class)
                            .filter(Actor::isSwitchedOff)
                            .isPresent()) {
                problems.add(
                        Problem.error("--explain", "", Text.of("cli.switchedOff", Text.quoted(explained), explained)));
            } else if (explained != null && project.find(explained, Actor.class).isEmpty()) {
                problems.add(Problem.error(
                        "--explain",
                        "",
                        Text.of(
                                "cli.unknownChoice",
                                Text.quoted(explained),
                                Suggestions.choices(
                                        project.actors().stream().map(Actor::id).toList()))));
            }
            typedRanges.forEach(typed -> readRange(typed.strip(), project)
                    .ifPresent(fault -> problems.add(Problem.error(BETTER_PRICES, "", fault))));
        }
        if (!problems.isEmpty()) {
            throw new BadInput(problems);
        }
        var grown = groups ? request.asking(Inquiry.GROUPS) : request;
        return (departures ? grown.asking(Inquiry.DEPARTURES) : grown).knowing(Known.nothing());
    }

    /** A share for all prices, or CONTRACT=FROM:TO for one. Returns what is wrong with it, if anything. */
    private Optional<String> readRange(String typed, Project project) {
        var movable = BetterPrices.movable(project).stream().map(Contract::id).toList();
        String[] parts = typed.split("[=:]", -1);
        double[] numbers = Stream.of(parts)
                .skip(parts.length == 1 ? 0 : 1)
                .flatMapToDouble(part -> TypedValues.number(part.strip()).stream())
                .filter(Range.ANY::contains)
                .toArray();
        if (movable.isEmpty()) {
            return Optional.of(Text.of("cli.noMovablePrice"));
        } else if (parts.length == 1 && numbers.length == 1 && Range.SHARE.contains(numbers[0])) {
            BetterPrices.around(project, numbers[0]).forEach(ranges::putIfAbsent);
        } else if (parts.length != 3 || numbers.length != 2 || numbers[0] > numbers[1]) {
            return Optional.of(Text.of("cli.notAPriceRange", Text.quoted(typed)));
        } else if (!movable.contains(parts[0])) {
            return Optional.of(Text.of("cli.unknownChoice", Text.quoted(parts[0]), Suggestions.choices(movable)));
        } else {
            ranges.put(parts[0], Range.between(numbers[0], numbers[1]));
        }
        return Optional.empty();
    }

    /** Adds the answers that the study itself does not give. A stop keeps the deal. */
    Result answer(Result deal, Request request, Watcher watcher) throws NoPlan {
        var unknown = Alone.in(deal)
                .map(alone -> Groups.obstacles(deal.project(), alone))
                .orElse(List.of());
        if (groups && !unknown.isEmpty()) {
            throw new NoPlan(NoPlan.Reason.UNDEFINED, unknown);
        }
        var result = deal;
        try {
            if (explained != null) {
                result = result.with(new BarExplainer(deal, explained, request).explain(watcher, soFar -> {}));
            }
            if (!ranges.isEmpty()) {
                result = result.with(new BetterPrices(deal.project(), ranges, request, watcher).than(deal));
            }
            return result;
        } catch (NoPlan noPlan) {
            var why = noPlan.reason() == NoPlan.Reason.STOPPED
                    ? Stream.of(Message.of("deal.stoppedAdvice"))
                    : noPlan.explanation().stream();
            return result.withNotes(Stream.concat(result.notes().stream(), why).toList());
        }
    }

    /** Prices that would end a clash of red lines, if they were asked for. */
    Optional<BetterOffer> endingClash(Project project, Request request, Watcher watcher) {
        try {
            return ranges.isEmpty() || project.equals(project.withoutRedLines())
                    ? Optional.empty()
                    : Optional.of(new BetterPrices(project, ranges, request, watcher).endingClash());
        } catch (NoPlan withOrWithoutRedLines) {
            return Optional.empty();
        }
    }
}
