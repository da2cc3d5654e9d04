package entente.report;

import static org.assertj.core.api.Assertions.assertThat;

import entente.model.Trace;
import entente.model.accounts.TimeBasis;
import entente.model.plan.Plan;
import entente.negotiation.Negotiation;
import entente.negotiation.preview.PreviewCo2Curve;
import entente.present.chart.Shade;
import entente.present.form.Field;
import entente.present.section.MinutesText;
import entente.present.section.Showing;
import entente.present.shared.MoveWords;
import entente.present.shared.RoomPage;
import entente.present.shared.RoomState;
import entente.present.table.DisplayTable;
import entente.present.table.Inputs;
import entente.project.Openness;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.component.ComponentKind;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Form;
import entente.project.parameter.Secrecy;
import entente.project.parameter.Value;
import entente.project.secrecy.Audience;
import entente.project.time.Timeline;
import entente.report.questionnaire.Questionnaire;
import entente.study.Result;
import entente.study.Run;
import entente.study.verdict.Verdict;
import entente.testing.Readings;
import entente.testing.Showcases;
import entente.text.Message;
import entente.tools.samples.Sketch;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A rival owns one component of every kind, and sells both to the reader and to a third party. Every parameter that is not declared
 * public gets a telltale value, so a new parameter is tested as soon as it is declared.
 */
class ConfidentialityTest {
    private static final String READER = "reader";
    private static final String RIVALS_CONTRACT = "to-third";

    /** Every telltale number begins with these digits. */
    private static final double TELLTALE = 8.317;

    private static final double OTHER_TELLTALE = 6.529;

    private static Result solved;

    @BeforeAll
    static void solve() {
        solved = Showcases.surveyed(Sketch.ofSteps(4)
                .set("study", "method=leximin")
                .carrier("h2", "unit=kg", "energy_content=0.0333")
                .series("own-load", "kg/h", 23.17, 41.93, 17.71, 29.39)
                .actor("rival", "walk_away=alone", "target=signable")
                .actor("third", "objective=cost", "walk_away=alone", "target=signable")
                .actor(READER, "objective=cost", "walk_away=alone", "target=signable")
                .source("wind", "power", "owner=rival", "price=21.73", "co2=37", "size=9", "capex=11000")
                .junction("bus", "power", "owner=rival")
                .outlet("dump", "power", "owner=rival")
                .converter("stack", "power", "h2", "owner=rival", "yield=18.7", "co2=1.3", "capex=97000")
                .capture("filter", "stack", "owner=rival", "capex=130")
                .storage("tank", "h2", "owner=rival", "capex=170")
                .vessel("vessel", "h2", "power", "owner=rival", "size=2")
                .compressor(
                        "pump", "h2", "power", "owner=rival", "inlet_pressure=30", "outlet_pressure=90", "capex=1900")
                .pipeline("pipe", "h2", "owner=rival", "size=200", "length=10", "cost_per_metre=70")
                .trucks("trucks", "h2", "owner=rival", "size=2", "capex=2300")
                .demand("works", "h2", "owner=rival", "demand=3.7")
                .demand("third-load", "h2", "owner=third", "demand=own-load", "fallback_price=9.37")
                .demand("reader-load", "h2", "owner=reader", "demand=10", "fallback_price=9")
                .chain("wind", "bus", "stack", "tank", "pump", "pipe")
                .chain("stack", "vessel", "works")
                .link("tank", "works")
                .link("bus", "dump")
                .link("bus", "pump")
                .link("bus", "vessel")
                .link("pump", "trucks")
                .namedLink(RIVALS_CONTRACT, "pipe", "third-load", "price=4.193")
                .namedLink("to-reader", "trucks", "reader-load", "price=5")
                .project());
    }

    private static boolean isRivals(Project project, Element element) {
        return element instanceof Link link
                ? isRivals(project, project.origin(link)) && isRivals(project, project.destination(link))
                : Set.of("rival", "third").contains(element instanceof Component part ? part.owner() : element.id());
    }

    /** A number of these digits within the parameter's range. A small whole number has no digits to tell by, and only differs. */
    private static double number(Parameter parameter, double digits) {
        var range = parameter.range();
        return Stream.of(0, -1, -2, -3, 1, 2, 3, 4)
                .mapToDouble(power ->
                        BigDecimal.valueOf(digits).scaleByPowerOfTen(power).doubleValue())
                .filter(number -> range.contains(number)
                        && (parameter.form() != Form.WHOLE_NUMBER || number == Math.rint(number)))
                .findFirst()
                .orElse(digits == TELLTALE ? range.highest() : range.highest() - 1);
    }

