package entente.study.breakeven;

import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.check.ValueCheck;
import entente.project.edit.Knob;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.project.parameter.Value;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Watcher;
import entente.study.sweep.Sweep;
import entente.text.Message;
import entente.text.Phrases;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Searches a range of one number for the value nearest to its start at which everyone would sign, and some further conditions hold. It
 * takes the values that do so to lie side by side, as they do for a premium, a grant, a cost or a price.
 */
public final class BreakEven {
    /** The search ends within this share of the range. */
    private static final double PRECISION = 2e-5;

    /** Where neither end will do, so many values between them are tried, and then the best one's neighbourhood is narrowed. */
    private static final int SCANNED = 8;

    private static final int NARROWINGS = 6;

    /** The trials that a search usually takes, for its progress. */
    private static final double USUAL_TRIALS = 18;

    /** What is varied, from where to where, and what must hold. */
    public record Question(Knob knob, double from, double to, List<Condition> conditions) {
        /** Reads ID.PARAMETER=FROM:TO. The subject is what an error names. */
        public static Question read(Project project, String subject, String typed, List<Condition> conditions)
                throws BadInput {
            String[] sides = typed.split("=", 2);
            var knob = Knob.named(project, subject, sides[0]);
            String[] ends = sides[sides.length - 1].split(":", -1);
            if (sides.length < 2 || ends.length != 2) {
                throw new BadInput(subject, typed, Message.of("invest.breakEven.range"));
            }
            return between(project, subject, knob, ends[0], ends[1], conditions);
        }

        /** An end that the number cannot have is refused. */
        public static Question between(
                Project project, String subject, Knob knob, String from, String to, List<Condition> conditions)
                throws BadInput {
            var question = new Question(
                    knob,
                    Sweep.Axis.end(project, subject, knob, from),
                    Sweep.Axis.end(project, subject, knob, to),
                    List.copyOf(conditions));
            for (double end : new double[] {question.from, question.to}) {
                var fault = knob.parameter(project)
                        .flatMap(parameter -> ValueCheck.fault(
                                project, project.get(knob.id(), Element.class), parameter, new Value.Amount(end)));
                if (fault.isPresent()) {
                    throw new BadInput(subject, knob.name(), fault.get());
                }
            }
            return question;
        }
    }

    /**
     * The end of a search.
     *
     * @param value where all conditions hold, or if there is none, the one that comes nearest
     */
    public record Answer(boolean isFound, double value, List<Message> sentences, int trials) {}

    private final Project project;
    private final Question question;
    private final Request request;
    private final Watcher watcher;
    private final boolean isWhole;
    private final Map<Double, Trial> tried = new LinkedHashMap<>();
    private Map<String, Double> reference = Map.of();

    public BreakEven(Project project, Question question, Request request, Watcher watcher) {
        this.project = project;
        this.question = question;
        this.request = Request.PLAIN.on(request.solver());
        this.watcher = watcher;
        isWhole = question.knob()
                .parameter(project)
                .filter(parameter -> parameter.form() == Parameter.Form.WHOLE_NUMBER)
                .isPresent();
    }

    public Answer search() throws NoPlan {
        reference = trial(question.to()).added();
        if (trial(question.from()).holds()) {
            return found(question.from());
        }
        var holding = holding();
        for (int step = 1; holding.isEmpty() && step < SCANNED; step++) {
            trial(at((double) step / SCANNED));
            holding = holding();
        }
        for (int round = 1; holding.isEmpty() && round <= NARROWINGS; round++) {
            double nearest = nearest();
            double reach = (question.to() - question.from()) / SCANNED / Math.pow(2, round);
            if (!(trial(nearest).lack() > 0) || Double.isInfinite(trial(nearest).lack())) {
                break;
            }
            trial(within(nearest - reach));
            trial(within(nearest + reach));
            holding = holding();
        }
        return holding.isPresent() ? found(narrowed(holding.get())) : missed();
    }

    private double at(double share) {
        return within(question.from() + share * (question.to() - question.from()));
    }

    private double within(double value) {
        return Range.between(Math.min(question.from(), question.to()), Math.max(question.from(), question.to()))
                .nearest(isWhole ? Math.rint(value) : value);
    }

