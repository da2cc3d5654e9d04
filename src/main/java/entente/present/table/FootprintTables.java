package entente.present.table;

import entente.model.Trace;
import entente.model.accounts.TimeBasis;
import entente.model.appraisal.Certificates;
import entente.model.appraisal.Certificates.Fate;
import entente.model.appraisal.Footprints;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.present.table.DisplayTable.Cell;
import entente.project.Claims;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Carrier;
import entente.project.component.Certification;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.parameter.Parameter;
import entente.project.time.Horizon;
import entente.project.time.Timeline;
import entente.text.Message;
import entente.text.Phrases;
import entente.text.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The CO₂ and the certificates that arrive with each product. */
public final class FootprintTables {
    private final Plan plan;
    private final Project project;
    private final TimeBasis basis;
    private final boolean certifies;

    public FootprintTables(Plan plan) {
        this.plan = plan;
        project = plan.project();
        basis = ContractTable.basis(project);
        certifies = Claims.anyIn(project);
    }

    /** What each buyer uses, and what each contract carries. It is empty where nothing has CO₂ or a certificate. */
    public DisplayTable deliveries() {
        var footprints = new Footprints(plan);
        var named = Stream.concat(
                        project.actors().stream()
                                .filter(actor ->
                                        !project.ownedBy(actor, Demand.class).isEmpty())
                                .flatMap(actor -> footprints
                                        .of(actor)
                                        .map(own -> Map.entry(
                                                Text.of("plant.deliveries.used", Names.of(project, actor)), own))
                                        .stream()),
                        project.contracts().stream()
                                .flatMap(contract -> footprints
                                        .of(contract.link())
                                        .map(own -> Map.entry(ContractTable.name(project, contract), own))
                                        .stream()))
                .toList();
        boolean hasLowCarbon = named.stream().anyMatch(each -> each.getValue().lowCarbon() > 0);
        var headings = new ArrayList<>(List.of(
                Text.of("plant.heading.delivery"),
                basis.named(Message.of("report.heading.quantity")).text(),
                Text.of("plant.heading.co2")));
        if (certifies) {
            headings.add(Text.of("plant.heading.renewable"));
        }
        if (hasLowCarbon) {
            headings.add(Text.of("plant.heading.lowCarbon"));
        }
        var rows = named.stream()
                .filter(any -> certifies || plan.ledger().grossCo2() > 0)
                .map(each -> {
                    var own = each.getValue();
                    boolean canBeCertified = new Claims(project)
                            .certifiers().stream()
                                    .anyMatch(converter -> converter
                                            .output()
                                            .equals(own.carrier().id()));
                    return List.of(
                                    Cell.of(each.getKey()),
                                    amount(own.quantity(), own.carrier()),
                                    Cell.amount(
                                                    shown(own.co2PerUnit()),
                                                    "kg/" + own.carrier().unit())
                                            .stressed(),
                                    canBeCertified ? Cell.share(own.certifiedShare()) : Cell.of("–"),
                                    canBeCertified ? Cell.share(own.lowCarbon() / own.quantity()) : Cell.of("–"))
                            .subList(0, headings.size());
                })
                .toList();
        return new DisplayTable(Text.of("plant.deliveries"), Text.of("plant.deliveries.note"), headings, rows);
    }

    /** Without a solver's dust. */
    public static double shown(double co2PerUnit) {
        return Math.abs(co2PerUnit) < 5e-4 ? 0 : co2PerUnit;
    }

    private Cell amount(double overHorizon, Carrier carrier) {
        return Cell.amount(basis.amount(overHorizon), carrier.unit());
    }

