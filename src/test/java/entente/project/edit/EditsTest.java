package entente.project.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.present.chart.Palette;
import entente.project.Layout;
import entente.project.Project;
import entente.project.Variant;
import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.project.component.Capture;
import entente.project.component.Carrier;
import entente.project.component.Demand;
import entente.project.component.Source;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import entente.text.Message;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EditsTest {
    private final Project valley = HydrogenValley.project(24);

    private static Project add(Project project, Catalogue entry) {
        return entry.fragment(project.horizon(), Message::text)
                .into(project, Layout.Spot.ORIGIN, Optional.empty())
                .project();
    }

    @ParameterizedTest
    @EnumSource(
            value = Catalogue.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"CARBON_CAPTURE", "COMPRESSOR", "PRESSURE_VESSEL"})
    void entryAddsNoErrorAndHasItsHelp(Catalogue entry) {
        var grown = add(valley, entry);

        assertThat(grown.elements().size()).isGreaterThan(valley.elements().size());
        assertThat(Checks.of(grown)).noneMatch(Problem::isError);
        assertThat(entry.help().text()).endsWith(".");
    }

    @Test
    void loneCompressorAsksForItsPower() {
        assertThat(Checks.of(add(valley, Catalogue.COMPRESSOR)))
                .filteredOn(Problem::isError)
                .extracting(Problem::place)
                .containsExactly("compressor.power");
    }

    @Test
    void loneCaptureAsksForItsConverterAndTakesItsOwner() {
        var project = add(Removal.of(valley, Set.of("p3-capture")), Catalogue.CARBON_CAPTURE);
        assertThat(Checks.of(project)).extracting(Problem::place).containsExactly("carbon-capture.converter");

        var linked = Linking.between(
                        project,
                        new Port("carbon-capture", Port.EXHAUST, false),
                        new Port("p3-reformer", Port.EXHAUST, true))
                .made();
        assertThat(Checks.of(linked)).isEmpty();
    }

    @Test
    void carrierInAnotherUnitIsNotMixedUp() {
        var inTonnes = valley.with("hydrogen", Carrier.UNIT, new Value.Word("t"));
        var project = add(add(inTonnes, Catalogue.TANK), Catalogue.MOBILITY);

        assertThat(project.all(Carrier.class))
                .extracting(Carrier::name)
                .containsExactly("Electricity", "Hydrogen", "Natural gas", "Hydrogen (kg)");
        assertThat(project.get("mobility", Demand.class).carrier()).isEqualTo("hydrogen-2");
    }

    @Test
    void copyBringsItsSeriesWithoutOverwritingAnother() {
        var other = Project.empty().with(valley.series().get("pv").withId("grid_price"));
        var pasted = Fragment.of(valley, Set.of("grid"))
                .into(other, Layout.Spot.ORIGIN, Optional.empty())
                .project();

        var price = (Value.SeriesRef)
                pasted.get("power-grid", Source.class).values().get(Source.PRICE);
        assertThat(pasted.series().get(price.id()).values())
                .isEqualTo(valley.series().get("grid_price").values());
        assertThat(pasted.series().get("grid_price")).isEqualTo(other.series().get("grid_price"));
    }

    @Test
    void underAVariantValuesGoToItAndStructureToTheBase() {
        var variant = valley.variants().get("realistic-capture");
        var edited = add(variant.applyTo(valley), Catalogue.TANK)
                .with("p1-c1", Link.PRICE, new Value.Amount(7))
                .with("p1", Element.NAME, new Value.Word("Sun"))
                .with("p3-capture", Capture.MAX_RATE, new Value.Amount(1));
        var base = Variants.fold(valley, variant, edited);

        assertThat(base.variants().get(variant.id()).changes())
                .containsExactly(new Variant.Change("p1-c1", "price", new Value.Amount(7)));
        assertThat(base.get("p1-c1", Link.class)).isEqualTo(valley.get("p1-c1", Link.class));
        assertThat(base.get("p1", Actor.class).name()).isEqualTo("Sun");
        assertThat(base.elements()).containsKey("tank");
    }

    @Test
    void othersKeepTheirColoursWhenAnActorGoes() {
        var later = add(Palette.kept(valley, Removal.of(valley, Set.of("p1"))), Catalogue.BUYER);

        assertThat(later.actors()).extracting(actor -> Palette.of(later, actor)).doesNotHaveDuplicates();
        assertThat(Palette.all(later)).containsEntry("c2", Palette.all(valley).get("c2"));
    }

    @Test
    void shapesFollowTheClockAndTheSun() {
        var week = new Sketch(Project.empty())
                .set("horizon", "start=2025-06-19T22:00Z", "time_zone=Europe/Paris")
                .project()
                .horizon();
        var shifts = new Shape.Weekly(new Shape.Daily(10, 2, 7.5, 20), 1).over(week, 48);
        var night = new Shape.Daily(1, 0, 22, 6).over(week, 24);
        var north = new Shape.Solar(1, 45).over(week, 24);

        assertThat(DoubleStream.of(shifts.at(6), shifts.at(7), shifts.at(19), shifts.at(20), shifts.at(36)))
                .containsExactly(2.0, 6.0, 10.0, 2.0, 1.0);
        assertThat(night.sum()).isEqualTo(8);
        assertThat(north.at(2)).isZero();
        assertThat(north.peak()).isCloseTo(Math.cos(Math.toRadians(45 - 23.44)), within(0.01));
        assertThat(new Shape.Solar(1, -45).over(week, 24).sum()).isLessThan(north.sum() / 3);
    }

    @Test
    void cutAndPasteKeepsTheBaseValueAndEachVariantsOwn() {
        var cut = Fragment.of(valley, Set.of("p3"));
        var pasted = cut.into(Removal.of(valley, Set.of("p3")), Layout.Spot.ORIGIN, Optional.empty())
                .project();

        assertThat(pasted.get("reformer-carbon-capture", Capture.class).maxRate())
                .isEqualTo(1);
        assertThat(pasted.variants()
                        .get("realistic-capture")
                        .applyTo(pasted)
                        .get("reformer-carbon-capture", Capture.class)
                        .maxRate())
                .isEqualTo(0.9);
    }

    @Test
    void newCaptureTakesItsOwnersOnlyFreeConverter() {
        var bare = Removal.of(valley, Set.of("p3-capture"));
        var insertion = Catalogue.CARBON_CAPTURE
                .fragment(bare.horizon(), Message::text)
                .into(bare, Layout.Spot.ORIGIN, Optional.of("p3"));

        assertThat(Checks.of(Linking.withCapturesAttached(insertion.project(), insertion.ids())))
                .isEmpty();
    }
}
