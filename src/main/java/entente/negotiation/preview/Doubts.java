package entente.negotiation.preview;

import entente.lp.Linear;
import entente.lp.Solution;
import entente.study.methods.Methods;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the programs that would most improve a preview of the terms on the table. This is the pricing step of column
 * generation: each stage of the preview is solved on the blends, and its duals are the weights of the next program.
 */
final class Doubts {
    /** The weight of the actors whose duals are zero, all together. Without it their part of the new plan would be arbitrary. */
    private static final double BYSTANDERS = 0.004;

    /** How much the scale of an actor counts who does not hold the lowest level down. Its bar is on the screen too. */
    private static final double OTHER_SCALES = 0.1;

    /** A scale's doubt counts only in part, because the pool's best plan is usually far nearer to the truth than its limit is. */
    private static final double SCALES = 0.5;

    /**
     * The duals of a few blends jump from one extreme to another. So they are moved by this share towards the duals of the
     * relaxation. A second core gets the opposite mix.
     */
    private static final double SMOOTHING = 0.3;

    /** The duals of a level add up to 1. An actor with a smaller one goes on to the next level. */
    private static final double HELD = 1e-3;

    /** How far below its level an actor is held. With less room the duals of later stages would be arbitrary. */
    private static final double ROOM = 0.002;

    /** One solved stage of the preview. */
    private record Stage(DealProgram deal, Solution solution) {}

    private final PreviewTable table;
    private final SmallPrograms programs;

    Doubts(PreviewTable table, SmallPrograms programs) {
        this.table = table;
        this.programs = programs;
    }

    /** The programs for the method's first objective, and for the previewed targets and walk-away values. */
    List<Probe> aboutDeal() {
        var method = table.project().study().method();
        var stage = table.ranked().isEmpty()
                ? Optional.<Stage>empty()
                : method == Methods.LEXIMIN
                        ? level(table.known().blends(), Map.of())
                        : method == Methods.GOAL ? goal(table.known().blends()) : Optional.<Stage>empty();
        var probes = new ArrayList<>(aboutScales(stage));
        stage.ifPresent(inner -> {
            var space = table.known().relaxation();
            var outer = method == Methods.LEXIMIN ? level(space, Map.of()) : goal(space);
            double doubt = outer.map(found -> value(found) - value(inner)).orElse(1.0);
            probes.add(new Probe(weights(inner, outer.orElse(inner), SMOOTHING, 0), doubt));
            probes.add(new Probe(weights(inner, outer.orElse(inner), 1 - SMOOTHING, 0), doubt / 2));
        });
        return probes;
    }

    private List<Probe> aboutScales(Optional<Stage> stage) {
        var weights = stage.map(solved -> solved.deal().actorWeights(solved.solution()));
        double level = Math.min(1, Math.abs(stage.map(Doubts::value).orElse(1.0)));
        var probes = new ArrayList<Probe>();
        for (var stake : table.stakes()) {
            double share = weights.map(each -> each.getOrDefault(stake.actor().id(), 0.0) * table.unit(stake))
                    .orElse(1.0);
            for (var end : List.of(stake.target(), stake.walkAway())) {
                // A satisfaction near 0 depends on the walk-away value alone, and one near 1 on the target.
                double lever = stage.isEmpty() || !stake.isSure()
                        ? 1
                        : OTHER_SCALES + Math.min(1, share) * (end.equals(stake.target()) ? level : 1 - level);
                end.weights()
                        .filter(any -> end.isPreviewed())
                        .ifPresent(own -> probes.add(new Probe(own, SCALES * lever * stake.doubtOf(end))));
            }
        }
        return probes;
    }

    /** The programs for the fair deal's levels after the lowest. */
    List<Probe> aboutLaterLevels() {
        return raiseAll(new LinkedHashMap<>()).stream()
                .skip(1)
                .map(stage -> probe(stage, 0))
                .toList();
    }

