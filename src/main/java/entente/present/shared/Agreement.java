package entente.present.shared;

import entente.model.accounts.TimeBasis;
import entente.model.appraisal.Footprints;
import entente.model.plan.Plan;
import entente.model.plan.TollPayment;
import entente.present.table.DisplayTable;
import entente.present.table.DisplayTable.Cell;
import entente.present.table.FootprintTables;
import entente.project.ContractWords;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.Toll;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.economics.Economics;
import entente.project.economics.Trend;
import entente.project.parameter.Element;
import entente.project.time.Dates;
import entente.project.time.Period;
import entente.study.methods.Methods;
import entente.text.Message;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A contract or a toll that a deal makes use of, as its two parties see it.
 *
 * @param element the contract's link, or the component on which the toll is paid
 * @param seller the id of the actor who is paid
 */
public record Agreement(Plan plan, Element element, String seller, String buyer) {
    /** Less than this, in money or in goods, is a solver's rounding. */
    private static final double UNUSED = 1e-3;

    /** An agreement is also a solver's rounding if it has less than this share of both the goods and the money traded. */
    private static final double SPECK_SHARE = 1e-5;

    /** A price that the solve has chosen is stated to this many significant digits. */
    private static final int PRICE_DIGITS = 4;

    static List<Agreement> of(Plan plan) {
        var project = plan.project();
        var all = Stream.concat(
                        project.contracts().stream()
                                .map(contract ->
                                        new Agreement(plan, contract.link(), contract.seller(), contract.buyer())),
                        project.components().stream()
                                .filter(Toll::isOn)
                                .map(part -> new Agreement(plan, part, part.owner(), part.holder())))
                .filter(each -> each.quantity() > UNUSED || Math.abs(each.payment()) > UNUSED)
                .toList();
        return all.stream().filter(each -> !each.isSpeckAmong(all)).toList();
    }

    private boolean isSpeckAmong(List<Agreement> all) {
        double goods = all.stream()
                .filter(each -> each.carrier().equals(carrier()))
                .mapToDouble(Agreement::quantity)
                .sum();
        double money =
                all.stream().mapToDouble(each -> Math.abs(each.payment())).sum();
        return quantity() < SPECK_SHARE * goods && Math.abs(payment()) <= SPECK_SHARE * money;
    }

    /** A year, whatever time the project's results are shown for. A horizon of 52 weeks stays as it was solved. */
    static TimeBasis basis(Project project) {
        return TimeBasis.of(
                project.with(project.economics().with(Economics.SHOWN_PER, Economics.SHOWN_PER.fallback())));
    }

    private Project project() {
        return plan.project();
    }

    private Optional<Contract> contract() {
        return project().contract(element.id());
    }

    public boolean isToll() {
        return element instanceof Component;
    }

    Carrier carrier() {
        return element instanceof Component part
                ? project().get(Toll.carrierOf(part), Carrier.class)
                : project().carrierOf((Link) element).orElseThrow();
    }

    /** What is supplied: "Hydrogen", or "Use of Pipeline". */
    public String subject() {
        return isToll()
                ? Text.of("shared.useOf", UserText.name(element.name()))
                : UserText.name(carrier().name());
    }

    /** "Hydrogen: Reformer → Industry" */
    public String title() {
        return Text.of(
                "common.problem",
                subject(),
                Names.ofAccount(project(), seller).text() + " → "
                        + Names.ofAccount(project(), buyer).text());
    }

    /** Over one horizon. */
    public double quantity() {
        return contract()
                .map(plan::quantity)
                .orElseGet(() -> TollPayment.of(plan, (Component) element).quantity());
    }

    private double payment() {
        return contract()
                .map(plan::payment)
                .orElseGet(() -> TollPayment.of(plan, (Component) element).payment());
    }

    Cell volume() {
        return Cell.amount(basis(project()).amount(quantity()), carrier().unit());
    }

    /** For each unit that flows, with any index and without any fee. */
    Cell price() {
        return Cell.price(
                project(),
                contract().map(plan::price).orElseGet(() -> payment() / quantity()),
                carrier().unit());
    }