    private static Value telltale(Project project, Element element, Parameter parameter, double digits) {
        var own = element.values().get(parameter);
        var options = new Field(project, element, parameter).options();
        return switch (parameter.form()) {
            case NUMBER, WHOLE_NUMBER, NUMBER_OR_SERIES ->
                own instanceof Value.SeriesRef ? own : new Value.Amount(number(parameter, digits));
            case RATIOS -> new Value.Ratios(Map.of("gas", digits));
            case CURVE -> new Value.Word("0.5:" + digits + ",1:9");
            case PRESSURES -> new Value.Word(10 * digits + ",99");
            case TEXT -> new Value.Word("secret " + digits);
            case CHOICE, FLAG -> options.get(digits == TELLTALE ? 0 : options.size() - 1);
            case CARRIER, ACTOR, COMPONENT, PROGRAMME, TIME, TIME_ZONE, CURRENCY, UNIT, COLOUR -> own;
        };
    }

    /** The solved plan, as if it had come from a project in which the rivals' private values are telltales. */
    private static Result planted(double digits, boolean withContract) {
        var project = solved.project();
        for (var element : solved.project().elements().values()) {
            for (var parameter : element.kind().parameters()) {
                if (isRivals(solved.project(), element)
                        && parameter.secrecy() != Secrecy.PUBLIC
                        && !parameter.isDerived()
                        && (withContract
                                || parameter.secrecy() == Secrecy.OWN
                                || !element.id().equals(RIVALS_CONTRACT))) {
                    project = project.with(
                            element.id(), parameter, telltale(solved.project(), element, parameter, digits));
                }
            }
        }
        var told = new Sketch(project)
                .series("own-load", "kg/h", digits, 10 * digits, digits, digits)
                .project();
        // The telltales switch on features of which the solved plan has no timelines.
        var timelines = new HashMap<>(solved.plan().timelines());
        told.elements()
                .keySet()
                .forEach(id -> Stream.of(Trace.Measure.values())
                        .forEach(measure -> timelines.putIfAbsent(
                                new Trace(id, measure),
                                Timeline.constant(told.horizon().steps(), 0))));
        return solved.withPlan(new Plan(
                told, solved.plan().sizes(), timelines, solved.plan().of(told).ledger(), solved.proof()));
    }

    private interface Reading {
        String of(Result result) throws IOException;
    }

    /** @param showsContracts whether its readers may know the terms of every contract */
    private record Paper(String name, boolean showsContracts, Reading reading) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static Run kept(Result result) {
        return new Run("kept", Message.verbatim("Deal"), "", Instant.EPOCH, result, true, "");
    }

    /** A room that has moved every private value to that of the result. */
    private static Negotiation room(Result result) {
        var room = new Negotiation();
        room.takeUp(solved.project());
        room.move(table -> result.project().withSeries(table.series()));
        return room;
    }

    private static String projected(Result result, Audience audience) throws IOException {
        var text = new StringBuilder();
        for (var status : RoomState.Status.values()) {
            var state = new RoomState(
                    solved.project(),
                    result.project(),
                    room(result).movesInForce(),
                    List.of(),
                    status,
                    Optional.of(result),
                    Optional.of(solved),
                    Optional.empty(),
                    Optional.empty(),
                    PreviewCo2Curve.NONE,
                    List.of(),
                    List.of(kept(solved), kept(result)),
                    Optional.empty());
            for (var view : RoomPage.View.values()) {
                var page = RoomPage.of(state, view, audience);
                text.append(List.of(page.title(), page.headline(), page.remark(), page.facts()));
                page.bars().forEach(bar -> text.append(List.of(bar.name(), bar.outcome(), bar.change(), bar.remark())));
                page.tables()
                        .forEach(table -> text.append(List.of(
                                table.title(),
                                table.note(),
                                table.headings(),
                                table.rows().stream()
                                        .flatMap(List::stream)
                                        .map(DisplayTable.Cell::text)
                                        .toList())));
                if (page.picture().isPresent() && status == RoomState.Status.EXACT) {
                    text.append(Readings.ofPdf(
                            Pictures.pdf(page.picture().get().figure().apply(Shade.LIGHT))));
                }
            }
        }
        return text.toString();
    }

    static Stream<Paper> papers() {
        var papers = new ArrayList<Paper>();
        var reader = solved.project().get(READER, Actor.class);
        for (var audience : List.of(Audience.EVERYONE, Audience.of(reader))) {
            String name = " for " + audience.party().orElse("everyone");
            papers.add(new Paper(
                    "report" + name,
                    false,
                    result -> Readings.ofPdf(Report.of(Showing.of(result, "").to(audience)))));
            papers.add(new Paper(
                    "workbook" + name,
                    false,
                    result -> Readings.ofWorkbook(
                            Spreadsheets.workbook(Showing.of(result, "").to(audience)))));
            papers.add(new Paper(
                    "term sheet" + name,
                    false,
                    result -> Readings.ofPdf(TermSheet.of(
                            kept(result),
                            new MinutesText(solved.project(), room(result).minutes(), List.of()),
                            audience))));
        }
        for (var openness : List.of(Openness.TERMS, Openness.DEAL_ONLY)) {
            var audience = Audience.inRoom(openness);
            papers.add(new Paper(
                    "projector, " + openness, openness == Openness.TERMS, result -> projected(result, audience)));
            papers.add(new Paper(
                    "minutes, " + openness,
                    openness == Openness.TERMS,
                    result -> Readings.ofPdf(Report.minutes(
                            new MinutesText(
                                    solved.project(), room(result).minutes(), List.of(kept(solved), kept(result))),
                            audience))));
        }
        papers.add(new Paper(
                "questionnaire", false, result -> Readings.ofWorkbook(Questionnaire.of(result.project(), reader))));
        return papers.stream();
    }

