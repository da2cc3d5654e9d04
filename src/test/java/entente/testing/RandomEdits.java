package entente.testing;

import entente.present.chart.Palette;
import entente.present.diagram.Placement;
import entente.present.form.Field;
import entente.project.Ids;
import entente.project.Layout;
import entente.project.Project;
import entente.project.Variant;
import entente.project.check.Checks;
import entente.project.component.Component;
import entente.project.contract.Actor;
import entente.project.edit.Catalogue;
import entente.project.edit.Fragment;
import entente.project.edit.Linking;
import entente.project.edit.Ownership;
import entente.project.edit.Port;
import entente.project.edit.References;
import entente.project.edit.Removal;
import entente.project.edit.Variants;
import entente.project.parameter.Element;
import entente.project.time.Series;
import entente.project.time.Timeline;
import entente.text.Message;
import entente.text.Text;
import entente.ui.state.Document;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded edits of every sort that the window makes, careless ones too. */
public record RandomEdits(Random random, Document document) {
    private static final List<String> TEXTS = List.of(
            "",
            "0",
            "12.5",
            "1,5",
            "1,000",
            "-3",
            "90 %",
            "1e999",
            "NaN",
            "2 GW",
            "optimised",
            "Électricité \"=1+1\"\t😀",
            "a\\b\n{0}",
            "Hydrogen: 2");

    public void next() {
        var project = document.project();
        var placed = Stream.<Element>concat(project.actors().stream(), project.components().stream())
                .map(Element::id)
                .toList();
        var some = Stream.generate(() -> any(placed))
                .limit(1 + random.nextInt(3))
                .flatMap(Optional::stream)
                .collect(Collectors.toSet());
        var actor = any(project.actors()).map(Actor::id);
        switch (random.nextInt(14)) {
            case 0, 1 ->
                insert(pick(List.of(Catalogue.values())).fragment(Checks.usableHorizon(project), Message::text), actor);
            case 2 -> insert(Fragment.of(project, some), actor.filter(id -> random.nextBoolean()));
            case 3 ->
                edit(now -> Palette.kept(
                        now, Removal.of(now, any(placed).map(Set::of).orElse(Set.of()))));
            case 4 -> edit(now -> Ownership.moved(now, some, random.nextInt(400) - 200, random.nextInt(400) - 200));
            case 5 -> edit(now -> Placement.rehoused(now, some, actor.orElse(Component.MARKET)));
            case 6 ->
                edit(now -> now.with(now.layout().collapsing(actor.stream().toList(), random.nextBoolean())));
            case 7, 8 -> link(project);
            case 9 -> editSeries(project);
            case 10 -> editVariants(project);
            default -> type(project);
        }
    }

    private void edit(UnaryOperator<Project> edit) {
        document.edit("edit", edit);
    }

    private void insert(Fragment fragment, Optional<String> owner) {
        var insertion =
                fragment.into(document.project(), new Layout.Spot(random.nextInt(900), random.nextInt(600)), owner);
        edit(now -> Placement.cleared(insertion.project(), insertion.ids()));
    }

    private void link(Project project) {
        var fitting = project.components().stream()
                .flatMap(giver -> Port.of(giver, true).stream())
                .flatMap(port ->
                        project.components().stream().flatMap(taker -> Linking.onto(project, port, taker).stream()))
                .filter(Linking::fits)
                .toList();
        any(fitting).ifPresent(linking -> edit(now -> linking.made()));
    }

    private void type(Project project) {
        var element = pick(List.copyOf(project.elements().values()));
        // Undo never changes how open the room is, so that setting is no edit like the others.
        var field = new Field(
                project,
                element,
                pick(element.kind().parameters().stream()
                        .filter(parameter -> !parameter.key().equals("openness"))
                        .toList()));
        var value =
                any(field.options()).filter(option -> random.nextBoolean()).orElseGet(() -> field.read(pick(TEXTS)));
        edit(now -> field.with(value));
    }

    private void editSeries(Project project) {
        var old = any(List.copyOf(project.series().keySet()));
        if (old.isPresent()
                && Text.each(References.usersOfSeries(document.state().base(), old.get()))
                        .isEmpty()
                && random.nextBoolean()) {
            document.editBase("edit", base -> Removal.ofSeries(base, old.get()));
            return;
        }
        var horizon = Checks.usableHorizon(project);
        var values = Timeline.generate(
                random.nextInt(60), step -> random.nextInt(40) == 0 ? Double.NaN : random.nextGaussian());
        String id = old.filter(found -> random.nextBoolean())
                .orElse(Ids.fresh(pick(TEXTS), project.series().keySet()));
        edit(now -> now.with(
                new Series(id, pick(TEXTS), pick(List.of("MW", "EUR/MWh", "")), "", horizon.start(), 60, values)));
    }

    private void editVariants(Project project) {
        var variant = any(List.copyOf(project.variants().values()));
        switch (random.nextInt(5)) {
            case 0 -> document.editBase("edit", base -> base.with(Variants.fresh(base, pick(TEXTS), List.of())));
            case 1 ->
                variant.ifPresent(found -> document.editBase("edit", base -> Removal.ofVariant(base, found.id())));
            case 2 ->
                variant.ifPresent(found -> any(found.changes())
                        .ifPresent(change -> document.reset(found, change.element(), change.parameter())));
            default -> document.choose(variant.map(Variant::id));
        }
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private <T> Optional<T> any(List<T> choices) {
        return choices.isEmpty() ? Optional.empty() : Optional.of(pick(choices));
    }
}
