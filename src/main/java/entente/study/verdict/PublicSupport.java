package entente.study.verdict;

import entente.model.accounts.TimeBasis;
import entente.project.Project;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.Size;
import entente.study.Result;
import entente.study.alone.Alone;
import entente.text.Message;
import entente.text.Phrases;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What grants and premiums pay for a deal, and what that buys beside every actor going alone. */
public record PublicSupport(Result result) {
    /** A saving below this share of all the CO₂ is the solvers' rounding. */
    private static final double DUST = 1e-5;

    public static boolean isIn(Project project) {
        return project.periods().stream()
                .flatMap(period -> project.in(period).components().stream())
                .anyMatch(part -> part.isSet(Size.GRANT) || part.isSet(Converter.PREMIUM));
    }

    /** In the ledger's terms. */
    public double total() {
        return result.plan().ledger().publicSupport();
    }

    /** The kilograms that the deal emits less than the actors would alone. Empty where some actor has no plan alone. */
    public OptionalDouble co2Avoided() {
        return apart().stream()
                .mapToDouble(apart -> apart.co2() - result.plan().ledger().co2())
                .findFirst();
    }

    private Optional<Alone.Apart> apart() {
        return Alone.in(result)
                .flatMap(Alone::apart)
                .filter(any -> result.project().all(Demand.class).stream().noneMatch(Demand::isOutside));
    }

    /** The support beyond what the actors would get alone, for each tonne avoided. Empty where no CO₂ is known to be avoided. */
    public OptionalDouble perTonneAvoided() {
        return co2Avoided().stream()
                .filter(avoided -> avoided > DUST * (result.plan().ledger().grossCo2() + Math.abs(avoided)))
                .map(avoided -> TimeBasis.costPerTonne(
                        result.project(), total() - apart().orElseThrow().support(), avoided))
                .findFirst();
    }

    public Message words() {
        var project = result.project();
        var basis = TimeBasis.of(project);
        var paid = Message.of("invest.support.total", basis.sum(total()));
        var buys = perTonneAvoided().isPresent()
                ? Message.of(
                        "invest.support.perTonne",
                        basis.named(Phrases.withUnit(basis.co2(co2Avoided().orElseThrow()) / 1000, "t")),
                        Phrases.roughMoney(
                                perTonneAvoided().getAsDouble(),
                                project.economics().currency()))
                : Message.of(co2Avoided().isPresent() ? "invest.support.avoidsNothing" : "invest.support.aloneUnknown");
        return Phrases.joined(" ", List.of(paid, buys));
    }
}
