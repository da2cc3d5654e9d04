package entente.study.advice;

import entente.numerics.Tolerances;
import entente.project.Variant;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.parameter.Value;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Standing;
import entente.study.Watcher;
import entente.study.methods.Study;
import entente.text.Message;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the one price that would help an actor most, by solving the deal again with each of its own prices moved. */
record PriceTrials(Result deal, Actor actor, Request request) {
    static final double MOVE = 0.1;

    /** Each trial is a whole solve, so a long program gets only so many, and only in the direction that favours the actor. */
    private static final int MOST_IN_LONG_PROGRAM = 3;

    private static final int MOST_IN_SHORT_PROGRAM = 12;

    record Move(Contract contract, double price) {
        Variant.Change change() {
            return new Variant.Change(contract.id(), Link.PRICE.key(), new Value.Amount(price));
        }
    }

    record Trial(Move move, Shifts shifts) {}

    /** The moves that are tried: first those that favour the actor, on the contracts that carry most money. */
    List<Move> moves(boolean isShort) {
        var own = deal.project().contracts().stream()
                .filter(contract ->
                        contract.seller().equals(actor.id()) || contract.buyer().equals(actor.id()))
                .filter(contract -> contract.hasListedPrice()
                        && !contract.isNegotiated()
                        && !contract.isClosed()
                        && contract.listedPrice() != 0)
                .sorted(Comparator.comparing(
                                (Contract contract) -> -Math.abs(deal.plan().payment(contract)))
                        .thenComparing(Contract::id))
                .toList();
        return Stream.of(1, -1)
                .flatMap(side -> own.stream().map(contract -> moved(contract, side)))
                .limit(isShort ? MOST_IN_SHORT_PROGRAM : MOST_IN_LONG_PROGRAM)
                .toList();
    }

    /** A seller whose contract stands idle is favoured by a lower price, since that may win it sales. */
    private Move moved(Contract contract, int side) {
        boolean wantsMore =
                contract.seller().equals(actor.id()) && deal.plan().quantity(contract) > Tolerances.LEAST_BUILT_SIZE;
        double price = contract.listedPrice() + side * (wantsMore ? MOVE : -MOVE) * Math.abs(contract.listedPrice());
        return new Move(
                contract, BigDecimal.valueOf(price).round(new MathContext(3)).doubleValue());
    }

    /** Empty where no move helps. A move that makes someone refuse the deal is no help. */
    Optional<Trial> best(List<Move> moves, Watcher watcher, double from) throws NoPlan {
        var trials = new ArrayList<Trial>();
        for (int i = 0; i < moves.size(); i++) {
            var move = moves.get(i);
            watcher.progress(Message.of("deal.stage.prices"), from + (1 - from) * i / moves.size());
            var terms = deal.project().with(move.contract().fixedAt(move.price()));
            NoPlan.ifAny(() -> Study.attempt(terms, request, watcher.quiet()))
                    .filter(after -> refusals(after) <= refusals(deal))
                    .ifPresent(after -> trials.add(new Trial(move, new Shifts(deal, after))));
            if (watcher.stopRequested()) {
                throw NoPlan.stopped();
            }
        }
        return trials.stream()
                .filter(trial -> trial.shifts().gain(actor) > 0)
                .max(Comparator.comparing(trial -> trial.shifts().gain(actor)));
    }

    private static long refusals(Result result) {
        return result.standings().stream().filter(Standing::refuses).count();
    }
}
