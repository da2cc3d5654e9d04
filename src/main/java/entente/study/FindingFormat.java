package entente.study;

import entente.model.plan.Plan;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;

/**
 * How a finding is kept in a run file.
 *
 * @param key its name in the file
 * @param saved a record of numbers, texts, messages, lists and maps. Its components' names are the file's keys, so they
 *     must never change. It gives each plan by its place in the run's list of plans, whose first is the result's own.
 * @param write is handed a function that tells a plan's place
 * @param read is handed the list of plans
 */
public record FindingFormat<F extends Finding, S>(
        String key,
        Class<F> type,
        Class<S> saved,
        BiFunction<F, ToIntFunction<Plan>, S> write,
        BiFunction<S, List<Plan>, F> read) {}
