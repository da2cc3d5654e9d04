package entente.study.advice;

import entente.lp.Linear;
import entente.lp.search.Solvers;
import entente.model.accounts.Ledger;
import entente.model.accounts.TimeBasis;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.Names;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.Variant;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.parameter.Range;
import entente.project.parameter.Value;
import entente.study.Floors;
import entente.study.Known;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.ProgressSpan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Standing;
import entente.study.Watcher;
import entente.study.fairness.NashProduct;
import entente.study.methods.Methods;
import entente.study.methods.Study;
import entente.study.verdict.Verdict;
import entente.text.Message;
import entente.text.Phrases;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Searches given ranges for prices at which nobody loses and someone gains, or at which clashing red lines all hold.
 *
 * <p>One program chooses the prices and the plan together, for the highest product of the gains. That leaves each actor as far from losing as
 * can be, so the prices can be rounded. An offer is solved under the project's own method before it is made.
 */
public final class BetterPrices {
    /** Prices are rounded to the first of these numbers of digits at which the offer still holds. */
    private static final List<Integer> DIGITS = List.of(3, 5, 9);

    private final Project project;
    private final Map<String, Range> ranges;
    private final Request request;
    private final Watcher watcher;

    /** The ranges go by the ids of some of the {@link #movable} contracts. */
    public BetterPrices(Project project, Map<String, Range> ranges, Request request, Watcher watcher) {
        this.project = project.inForce();
        this.ranges = ranges;
        this.request = Request.PLAIN
                .on(request.solver())
                .knowing(Known.of(request.known().orElseGet(Known::nothing).groups()));
        this.watcher = watcher;
    }

    /** The contracts with one fixed price. One that has a price range of its own is negotiated by every solve already. */
    public static List<Contract> movable(Project project) {
        return project.inForce().contracts().stream()
                .filter(contract -> contract.hasOnePrice() && !contract.isNegotiated() && !contract.isClosed())
                .toList();
    }

    /** For each movable contract, the prices within this share of its own. */
    public static Map<String, Range> around(Project project, double share) {
        var ranges = new LinkedHashMap<String, Range>();
        for (var contract : movable(project)) {
            double reach = share * Math.abs(contract.listedPrice());
            ranges.put(
                    contract.id(),
                    Range.between(
                            rounded(contract.listedPrice() - reach, DIGITS.get(1)),
                            rounded(contract.listedPrice() + reach, DIGITS.get(1))));
        }
        return ranges;
    }

    private static double rounded(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }

    /** Prices at which no actor has less than in this deal of the project, and someone has more. */
    public BetterOffer than(Result deal) throws NoPlan {
        if (project.study().method() == Methods.MARKET) {
            return BetterOffer.none(Message.of("deal.better.market"));
        }
        if (project.study().allowsSidePayments()) {
            return BetterOffer.none(Message.of("deal.better.sidePayments"));
        }
        if (mindsRisk()) {
            return BetterOffer.none(Message.of("invest.better.risk"));
        }
        var outcomes = new HashMap<String, Double>();
        deal.standings().forEach(standing -> outcomes.put(standing.actor().id(), standing.outcome()));
        // What the actors have given up for less CO₂ must not be won back by emitting more.
        boolean buysLessCo2 = project.study().reads(StudySettings.DETERIORATION)
                && project.study().deterioration() > 0;
        var open = buysLessCo2
                ? opened().with(project.study()
                        .with(
                                StudySettings.CO2_CAP,
                                new Value.Amount(deal.plan().ledger().co2()
                                        + Tolerances.SAME_OPTIMUM
                                                * deal.plan().ledger().grossCo2())))
                : opened();
        var plan = bargain(open, outcomes)
                .filter(found ->
                        !new Shifts(deal, deal.withPlan(found)).winners().isEmpty());
        if (plan.isPresent()) {
            for (int digits : DIGITS) {
                var offer = protecting(prices(plan.get(), digits), new Shifts(deal, deal.withPlan(plan.get())));
                if (offer.isPresent()) {
                    return offer.get();
                }
            }
        }
        return BetterOffer.none(Message.of(plan.isEmpty() ? "deal.better.none" : "deal.better.notUnderMethod"));
    }