    /** Each duty, in each run of years in which it holds. */
    public DisplayTable duties() {
        var rows = new ArrayList<List<Cell>>();
        for (var listed : project.all(Demand.class)) {
            for (var period : project.periods()) {
                var then = plan.in(period);
                var demand = then.project().get(listed.id(), Demand.class);
                double hours = project.horizon().stepHours();
                double wanted =
                        hours * then.project().timeline(demand, Demand.DEMAND).sum();
                if (demand.isSet(Certification.DUTY) && wanted > 0) {
                    double arrived = hours
                            * then.project().wiring().routesTo(demand).stream()
                                    .flatMap(link -> Certification.Grade.askedBy(demand).stream()
                                            .map(grade -> then.timeline(link.id(), Trace.Measure.of(grade))))
                                    .mapToDouble(Timeline::sum)
                                    .sum();
                    double missing = hours
                            * then.timeline(demand.id(), Trace.Measure.UNCERTIFIED)
                                    .sum();
                    double seen = missing > Tolerances.AUDIT * wanted ? missing : 0;
                    rows.add(List.of(
                            Cell.of(
                                    project.hasPeriods()
                                            ? Text.of(
                                                    "common.problem",
                                                    Names.of(project, demand),
                                                    project.chronology().words(period))
                                            : Names.of(project, demand).text()),
                            Cell.share(demand.values().number(Certification.DUTY)),
                            Cell.share(arrived / wanted).stressed(),
                            amount(seen, project.get(demand.carrier(), Carrier.class)),
                            Cell.money(
                                    project,
                                    basis.amount(seen)
                                            * demand.values()
                                                    .typedNumber(Certification.DUTY_PENALTY)
                                                    .orElse(0))));
                }
            }
        }
        return new DisplayTable(
                Text.of("plant.duties"),
                "",
                List.of(
                        Text.of("plant.heading.demand"),
                        Text.of("plant.heading.duty"),
                        Text.of("plant.heading.reached"),
                        basis.named(Message.of("plant.heading.missing")).text(),
                        basis.named(Message.of("plant.heading.penalty")).text()),
                rows);
    }

    public static List<String> monthNames(Horizon horizon) {
        boolean hasYears = horizon.hours() > 366 * 24;
        return horizon.spans(Horizon.Interval.MONTH).stream()
                .map(span -> horizon.startOf(span.from()).atZone(horizon.zone()))
                .map(time -> Phrases.month(time.getMonth()).text() + (hasYears ? " " + time.getYear() : ""))
                .toList();
    }

    /** The amounts are those of the horizon's own months, and are not scaled to a year. */
    public DisplayTable months(Converter converter, List<Map<Fate, Double>> amounts) {
        var names = monthNames(project.horizon());
        return fates(
                converter,
                Text.of("plant.months", Names.of(project, converter)),
                Text.of("plant.heading.month"),
                IntStream.range(0, names.size())
                        .mapToObj(month -> Map.entry(names.get(month), amounts.get(month)))
                        .toList(),
                1);
    }

    /** One year of each period. It is empty where all years are alike. */
    public DisplayTable years(Converter converter) {
        var rows = project.periods().stream()
                .filter(any -> project.hasPeriods())
                .map(period -> {
                    Map<Fate, Double> sums = new EnumMap<>(Fate.class);
                    new Certificates(plan.in(period), converter)
                            .byMonth()
                            .forEach(month -> month.forEach((fate, amount) -> sums.merge(fate, amount, Double::sum)));
                    var matching = new Claims(project.in(period)).matching(converter);
                    return Map.entry(
                            Text.of(
                                    "plant.years.row",
                                    project.chronology().words(period),
                                    Text.of("plant.matching." + Parameter.keyword(matching))),
                            sums);
                })
                .toList();
        return fates(
                converter,
                Text.of("plant.years", Names.of(project, converter)),
                Text.of("plant.heading.years"),
                rows,
                basis.amount(1));
    }

    private DisplayTable fates(
            Converter converter,
            String title,
            String first,
            List<Map.Entry<String, Map<Fate, Double>>> amounts,
            double factor) {
        String unit = project.get(converter.output(), Carrier.class).unit();
        var rows = amounts.stream()
                .map(row -> {
                    double made = row.getValue().values().stream()
                            .mapToDouble(Double::doubleValue)
                            .sum();
                    return Stream.concat(
                                    Stream.of(Cell.of(row.getKey()), Cell.amount(factor * made, unit)),
                                    Stream.of(Fate.values())
                                            .map(fate -> made > Tolerances.LEAST_BUILT_SIZE
                                                    ? Cell.share(Math.max(
                                                            0, row.getValue().getOrDefault(fate, 0.0) / made))
                                                    : Cell.of("–")))
                            .toList();
                })
                .toList();
        return new DisplayTable(
                title,
                "",
                Stream.concat(
                                Stream.of(first, Text.of("plant.heading.made")),
                                Stream.of(Fate.values()).map(FootprintTables::label))
                        .toList(),
                rows);
    }

    public static String label(Fate fate) {
        return Text.of("plant.fate." + Parameter.keyword(fate));
    }
}
