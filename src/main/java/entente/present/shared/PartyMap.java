package entente.present.shared;

import entente.model.plan.Addition;
import entente.present.chart.Figure;
import entente.present.chart.Palette;
import entente.present.chart.Shade;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.component.Junction;
import entente.project.component.Toll;
import entente.project.contract.Actor;
import entente.project.secrecy.ResultKind;
import entente.text.Text;
import entente.text.UserText;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The network with one box for each party and one arrow for each contract, which stays readable where the canvas would be too fine. */
public record PartyMap(List<Party> parties, List<Arrow> arrows) {
    private static final int MOST_LINES = 4;
    private static final int LONGEST_NAME = 28;

    /** The lines name its equipment. */
    record Party(String id, String name, String colour, List<String> lines) {}

    record Arrow(String from, String to, String colour, boolean isToll, List<String> lines) {}

    /** Before there is a result, or for a room that may see none: who could supply whom. */
    public static PartyMap of(Project project) {
        var arrows = project.contracts().stream()
                .filter(contract -> project.carrierOf(contract.link()).isPresent())
                .map(contract -> {
                    var carrier = project.carrierOf(contract.link()).orElseThrow();
                    return new Arrow(
                            contract.seller(),
                            contract.buyer(),
                            Palette.of(project, carrier),
                            false,
                            List.of(shortened(carrier.name())));
                });
        var tolls = project.components().stream()
                .filter(Toll::isOn)
                .map(part -> new Arrow(
                        part.owner(),
                        part.holder(),
                        Palette.of(project, project.get(part.owner(), Actor.class)),
                        true,
                        List.of(shortened(Text.of("shared.useOf", part.name())))));
        return new PartyMap(
                parties(project, List.of()),
                Stream.concat(arrows, tolls).distinct().toList());
    }

    /** With what is built, and with the volumes and prices that the audience may see. */
    public static PartyMap of(Disclosure shown) {
        var project = shown.result().project();
        if (!shown.audience().sees(ResultKind.SUPPLY)) {
            return of(project);
        }
        var known = shown.agreements();
        var arrows = Agreement.of(shown.result().plan()).stream()
                .map(each -> new Arrow(
                        each.seller(),
                        each.buyer(),
                        each.isToll()
                                ? Palette.of(project, project.get(each.seller(), Actor.class))
                                : Palette.of(project, each.carrier()),
                        each.isToll(),
                        known.stream()
                                        .anyMatch(other -> other.element()
                                                .id()
                                                .equals(each.element().id()))
                                ? List.of(
                                        shortened(each.subject()),
                                        each.volume().text(),
                                        each.price().text())
                                : List.of(shortened(each.subject()))));
        return new PartyMap(
                parties(project, shown.additions()), arrows.distinct().toList());
    }

    private static List<Party> parties(Project project, List<Addition> additions) {
        return project.actors().stream()
                .map(actor -> {
                    var lines = project.ownedBy(actor, Component.class).stream()
                            .filter(part -> !(part instanceof Junction))
                            .map(part -> {
                                double added = additions.stream()
                                        .filter(addition -> addition.part().id().equals(part.id()))
                                        .mapToDouble(Addition::added)
                                        .sum();
                                return Map.entry(
                                        added == 0,
                                        added == 0
                                                ? shortened(part.name())
                                                : Text.of(
                                                        "common.problem",
                                                        shortened(part.name()),
                                                        Names.shortSize(project, part, added)));
                            })
                            .sorted(Map.Entry.comparingByKey())
                            .map(Map.Entry::getValue)
                            .toList();
                    return new Party(
                            actor.id(),
                            shortened(actor.name()),
                            Palette.of(project, actor),
                            lines.size() <= MOST_LINES
                                    ? lines
                                    : Stream.concat(
                                                    lines.stream().limit(MOST_LINES - 1),
                                                    Stream.of(Text.of("shared.more", lines.size() - MOST_LINES + 1)))
                                            .toList());
                })
                .toList();
    }

    private static String shortened(String name) {
        return UserText.abridged(UserText.oneLine(name), LONGEST_NAME);
    }

    /** With names and arrows alone. */
    PartyMap bare() {
        return new PartyMap(
                parties.stream()
                        .map(party -> new Party(party.id, party.name, party.colour, List.of()))
                        .toList(),
                arrows.stream()
                        .map(arrow -> new Arrow(arrow.from, arrow.to, arrow.colour, arrow.isToll, List.of()))
                        .distinct()
                        .toList());
    }

    public Figure figure(String note, Shade shade) {
        var plot = new PartyMapPlot(this, shade);
        return Figure.of(Text.of("shared.map"), note, plot, shade, plot.leastHeight());
    }
}
