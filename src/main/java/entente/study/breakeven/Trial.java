package entente.study.breakeven;

import entente.model.accounts.TimeBasis;
import entente.model.plan.Addition;
import entente.numerics.Tolerances;
import entente.project.Names;
import entente.project.Project;
import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.project.component.Component;
import entente.project.contract.Actor;
import entente.study.Inquiry;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Standing;
import entente.study.Watcher;
import entente.study.groups.Stability;
import entente.study.methods.Methods;
import entente.study.methods.Study;
import entente.study.verdict.Verdict;
import entente.text.Message;
import entente.text.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Whether a project meets the conditions of a break-even.
 *
 * @param lack how far it is from that, as a sum of money. It is infinite where there is no plan.
 * @param obstacle a sentence on what fails; empty if nothing does
 * @param added by component, the size that is added where a condition asks for that
 * @param deal sentences on the deal that was judged
 */
record Trial(double lack, Optional<Message> obstacle, Map<String, Double> added, List<Message> deal) {
    /** A size below this share of the size at the range's far end is built only from the slack that the solves allow. */
    private static final double TOKEN_SIZE = 1e-3;

    boolean holds() {
        return obstacle.isEmpty();
    }

    private static Trial failed(double lack, Message why) {
        return new Trial(lack, Optional.of(why), Map.of(), List.of());
    }

    /** @param reference the sizes that were added at the far end, if that has been tried */
    static Trial of(
            Project project,
            List<Condition> conditions,
            Map<String, Double> reference,
            Request request,
            Watcher watcher)
            throws NoPlan {
        var error = Checks.of(project).stream().filter(Problem::isError).findFirst();
        if (error.isPresent()) {
            return failed(Double.POSITIVE_INFINITY, error.get().describe());
        }
        var search = new SignablePlan(project, conditions, request, watcher);
        try {
            search.find();
            if (search.lack() > 0) {
                return failed(
                        search.lack(),
                        Message.of(
                                "invest.breakEven.lack", TimeBasis.of(project).sum(search.lack())));
            }
            boolean asksForDeal = conditions.stream()
                    .anyMatch(each -> each instanceof Condition.Built || each instanceof Condition.Stable);
            return asksForDeal
                    ? judged(search, project, conditions, reference, request, watcher)
                    : new Trial(0, Optional.empty(), Map.of(), List.of());
        } catch (NoPlan noPlan) {
            // These do not depend on the value that is varied, or end the search.
            if (noPlan.reason() == NoPlan.Reason.STOPPED
                    || noPlan.reason() == NoPlan.Reason.UNDEFINED
                    || search.lacksWalkAway()) {
                throw noPlan;
            }
            return failed(
                    Double.POSITIVE_INFINITY,
                    noPlan.explanation().isEmpty()
                            ? Message.of("invest.breakEven.noPlan")
                            : Phrases.joined(" ", noPlan.explanation()));
        }
    }

    /**
     * That some plan could build a component says little, since its owner might pay for it out of other profits. So it must be built in the
     * deal: that of the project's method, or the cheapest that everyone signs where the method would not heed the signatures or the conditions.
     */
    private static Trial judged(
            SignablePlan search,
            Project project,
            List<Condition> conditions,
            Map<String, Double> reference,
            Request request,
            Watcher watcher)
            throws NoPlan {
        var method = project.study().method();
        boolean asksStable = conditions.contains(new Condition.Stable());
        boolean usesMethod = method.givesDeal()
                && method != Methods.LEAST_COST
                && !project.actors().isEmpty()
                && conditions.stream()
                        .allMatch(each -> each instanceof Condition.Built || each instanceof Condition.Stable);
        var deal = usesMethod ? Study.attempt(project, request, watcher) : search.cheapest();
        if (deal.standings().stream().anyMatch(Standing::refuses)) {
            return failed(0, new Verdict(deal).headline());
        }
        var added = new HashMap<String, Double>();
        var sentences = new ArrayList<Message>();
        for (var condition : conditions) {
            if (condition instanceof Condition.Built built) {
                var part = project.get(built.component(), Component.class);
                double size = Addition.of(deal.plan(), part).stream()
                        .mapToDouble(Addition::added)
                        .sum();
                if (size
                        <= Math.max(
                                2 * Tolerances.LEAST_BUILT_SIZE, TOKEN_SIZE * reference.getOrDefault(part.id(), 0.0))) {
                    var redLines = project.find(part.owner(), Actor.class).stream()
                            .flatMap(owner -> Actor.RED_LINES.stream().filter(owner::isSet))
                            .map(line -> Phrases.inSentence(line.label()))
                            .toList();
                    return failed(
                            0,
                            Message.of(
                                    redLines.isEmpty()
                                            ? "invest.breakEven.notBuilt"
                                            : "invest.breakEven.notBuilt.redLines",
                                    Names.of(project, part),
                                    redLines.isEmpty() ? Message.NONE : Phrases.all(redLines)));
                }
                added.put(part.id(), size);
                var first = Addition.of(deal.plan(), part).stream()
                        .filter(addition -> addition.added() > 0)
                        .findFirst()
                        .orElseThrow();
                sentences.add(Message.of(
                        project.stages().isEmpty() ? "invest.breakEven.builds" : "invest.breakEven.buildsFrom",
                        usesMethod
                                ? Message.of("invest.breakEven.byMethod", Phrases.quoted(method.label()))
                                : Message.of("invest.breakEven.cheapest"),
                        Names.of(project, part),
                        Names.size(project, part, deal.plan().size(part.id())),
                        Integer.toString(first.stage().fromYear())));
            }
        }
        if (asksStable) {
            var checked = Study.inquire(deal, request.asking(Inquiry.GROUPS), watcher);
            var stability = Stability.in(checked)
                    .orElseThrow(() -> new NoPlan(
                            watcher.stopRequested() ? NoPlan.Reason.STOPPED : NoPlan.Reason.UNDEFINED,
                            checked.notes()));
            if (!stability.holds()) {
                return failed(stability.tempted().get(0).excess(), new Verdict(checked).headline());
            }
        }
        return new Trial(0, Optional.empty(), added, sentences);
    }
}
