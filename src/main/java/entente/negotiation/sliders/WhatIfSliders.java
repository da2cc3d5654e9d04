package entente.negotiation.sliders;

import entente.project.Assumption;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.Size;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.economics.Economics;
import entente.project.edit.Knob;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.secrecy.Audience;
import entente.project.time.Horizon;
import entente.project.time.Series;
import entente.text.Message;
import entente.text.UserText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;

/**
 * The sliders that change the world around the deal: outside prices, demands, public support, and whatever the facilitator has pinned.
 *
 * @param table is taken without what is switched off
 */
public record WhatIfSliders(Project base, Project table, List<PinnedSlider> pins) {
    /** The least right end of the slider of the carbon price, in money for each tonne. */
    private static final double HIGH_CARBON_PRICE = 300;

    public WhatIfSliders {
        table = table.inForce();
    }

    private static List<Parameter> pricesOf(Element element) {
        if (element instanceof Demand) {
            return List.of(Demand.PRICE, Demand.FALLBACK_PRICE);
        }
        return element instanceof Component part
                ? part.outsidePrice().stream().toList()
                : element instanceof Link ? List.of(Terms.INDEX) : List.of();
    }

    /** Each named assumption, a factor on each series of outside prices, and each outside price that is one number. */
    public List<RoomSlider> prices() {
        var sliders = new LinkedHashMap<Knob, RoomSlider>();
        for (var assumption : table.all(Assumption.class)) {
            var knob = new Knob(assumption.id(), Assumption.VALUE.key());
            double own = knob.value(base).orElse(0);
            if (own != 0) {
                sliders.put(knob, slider(knob, Names.of(base, assumption), Math.min(0, 2 * own), Math.max(0, 2 * own)));
            }
        }
        for (var element : table.elements().values()) {
            for (var price : pricesOf(element)) {
                var knob = new Knob(element.id(), price.key());
                valuesOf(element, price)
                        .flatMap(value -> value instanceof Value.SeriesRef used
                                ? Stream.ofNullable(base.series().get(used.id()))
                                : Stream.empty())
                        .filter(series -> base.scalesSeries(series.id(), Series.SCALE))
                        .forEach(series -> sliders.put(
                                Knob.of(series),
                                new FactorSlider(
                                        base,
                                        Knob.of(series),
                                        Message.verbatim(UserText.name(series.name())),
                                        Message.NONE)));
                double own = knob.value(base).orElse(0);
                if (own != 0
                        && !table.differsByScenario(element, price)
                        && base.get(element.id(), Element.class)
                                .values()
                                .assumptionOf(price)
                                .isEmpty()) {
                    sliders.put(knob, slider(knob, knob.label(base), Math.min(0, 2 * own), Math.max(0, 2 * own)));
                }
            }
        }
        return unpinned(sliders.values().stream());
    }

    /** The project's own value, and those of its stages and scenarios. */
    private Stream<Value> valuesOf(Element element, Parameter parameter) {
        return Stream.of(
                        Stream.of(base.get(element.id(), Element.class).values().get(parameter)),
                        base.stages().stream().flatMap(stage -> stage.changeOf(element.id(), parameter.key()).stream()),
                        base.scenarios().stream()
                                .flatMap(scenario -> scenario.changeOf(element.id(), parameter.key()).stream()))
                .flatMap(values -> values);
    }

    public List<RoomSlider> demands() {
        return unpinned(table.all(Demand.class).stream()
                .filter(demand -> !table.differsByScenario(demand, Demand.OVERALL_SCALE))
                .map(demand -> new Knob(demand.id(), Demand.OVERALL_SCALE.key()))
                .filter(knob -> knob.value(base).orElse(0) > 0)
                .map(knob -> new FactorSlider(
                        base, knob, Names.of(table, table.get(knob.id(), Demand.class)), Message.NONE)));
    }

    /** The carbon price, each grant that the project has, and one for each converter that an actor would invest in. */
    public List<RoomSlider> policy() {
        var carbon = new Knob(table.economics().id(), Economics.CARBON_PRICE.key());
        var grants = table.components().stream()
                .filter(part -> base.get(part.id(), Element.class).isSet(Size.GRANT)
                        || (part instanceof Converter && !part.isOutside() && part.isSet(Size.CAPEX)))
                .filter(part -> !table.differsByScenario(part, Size.GRANT))
                .map(part -> slider(
                        new Knob(part.id(), Size.GRANT.key()),
                        Message.of("room.whatIf.grant", Names.of(table, part)),
                        0,
                        1));
        return unpinned(Stream.concat(
                Stream.of(slider(
                        carbon,
                        Economics.CARBON_PRICE.label(),
                        0,
                        Math.max(HIGH_CARBON_PRICE, 2 * carbon.value(base).orElse(0)))),
                grants));
    }

    private List<RoomSlider> unpinned(Stream<? extends RoomSlider> sliders) {
        return sliders.filter(
                        slider -> pins.stream().noneMatch(pin -> pin.knob().equals(slider.knob())))
                .map(RoomSlider.class::cast)
                .toList();
    }

    /** The pinned sliders that this audience may see. Where it may not know the value, a shared pin gives a slider in percent. */
    public List<RoomSlider> pinned(Audience audience) {
        var sliders = new ArrayList<RoomSlider>();
        for (var pin : pins) {
            var knob = pin.knob();
            boolean isSeries = table.scalesSeries(knob.id(), knob.key());
            if (!isSeries && knob.parameter(table).isEmpty()) {
                continue;
            }
            boolean isKnown = audience.sees(base, knob.id(), knob.key());
            if (isKnown && !isSeries) {
                sliders.add(slider(knob, knob.label(base), pin.left(), pin.right()));
            } else if ((isKnown || pin.isShared()) && knob.value(base).orElse(0) != 0) {
                sliders.add(new FactorSlider(base, knob, knob.label(base), Message.NONE));
            }
        }
        return sliders;
    }

    /** Where the project has a keyword such as "optimised" in place of a number, the left end stands for that keyword. */
    private TermSlider slider(Knob knob, Message label, double left, double right) {
        var parameter = knob.parameter(base).orElseThrow();
        var own = base.get(knob.id(), Element.class).values().get(parameter);
        double now = knob.value(table).orElse(left);
        var until = base.stages().stream()
                .filter(stage -> stage.changeOf(knob.id(), knob.key()).isPresent())
                .findFirst()
                .map(stage -> Message.of("room.whatIf.until", Integer.toString(stage.fromYear() - 1)));
        return new TermSlider(
                knob.id(),
                own instanceof Value.Word keyword ? parameter.byDefault(keyword.text()) : parameter,
                label,
                until.orElse(Message.NONE),
                Math.min(left, now),
                Math.max(right, now),
                own instanceof Value.Word);
    }

    /** Every number and every series that a slider can be pinned for. */
    public List<Knob> pinnable() {
        var numbers = table.elements().values().stream()
                .filter(element -> !(element instanceof Horizon))
                .flatMap(element -> Knob.of(table, element).stream()
                        .filter(knob -> knob.parameter(table)
                                .filter(parameter -> table.applies(element, parameter)
                                        && !parameter.isCosmetic()
                                        && !parameter.isDerived()
                                        && !(element.values().get(parameter) instanceof Value.SeriesRef))
                                .isPresent()));
        return Stream.concat(
                        numbers,
                        table.series().values().stream()
                                .map(Knob::of)
                                .filter(knob -> table.scalesSeries(knob.id(), knob.key())))
                .toList();
    }
}
