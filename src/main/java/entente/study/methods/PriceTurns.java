package entente.study.methods;

import entente.model.formulation.Repricing;
import entente.model.plan.Plan;
import entente.model.plan.Proof;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Scale;
import entente.study.Watcher;
import entente.text.Message;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the negotiated prices of cautious actors. Each scenario's payment is then a free price times a free quantity, which no linear program can hold. So
 * the method chooses the prices for fixed flows, and the flows for fixed prices, in turns. Nothing proves that the end is the best deal.
 */
record PriceTurns(Project project, Request request, Watcher watcher) {
    private static final int MOST_TURNS = 6;

    /** A price has settled once it moves by less than this share of its range. */
    private static final double SETTLED = 1e-3;

    /** Only a method that weighs the actors against each other has a use for prices. */
    static boolean areNeeded(Project project) {
        return List.of(Methods.LEXIMIN, Methods.GOAL, Methods.NASH)
                        .contains(project.study().method())
                && project.contracts().stream().anyMatch(project::isPricedInTurns);
    }

    /** The project with those prices fixed, and with every actor's scale typed in. */
    Project settled() throws NoPlan {
        var scaled = withScales();
        var prices = new HashMap<String, Double>();
        ToDoubleFunction<Contract> chosen = contract -> prices.getOrDefault(contract.id(), contract.listedPrice());
        // At the listed prices nobody may want to trade, so the first flows are the cheapest.
        var plan = Study.attempt(
                        scaled.withoutRedLines()
                                .with(scaled.withoutRedLines().study().asking(Methods.LEAST_COST)),
                        request,
                        watcher.quiet())
                .plan();
        for (int turn = 0; turn < MOST_TURNS; turn++) {
            watcher.progress(Message.of("contract.stage.turns"), 0);
            var flows = plan;
            var priced = NoPlan.ifAny(() -> Study.among(Repricing.of(scaled, flows)));
            if (priced.isEmpty()) {
                break;
            }
            double moved = 0;
            for (var contract : project.contracts().stream()
                    .filter(project::isPricedInTurns)
                    .toList()) {
                var range = contract.priceRange().orElseThrow();
                double price = range.nearest(priceIn(priced.get().plan(), contract));
                moved = Math.max(
                        moved, Math.abs(price - chosen.applyAsDouble(contract)) / (range.highest() - range.lowest()));
                prices.put(contract.id(), price);
            }
            if (turn > 0 && moved < SETTLED) {
                break;
            }
            plan = Study.attempt(Repricing.fixed(scaled, chosen), request, watcher.quiet())
                    .plan();
        }
        return Repricing.fixed(scaled, chosen);
    }

    /** All years have the same price, which the busiest of them tells best. */
    private static double priceIn(Plan plan, Contract contract) {
        var then = plan.project().periods().stream()
                .map(plan::in)
                .max(Comparator.comparing(each -> Math.abs(each.payment(contract))))
                .orElseThrow();
        return then.negotiatedPrice(then.project().contract(contract.id()).orElseThrow());
    }

    /** A party to such a contract aims at its best outcome at the prices that favour it most, unless it has typed a target. */
    private Project withScales() throws NoPlan {
        var scales = new HashMap<>(Study.scales(project, watcher.quiet()));
        var typed = project.withAll(project.actors().stream()
                .map(actor -> typed(actor, scales.get(actor.id())))
                .toList());
        for (var actor : project.actors()) {
            var favoured = Repricing.fixed(
                    typed,
                    contract -> contract.seller().equals(actor.id())
                            ? contract.priceRange().orElseThrow().highest()
                            : contract.priceRange().orElseThrow().lowest());
            if (actor.target().isEmpty()
                    && project.wiring().linksOf(actor.id()).stream()
                            .flatMap(link -> project.contractOn(link).stream())
                            .anyMatch(project::isPricedInTurns)) {
                var own = Study.scales(favoured.with(actor.id(), Actor.TARGET, new Value.Word("best")), watcher.quiet())
                        .get(actor.id());
                scales.compute(actor.id(), (id, before) -> own);
            }
        }
        return project.withAll(project.actors().stream()
                .map(actor -> typed(actor, scales.get(actor.id())))
                .toList());
    }

    /** An actor without a scale stays as it is, and the method then says what it lacks. */
    private static Element typed(Actor actor, @Nullable Scale scale) {
        return scale == null
                ? actor
                : actor.with(Actor.TARGET, new Value.Amount(scale.target()))
                        .with(Actor.WALK_AWAY, new Value.Amount(scale.walkAway()));
    }

    /** A result of the {@link #settled} project, as one of the project that was asked about. */
    Result restored(Result result) {
        UnaryOperator<Plan> restore = plan -> plan.of(project).with(Proof.UNPROVEN);
        return new Result(
                restore.apply(result.plan()),
                result.scales(),
                result.findings().stream()
                        .map(finding -> finding.mapping(restore))
                        .toList(),
                Stream.concat(result.notes().stream(), Stream.of(Message.of("contract.note.turns")))
                        .toList(),
                result.statistics(),
                result.isComplete());
    }

    Watcher restoring() {
        return new Watcher.Forwarding(watcher) {
            @Override
            public void found(Result soFar) {
                super.found(restored(soFar));
            }

            @Override
            public void growing(Result soFar) {
                super.growing(restored(soFar));
            }

            @Override
            public void solved(Supplier<Plan> plan) {
                super.solved(() -> plan.get().of(project.withoutRedLines()));
            }
        };
    }
}
