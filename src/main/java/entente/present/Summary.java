package entente.present;

import entente.model.accounts.Discounting;
import entente.model.accounts.TimeBasis;
import entente.model.appraisal.Appraisal;
import entente.model.appraisal.Returns;
import entente.model.appraisal.Wear;
import entente.model.plan.Plan;
import entente.project.Names;
import entente.project.StudySettings;
import entente.project.component.Carrier;
import entente.project.component.Demand;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.economics.Co2Scope;
import entente.project.economics.Trend;
import entente.project.parameter.Parameter;
import entente.project.time.Period;
import entente.study.Result;
import entente.study.Scale;
import entente.study.Standing;
import entente.study.explain.BindingRedLines;
import entente.study.fairness.Co2Curve;
import entente.study.fairness.FairnessLevels;
import entente.study.front.CostFront;
import entente.study.methods.ComparedMethods;
import entente.study.rolling.Designs;
import entente.study.rolling.PerfectForesight;
import entente.study.rolling.RollingMethod;
import entente.study.verdict.Verdict;
import entente.text.Message;
import entente.text.Numbers;
import entente.text.Phrases;
import entente.text.Text;
import entente.text.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** A result in plain words, the same for the terminal and the window. */
public record Summary(Result result) {
    /** Satisfactions this close show as the same whole percentage. */
    private static final double SAME = 0.005;

    /** A fallback that serves less than this share of its demand is not worth a note. */
    private static final double UNSEEN_FALLBACK = 1e-3;

    /** What the front spans, or who would sign and how evenly they fare. */
    public String verdict() {
        if (!result.project().period().isWholeLife()) {
            return Text.of(
                    "invest.verdict.period",
                    result.project().chronology().words(result.project().period()),
                    totalCost(),
                    basis().span());
        }
        return CostFront.in(result).size() > 1
                ? span()
                : Designs.in(result)
                        .map(this::designs)
                        .or(() -> PerfectForesight.in(result).map(this::ignorance))
                        .orElseGet(() -> new Verdict(result).headline().text());
    }

    private String money(double amount) {
        return Numbers.roughMoney(amount, result.project().economics().currency());
    }

    private String designs(Designs designs) {
        var front = designs.front(result.project());
        var payback = designs.best().orElseThrow().worth().payback();
        String soonest = payback.isPresent()
                ? Text.of("result.verdict.soonest", Numbers.fixed(payback.getAsDouble(), 1))
                : Text.of("result.verdict.never");
        return (front.isEmpty()
                        ? Text.of("result.verdict.noDesign")
                        : Text.of(
                                "result.verdict.designs",
                                front.size(),
                                money(front.get(0).worth().lifeCycleCost()),
                                money(front.get(front.size() - 1).worth().lifeCycleCost())))
                + " " + soonest;
    }

    private String ignorance(Plan foresight) {
        double loss = new TimeBasis(result.project(), true)
                .money(result.plan().ledger().operatingCost()
                        - foresight.ledger().operatingCost());
        return Text.of(
                result.isOptimal() ? "result.verdict.asForesight" : "result.verdict.ignorance",
                Numbers.rounded(result.project().study().values().number(RollingMethod.LOOK_AHEAD)),
                money(loss));
    }

    private String span() {
        var cheapest = CostFront.in(result).get(0).ledger();
        var cleanest = CostFront.in(result).get(CostFront.in(result).size() - 1).ledger();
        return Text.of(
                "result.verdict.front",
                Numbers.co2(cheapest.co2() - cleanest.co2()),
                money(cleanest.totalCost() - cheapest.totalCost()),
                TimeBasis.ofStudy(result.project()).span());
    }

    /** Which point of the front or of the CO₂ curve the plan is. */
    public String whichPlan() {
        int point = CostFront.in(result).indexOf(result.plan());
        return point >= 0
                ? Text.of("result.pointShown", point + 1, CostFront.in(result).size())
                : Co2Curve.in(result).stream()
                        .filter(each -> each.plan().equals(result.plan()))
                        .findFirst()
                        .map(each -> Text.of("window.otherPlan", Numbers.percent(each.deterioration())))
                        .orElse("");
    }

    /** The sentences that bear out a verdict on a deal. */
    public List<String> reasons() {
        return Text.each(new Verdict(result).reasons());
    }

    private String names(List<Standing> standings) {
        return Text.all(standings.stream()
                .map(standing -> Names.of(result.project(), standing.actor()).text())
                .toList());
    }

    /** What sets an actor apart: it would not sign, or it is not ranked. */
    public static Optional<String> remark(Standing standing) {
        if (standing.refuses()) {
            return Optional.of(Text.of("result.wouldNotSign"));
        }
        return standing.satisfaction().isPresent()
                ? Optional.empty()
                : Optional.of(Text.of(standing.scale().isPresent() ? "result.nothingAtStake" : "result.noScale"));
    }

