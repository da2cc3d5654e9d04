package entente.tools.benchmark;

import entente.project.Project;
import entente.project.QuantitySpan;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.methods.Study;
import entente.tools.samples.Sketch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Locale;
import java.util.Random;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times a fair deal with yearly take-or-pay on three contracts against the plain one. See docs/performance.md. */
public final class ContractsBenchmark {
    private static final int BOUND_CONTRACTS = 3;

    @Mixin
    private ProjectChoice choice = new ProjectChoice();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of the contracts and their floors. Default: 2029.")
    private long seed = 2029;

    @Option(names = "--repeats", paramLabel = "N", description = "How often to time each solve. Default: 3.")
    private int repeats = 3;

    private ContractsBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Arguments.parse(new ContractsBenchmark(), "contracts", arguments).run();
    }

    private void run() throws Exception {
        var plain = choice.fairDeal();
        var plan = solve(plain).plan();
        var random = new Random(seed);
        var contracts = new ArrayList<>(plain.contracts().stream()
                .filter(contract -> plan.quantity(contract) > 1)
                .toList());
        Collections.shuffle(contracts, random);
        var sketch = new Sketch(plain);
        // Each floor lies within 40 % of what the contract carries without one, so that both its sides matter.
        contracts.stream()
                .limit(BOUND_CONTRACTS)
                .forEach(contract -> sketch.set(
                        contract.id(),
                        "take_or_pay="
                                + Math.round((0.6 + 0.8 * random.nextDouble())
                                        * plan.quantity(contract)
                                        / QuantitySpan.yearsIn(plain))));
        var bound = sketch.project();
        var result = solve(bound);
        System.out.printf(
                Locale.ROOT,
                "With take-or-pay: %d programs, %d fallbacks, gap %.2f %%%n",
                result.tally().programs(),
                result.tally().fallbacks(),
                100 * result.proof().gap());
        String plainFile = SolverBenchmark.written("plain", plain);
        String boundFile = SolverBenchmark.written("take-or-pay", bound);
        print(
                "seconds, in a running Java",
                Stopwatch.seconds(repeats, () -> solve(plain)),
                Stopwatch.seconds(repeats, () -> solve(bound)));
        SolverBenchmark.commandSeconds(plainFile, 1); // The launcher builds first, which must not be timed.
        print(
                "seconds, as a command",
                SolverBenchmark.commandSeconds(plainFile, repeats),
                SolverBenchmark.commandSeconds(boundFile, repeats));
    }

    private static void print(String measure, double plain, double bound) {
        System.out.printf(
                Locale.ROOT,
                "%-28s plain %5.1f, with take-or-pay %5.1f: %.1f times (aim: at most 4)%n",
                measure,
                plain,
                bound,
                bound / plain);
    }

    private static Result solve(Project project) throws NoPlan {
        return Study.run(project, Request.PLAIN, Watcher.NONE);
    }
}
