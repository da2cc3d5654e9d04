package entente.files.runs;

import com.fasterxml.jackson.databind.JsonNode;
import entente.files.project.JsonValues;
import entente.negotiation.GuidedPath;
import entente.negotiation.Journal;
import entente.negotiation.Minutes;
import entente.negotiation.SealedAnswers;
import entente.negotiation.Sitting;
import entente.negotiation.sliders.PinnedSlider;
import entente.negotiation.terms.Move;
import entente.negotiation.terms.OpeningOffer;
import entente.negotiation.terms.TermChanges;
import entente.project.Variant;
import entente.project.edit.Knob;
import entente.project.parameter.Range;
import entente.study.Scale;
import entente.study.fairness.Nautilus;
import entente.study.scales.Nadir;
import entente.text.Message;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A negotiation in its file. The names in these records are the file's keys. */
record SavedSitting(
        int format,
        @Nullable String variant,
        boolean open,
        List<Change> moves,
        List<List<Change>> done,
        List<List<Change>> undone,
        List<StatedRange> ranges,
        String fingerprint,
        List<Change> nadirs,
        List<Message> nadirNotes,
        @Nullable Guide guide,
        @Nullable List<Slider> sliders,
        @Nullable List<Happening> journal,
        @Nullable Map<String, Map<String, Boolean>> answers) {
    /** Format 1 lacks the sliders, the journal and the answers. */
    static final int FORMAT = 2;

    record Slider(String element, String parameter, double from, double to, boolean shared) {
        static Slider of(PinnedSlider pinned) {
            return new Slider(
                    pinned.knob().id(), pinned.knob().key(), pinned.left(), pinned.right(), pinned.isShared());
        }

        PinnedSlider read() {
            return new PinnedSlider(
                    new Knob(Objects.requireNonNull(element), Objects.requireNonNull(parameter)), from, to, shared);
        }
    }

    record Moved(String element, String parameter, JsonNode before, JsonNode after) {
        static Moved of(Move move) {
            return new Moved(
                    move.knob().id(),
                    move.knob().key(),
                    JsonValues.write(move.before()),
                    JsonValues.write(move.after()));
        }

        Move read() {
            return new Move(
                    new Knob(Objects.requireNonNull(element), Objects.requireNonNull(parameter)),
                    JsonValues.read(before).orElseThrow(),
                    JsonValues.read(after).orElseThrow());
        }
    }

    record Happening(String time, String event, List<Moved> moves, String proposal) {
        static Happening of(Journal.Entry entry) {
            return new Happening(
                    entry.time().toString(),
                    entry.event().name(),
                    entry.moves().stream().map(Moved::of).toList(),
                    entry.proposal());
        }

        Journal.Entry read() {
            return new Journal.Entry(
                    Instant.parse(time),
                    Journal.Event.valueOf(event),
                    moves.stream().map(Moved::read).toList(),
                    Objects.requireNonNull(proposal));
        }
    }

    /** @param value as a project file writes it */
    record Change(String element, String parameter, JsonNode value) {
        static List<Change> of(TermChanges some) {
            return some.changes().stream()
                    .map(each -> new Change(each.element(), each.parameter(), JsonValues.write(each.value())))
                    .toList();
        }

        static TermChanges read(List<Change> saved) {
            return new TermChanges(saved.stream()
                    .map(each -> new Variant.Change(
                            Objects.requireNonNull(each.element),
                            Objects.requireNonNull(each.parameter),
                            JsonValues.read(each.value).orElseThrow()))
                    .toList());
        }
    }

    record StatedRange(String actor, String carrier, boolean sells, double lowest, double highest) {}

    record ActorScale(double walkAway, double target, String stake, double tolerance) {}

    record Step(Map<String, Double> position, Map<String, Double> reach, int stepsLeft) {}

    record Guide(
            Map<String, ActorScale> scales,
            Map<String, Double> nadir,
            String nadirBasis,
            List<Step> steps,
            @Nullable Double co2) {
        static Guide of(GuidedPath path) {
            var scales = new TreeMap<String, ActorScale>();
            path.scales()
                    .forEach((actor, scale) -> scales.put(
                            actor,
                            new ActorScale(
                                    scale.walkAway(),
                                    scale.target(),
                                    scale.stake().name(),
                                    scale.tolerance())));
            return new Guide(
                    scales,
                    path.nadir().outcomes(),
                    path.nadir().basis().name(),
                    path.steps().stream()
                            .map(step -> new Step(step.position(), step.reach(), step.stepsLeft()))
                            .toList(),
                    path.co2().isPresent() ? path.co2().getAsDouble() : null);
        }

        GuidedPath read() {
            var known = new TreeMap<String, Scale>();
            scales.forEach((actor, scale) -> known.put(
                    actor, new Scale(scale.walkAway, scale.target, Scale.Stake.valueOf(scale.stake), scale.tolerance)));
            return new GuidedPath(
                    known,
                    new Nadir(whole(nadir), Nadir.Basis.valueOf(nadirBasis)),
                    steps.stream()
                            .map(step -> new Nautilus.Step(
                                    whole(step.position), whole(step.reach), step.stepsLeft, Optional.empty()))
                            .toList(),
                    co2 == null ? OptionalDouble.empty() : OptionalDouble.of(co2));
        }

        private static Map<String, Double> whole(Map<String, Double> figures) {
            figures.values().forEach(Objects::requireNonNull);
            return figures;
        }
    }

    static SavedSitting of(Sitting sitting) {
        var minutes = sitting.minutes();
        var ranges = minutes.statedRanges().entrySet().stream()
                .map(each -> new StatedRange(
                        each.getKey().actor(),
                        each.getKey().carrier(),
                        each.getKey().sells(),
                        each.getValue().lowest(),
                        each.getValue().highest()))
                .sorted(Comparator.comparing(StatedRange::actor)
                        .thenComparing(StatedRange::carrier)
                        .thenComparing(StatedRange::sells))
                .toList();
        return new SavedSitting(
                FORMAT,
                sitting.variant().orElse(null),
                sitting.isOpen(),
                Change.of(minutes.moves()),
                minutes.done().stream().map(Change::of).toList(),
                minutes.undone().stream().map(Change::of).toList(),
                ranges,
                minutes.fingerprint(),
                Change.of(minutes.nadirs().values()),
                minutes.nadirs().notes(),
                minutes.path().map(Guide::of).orElse(null),
                minutes.pinned().stream().map(Slider::of).toList(),
                minutes.journal().entries().stream().map(Happening::of).toList(),
                minutes.answers().byProposal());
    }

    /** Throws a runtime exception where a part is missing or makes no sense. */
    Sitting read() {
        var stated = ranges.stream()
                .collect(Collectors.toMap(
                        each -> new OpeningOffer.Party(each.actor, each.carrier, each.sells),
                        each -> Range.between(each.lowest, each.highest)));
        return new Sitting(
                new Minutes(
                        Change.read(moves),
                        done.stream().map(Change::read).toList(),
                        undone.stream().map(Change::read).toList(),
                        stated,
                        Objects.requireNonNull(fingerprint),
                        new Minutes.Nadirs(Change.read(nadirs), List.copyOf(nadirNotes)),
                        Optional.ofNullable(guide).map(Guide::read),
                        sliders == null
                                ? List.of()
                                : sliders.stream().map(Slider::read).toList(),
                        journal == null
                                ? Journal.EMPTY
                                : new Journal(
                                        journal.stream().map(Happening::read).toList()),
                        answers == null ? SealedAnswers.NONE : new SealedAnswers(answers)),
                Optional.ofNullable(variant),
                open);
    }
}