    private Optional<Double> holding() {
        return tried.keySet().stream()
                .filter(value -> Objects.requireNonNull(tried.get(value)).holds())
                .findFirst();
    }

    /** Among equally near values, the one that was tried first. That is the far end. */
    private double nearest() {
        return tried.entrySet().stream()
                .min(Comparator.comparing(each -> (float) each.getValue().lack()))
                .orElseThrow()
                .getKey();
    }

    /** Bisects between the start and a value that holds. */
    private double narrowed(double holding) throws NoPlan {
        double good = holding;
        double bad = question.from();
        double precision = isWhole ? 1 : PRECISION * Math.abs(question.to() - question.from());
        while (Math.abs(good - bad) > precision) {
            double middle = within((good + bad) / 2);
            if (trial(middle).holds()) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }

    private Trial trial(double value) throws NoPlan {
        var known = tried.get(value);
        if (known != null) {
            return known;
        }
        watcher.progress(
                Message.of("invest.stage.breakEven", question.knob().words(project, value)),
                Math.min(0.98, tried.size() / USUAL_TRIALS));
        var trial = Trial.of(
                question.knob().turned(project, value).inForce(),
                question.conditions(),
                reference,
                request,
                watcher.quiet());
        if (watcher.stopRequested()) {
            throw NoPlan.stopped();
        }
        tried.put(value, trial);
        return trial;
    }

    private Message conditions() {
        var signing = Message.of(project.actors().isEmpty() ? "invest.condition.plan" : "invest.condition.signs");
        return Phrases.all(Stream.concat(
                        Stream.of(signing), question.conditions().stream().map(condition -> condition.words(project)))
                .toList());
    }

    private Message words(double value) {
        return question.knob().isShare(project)
                ? Phrases.percent(value)
                : Phrases.exactWithUnit(value, question.knob().unit(project));
    }

    /** The value is rounded towards the side on which the conditions hold. */
    private Answer found(double exact) throws NoPlan {
        var sentences = new ArrayList<Message>();
        double value = exact;
        if (exact == question.from()) {
            sentences.add(
                    Message.of("invest.breakEven.atOnce", question.knob().label(project), words(exact), conditions()));
            if (question.conditions().isEmpty() && !project.optimised().isEmpty()) {
                sentences.add(Message.of("invest.breakEven.nothingBuilt"));
            }
        } else {
            int decimals = (int) Math.ceil(-Math.log10(5 * PRECISION * Math.abs(question.to() - question.from())));
            value = within(BigDecimal.valueOf(exact)
                    .setScale(
                            Math.max(0, decimals),
                            question.to() > question.from() ? RoundingMode.CEILING : RoundingMode.FLOOR)
                    .doubleValue());
            sentences.add(Message.of(
                    question.to() > question.from() ? "invest.breakEven.least" : "invest.breakEven.most",
                    question.knob().label(project),
                    words(value),
                    conditions()));
            trial(question.from())
                    .obstacle()
                    .ifPresent(
                            why -> sentences.add(Message.of("invest.breakEven.atStart", words(question.from()), why)));
        }
        sentences.addAll(trial(exact).deal());
        return answer(true, value, sentences);
    }

    private Answer missed() throws NoPlan {
        double nearest = new BigDecimal(nearest(), new MathContext(4)).doubleValue();
        return answer(
                false,
                nearest,
                List.of(
                        Message.of(
                                "invest.breakEven.none",
                                question.knob().label(project),
                                words(question.from()),
                                words(question.to()),
                                conditions()),
                        Message.of(
                                "invest.breakEven.nearest",
                                words(nearest),
                                trial(nearest()).obstacle().orElseThrow())));
    }

    /** It says so where a stage or a scenario has a value of its own, which the search has not moved. */
    private Answer answer(boolean isFound, double value, List<Message> sentences) {
        var knob = question.knob();
        boolean isOverridden = knob.parameter(project)
                .filter(parameter -> project.differsByStage(project.get(knob.id(), Element.class), parameter)
                        || project.differsByScenario(project.get(knob.id(), Element.class), parameter))
                .isPresent();
        return new Answer(
                isFound,
                value,
                Stream.concat(
                                sentences.stream(),
                                Stream.of(Message.of("invest.breakEven.overridden"))
                                        .filter(any -> isOverridden))
                        .toList(),
                tried.size());
    }
}