    /** Prices at which all red lines of the project hold. Where it can be done, they also leave every actor at its walk-away value. */
    public BetterOffer endingClash() throws NoPlan {
        if (mindsRisk()) {
            return BetterOffer.none(Message.of("invest.better.risk"));
        }
        var redLines = new HashMap<String, Double>();
        project.actors()
                .forEach(actor -> actor.values()
                        .typedNumber(Actor.MUST_HAVE)
                        .ifPresent(outcome -> redLines.put(actor.id(), outcome)));
        var signing = new HashMap<>(redLines);
        Study.scales(project, watcher.quiet())
                .forEach((id, scale) -> signing.merge(
                        id,
                        scale.walkAway(),
                        (line, walkAway) ->
                                project.get(id, Actor.class).objective().sign() * (line - walkAway) > 0
                                        ? line
                                        : walkAway));
        for (var floors : List.of(signing, redLines)) {
            var plan = floors.isEmpty() ? Optional.<Plan>empty() : bargain(opened(), floors);
            for (int digits : plan.isPresent() ? DIGITS : List.<Integer>of()) {
                var prices = prices(plan.orElseThrow(), digits);
                var deal = prices.isEmpty() ? Optional.<Result>empty() : solved(prices);
                if (deal.isPresent()) {
                    var sentences = new ArrayList<>(List.of(Message.of("deal.better.redLinesHold", words(prices))));
                    if (deal.get().standings().stream().anyMatch(Standing::refuses)) {
                        sentences.add(new Verdict(deal.get()).headline());
                    }
                    return new BetterOffer(sentences, prices, Map.of());
                }
            }
        }
        return BetterOffer.none(Message.of("deal.better.clashStays"));
    }

    /** One price for all scenarios, times quantities that differ by scenario, is not linear where the scenarios count apart. */
    private boolean mindsRisk() {
        return project.actors().stream()
                .anyMatch(actor -> !project.riskOf(actor).isNeutral());
    }

    /** The project with the ranges as its contracts' own. */
    private Project opened() {
        return project.withAll(movable(project).stream()
                .filter(contract -> ranges.containsKey(contract.id()))
                .map(contract -> {
                    var range = Objects.requireNonNull(ranges.get(contract.id()));
                    return contract.fixedAt(range.nearest(contract.listedPrice()))
                            .with(Link.PRICE_MIN, new Value.Amount(range.lowest()))
                            .with(Link.PRICE_MAX, new Value.Amount(range.highest()));
                })
                .toList());
    }

    /** Empty where no plan gives the actors these outcomes within the red lines. */
    private Optional<Plan> bargain(Project open, Map<String, Double> outcomes) throws NoPlan {
        var model = Study.modelOf(open, request.solver(), watcher);
        var programs = new ProgramSolver(model, new Solvers(request.solver()));
        var progress = ProgressSpan.of(watcher, model).part(0, 0.5);
        return NoPlan.ifAny(() -> {
            programs.checkRedLines(progress.part(0, 0));
            return progress.run(Message.of("deal.stage.better"), monitor -> {
                var incomes = Floors.incomesAt(open, outcomes);
                var floors = Floors.within(programs.withinRedLines(), programs, incomes, monitor)
                        .orElseThrow(() -> new NoPlan(NoPlan.Reason.INFEASIBLE, List.of()));
                var program = programs.withinRedLines();
                floors.writeTo(program);
                var gains = new Linear.Sum();
                incomes.keySet().forEach(actor -> gains.add(floors.gain(actor)));
                double most = programs.solve(
                                program.minimise(gains.total().times(-1)), floors.start(), Message.NONE, monitor)
                        .value(gains.total());
                return programs.auditedPlan(new NashProduct(programs, floors, actor -> 1, most)
                        .maximise(monitor)
                        .solution());
            });
        });
    }

    /** The plan's prices where they differ from the listed ones. A contract that stands idle keeps its price, if its range allows that. */
    private List<Variant.Change> prices(Plan plan, int digits) {
        var changes = new ArrayList<Variant.Change>();
        for (var contract : movable(project)) {
            var range = ranges.get(contract.id());
            if (range != null) {
                double price = range.nearest(rounded(
                        plan.price(plan.project().contract(contract.id()).orElseThrow()), digits));
                if (price != contract.listedPrice()) {
                    changes.add(new Variant.Change(contract.id(), Link.PRICE.key(), new Value.Amount(price)));
                }
            }
        }
        return changes;
    }

