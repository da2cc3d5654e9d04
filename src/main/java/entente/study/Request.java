package entente.study;

import entente.lp.search.Solvers;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a study is asked for besides the project's own method.
 *
 * @param deteriorations after a fair deal, how far each satisfaction may fall at each point of the CO₂ curve
 * @param payoff whether to add each actor's best and worst outcome, and the payoff table
 * @param survey whether to go on to all that a room is shown: every inquiry, the other methods, the CO₂ curve and the payoff table
 * @param earlier a search for the sizing front whose designs need not be simulated again
 */
public record Request(
        List<Double> deteriorations,
        boolean payoff,
        Solvers.Choice solver,
        boolean survey,
        Optional<Result> earlier,
        Set<Inquiry> inquiries,
        Optional<Known> known) {
    public static final Request PLAIN = new Request(List.of(), false, Solvers.Choice.AUTO);

    public Request {
        deteriorations = List.copyOf(deteriorations);
        inquiries = Set.copyOf(inquiries);
    }

    public Request(List<Double> deteriorations, boolean payoff, Solvers.Choice solver) {
        this(deteriorations, payoff, solver, false, Optional.empty(), Set.of(), Optional.empty());
    }

    public Request on(Solvers.Choice choice) {
        return new Request(deteriorations, payoff, choice, survey, earlier, inquiries, known);
    }

    public Request surveying() {
        return new Request(deteriorations, payoff, solver, true, earlier, inquiries, known);
    }

    public Request resuming(Optional<Result> search) {
        return new Request(deteriorations, payoff, solver, survey, search, inquiries, known);
    }

    /** With these inquiries besides its own. */
    public Request asking(Inquiry... more) {
        var all = Stream.concat(inquiries.stream(), Stream.of(more)).collect(Collectors.toSet());
        return new Request(deteriorations, payoff, solver, survey, earlier, all, known);
    }

    public Request knowing(Known found) {
        return new Request(deteriorations, payoff, solver, survey, earlier, inquiries, Optional.of(found));
    }
}
