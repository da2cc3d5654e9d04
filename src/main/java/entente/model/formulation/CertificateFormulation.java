package entente.model.formulation;

import entente.lp.ColumnRange;
import entente.lp.Linear;
import entente.model.Trace;
import entente.model.Trace.Measure;
import entente.project.Claims;
import entente.project.Project;
import entente.project.component.Certification;
import entente.project.component.Certification.Grade;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.Storage;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Certificates as a second flow, within each link's flow and each storage's level, and the buyers' duties to use them. */
final class CertificateFormulation {
    private record Way(String link, Grade grade) {}

    /** The columns that only count certificates and claims. Changing them moves no physical flow. */
    final BitSet columns = new BitSet();

    /** Those of the columns on which a contract pays a premium. */
    final BitSet priced = new BitSet();

    /** All certificates that are made, and all that reach a demand. */
    final Linear.Sum counted = new Linear.Sum();

    private final OperationBlock block;
    private final Project project;
    private final Map<String, ColumnRange> made = new HashMap<>();
    private final Map<Way, ColumnRange> carried = new LinkedHashMap<>();

    CertificateFormulation(OperationBlock block) {
        this.block = block;
        project = block.project;
    }

    /** Comes before the components, whose charges may count certificates. */
    void addColumns() {
        for (var converter : new Claims(project).certifiers()) {
            var grade = new Certification(converter).grade();
            block.write(converter, () -> made.put(converter.id(), traced(converter, grade, newColumns("certified"))));
            counted.add(((Rate) madeBy(converter)::at).summed(0, block.steps), block.share);
            spread(converter, converter.output(), grade, madeBy(converter));
        }
        project.all(Demand.class).stream()
                .filter(demand -> demand.isSet(Certification.DUTY))
                .forEach(demand -> block.write(demand, () -> writeDuty(demand)));
    }

    /** Gives columns to every link that certificates can reach from this component. Along a plain chain, one column serves all links. */
    private void spread(Component from, String carrier, Grade grade, ColumnRange arriving) {
        for (var link : linksOf(project.wiring().routesFrom(from), carrier)) {
            if (!carried.containsKey(new Way(link.id(), grade))) {
                block.write(
                        link,
                        () -> carried.put(
                                new Way(link.id(), grade),
                                traced(
                                        link,
                                        grade,
                                        isPlain(from, carrier) ? arriving : newColumns(Parameter.keyword(grade)))));
                var own = Objects.requireNonNull(carried.get(new Way(link.id(), grade)));
                var to = project.destination(link);
                if (link.isSet(Terms.CERTIFIED_PREMIUM)) {
                    priced.set(own.first(), own.first() + own.count());
                }
                if (to instanceof Demand) {
                    counted.add(((Rate) own::at).summed(0, block.steps), block.share);
                }
                if (to.passesOn(carrier)) {
                    spread(to, carrier, grade, own);
                }
            }
        }
    }

    /** Whether all that it makes, or gets on its one link, leaves at once on one link. */
    private boolean isPlain(Component part, String carrier) {
        return linksOf(project.wiring().routesFrom(part), carrier).size() == 1
                && (part instanceof Converter
                        || (part.stock().isEmpty()
                                && linksOf(project.wiring().routesTo(part), carrier)
                                                .size()
                                        == 1));
    }

    private List<Link> linksOf(List<Link> links, String carrier) {
        return links.stream()
                .filter(link -> project.carrierOf(link).orElseThrow().id().equals(carrier))
                .toList();
    }

    ColumnRange madeBy(Converter converter) {
        return Objects.requireNonNull(made.get(converter.id()));
    }

    private ColumnRange newColumns(String role) {
        var added = block.addSteps(role);
        columns.set(added.first(), added.first() + added.count());
        return added;
    }

    Rate addSteps(String role) {
        return newColumns(role)::at;
    }

    /** New columns, which the plan keeps. */
    Rate decide(Element element, Measure measure) {
        Rate added = addSteps(Parameter.keyword(measure));
        block.trace(element, measure, added);
        return added;
    }