    private static List<String> telltalesIn(String text) {
        return Readings.digitsIn(text).stream()
                .filter(digits -> digits.startsWith("8317") || digits.equals("832"))
                .toList();
    }

    /** As solved, and for a year. */
    private static List<Double> privateResults(boolean withContract) {
        var plan = solved.plan();
        var figures = new ArrayList<>(
                List.of(plan.ledger().totalCost(), solved.scales().get("third").walkAway()));
        for (String id : List.of("rival", "third")) {
            var actor = solved.project().get(id, Actor.class);
            figures.addAll(List.of(
                    plan.outcome(actor),
                    solved.scales().get(id).target(),
                    new Verdict(solved).gain(actor).orElseThrow()));
        }
        if (withContract) {
            var contract = solved.project().contract(RIVALS_CONTRACT).orElseThrow();
            figures.addAll(List.of(plan.quantity(contract), plan.payment(contract), plan.price(contract)));
        }
        return figures;
    }

    private static boolean shows(String text, double result) {
        return Readings.shows(text, result)
                || Readings.shows(text, TimeBasis.of(solved.project()).money(result));
    }

    @Test
    void rivalHasEveryKindOfComponent() {
        assertThat(solved.project().components().stream()
                        .filter(part -> part.owner().equals("rival"))
                        .map(Component::kind))
                .containsAll(List.of(ComponentKind.values()));
    }

    @ParameterizedTest
    @MethodSource("papers")
    void holdsNoPrivateParameter(Paper paper) throws IOException {
        String text = paper.reading.of(planted(TELLTALE, !paper.showsContracts));

        assertThat(text).contains(READER).doesNotContain("secret");
        assertThat(telltalesIn(text)).as(text).isEmpty();
    }

    /** Choices, flags and small whole numbers have no digits to tell by. */
    @Test
    void inputsThatOthersSeeAreTheSameWhateverThePrivateOnesAre() throws IOException {
        var reader = solved.project().get(READER, Actor.class);
        for (var audience : List.of(
                Audience.EVERYONE,
                Audience.of(reader),
                Audience.inRoom(Openness.TERMS),
                Audience.inRoom(Openness.DEAL_ONLY))) {
            var seen = new HashSet<List<Object>>();
            for (double digits : List.of(TELLTALE, OTHER_TELLTALE)) {
                var result = planted(digits, audience.reach() != Audience.Reach.TERMS);
                var inputs = new Inputs(result.project(), audience);
                seen.add(List.of(
                        inputs.all(),
                        inputs.inBrief(),
                        inputs.series(),
                        new MoveWords(solved.project(), audience, List.of())
                                .inForce(result.project(), room(result).movesInForce()),
                        Readings.ofWorkbook(Questionnaire.of(result.project(), reader))));
            }

            assertThat(seen).as("%s", audience).hasSize(1);
        }
    }

    @ParameterizedTest
    @MethodSource("papers")
    void holdsNoPrivateResult(Paper paper) throws IOException {
        // The year of the document's date is no result, whatever its digits.
        String text = paper.reading
                .of(solved)
                .replace(Year.now(ZoneId.systemDefault()).toString(), "");

        assertThat(privateResults(!paper.showsContracts)).as(text).noneMatch(result -> shows(text, result));
    }

    @Test
    void theSameSearchFindsThemWhereTheyMayBe() throws IOException {
        var told = planted(TELLTALE, true).project();
        String own = Readings.ofWorkbook(Questionnaire.of(told, told.get("rival", Actor.class)));
        String whole = Readings.ofPdf(Report.of(solved, "")) + Readings.ofWorkbook(Spreadsheets.workbook(solved, ""));

        assertThat(telltalesIn(own)).hasSizeGreaterThan(200);
        assertThat(privateResults(true)).allMatch(result -> shows(whole, result));
        assertThat(whole).contains("Confidential");
        assertThat(shows(
                        projected(solved, Audience.inRoom(Openness.EVERYTHING)),
                        solved.plan().outcome(solved.project().get("rival", Actor.class))))
                .isTrue();
    }
}
