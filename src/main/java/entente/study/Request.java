package entente.study;

import entente.lp.Solvers;
import java.util.List;

/**
 * What a study is asked for besides the project's own method.
 *
 * @param deteriorations after a fair deal, how far each satisfaction may fall at each point of the CO₂ curve
 * @param payoff whether to add each actor's best and worst outcome, and the payoff table
 */
public record Request(List<Double> deteriorations, boolean payoff, Solvers.Choice solver) {
    public static final Request PLAIN = new Request(List.of(), false, Solvers.Choice.AUTO);

    public Request {
        deteriorations = List.copyOf(deteriorations);
    }

    public Request on(Solvers.Choice choice) {
        return new Request(deteriorations, payoff, choice);
    }
}
