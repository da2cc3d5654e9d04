package entente.project.check;

import entente.project.Claims;
import entente.project.Project;
import entente.project.component.Ageing;
import entente.project.component.Carrier;
import entente.project.component.Certification;
import entente.project.component.Converter;
import entente.project.component.LoadCurve;
import entente.project.component.Running;
import entente.project.component.Size;
import entente.project.component.Source;
import entente.text.Message;
import entente.text.Phrases;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Checks how a converter runs, how it ages, and by which rules its product is certified. */
record PlantChecks(Project project, Problems problems, Converter converter) {
    /** Rounded heating values can put an ideal converter a hair above 100 %. */
    private static final double ENERGY_TOLERANCE = 1.005;

    void run() {

        converter.running().curve().ifPresentOrElse(this::checkCurve, this::checkYield);
        checkSize();
        if (converter.isSet(Ageing.STACK_SHARE) && !converter.isSet(Converter.LIFETIME_HOURS)) {
            problems.error(converter, Converter.LIFETIME_HOURS, Message.of("plant.check.stackWithoutHours"));
        }
        if (converter.running().commitment() == Running.Commitment.ALWAYS_ON
                && converter.running().minLoad() == 0) {
            problems.warning(converter, Running.MIN_LOAD, Message.of("plant.check.alwaysOnAtZero"));
        }
        var certification = new Certification(converter);
        if (converter.isSet(Converter.PREMIUM_IF_CERTIFIED) && !certification.applies()) {
            problems.warning(converter, Converter.PREMIUM_IF_CERTIFIED, Message.of("plant.check.premiumWithoutRule"));
        }
        if (certification.claims()
                && project.all(Source.class).stream()
                        .noneMatch(source -> source.carrier().equals(converter.input())
                                && (Claims.isEligible(source)
                                        || project.isEverSet(source, Certification.RENEWABLE_SHARE)))) {
            problems.warning(converter, Certification.MATCHING, Message.of("plant.check.nothingEligible"));
        }
    }

    private void checkYield() {
        double taken = energy(converter.inputs(), converter::inputRatio);
        double given = energy(converter.outputs(), converter::outputRatio);
        if (given > ENERGY_TOLERANCE * taken && !problems.concern(converter)) {
            problems.warning(
                    converter,
                    Converter.YIELD,
                    Message.of("check.converter.createsEnergy", Phrases.rounded(given), Phrases.rounded(taken)));
        }
    }

    private void checkCurve(LoadCurve curve) {
        var points = curve.points();
        for (int i = 0; i < points.size(); i++) {
            var point = points.get(i);
            var load = Phrases.percent(point.load());
            if (point.load() > 1 || point.outputPerInput() <= 0) {
                problems.error(
                        converter,
                        Running.LOAD_CURVE,
                        Message.of(
                                "plant.check.curvePoint",
                                Phrases.exact(point.load()),
                                Phrases.exact(point.outputPerInput())));
                return;
            }
            if (i > 0 && point.load() <= points.get(i - 1).load()) {
                problems.error(
                        converter,
                        Running.LOAD_CURVE,
                        Message.of(
                                "plant.check.curveOrder",
                                load,
                                Phrases.percent(points.get(i - 1).load())));
                return;
            }
            double given = energy(
                    converter.outputs(),
                    carrier -> carrier.equals(converter.output())
                            ? point.outputPerInput()
                            : converter.outputRatio(carrier));
            double taken = energy(converter.inputs(), converter::inputRatio);
            if (given > ENERGY_TOLERANCE * taken) {
                problems.error(
                        converter,
                        Running.LOAD_CURVE,
                        Message.of("plant.check.curveEnergy", load, Phrases.rounded(given), Phrases.rounded(taken)));
                return;
            }
        }
        double last = points.get(points.size() - 1).load();
        if (last < 1) {
            problems.error(converter, Running.LOAD_CURVE, Message.of("plant.check.curveEnd", Phrases.percent(last)));
        }
    }

    /** NaN where a carrier's energy content is not known. */
    private double energy(List<String> carriers, ToDoubleFunction<String> ratio) {
        return carriers.stream()
                .mapToDouble(id -> ratio.applyAsDouble(id)
                        * project.find(id, Carrier.class)
                                .map(Carrier::energyContent)
                                .orElse(OptionalDouble.empty())
                                .orElse(Double.NaN))
                .sum();
    }

    private void checkSize() {
        var size = converter.size().orElse(null);
        if (size == null) {
            Stream.of(Running.PARAMETERS, Ageing.PARAMETERS, List.of(Certification.CO2_LIMIT))
                    .flatMap(List::stream)
                    .filter(converter::isSet)
                    .findFirst()
                    .ifPresent(parameter -> problems.error(
                            converter,
                            Size.SIZE,
                            Message.of("plant.check.needsSize", Phrases.inSentence(parameter.label()))));
            return;
        }
        var running = converter.running();
        if (Double.isInfinite(size.highest())) {
            if (running.hasLimitsOfState() && running.commitment() == Running.Commitment.WHOLE) {
                problems.error(converter, Size.MAX_SIZE, Message.of("plant.check.wholeNeedsBound"));
            } else if (converter.isSet(Certification.CO2_LIMIT)) {
                problems.error(converter, Size.MAX_SIZE, Message.of("plant.check.limitNeedsBound"));
            }
        }
        if (size.lowest() < size.highest()
                && running.commitment() == Running.Commitment.STACKS
                && converter.isSet(Running.START_COST)) {
            problems.error(converter, Running.START_COST, Message.of("plant.check.startsOfStacks"));
        }
    }
}