    /** The same agreement in each run of years in which it holds. */
    private List<Agreement> overTheYears() {
        return project().periods().stream()
                .filter(period -> period.isWholeLife()
                        || project().chronology().serviceOf(element).contains(period.firstYear()))
                .map(plan::in)
                .map(then -> new Agreement(then, then.project().get(element.id(), Element.class), seller, buyer))
                .filter(then -> then.contract().filter(Contract::isClosed).isEmpty())
                .toList();
    }

    private String years(Period period) {
        return project().chronology().hasCalendar()
                ? project().chronology().words(period).text()
                : Text.of("shared.everyYear");
    }

    public String duration() {
        var held = overTheYears().stream().map(then -> then.project().period()).toList();
        var whole = held.isEmpty()
                ? Period.WHOLE_LIFE
                : new Period(held.get(0).firstYear(), held.get(held.size() - 1).lastYear());
        int count = whole.count(project().economics().years());
        return project().chronology().hasCalendar()
                ? Text.of("shared.duration.years", count, years(whole))
                : Text.of("shared.duration.life", count);
    }

    /** Its terms in words, with the agreed price in place of any range. Years with other terms get a sentence of their own. */
    public List<String> terms() {
        var runs = new ArrayList<Map.Entry<Period, String>>();
        for (var then : overTheYears()) {
            var period = then.project().period();
            String words = then.sentence();
            int last = runs.size() - 1;
            if (last >= 0
                    && runs.get(last).getValue().equals(words)
                    && runs.get(last).getKey().lastYear() + 1 == period.firstYear()) {
                runs.set(last, Map.entry(new Period(runs.get(last).getKey().firstYear(), period.lastYear()), words));
            } else {
                runs.add(Map.entry(period, words));
            }
        }
        var sentences = new ArrayList<>(runs.stream()
                .map(run -> runs.size() == 1
                        ? run.getValue()
                        : Text.of("common.problem", years(run.getKey()), run.getValue()))
                .toList());
        if (!isToll() && project().economics().isPresentValue() && Trend.ofPrice(element) != 0) {
            sentences.add(Text.of("shared.trend", Numbers.percent(Trend.ofPrice(element))));
        }
        return sentences;
    }

    private String sentence() {
        if (element instanceof Component part) {
            return new ContractWords(project()).ofToll(part).text();
        } else if (plan.settledPrices(contract().orElseThrow()).isPresent()
                && project().study().method() == Methods.MARKET) {
            return Text.of(
                    "shared.atMarketPrices",
                    Names.ofAccount(project(), seller),
                    UserText.inSentence(carrier().name()),
                    Names.ofAccount(project(), buyer));
        }
        var own = contract().orElseThrow();
        var agreed = (own.isNegotiated()
                        ? own.fixedAt(new BigDecimal(plan.negotiatedPrice(own))
                                .round(new MathContext(PRICE_DIGITS))
                                .doubleValue())
                        : own.link())
                .resetting(Dates.PARAMETERS::contains);
        var fixed = project().with(agreed);
        return new ContractWords(fixed)
                .of(fixed.contract(own.id()).orElseThrow())
                .text();
    }

    /** The volume, the mean price and the payment of a year, for each run of years. */
    public DisplayTable figures() {
        var basis = basis(project());
        var rows = overTheYears().stream()
                .map(then -> List.of(
                        Cell.of(years(then.project().period())),
                        then.volume(),
                        then.quantity() > UNUSED ? then.price() : Cell.of("–"),
                        Cell.money(project(), basis.amount(then.payment())).stressed()));
        var headings = List.of(
                Text.of("shared.heading.years"),
                basis.named(Message.of("shared.heading.volume")).text(),
                Text.of("shared.heading.price"),
                basis.named(Message.of("report.heading.payment")).text());
        return new DisplayTable(Text.of("shared.figures"), Text.of("shared.figures.note"), headings, rows.toList());
    }

    /** A sentence on the CO₂ and the certificates that arrive with the goods. It is empty where there are none. */
    public String footprint() {
        return contract()
                .filter(any -> plan.ledger().grossCo2() > 0)
                .flatMap(own -> new Footprints(plan).of(own.link()))
                .map(own -> Text.of(
                                "shared.footprint",
                                carrier().unit(),
                                Numbers.withUnit(FootprintTables.shown(own.co2PerUnit()), "kg"))
                        + (own.certifiedShare() >= 0.005
                                ? " " + Text.of("shared.footprint.certified", Numbers.percent(own.certifiedShare(), 0))
                                : ""))
                .orElse("");
    }
}
