package entente.model.audit;

import entente.model.Trace;
import entente.model.accounts.Ledger;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.Stage;
import entente.project.component.Ageing;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.GasStorage;
import entente.project.component.Size;
import entente.project.time.OperatingCase;
import entente.project.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Works out again what each stage adds to a size, and what that costs, is granted and emits over the project's life. */
record BuildingAudit(Plan plan, Findings findings, Function<String, Purse> purses) {
    /**
     * The CO₂ of building a component.
     *
     * @param once of building all of it once
     * @param counted in the ledger
     */
    record Embodied(double once, double counted) {}

    /** Enters the component's money in its owner's purse. */
    Embodied enter(Component component) {
        var project = plan.project();
        var chronology = project.chronology();
        var years = Years.of(project);
        var purse = purses.apply(component.owner());
        double before = component.size().orElseThrow().existing();
        double compressorBefore = 0;
        var embodied = new Embodied(0, 0);
        for (var stage : chronology.stages()) {
            var period = chronology.firstPeriodOf(stage);
            var part = project.in(period).get(component.id(), Component.class);
            var size = part.size().orElseThrow();
            int first = period.firstYear() - 1;
            int last = Math.max(
                    first, Math.min(years.life(), chronology.serviceOf(part).lastYear()));
            double now = plan.size(part.id(), period);
            double added = now - before > (period.isWholeLife() ? 1e-9 : 1e-6) * before ? now - before : 0;
            double compressor = part instanceof GasStorage
                    ? plan.timeline(new Trace(
                                    part.id(),
                                    Trace.Measure.COMPRESSOR,
                                    new OperatingCase(
                                            period,
                                            project.scenariosOrBase().get(0).id())))
                            .at(0)
                    : 0;
            if (!period.isWholeLife()) {
                checkSizes(part, stage, before, now, size);
                findings.atMost(part, "compressor that shrinks", 0, compressorBefore, compressor);
            }
            double investment = size.cost().of(added)
                    + (part instanceof GasStorage
                            ? (compressor - compressorBefore) * part.values().number(GasStorage.COMPRESSOR_CAPEX)
                            : 0);
            double standing = first == 0 && size.keepsUpExisting() ? size.cost().of(size.existing()) : 0;
            purse.invest(investment, size.lifetime(), first, last, true);
            if (part instanceof Converter converter && converter.isSet(Ageing.STACK_SHARE)) {
                purse.replace(
                        investment * converter.values().number(Ageing.STACK_SHARE),
                        size.lifetime(),
                        stackYears(converter, first, last),
                        last);
            }
            purse.pay(size.upkeep() * (investment + standing), years.yearly(first, last), true);
            double due = part.values().number(Size.GRANT) * investment;
            double withheld = SupportAudit.booked(plan, part, Ledger.Category.GRANT_WITHHELD, Period.from(first + 1));
            findings.atMost(part, "grant withheld", 0, Math.abs(withheld), due, investment);
            if (due != 0) {
                purse.invest(withheld - due, size.lifetime(), first, last, false);
            }
            double co2 = size.co2().of(added);
            embodied = new Embodied(
                    embodied.once() + co2, embodied.counted() + co2 * years.built(size.lifetime(), last - first));
            before = now;
            compressorBefore = compressor;
        }
        findings.equal(component, "last size", 0, plan.size(component.id()), before);
        return embodied;
    }

    /** The years at whose end the running hours reach the stack's lifetime, unless the whole plant is built again or given up then. */
    private List<Integer> stackYears(Converter converter, int first, int last) {
        double[] builds = new Years(plan.project(), 0)
                .invested(converter.size().orElseThrow().lifetime(), first, last);
        double lifetime = converter.values().number(Converter.LIFETIME_HOURS);
        var years = new ArrayList<Integer>();
        double run = 0;
        for (int year = first + 1; year < last; year++) {
            double hours = new Ageing(converter).hoursIn(year);
            run = builds[year] > 0 ? 0 : run + hours;
            while (run >= lifetime) {
                years.add(year);
                run = hours >= lifetime ? run - lifetime : 0;
            }
        }
        return years;
    }

    /** A size never shrinks, grows only to an allowed size, and is the same in all periods and scenarios of its stage. */
    private void checkSizes(Component part, Stage stage, double before, double now, Size size) {
        var project = plan.project();
        findings.atMost(part, "size that shrinks", 0, before, now);
        if (now > before * (1 + Tolerances.AUDIT) + Tolerances.AUDIT) {
            findings.atMost(part, "smallest size", 0, size.leastBuilt(), now);
        }
        project.operatingCases().stream()
                .filter(each -> project.chronology().stageOf(each.period()).equals(stage))
                .forEach(each -> findings.equal(
                        part,
                        "size within a stage",
                        0,
                        plan.timeline(new Trace(part.id(), Trace.Measure.SIZE, each))
                                .at(0),
                        now));
    }
}
