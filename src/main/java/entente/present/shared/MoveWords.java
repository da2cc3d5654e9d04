package entente.present.shared;

import entente.model.accounts.TimeBasis;
import entente.negotiation.sliders.PinnedSlider;
import entente.negotiation.terms.Move;
import entente.negotiation.terms.TermChanges;
import entente.present.table.DisplayTable;
import entente.present.table.DisplayTable.Cell;
import entente.present.table.ValueWords;
import entente.project.Names;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.component.Demand;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.edit.Knob;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import entente.project.secrecy.Audience;
import entente.study.Concession;
import entente.text.Message;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The moves of a room in words, as one audience may see them. */
public record MoveWords(Project project, Audience audience, List<PinnedSlider> pins) {
    /** What was moved, from where, and to where. */
    public record Line(String what, String before, String after) {
        public String text() {
            return Text.of("common.problem", what, before.isEmpty() ? after : before + " → " + after);
        }
    }

    public static MoveWords forFacilitator(Project project) {
        return new MoveWords(project, Audience.FACILITATOR, List.of());
    }

    /** All the moves that the audience may not see share one line, which names no actor. */
    public List<Line> lines(List<Move> moves) {
        var lines = new ArrayList<>(
                moves.stream().flatMap(move -> line(move).stream()).toList());
        if (lines.size() < moves.size()) {
            lines.add(new Line(Text.of("shared.move.private"), "", Text.of("shared.move.changed")));
        }
        return lines;
    }

    public Optional<Line> line(Move move) {
        var knob = move.knob();
        if (knob.parameter(project).isEmpty() && !project.scalesSeries(knob.id(), knob.key())) {
            return Optional.empty();
        } else if (audience.sees(project, knob.id(), knob.key())) {
            return Optional.of(new Line(label(knob), value(knob, move.before()), value(knob, move.after())));
        }
        double own = knob.value(project).orElse(0);
        return own != 0
                        && move.before() instanceof Value.Amount before
                        && move.after() instanceof Value.Amount after
                        && pins.stream()
                                .anyMatch(pin -> pin.isShared() && pin.knob().equals(knob))
                ? Optional.of(new Line(label(knob), change(before.number() / own), change(after.number() / own)))
                : Optional.empty();
    }

    public String label(Knob knob) {
        return knob.parameter(project)
                .map(parameter -> {
                    var element = project.get(knob.id(), Element.class);
                    if (element.kind().isSetting()) {
                        return parameter.label().text();
                    }
                    return parameter.equals(Demand.OVERALL_SCALE)
                            ? Names.of(project, element).text()
                            : knob.label(project).text();
                })
                .orElseGet(() -> UserText.name(
                        Objects.requireNonNull(project.series().get(knob.id())).name()));
    }

    /** An outcome or a cap is given for the time that the room's figures cover. */
    public String value(Knob knob, Value value) {
        var parameter = knob.parameter(project).filter(found -> !found.equals(Demand.OVERALL_SCALE));
        if (parameter.isEmpty()) {
            return value instanceof Value.Amount factor ? change(factor.number()) : "";
        }
        var element = project.get(knob.id(), Element.class);
        var basis = TimeBasis.of(project);
        if (value instanceof Value.Amount amount
                && element instanceof Actor actor
                && Actor.OUTCOMES.contains(parameter.get())) {
            return basis.namedOutcome(actor, amount.number()).text();
        } else if (value instanceof Value.Amount amount && parameter.get().equals(StudySettings.CO2_CAP)) {
            return basis.named(Message.verbatim(Numbers.co2(basis.co2(amount.number()))))
                    .text();
        }
        return new ValueWords(project, element.with(parameter.get(), value), parameter.get()).withUnit();
    }

    private static String change(double factor) {
        return Math.abs(factor - 1) < 1e-9
                ? Text.of("shared.move.asStudied")
                : Numbers.signed(factor - 1, Numbers.percent(factor - 1));
    }

    /** Every term of the table that the audience may see, with its value before the moves: the contracts, the red lines and the what-ifs. */
    public DisplayTable inForce(Project table, List<Move> moves) {
        var present = table.inForce();
        var standing = present.elements().values().stream()
                .flatMap(element -> element.kind().parameters().stream()
                        .filter(parameter -> parameter.isTerm()
                                && present.applies(element, parameter)
                                && !(element instanceof Link
                                        && present.contractOn(element).isEmpty()))
                        .filter(parameter -> (element.isSet(parameter)
                                        && !parameter.equals(Actor.TARGET)
                                        && !parameter.equals(Actor.WALK_AWAY))
                                || parameter.equals(StudySettings.METHOD))
                        .filter(parameter -> audience.sees(present, element, parameter))
                        .map(parameter -> new Move(
                                new Knob(element.id(), parameter.key()),
                                element.values().get(parameter),
                                element.values().get(parameter))))
                .filter(term -> moves.stream().noneMatch(move -> move.knob().equals(term.knob())));
        var rows = Stream.concat(
                lines(moves).stream()
                        .map(line -> List.of(
                                Cell.of(line.what()),
                                Cell.of(line.before()),
                                Cell.of(line.after()).stressed())),
                standing.flatMap(term -> line(term).stream())
                        .map(line -> List.of(Cell.of(line.what()), Cell.of(""), Cell.of(line.after()))));
        return new DisplayTable(
                Text.of("shared.inForce"), "", Disclosure.headings("term", "before", "now"), rows.toList());
    }

    /** A row for each red line that a way out would change: the red line, what is asked, and what is offered. */
    public List<Line> offered(Concession way) {
        return Move.between(project, TermChanges.NONE, new TermChanges(way.changes())).stream()
                .flatMap(move -> line(move).stream())
                .toList();
    }
}
