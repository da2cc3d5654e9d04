package entente.present.section;

import entente.model.accounts.TimeBasis;
import entente.model.appraisal.Appraisal;
import entente.model.plan.Addition;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.component.Demand;
import entente.study.Result;
import entente.study.alone.Alone;
import entente.study.verdict.PublicSupport;
import entente.study.verdict.Verdict;
import entente.text.Message;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a client asks first: what is built, what it costs, who gains, what public money it needs, and the CO₂. */
public record FirstPage(Result result) {
    private static final int MOST_NAMED = 8;

    private Project project() {
        return result.project();
    }

    private String money(double amount) {
        return Numbers.roughMoney(amount, project().economics().currency());
    }

    private static String some(List<String> items) {
        return Text.all(
                        items.size() <= MOST_NAMED
                                ? items
                                : Stream.concat(
                                                items.stream().limit(MOST_NAMED - 1),
                                                Stream.of(Text.of("window.more", items.size() - MOST_NAMED + 1)))
                                        .toList())
                + ".";
    }

    private static Block.Answer answer(String key, String gist, String detail) {
        return new Block.Answer(Text.of("report.first." + key), gist, detail);
    }

    public List<Block.Answer> answers() {
        return Stream.of(Optional.of(built()), Optional.of(cost()), gains(), Optional.of(support()), Optional.of(co2()))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The dearest first. */
    private Block.Answer built() {
        var plan = result.plan();
        var additions = Addition.builtBy(plan);
        var byPart = additions.stream()
                .collect(Collectors.groupingBy(
                        addition -> addition.part().id(), LinkedHashMap::new, Collectors.toList()));
        var items = byPart.values().stream()
                .sorted(Comparator.comparing(
                        own -> -own.stream().mapToDouble(Addition::investment).sum()))
                .map(own -> {
                    var part = project().get(own.get(0).part().id(), Component.class);
                    boolean isAmbiguous = additions.stream()
                            .anyMatch(other -> !other.part().id().equals(part.id())
                                    && other.part().name().equals(part.name()));
                    return Text.of(
                            "result.span.both",
                            UserText.abridged(
                                    isAmbiguous ? Names.of(project(), part).text() : UserText.oneLine(part.name()), 50),
                            Names.shortSize(
                                    project(),
                                    part,
                                    own.stream().mapToDouble(Addition::added).sum()));
                })
                .toList();
        return items.isEmpty()
                ? answer("built", Text.of("report.first.nothingNew"), "")
                : answer(
                        "built",
                        Text.of(
                                "report.first.investment",
                                money(additions.stream()
                                        .mapToDouble(Addition::investment)
                                        .sum())),
                        some(items));
    }

    private Block.Answer cost() {
        double cost = result.plan().ledger().totalCost();
        var levelised =
                Optional.of(project()).filter(own -> own.period().isWholeLife()).flatMap(Project::product).stream()
                        .flatMap(product -> Appraisal.of(result.plan()).levelisedCost().value().stream()
                                .filter(any -> project().all(Demand.class).stream()
                                        .allMatch(demand -> demand.carrier().equals(product.id())))
                                .mapToObj(each -> " "
                                        + Text.of(
                                                "report.first.levelised",
                                                UserText.inSentence(UserText.name(product.name())),
                                                Numbers.price(
                                                        each,
                                                        project().economics().currency(),
                                                        product.unit()))))
                        .findFirst();
        String sum = TimeBasis.of(project()).sum(Math.abs(cost)).text();
        return answer(
                "cost",
                cost < 0 ? Text.of("report.first.surplus", sum) : sum,
                Text.of("report.first.cost.detail") + levelised.orElse(""));
    }

    private Optional<Block.Answer> gains() {
        var verdict = new Verdict(result);
        var basis = TimeBasis.of(project());
        var known = project().actors().stream()
                .filter(actor -> verdict.gain(actor).isPresent())
                .sorted(Comparator.comparing(actor -> -verdict.gain(actor).orElseThrow()))
                .toList();
        if (known.isEmpty()) {
            return Optional.of(result.standings())
                    .filter(all -> !all.isEmpty())
                    .map(all -> answer(
                            "gains",
                            "",
                            some(all.stream()
                                    .map(own -> Text.of(
                                            "result.span.both",
                                            Names.of(project(), own.actor()),
                                            basis.namedOutcome(own.actor(), own.outcome())))
                                    .toList())));
        }
        double sum = known.stream()
                .mapToDouble(actor -> verdict.gain(actor).orElseThrow())
                .sum();
        return Optional.of(answer(
                "gains",
                Text.of(sum < 0 ? "report.first.loss" : "report.first.gain", basis.sum(Math.abs(sum))),
                some(known.stream()
                        .map(actor -> {
                            double gain = basis.money(verdict.gain(actor).orElseThrow());
                            return Text.of(
                                    "result.span.both",
                                    UserText.abridged(Names.of(project(), actor).text(), 50),
                                    Numbers.signed(gain, money(gain)));
                        })
                        .toList())));
    }

    private Block.Answer support() {
        var support = new PublicSupport(result);
        return support.total() <= 0
                ? answer("support", Text.of("report.first.noSupport"), "")
                : answer(
                        "support",
                        TimeBasis.of(project()).sum(support.total()).text(),
                        Text.of("report.first.support.detail")
                                + support.perTonneAvoided().stream()
                                        .mapToObj(each -> " " + Text.of("report.first.perTonne", money(each)))
                                        .findFirst()
                                        .orElse(""));
    }

    private Block.Answer co2() {
        var basis = TimeBasis.of(project());
        return answer(
                "co2",
                basis.named(Message.verbatim(
                                Numbers.co2(basis.co2(result.plan().ledger().co2()))))
                        .text(),
                Alone.in(result)
                        .flatMap(Alone::apart)
                        .filter(any -> project().actors().size() > 1)
                        .map(alone ->
                                Text.of("report.first.co2.alone", Numbers.co2(basis.co2(alone.co2())), basis.span()))
                        .orElse(""));
    }
}
