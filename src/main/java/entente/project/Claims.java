package entente.project;

import entente.project.component.Certification;
import entente.project.component.Certification.Matching;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Source;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.economics.Economics;
import entente.project.time.Horizon;
import entente.project.time.Timeline;
import java.util.List;
import java.util.function.Predicate;

/** When power may be claimed as renewable, and for which periods, in a project as it is in one operating case. */
public record Claims(Project project) {
    public static boolean anyIn(Project project) {
        return !new Claims(project).certifiers().isEmpty();
    }

    public List<Converter> certifiers() {
        return project.all(Converter.class).stream()
                .filter(converter -> new Certification(converter).applies())
                .toList();
    }

    public Matching matching(Converter converter) {
        return new Certification(converter)
                .matchingIn(project.economics().firstYear(project.horizon())
                        + project.period().firstYear()
                        - 1);
    }

    /** The periods in which the converter's claims and its CO₂ are counted. Without matching, they are the months. */
    public List<Horizon.Span> periods(Converter converter) {
        return periods(matching(converter));
    }

    public List<Horizon.Span> periods(Matching matching) {
        var horizon = project.horizon();
        return switch (matching) {
            case STEP -> horizon.spans(Horizon.Interval.STEP);
            case HOUR -> horizon.hourSpans();
            case NONE, MONTH -> horizon.spans(Horizon.Interval.MONTH);
            case YEAR ->
                QuantitySpan.of(project, Terms.QuantityPeriod.YEAR).stream()
                        .map(year -> new Horizon.Span(year.from(), year.to()))
                        .toList();
        };
    }

    /** 1 in each step in which the source's power is cheap enough to be claimed outside the matching period, and otherwise 0. */
    public Timeline cheapSteps(Source source) {
        double carbonPrice = project.economics().values().number(Economics.CARBON_PRICE)
                * (project.economics().isPresentValue()
                        ? Math.pow(
                                1 + project.economics().values().number(Economics.CARBON_PRICE_TREND),
                                project.period().firstYear() - 1)
                        : 1);
        double atMost = source.values().typedNumber(Certification.CHEAP_BELOW).orElse(Double.NEGATIVE_INFINITY);
        double below = source.values().typedNumber(Certification.CHEAP_CARBON_FACTOR).stream()
                .map(factor -> factor * carbonPrice)
                .findFirst()
                .orElse(Double.NEGATIVE_INFINITY);
        var price = project.timeline(source, Source.PRICE);
        return Timeline.generate(price.length(), step -> price.at(step) <= atMost || price.at(step) < below ? 1 : 0);
    }

    /** The links on which an account takes this carrier from a source that passes the test: from its own, or from the outside market's. */
    public List<Link> taken(String account, String carrier, Predicate<Source> test) {
        return project.routes().stream()
                .filter(link -> project.origin(link) instanceof Source source
                        && source.carrier().equals(carrier)
                        && test.test(source)
                        && (source.isOutside() ? project.destination(link).holder() : source.owner()).equals(account))
                .toList();
    }

    public static boolean isEligible(Component component) {
        return component.isSet(Certification.ELIGIBLE);
    }
}
