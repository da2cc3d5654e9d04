package entente.study.verdict;

import entente.lp.search.Solvers;
import entente.model.plan.Plan;
import entente.study.Finding;
import entente.study.FindingFormat;
import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.study.Result;
import entente.text.Message;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What happens to the others if one actor leaves after the deal is built, for each actor in turn. */
public record Departures(List<Departure> each) implements Finding {
    public static final FindingFormat<Departures, Saved> FORMAT = new FindingFormat<>(
            "departures",
            Departures.class,
            Saved.class,
            (found, place) -> new Saved(found.each),
            (saved, plans) -> new Departures(saved.rows()));

    public record Saved(List<Departure> rows) {}

    /**
     * One actor has left, and the others operate at least cost, with the deal's sizes and prices.
     *
     * @param operable whether the rest of the network can operate at all. If not, the maps are empty.
     * @param losses by actor, how much worse its net cost is than in the deal. It is negative for one who is better off.
     * @param lacks by demand, what it goes without over the horizon, because nobody can serve it and it has no fallback
     */
    public record Departure(String leaver, boolean operable, Map<String, Double> losses, Map<String, Double> lacks) {}

    public static Optional<Departures> in(Result result) {
        return result.find(Departures.class);
    }

    public static Departures of(Plan deal, Solvers solvers, ProgressSpan progress) throws NoPlan {
        return new Departures(progress.runAll(
                Message.of("deal.stage.departures"),
                deal.project().actors().stream()
                        .<ProgressSpan.Task<Departure>>map(
                                leaver -> monitor -> new Aftermath(deal, leaver).solve(solvers, monitor))
                        .toList()));
    }

    @Override
    public boolean isTiedToPlan() {
        return true;
    }

    @Override
    public Map<String, Object> resultKeys() {
        return Map.of("departures", each);
    }
}