    private ColumnRange traced(Element element, Grade grade, ColumnRange own) {
        block.trace(element, Measure.of(grade), own::at);
        return own;
    }

    private Rate along(List<Link> links, List<Grade> grades) {
        return Rate.sum(links.stream()
                .flatMap(link -> grades.stream().map(grade -> carried.get(new Way(link.id(), grade))))
                .filter(Objects::nonNull)
                .<Rate>map(own -> own::at)
                .toList());
    }

    /** Comes after the components, whose levels it needs. */
    void write() {
        var reached = project.routes().stream()
                .filter(link ->
                        Stream.of(Grade.values()).anyMatch(grade -> carried.containsKey(new Way(link.id(), grade))))
                .toList();
        var balanced = new HashSet<String>();
        for (var link : reached) {
            var from = project.origin(link);
            String carrier = project.carrierOf(link).orElseThrow().id();
            if (!isPlain(from, carrier)) {
                block.write(
                        link,
                        () -> block.requireAtMost(
                                along(List.of(link), List.of(Grade.values())), block.flows.along(link)));
            }
            for (var part : List.of(from, project.destination(link))) {
                if ((part.equals(from) || part.passesOn(carrier))
                        && !isPlain(part, carrier)
                        && balanced.add(part.id())) {
                    block.write(part, () -> balance(part, carrier));
                }
            }
        }
    }

    private void balance(Component part, String carrier) {
        var stocks = new ArrayList<Rate>();
        var in = linksOf(project.wiring().routesTo(part), carrier);
        for (var grade : Grade.values()) {
            var out = along(linksOf(project.wiring().routesFrom(part), carrier), List.of(grade));
            if (part instanceof Converter converter) {
                if (new Certification(converter).grade() == grade) {
                    block.requireEqual(out, madeBy(converter)::at);
                }
            } else if (in.stream().anyMatch(link -> carried.containsKey(new Way(link.id(), grade)))) {
                var gain = along(in, List.of(grade)).minus(out);
                if (part.stock().isEmpty()) {
                    block.requireEqual(gain, Rate.ZERO);
                } else {
                    var level = decide(part, Measure.of(grade));
                    boolean isCyclic = part.stock().orElseThrow().cycle() != Storage.Cycle.NONE;
                    Rate before =
                            step -> step > 0 ? level.at(step - 1) : isCyclic ? level.at(block.steps - 1) : Linear.ZERO;
                    block.requireEqual(level.minus(before), gain.times(block.horizon.stepHours()));
                    stocks.add(level);
                }
            }
        }
        if (!stocks.isEmpty()) {
            var physical = Objects.requireNonNull(block.traces.get(new Trace(part.id(), Measure.LEVEL)));
            block.requireAtMost(Rate.sum(stocks), step -> physical.at(step + 1));
        }
    }

    /** In each year, what arrives certified and what is missing make up the share of the demand. Without a penalty, nothing may be missing. */
    private void writeDuty(Demand demand) {
        var due = Rate.of(block.timeline(demand, Demand.DEMAND))
                .times(demand.values().number(Certification.DUTY));
        var lacking = due.minus(along(project.wiring().routesTo(demand), Grade.askedBy(demand)));
        var years = new Claims(project).periods(Certification.Matching.YEAR);
        if (!demand.isSet(Certification.DUTY_PENALTY)) {
            block.limitTotals(demand, Certification.DUTY, years, lacking, block.dutyShortfall(demand));
            return;
        }
        var missing = new Linear[block.steps];
        for (var year : years) {
            int steps = year.to() - year.from();
            int column = block.program.columns();
            Arrays.fill(
                    missing,
                    year.from(),
                    year.to(),
                    block.program.addColumn(
                            0, due.summed(year.from(), year.to()).valueAt(new double[0]) / steps));
            block.corrections.add(values -> values[column] =
                    Math.max(0, lacking.summed(year.from(), year.to()).valueAt(values) / steps));
        }
        block.limitTotals(demand, Certification.DUTY, years, lacking, step -> missing[step]);
        block.trace(demand, Measure.UNCERTIFIED, step -> missing[step]);
    }
}