    /** What a reader must know besides the figures: demand that goes unserved, and what the result lacks. */
    public List<String> notes() {
        var project = result.project();
        var notes = new ArrayList<String>();
        if (!project.scenarios().isEmpty()) {
            notes.add(Text.of("result.expected", project.scenarios().size()));
        }
        if (project.hasPeriods()) {
            notes.add(Text.of("invest.note.meanYear", project.chronology().words(Period.WHOLE_LIFE)));
        }
        if (!project.period().isWholeLife()) {
            notes.add(Text.of("invest.note.period"));
        }
        var ownViews = project.actors().stream()
                .filter(actor -> project.investor(actor).hasOwnView())
                .toList();
        if (!ownViews.isEmpty()) {
            notes.add(Text.of("invest.note.ownView", Names.all(project, ownViews)));
        }
        for (var actor : project.period().isWholeLife() ? project.actors() : List.<Actor>of()) {
            if (project.investor(actor).debtShare() > 0) {
                Returns.of(result.plan(), actor).leastDebtCover().value().stream()
                        .filter(cover -> cover < 1)
                        .forEach(cover -> notes.add(
                                cover < 0
                                        ? Text.of("invest.note.noCover", Names.of(project, actor))
                                        : Text.of(
                                                "invest.note.thinCover",
                                                Names.of(project, actor),
                                                Numbers.fixed(cover, 2))));
            }
        }
        if (project.hasPeriods() && project.contracts().stream().anyMatch(Contract::isNegotiated)) {
            notes.add(Text.of("invest.note.pricesByPeriod"));
        }
        var cautious = project.actors().stream()
                .filter(actor -> !project.riskOf(actor).isNeutral())
                .toList();
        if (!cautious.isEmpty()) {
            notes.add(Text.of("invest.note.cautious", Names.all(project, cautious)));
        }
        project.all(Carrier.class).stream()
                .filter(carrier -> !project.pooledDemands(carrier).isEmpty()
                        && result.plan().unserved(carrier) > 0)
                .forEach(carrier -> notes.add(Text.of(
                        "result.unservedInAll",
                        Numbers.withUnit(basis().amount(result.plan().unserved(carrier)), carrier.unit()),
                        UserText.inSentence(Names.of(project, carrier).text()),
                        basis().span())));
        result.plan().unserved().forEach((id, amount) -> {
            var demand = project.get(id, Demand.class);
            if (amount > 0 && !project.isPooled(demand)) {
                String unit = project.get(demand.carrier(), Carrier.class).unit();
                notes.add(Text.of(
                        "result.unserved",
                        Names.of(project, demand),
                        Numbers.withUnit(basis().amount(amount), unit),
                        basis().span()));
            }
        });
        notes.addAll(fallbacks());
        notes.addAll(sidePayments());
        result.standings().stream()
                .filter(standing -> standing.scale()
                        .filter(scale -> scale.stake() == Scale.Stake.OUT_OF_REACH)
                        .isPresent())
                .forEach(standing -> notes.add(Text.of("result.outOfReach", Names.of(project, standing.actor()))));
        timeCovered().ifPresent(notes::add);
        if (project.economics().isPresentValue()
                && project.contracts().stream().anyMatch(contract -> Trend.ofPrice(contract.link()) != 0)) {
            notes.add(Text.of("result.trends"));
        }
        var held = BindingRedLines.of(result.plan());
        if (!held.isEmpty()) {
            notes.add(Text.of("result.heldByRedLines", Phrases.all(held)));
        }
        if (project.study().method().rolls()) {
            notes.add(Text.of("result.twoCosts"));
        }
        Designs.in(result).ifPresent(designs -> notes.add(Text.of("result.bestDesign")));
        double partLoad = Discounting.of(project).repeats()
                * Wear.of(result.plan()).stream()
                        .mapToDouble(Wear::partLoadCost)
                        .sum();
        if (partLoad >= 0.5) {
            notes.add(Text.of(
                    Appraisal.countsPartLoadWear(project) ? "result.partLoad" : "result.partLoad.apart",
                    money(partLoad)));
        }
        var uncounted = Stream.of(Co2Scope.values())
                .filter(scope -> !scope.countsIn(project.economics())
                        && result.plan().ledger().co2In(scope) != 0)
                .map(scope -> Text.of("result.scope." + Parameter.keyword(scope)))
                .toList();
        if (!uncounted.isEmpty()) {
            notes.add(Text.of("result.uncounted", Text.all(uncounted)));
        }
        notes.addAll(Text.each(result.notes()));
        return notes;
    }

