package entente.study;

import entente.lp.Solvers;
import java.util.List;

/**
 * What a study is asked for besides the project's own method.
 *
 * @param deteriorations after a fair deal, how far each satisfaction may fall at each point of the CO₂ curve
 * @param payoff whether to add each actor's best and worst outcome, and the payoff table
 * @param survey whether to go on to all that a room is shown: the other methods, the CO₂ curve and the payoff table
 */
public record Request(List<Double> deteriorations, boolean payoff, Solvers.Choice solver, boolean survey) {
    public static final Request PLAIN = new Request(List.of(), false, Solvers.Choice.AUTO);

    public Request {
        deteriorations = List.copyOf(deteriorations);
    }

    public Request(List<Double> deteriorations, boolean payoff, Solvers.Choice solver) {
        this(deteriorations, payoff, solver, false);
    }

    public Request on(Solvers.Choice choice) {
        return new Request(deteriorations, payoff, choice, survey);
    }

    public Request surveying() {
        return new Request(deteriorations, payoff, solver, true);
    }
}
