package entente.present.shared;

import entente.model.accounts.TimeBasis;
import entente.model.plan.Addition;
import entente.model.plan.Plan;
import entente.present.Summary;
import entente.present.table.DisplayTable;
import entente.present.table.DisplayTable.Cell;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Carrier;
import entente.project.contract.Actor;
import entente.project.parameter.Parameter;
import entente.project.secrecy.Audience;
import entente.project.secrecy.ResultKind;
import entente.study.Result;
import entente.study.Standing;
import entente.study.alone.Alone;
import entente.study.verdict.Verdict;
import entente.text.Message;
import entente.text.Text;
import entente.text.UserText;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A result as one audience may see it. What that audience may not know is left out: a text is then empty, and a table has no rows. */
public record Disclosure(Result result, Audience audience) {
    private Project project() {
        return result.project();
    }

    private Plan plan() {
        return result.plan();
    }

    private String name(String actor) {
        return Names.ofAccount(project(), actor).text();
    }

    /** Whether they would sign, with no more names and amounts than the audience may know. */
    public String verdict() {
        if (audience.seesEverything()) {
            return new Summary(result).verdict();
        }
        var verdict = new Verdict(result);
        if (!refusing().isEmpty() && audience.sees(ResultKind.SATISFACTION)) {
            return Text.of("shared.verdict.named", Names.all(project(), refusing()));
        } else if (verdict.grade() == Verdict.Grade.UNSTABLE && audience.sees(ResultKind.SATISFACTION)) {
            return Text.of("shared.verdict.group");
        }
        return Text.of("shared.verdict." + outcomeKey());
    }

    /** The same in a word or two, for a table. */
    String shortVerdict() {
        return !refusing().isEmpty() && audience.sees(ResultKind.SATISFACTION)
                ? Text.of("shared.short.named", Names.all(project(), refusing()))
                : Text.of("shared.short."
                        + (audience.sees(ResultKind.SATISFACTION)
                                        && new Verdict(result).grade() == Verdict.Grade.UNSTABLE
                                ? "group"
                                : outcomeKey()));
    }

    /** Whether the study has found nothing against signing. */
    public boolean isSignable() {
        return !List.of("no", "noTrade").contains(outcomeKey());
    }

    private String outcomeKey() {
        var grade = new Verdict(result).grade();
        if (grade.compareTo(Verdict.Grade.UNSTABLE) <= 0) {
            return "no";
        }
        return Agreement.of(plan()).isEmpty() && !project().contracts().isEmpty()
                ? "noTrade"
                : Parameter.keyword(grade);
    }

    /** Those below their walk-away value, and those who would do better alone. */
    List<Actor> refusing() {
        var alone = new Verdict(result).betterAlone();
        return result.standings().stream()
                .filter(standing -> standing.refuses() || alone.contains(standing.actor()))
                .map(Standing::actor)
                .toList();
    }

    /** The actors' bars, with their changes from an earlier result. */
    public List<SatisfactionBar> bars(Optional<Result> earlier) {
        return SatisfactionBar.of(result, earlier).stream()
                .filter(bar -> audience.sees(ResultKind.SATISFACTION, bar.id()))
                .map(bar -> audience.sees(ResultKind.ACCOUNTS, bar.id())
                        ? bar
                        : bar.withoutAmounts(earlier.stream()
                                .flatMap(other -> other.standings().stream())
                                .filter(standing -> standing.actor().id().equals(bar.id()))
                                .flatMapToDouble(standing -> standing.satisfaction().stream())
                                .findFirst()))
                .toList();
    }

    /** "252 t" */
    public String co2() {
        return audience.sees(ResultKind.TOTAL_CO2)
                ? Cell.bookedCo2(project(), plan().ledger().co2()).text()
                : "";
    }

    /** A sentence on the CO₂ of all together, and one on what they would emit without the deal. */
    public String co2Sentences() {
        var span = TimeBasis.of(project()).span();
        var apart = Alone.in(result)
                .flatMap(Alone::apart)
                .map(alone -> " "
                        + Text.of(
                                "shared.co2.alone",
                                Cell.bookedCo2(project(), alone.co2()).text(),
                                span));
        return co2().isEmpty() ? "" : Text.of("shared.co2", co2(), span) + apart.orElse("");
    }

    /** The equipment that the deal adds, in the order of the years. */
    List<Addition> additions() {
        return Addition.builtBy(plan()).stream()
                .filter(any -> audience.sees(ResultKind.BUILDING))
                .sorted(Comparator.comparing(addition -> addition.stage().fromYear()))
                .toList();
    }

    public DisplayTable builds() {
        var rows = additions().stream()
                .map(addition -> List.of(
                        Cell.of(name(addition.part().owner())),
                        Cell.of(UserText.name(addition.part().name())),
                        Cell.of(addition.part()
                                .explainSize(
                                        Names.shortSize(project(), addition.part(), addition.added()),
                                        addition.added(),
                                        id -> project().get(id, Carrier.class))
                                .text()),
                        Cell.of(
                                project().chronology().hasCalendar()
                                        ? Integer.toString(addition.stage().fromYear())
                                        : Text.of("shared.atStart"))));
        return new DisplayTable(Text.of("shared.builds"), "", headings("who", "what", "size", "when"), rows.toList());
    }

    public DisplayTable supplies() {
        var rows = Agreement.of(plan()).stream()
                .filter(any -> audience.sees(ResultKind.SUPPLY))
                .map(each ->
                        List.of(Cell.of(name(each.seller())), Cell.of(name(each.buyer())), Cell.of(each.subject())))
                .distinct();
        return new DisplayTable(
                Text.of("shared.supplies"), "", headings("supplier", "customer", "what"), rows.toList());
    }

    /** The contracts and tolls whose terms the audience may know. */
    public List<Agreement> agreements() {
        return Agreement.of(plan()).stream()
                .filter(each -> audience.sees(ResultKind.DELIVERY, each.seller(), each.buyer()))
                .toList();
    }

    /** One row for each of those, as a mean over the years. */
    public DisplayTable deliveries() {
        var rows = agreements().stream()
                .map(each -> List.of(
                        Cell.of(name(each.seller()) + " → " + name(each.buyer())),
                        Cell.of(each.subject()),
                        each.volume(),
                        each.price()));
        var headings = List.of(
                Text.of("report.heading.contract"),
                Text.of("shared.heading.what"),
                Agreement.basis(project())
                        .named(Message.of("shared.heading.volume"))
                        .text(),
                Text.of("shared.heading.price"));
        return new DisplayTable(
                Text.of("report.contracts"),
                project().hasPeriods() ? Text.of("shared.deliveries.mean") : "",
                headings,
                rows.toList());
    }

    /** What the figures on the map of the parties mean. */
    public String mapNote() {
        return ((additions().isEmpty() ? "" : Text.of("shared.map.sizes"))
                        + (agreements().isEmpty()
                                ? ""
                                : " "
                                        + Text.of(
                                                "shared.map.volumes",
                                                Agreement.basis(project()).span())))
                .strip();
    }

    static List<String> headings(String... keys) {
        return Stream.of(keys).map(key -> Text.of("shared.heading." + key)).toList();
    }
}
