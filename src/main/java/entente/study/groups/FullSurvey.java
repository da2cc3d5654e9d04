package entente.study.groups;

import entente.study.NoPlan;
import entente.study.ProgressSpan;
import java.util.Map;

/** Knows the worth of every group. */
record FullSurvey(Worths worths, Game game) implements Survey {
    static FullSurvey of(Worths worths, double worthOfAll, ProgressSpan progress) throws NoPlan {
        return new FullSurvey(
                worths, new Game(worths.actors.size(), worths.ofEveryGroup(worths.all, false, progress), worthOfAll));
    }

    @Override
    public Shares shares(ProgressSpan progress) {
        return new Shares(
                Shares.byId(worths.actors, game.shapley()),
                Map.of(),
                Shares.byId(worths.actors, game.nucleolus()),
                !worths.isProven());
    }

    @Override
    public Examined examine(double[] gains, double tolerance, ProgressSpan progress) {
        return new Examined(game.worths(), worths.isProven());
    }
}