    private Optional<Result> solved(List<Variant.Change> changes) throws NoPlan {
        watcher.progress(Message.of("deal.stage.offer"), 0.7);
        var deal = NoPlan.ifAny(
                () -> Study.attempt(new Variant("", "", "", changes).applyTo(project), request, watcher.quiet()));
        if (watcher.stopRequested()) {
            throw NoPlan.stopped();
        }
        return deal;
    }

    /** At the new prices the method may pass over the plan that suits all. Whoever would then lose gets a red line. */
    private Optional<BetterOffer> protecting(List<Variant.Change> prices, Shifts bargained) throws NoPlan {
        var before = bargained.before();
        var changes = new ArrayList<>(prices);
        var guarded = new ArrayList<Actor>();
        for (int round = 0; round <= project.actors().size(); round++) {
            var after = solved(changes);
            if (after.isEmpty()) {
                break;
            }
            var shifts = new Shifts(before, after.get());
            if (shifts.losers().isEmpty()) {
                return Optional.of(shifts)
                        .filter(found -> !found.winners().isEmpty())
                        .map(found -> offer(prices, changes, guarded, found));
            }
            for (var loser : shifts.losers()) {

                guarded.add(loser);
                changes.add(new Variant.Change(
                        loser.id(), Actor.MUST_HAVE.key(), new Value.Amount(redLine(loser, bargained))));
            }
        }
        return Optional.empty();
    }

    /** A round figure about halfway from what the actor has today to what it gets in the plan. The other half is room for rounding the prices. */
    private double redLine(Actor actor, Shifts bargained) {
        double cost = bargained.before().plan().ledger().netCostOf(actor.id());
        double gain = Math.max(0, bargained.gain(actor));
        double perCost = Ledger.outcomePerCost(project, actor);
        double halfway = perCost * (cost + Floors.sameMoney(cost) - gain / 2);
        return IntStream.rangeClosed(DIGITS.get(0), DIGITS.get(2))
                .mapToDouble(digits -> rounded(halfway, digits))
                .filter(round -> Math.abs(round - halfway) <= Math.abs(perCost) * (gain + Floors.sameMoney(cost)) / 4)
                .findFirst()
                .orElse(halfway);
    }

    private BetterOffer offer(
            List<Variant.Change> prices, List<Variant.Change> changes, List<Actor> guarded, Shifts shifts) {
        var sentences = new ArrayList<Message>();
        sentences.add(
                prices.isEmpty()
                        ? Message.of("deal.better.samePrices")
                        : Message.of("deal.better.prices", words(prices)));
        sentences.add(Message.of("deal.better.winners", TimeBasis.of(project).span(), shifts.words(shifts.winners())));
        if (!guarded.isEmpty()) {
            var terms = new Variant("", "", "", changes).applyTo(project);
            sentences.add(Message.of(
                    "deal.better.guarded",
                    Phrases.all(guarded.stream()
                            .distinct()
                            .map(actor -> Message.of(
                                    "result.span.both",
                                    Names.of(project, actor),
                                    TimeBasis.of(project)
                                            .namedOutcome(
                                                    actor,
                                                    terms.get(actor.id(), Actor.class)
                                                            .values()
                                                            .number(Actor.MUST_HAVE))))
                            .toList())));
        }
        if (shifts.after().standings().stream()
                .anyMatch(after -> shifts.before().standings().stream()
                        .anyMatch(now -> now.actor().id().equals(after.actor().id())
                                && after.satisfaction().orElse(1)
                                        < now.satisfaction().orElse(0) - Obstacles.UNSEEN))) {
            sentences.add(Message.of("deal.better.barsFall"));
        }
        var gains = new LinkedHashMap<String, Double>();
        project.actors().forEach(actor -> gains.put(actor.id(), shifts.gain(actor)));
        return new BetterOffer(sentences, List.copyOf(changes), gains);
    }

    private Message words(List<Variant.Change> prices) {
        return Phrases.all(prices.stream()
                .map(change -> {
                    var contract = project.contract(change.element()).orElseThrow();
                    return Message.of(
                            "deal.price.from",
                            Shifts.priced(project, contract, ((Value.Amount) change.value()).number()),
                            Phrases.exact(contract.listedPrice()));
                })
                .toList());
    }
}
