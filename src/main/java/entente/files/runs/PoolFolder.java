package entente.files.runs;

import entente.files.project.JsonValues;
import entente.io.SafeWrite;
import entente.negotiation.preview.PhysicalNetwork;
import entente.negotiation.preview.PlanPool;
import entente.project.Project;
import entente.project.parameter.Parameter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The pool of one network, saved among a project's runs: a file for each plan, in a folder named by the network's fingerprint. */
public record PoolFolder(Path path) {
    private static final String PREFIX = "pool-";
    private static final Pattern PLAN = Pattern.compile("(\\d{1,18})\\.plan");
    private static final String STUDIED = "studied.txt";

    /** A year's pool takes about a hundred megabytes, so those of older networks go. */
    private static final int MOST_POOLS = 3;

    public static PoolFolder of(Path project, PhysicalNetwork network) {
        return new PoolFolder(RunFolder.beside(project).path().resolve(PREFIX + fingerprint(network.bare())));
    }

    /** It leaves out what has its default, so that a release with more parameters finds the same pool. */
    private static UUID fingerprint(Project bare) {
        var text = new StringBuilder();
        for (var element : new TreeMap<>(bare.elements()).values()) {
            text.append('\n')
                    .append(element.id())
                    .append(' ')
                    .append(element.kind().key());
            element.kind().parameters().stream()
                    .sorted(Comparator.comparing(Parameter::key))
                    .filter(parameter -> !element.values().get(parameter).equals(parameter.fallback()))
                    .forEach(parameter -> text.append(' ')
                            .append(parameter.key())
                            .append('=')
                            .append(JsonValues.write(element.values().get(parameter))));
        }
        for (var series : bare.series().values()) {
            text.append('\n').append(List.of(series.id(), series.unit(), series.start(), series.stepMinutes()));
            series.values().stream().forEachOrdered(number -> text.append(' ').append(Double.doubleToLongBits(number)));
        }
        for (var stage : bare.stages()) {
            text.append('\n').append(stage.fromYear());
            stage.changes()
                    .forEach(change -> text.append(' ')
                            .append(List.of(change.element(), change.parameter(), JsonValues.write(change.value()))));
        }
        for (var scenario : bare.scenarios()) {
            text.append('\n').append(scenario.id()).append(' ').append(scenario.weight());
            scenario.changes()
                    .forEach(change -> text.append(' ')
                            .append(List.of(change.element(), change.parameter(), JsonValues.write(change.value()))));
        }
        return UUID.nameUUIDFromBytes(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** Returns how many plans it left out as damaged. Their loss costs only time, and previews then wait for the first exact solve. */
    public int loadInto(PlanPool pool) throws IOException {
        int damaged = 0;
        var numbers = new ArrayList<>(numbers());
        // The newest plans lie nearest to where the room left off.
        Collections.reverse(numbers);
        for (long number : numbers) {
            if (pool.isFull()) {
                break;
            }
            try {
                damaged += pool.restore(
                                number,
                                KeptPlanFile.read(file(number), pool.network().bare()))
                        ? 0
                        : 1;
            } catch (IOException | RuntimeException unreadable) {
                damaged++;
            }
        }
        if (damaged == 0 && Files.exists(path.resolve(STUDIED))) {
            Files.readAllLines(path.resolve(STUDIED), StandardCharsets.ISO_8859_1)
                    .forEach(pool::noteStudied);
        }
        return damaged;
    }

    /** Writes only what is new. */
    public void save(PlanPool pool) throws IOException {
        var studied = pool.studied();
        var plans = pool.numbered();
        Files.createDirectories(path);
        var saved = numbers();
        for (var plan : plans.entrySet()) {
            if (!saved.remove(plan.getKey())) {
                write(file(plan.getKey()), KeptPlanFile.write(plan.getValue()));
            }
        }
        write(path.resolve(STUDIED), String.join("\n", new TreeSet<>(studied)).getBytes(StandardCharsets.ISO_8859_1));
        for (long number : saved) {
            Files.deleteIfExists(file(number));
        }
        dropOlderPools();
    }

    private static void write(Path file, byte[] bytes) throws IOException {
        SafeWrite.UNWATCHED.replace(file, bytes, file);
    }

    private Path file(long number) {
        return path.resolve(number + ".plan");
    }

    private SortedSet<Long> numbers() throws IOException {
        return list(path).stream()
                .map(file -> PLAN.matcher(String.valueOf(file.getFileName())))
                .filter(Matcher::matches)
                .map(name -> Long.valueOf(name.group(1)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private void dropOlderPools() throws IOException {
        var older = list(Objects.requireNonNull(path.getParent())).stream()
                .filter(other -> String.valueOf(other.getFileName()).startsWith(PREFIX)
                        && Files.exists(other.resolve(STUDIED))
                        && !other.equals(path))
                .sorted(Comparator.comparing(other -> -other.toFile().lastModified()))
                .skip(MOST_POOLS - 1)
                .map(PoolFolder::new)
                .toList();
        for (var pool : older) {
            Files.delete(pool.path.resolve(STUDIED));
            for (long number : pool.numbers()) {
                Files.delete(pool.file(number));
            }
            if (list(pool.path).isEmpty()) {
                Files.delete(pool.path);
            }
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (var files = Files.list(folder)) {
            return files.toList();
        }
    }
}
