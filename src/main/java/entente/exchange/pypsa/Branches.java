package entente.exchange.pypsa;

import entente.exchange.draft.Bus;
import entente.exchange.draft.DraftElement;
import entente.exchange.draft.ProjectDraft;
import entente.exchange.draft.Varying;
import entente.project.check.BadInput;
import entente.project.component.ComponentKind;
import entente.project.component.Converter;
import entente.project.component.Pipeline;
import entente.project.component.Running;
import entente.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Links become converters or pipelines. Lines and transformers become pipelines, which know nothing of voltages. */
record Branches(Network network, ProjectDraft draft) {
    /** The attributes that name a link's buses, from bus0 on. */
    static List<String> ports(Asset link) {
        return link.columns().stream()
                .filter(column ->
                        column.matches("bus\\d{1,3}") && !link.text(column).isEmpty())
                .sorted(Comparator.comparing(column -> Integer.parseInt(column.substring(3))))
                .toList();
    }

    /** The attribute with what a port gives for each unit that bus0 takes. */
    static String efficiencyOf(String port) {
        return port.equals("bus1") ? "efficiency" : "efficiency" + port.substring(3);
    }

    void addLink(Asset link) throws BadInput {
        var input = network.bus(link, "bus0");
        var output = network.bus(link, "bus1");
        var taps = new ArrayList<Bus.Tap>();
        for (String port : ports(link).stream().skip(1).toList()) {
            taps.add(new Bus.Tap(network.bus(link, port), link.number(efficiencyOf(port), 1)));
        }
        var lowest = network.share(link, "p_min_pu", 0);
        var highest = network.share(link, "p_max_pu", 1);
        var price = link.varying("marginal_cost", 0);
        var operation = network.operation(link);
        boolean isPlain = taps.size() == 1
                && taps.get(0).ratio() == 1
                && input.carrier().equals(output.carrier())
                && price.is(0)
                && !operation.needsConverter();
        if (isPlain && highest.isConstant() && highest.at(0) > 0 && (lowest.is(0) || lowest.is(-highest.at(0)))) {
            network.capacities.size(pipeline(link, input, output, !lowest.is(0)), link, "p_nom", highest.at(0));
            return;
        }
        var converter = draft.converter(link.subject, link.name, input, taps).orElse(null);
        if (converter == null) {
            return;
        }
        network.capacities.size(
                converter.set(
                        Converter.RUNNING_COST,
                        price.times(1 / converter.get(Converter.YIELD).at(0))),
                link,
                "p_nom",
                1);
        operation.applyTo(converter, lowest.positivePart(), highest.positivePart());
        draft.remarks.took(link.subject, converter);
        if (lowest.lowest() < 0) {
            var fixed = Capacities.fixed(link, "p_nom");
            if (fixed.isEmpty() || operation.needsConverter() || taps.size() > 1 || highest.lowest() < 0) {
                draft.remarks.leftOut(link.subject, "pypsa.oneWay");
            } else {
                addWayBack(link, taps.get(0), input, lowest.times(-1).positivePart(), fixed.getAsDouble());
            }
        }
    }

    /** A negative flow through a link undoes its losses and earns its marginal cost. So does this second converter. */
    private void addWayBack(Asset link, Bus.Tap output, Bus input, Varying share, double size) throws BadInput {
        var back = draft.converter(Text.of("exchange.name.back", link.name), output.bus(), input, 1 / output.ratio())
                .set(Converter.SIZED_BY, Converter.Side.OUTPUT)
                .set(Converter.RUNNING_COST, link.varying("marginal_cost", 0).times(-1))
                .standingAt(size * share.highest());
        if (Double.isFinite(size)) {
            back.set(Running.AVAILABILITY, share.map(each -> each / share.highest()));
        }
    }

    void addLine(Asset line) throws BadInput {
        var from = network.bus(line, "bus0");
        var to = network.bus(line, "bus1");
        double usable = line.number("s_max_pu", 1);
        if (usable <= 0 || !from.carrier().equals(to.carrier())) {
            draft.remarks.leftOut(line.subject, "pypsa.lineLeftOut");
        } else {
            network.capacities.size(pipeline(line, from, to, true), line, "s_nom", usable);
            draft.remarks.approximated(line.subject, "pypsa.line");
        }
    }

    private DraftElement pipeline(Asset asset, Bus from, Bus to, boolean isTwoWay) {
        var pipeline = draft.component(ComponentKind.PIPELINE, asset.name, from.carrier())
                .set(Pipeline.BOTH_WAYS, isTwoWay);
        draft.link(from.junction(), pipeline, from.carrier());
        draft.link(pipeline, to.junction(), from.carrier());
        draft.remarks.took(asset.subject, pipeline);
        return pipeline;
    }
}
