package entente.project.check;

import entente.project.Project;
import entente.project.Units;
import entente.project.contract.Terms;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Unit;
import entente.project.parameter.Value;
import entente.project.time.Series;
import entente.text.Message;
import entente.text.Phrases;
import entente.text.UserText;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;

/** Checks that each series holds numbers, and that it covers the horizon and suits each parameter that uses it. */
record SeriesChecks(Project project, Problems problems) {

    void run(boolean horizonIsSound) {
        project.series().values().forEach(this::checkNumbers);
        // Hundreds of components may use one series in one way, and the window checks after every edit.
        var sound = new HashSet<List<Object>>();
        for (var element : project.elements().values()) {
            for (var parameter : element.kind().parameters()) {
                if (element.values().get(parameter) instanceof Value.SeriesRef reference) {
                    var series = project.series().get(reference.id());
                    if (series != null) {
                        boolean covers = horizonIsSound && checkCover(series);
                        if (horizonIsSound && !covers && parameter.equals(Terms.INDEX)) {
                            problems.error(
                                    element,
                                    parameter,
                                    Message.of("contract.check.shortIndex", Phrases.quoted(series.name())));
                        }
                        var use =
                                List.<Object>of(series.id(), Units.of(project, element, parameter), parameter.range());
                        if (!sound.contains(use) && checkUnit(element, parameter, series) && covers) {
                            checkRange(element, parameter, series);
                            if (!problems.concern(element, parameter)) {
                                sound.add(use);
                            }
                        }
                    }
                }
            }
        }
    }

    private void checkNumbers(Series series) {
        int[] faulty = IntStream.range(0, series.values().length())
                .filter(index -> !Double.isFinite(series.values().at(index)))
                .toArray();
        if (faulty.length > 0) {
            var when =
                    Phrases.moment(series.startOf(faulty[0]), project.horizon().zone());
            error(series, ".values", Message.of("check.series.notANumber", faulty.length, faulty[0] + 1, when));
        }
    }

    private boolean checkCover(Series series) {
        var horizon = project.horizon();
        if (series.covers(horizon)) {
            return true;
        }
        if (series.values().length() == 0) {
            error(series, "", Message.of("check.series.empty"));
            return false;
        }
        long steps = Duration.between(horizon.start(), series.end()).toMinutes() / horizon.stepMinutes();
        var remedy = series.start().isAfter(horizon.start()) || steps < 1
                ? Message.of("check.series.moveHorizon", series.start())
                : Message.of("check.series.shortenHorizon", Long.toString(steps));
        error(
                series,
                "",
                Message.of(
                        "check.series.short",
                        Phrases.moment(series.start(), horizon.zone()),
                        Phrases.moment(series.end(), horizon.zone()),
                        horizon.describe(0),
                        horizon.describe(horizon.steps()),
                        remedy));
        return false;
    }

    private boolean checkUnit(Element element, Parameter parameter, Series series) {
        var needed = Units.of(project, element, parameter);
        if (needed.isEmpty()) {
            return false;
        }
        boolean fits = Unit.conversion(series.unit(), needed.get()).isPresent();
        if (!fits) {
            var label = new ValueCheck(project, element, parameter).label();
            problems.error(
                    element,
                    parameter,
                    Message.of(
                            "check.series.wrongUnit",
                            label,
                            unitName(needed.get()),
                            Phrases.quoted(series.id()),
                            unitName(series.unit())));
        }
        return fits;
    }

    private static Message unitName(String unit) {
        return unit.isBlank() ? Message.of("check.noUnit") : Message.verbatim(UserText.shortened(unit, 60));
    }

    private void checkRange(Element element, Parameter parameter, Series series) {
        var numbers = project.timeline(element, parameter);
        var check = new ValueCheck(project, element, parameter);
        IntStream.range(0, numbers.length())
                .filter(step ->
                        Double.isFinite(numbers.at(step)) && !parameter.range().contains(numbers.at(step)))
                .findFirst()
                .ifPresent(step -> problems.error(
                        element,
                        parameter,
                        Message.of(
                                "check.series.outOfRange",
                                Phrases.quoted(series.id()),
                                check.label(),
                                check.withUnit(numbers.at(step)),
                                project.horizon().describe(step),
                                check.allowed(numbers.at(step)))));
    }

    private void error(Series series, String key, Message message) {
        problems.add(Problem.error(Message.of("check.series", series.name()), "series." + series.id() + key, message));
    }
}