    /** Who pays and who receives, since the contracts alone do not explain the outcomes then. */
    private List<String> sidePayments() {
        var project = result.project();
        DoubleFunction<List<String>> side = sign -> project.actors().stream()
                .filter(actor -> sign * basis().money(result.plan().ledger().sidePaymentTo(actor.id())) >= 0.5)
                .map(actor -> Text.of(
                        "result.span.both",
                        Names.of(project, actor),
                        money(sign * basis().money(result.plan().ledger().sidePaymentTo(actor.id())))))
                .toList();
        var notes = new ArrayList<String>();
        if (!side.apply(1).isEmpty()) {
            notes.add(
                    Text.of("signing.sidePayments", basis().span(), Text.all(side.apply(-1)), Text.all(side.apply(1))));
        }
        if (project.study().allowsSidePayments()
                && result.standings().stream()
                                .filter(standing -> standing.actor().aimsAtSignable()
                                        && standing.satisfaction().isPresent())
                                .count()
                        > 1) {
            notes.add(Text.of("signing.sidePayments.targets"));
        }
        return notes;
    }

    private List<String> fallbacks() {
        var project = result.project();
        return project.all(Demand.class).stream()
                .filter(demand -> result.plan().fallback(demand)
                        > UNSEEN_FALLBACK
                                * project.timeline(demand, Demand.DEMAND).sum()
                                * project.horizon().stepHours())
                .map(demand -> Text.of(
                        "result.fallback",
                        Names.of(project, demand),
                        Numbers.withUnit(
                                basis().amount(result.plan().fallback(demand)),
                                project.get(demand.carrier(), Carrier.class).unit()),
                        basis().span()))
                .toList();
    }

    public String totalCost() {
        return money(basis().money(result.plan().ledger().totalCost()));
    }

    /** A sentence on the total cost and the CO₂, and on the time that they cover. */
    public String totals() {
        return Text.of(
                "report.totals",
                totalCost(),
                Numbers.co2(basis().co2(result.plan().ledger().co2())),
                basis().span());
    }

    private TimeBasis basis() {
        return TimeBasis.of(result.project());
    }

    /** The text with this key, followed by the time that the figure covers. */
    public String named(String key) {
        return basis().named(Message.of(key)).text();
    }

    /** Ties the figures that are shown to those that were solved, which typed targets and the JSON refer to. */
    private Optional<String> timeCovered() {
        var economics = result.project().economics();
        var ledger = result.plan().ledger();
        String rate = Numbers.percent(economics.interestRate());
        String solved = Numbers.money(ledger.totalCost(), economics.currency());
        if (!basis().converts()) {
            return Optional.of(Text.of("result.presentValue", economics.years(), rate))
                    .filter(words -> economics.coversYears() && !basis().isYearly());
        }
        return !result.project().period().isWholeLife()
                ? Optional.empty()
                : Optional.of(
                        economics.isPresentValue()
                                ? Text.of(
                                        "result.yearly.life",
                                        solved,
                                        Numbers.co2(ledger.co2()),
                                        economics.years(),
                                        rate)
                                : Text.of("result.yearly", solved, Numbers.co2(ledger.co2()), basis().horizonSpan()));
    }

    public String co2() {
        return Numbers.co2(basis().co2(result.plan().ledger().co2()));
    }

    /** Whether the plan is proven best, or within which gap. */
    public String proof() {
        if (result.proof().gap() >= 1) {
            return Text.of("result.unproven");
        }
        return result.isOptimal()
                ? Text.of("result.optimal")
                : Text.of("result.withinGap", Numbers.percent(result.proof().gap()));
    }

    public String horizon() {
        var horizon = result.project().horizon();
        return Text.of(
                "result.horizon",
                horizon.length(),
                horizon.stepMinutes(),
                Numbers.day(horizon.start(), horizon.zone()));
    }

    /** A sentence for each level of the fair deal, lowest first. */
    public List<String> levels() {
        var sentences = new ArrayList<String>();
        for (var level : FairnessLevels.in(result)) {
            String held = Text.all(level.actors().stream()
                    .map(id -> Names.ofAccount(result.project(), id).text())
                    .toList());
            String key = level.satisfaction() >= 1 - SAME / 10
                    ? "result.level.full"
                    : sentences.isEmpty() ? "result.level.first" : "result.level.next";
            sentences.add(Text.of(key, Numbers.percent(level.satisfaction(), 1), held));
        }
        return sentences;
    }

    /** A sentence for each method that has no plan, or a plan that someone would not sign. */
    public List<String> objections() {
        var sentences = new ArrayList<String>();
        for (var method : StudySettings.METHODS) {
            var refusing = Optional.ofNullable(
                            ComparedMethods.in(result).byMethod().get(method))
                    .stream()
                    .flatMap(plan -> result.standingsIn(plan).stream())
                    .filter(Standing::refuses)
                    .toList();
            String objection = refusing.isEmpty()
                    ? ComparedMethods.in(result)
                            .excuses()
                            .getOrDefault(method, Message.NONE)
                            .text()
                    : Text.of("result.verdict.refused", names(refusing));
            if (!objection.isEmpty()) {
                sentences.add(Text.of("common.problem", method.label(), objection));
            }
        }
        return sentences;
    }
}