    /** The programs for the least CO₂ at these deteriorations. Their worth is a share of the most CO₂ of any known plan. */
    List<Probe> aboutCo2(List<Double> deteriorations) {
        var levels = new LinkedHashMap<Stake, Double>();
        raiseAll(levels);
        boolean mayFallBelow = table.project().study().allowsBelowWalkAway();
        double onCo2 = 1 / table.co2Unit();
        var probes = new ArrayList<Probe>();
        for (double deterioration : deteriorations) {
            var deal = table.elasticProgram(table.known().blends());
            levels.forEach((stake, level) -> hold(
                    deal,
                    stake,
                    mayFallBelow ? level - deterioration : Math.max(level - deterioration, Math.min(0, level))));
            programs.solve(deal.maximise(deal.co2().times(-onCo2)))
                    .ifPresent(solution -> probes.add(probe(new Stage(deal, solution), onCo2)));
        }
        return probes;
    }

    /** Solves each level on the blends, and enters at which satisfaction each actor is held. */
    private List<Stage> raiseAll(Map<Stake, Double> levels) {
        var stages = new ArrayList<Stage>();
        while (levels.size() < table.ranked().size()) {
            var stage = level(table.known().blends(), levels).orElse(null);
            if (stage == null) {
                break;
            }
            stages.add(stage);
            var weights = stage.deal().actorWeights(stage.solution());
            var rising = rising(levels);
            var held = rising.stream()
                    .filter(stake -> weights.getOrDefault(stake.actor().id(), 0.0) * stake.money() > HELD)
                    .toList();
            (held.isEmpty() ? rising : held).forEach(stake -> levels.put(stake, value(stage)));
        }
        return stages;
    }

    private List<Stake> rising(Map<Stake, Double> levels) {
        return table.ranked().stream()
                .filter(stake -> !levels.containsKey(stake))
                .toList();
    }

    private Optional<Stage> level(FigureSpace space, Map<Stake, Double> levels) {
        var deal = table.elasticProgram(space);
        levels.forEach((stake, level) -> hold(deal, stake, level));
        return programs.solve(LowestLevel.raising(
                        deal,
                        rising(levels),
                        stake -> stake.walkAway().value(),
                        stake -> stake.target().value()))
                .map(solution -> new Stage(deal, solution));
    }

    private static void hold(DealProgram deal, Stake stake, double level) {
        deal.floor(stake.actor(), stake.walkAway().value() + (level - ROOM) * stake.money(), stake.money());
    }

    /** Goal programming, with the weighted mean of the satisfactions as its objective. */
    private Optional<Stage> goal(FigureSpace space) {
        var deal = table.elasticProgram(space);
        double total = table.ranked().stream()
                .mapToDouble(stake -> stake.actor().weight())
                .sum();
        var mean = new Linear.Sum();
        for (var stake : table.ranked()) {
            var satisfaction = deal.addSatisfaction(Double.NEGATIVE_INFINITY, 1);
            deal.requireSatisfaction(
                    stake.actor(), stake.walkAway().value(), stake.target().value(), satisfaction);
            if (!table.project().study().allowsBelowWalkAway()) {
                deal.floor(stake.actor(), stake.walkAway().value(), stake.money());
            }
            mean.add(satisfaction, total > 0 ? stake.actor().weight() / total : 0);
        }
        return programs.solve(deal.maximise(mean.total())).map(solution -> new Stage(deal, solution));
    }

    private static double value(Stage stage) {
        return stage.deal().valueOf(stage.solution());
    }

    /** Its worth is the most by which a new plan could beat the pool's best under the stage's duals. */
    private Probe probe(Stage stage, double onCo2) {
        var weights = weights(stage, stage, 0, onCo2);
        double reached = table.known().bestPoint(weights).map(weights::dot).orElseThrow();
        return new Probe(
                weights, Math.min(1, reached - programs.limit(table.known().relaxation(), weights)));
    }

    /** The weights of one stage's duals, moved by a share towards those of another. */
    private Vector weights(Stage stage, Stage other, double share, double onCo2) {
        var own = stage.deal().actorWeights(stage.solution());
        var others = other.deal().actorWeights(other.solution());
        var byActor = new HashMap<String, Double>();
        for (var stake : table.stakes()) {
            String id = stake.actor().id();
            double mixed = (1 - share) * own.getOrDefault(id, 0.0) + share * others.getOrDefault(id, 0.0);
            byActor.put(id, Math.max(mixed, BYSTANDERS / table.stakes().size() / table.unit(stake)));
        }
        double onCap = (1 - share) * stage.deal().co2Weight(stage.solution())
                + share * other.deal().co2Weight(other.solution());
        return table.prices().weigh(byActor, onCo2 + onCap);
    }
}
