package entente.exchange.pypsa;

import entente.exchange.draft.DraftElement;
import entente.exchange.draft.ProjectDraft;
import entente.project.check.BadInput;
import entente.project.component.Size;
import entente.project.economics.Economics;
import entente.project.parameter.Range;
import entente.text.Phrases;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeSet;

/** Turns PyPSA's nominal capacities and capital costs into sizes and investments. */
final class Capacities {
    private final ProjectDraft draft;
    private final Snapshots snapshots;
    private final double rate;

    /**
     * Sets the economics. A capital cost covers the whole horizon, as an annualised investment does. Where running costs are
     * weighted by more than a step's length, only a present value over one year can repeat them.
     */
    Capacities(ProjectDraft draft, Snapshots snapshots, List<Asset> assets) throws BadInput {
        this.draft = draft;
        this.snapshots = snapshots;
        var rates = new TreeSet<Double>();
        for (var asset : assets) {
            if (asset.differs("overnight_cost", Double.NaN)) {
                rates.add(asset.number("discount_rate", 0));
            }
        }
        rate = isAnnualised() && rates.size() == 1 && Range.SHARE.contains(rates.first()) ? rates.first() : 0;
        draft.economics.set(Economics.INTEREST_RATE, rate);
        if (!isAnnualised()) {
            draft.economics
                    .set(Economics.BASIS, Economics.Basis.PRESENT_VALUE)
                    .set(Economics.YEARS, 1)
                    .set(Economics.REPEATS, snapshots.repeats())
                    .set(
                            Economics.SHOWN_PER,
                            Math.abs(snapshots.years() - 1) < 0.01
                                    ? Economics.ShownPer.YEAR
                                    : Economics.ShownPer.STUDY);
        }
    }

    private boolean isAnnualised() {
        return snapshots.repeats() == 1;
    }

    /** The prefix is p_nom or e_nom. Empty where the solve chooses the capacity. */
    static OptionalDouble fixed(Asset asset, String prefix) throws BadInput {
        return asset.flag(prefix + "_extendable", false)
                ? OptionalDouble.empty()
                : OptionalDouble.of(asset.number(prefix, 0));
    }

    /** The scale is the part's size for each unit of the nominal capacity. PyPSA charges nothing for a fixed capacity. */
    void size(DraftElement part, Asset asset, String prefix, double scale) throws BadInput {
        double installed = asset.number(prefix, 0);
        if (fixed(asset, prefix).isPresent()) {
            part.standingAt(scale * installed);
            return;
        }
        double chosen = asset.number(prefix + "_set", Double.NaN);
        double least = Double.isNaN(chosen) ? Math.max(0, asset.number(prefix + "_min", 0)) : chosen;
        double most = Double.isNaN(chosen) ? asset.number(prefix + "_max", Double.POSITIVE_INFINITY) : chosen;
        double module = asset.number(prefix + "_mod", 0);
        if (asset.number(prefix + "_min", 0) < 0) {
            draft.remarks.approximated(asset.subject, "outOfRange", prefix + "_min");
        }
        // PyPSA's objective deducts the cost of all that is installed, even of what the solve takes away again.
        double existing =
                module > 0 ? module * Math.floor(Math.min(installed, least) / module) : Math.min(installed, least);
        part.optimisedBetween(scale * least, scale * most).set(Size.EXISTING, scale * existing);
        if (module > 0) {
            part.set(Size.UNIT_SIZE, scale * module);
        }
        double cost = price(part, asset, scale);
        if (installed > existing && cost != 0) {
            draft.remarks.restated(
                    asset.subject, "pypsa.installed", prefix, Phrases.exactMoney(cost * (installed - existing), "EUR"));
        }
    }

    /** Returns what PyPSA charges for one unit of nominal capacity over the horizon. */
    private double price(DraftElement part, Asset asset, double scale) throws BadInput {
        double overnight = asset.number("overnight_cost", Double.NaN);
        double lifetime = Double.isNaN(overnight) ? 1 : asset.number("lifetime", Double.POSITIVE_INFINITY);
        double cost = asset.number("fom_cost", 0)
                + (Double.isNaN(overnight)
                        ? asset.number("capital_cost", 0)
                        : overnight * annuity(asset.number("discount_rate", 0), lifetime) * snapshots.years());
        if (cost < 0) {
            draft.remarks.leftOut(asset.subject, "outOfRange", "capital_cost");
            return 0;
        }
        double years = isAnnualised() && Size.LIFETIME.range().contains(lifetime) ? lifetime : 1;
        part.set(Size.LIFETIME, years)
                .set(Size.CAPEX, cost / scale / (isAnnualised() ? annuity(rate, years) * snapshots.years() : 1));
        return cost;
    }

    private static double annuity(double rate, double years) {
        return rate == 0 ? 1 / years : rate / (1 - Math.pow(1 + rate, -years));
    }
}
