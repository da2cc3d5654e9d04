package entente.exchange.cairn;

import entente.exchange.draft.Bus;
import entente.exchange.draft.DraftElement;
import entente.exchange.draft.ProjectDraft;
import entente.exchange.draft.StudyFolder;
import entente.exchange.draft.Varying;
import entente.project.check.BadInput;
import entente.project.component.Converter;
import entente.project.component.Running;
import entente.project.parameter.Unit;
import entente.text.Phrases;
import entente.text.Text;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Electrolysers, converters, compressors and multi-converters. In each, every variable is a fixed multiple of the main input. */
record Converters(Site site, ProjectDraft draft, StudyFolder folder) {
    /** Hydrogen's heat capacity near room temperature in J/(kg K), and its ratio of heat capacities. */
    private static final double HEAT_CAPACITY = 14_290;

    private static final double HEAT_RATIO = 1.41;
    private static final int MOST_FLUXES = 50;

    /**
     * A converter's equations.
     *
     * @param variables each as a multiple of the first, which is the main input
     * @param sized the variable that the size limits
     * @param output the variable on which the variable opex falls
     */
    private record Recipe(Map<String, Double> variables, String sized, String output, double nominal, double minLoad) {
        String input() {
            return variables.keySet().iterator().next();
        }

        double of(String variable) {
            return variables.getOrDefault(variable, 0.0);
        }
    }

    private static Map<String, Double> ratios(String input, String output, double yield) {
        var ratios = new LinkedHashMap<String, Double>();
        ratios.put(input, 1.0);
        ratios.put(output, yield);
        return ratios;
    }

    /** Returns the converter, unless it had to be left out. */
    Optional<DraftElement> add(Box box) throws BadInput {
        var terminals = site.terminals(box);
        var recipe = switch (box.model) {
            case "Electrolyzer" -> Optional.of(electrolyser(box, terminals));
            case "Compressor" -> compressor(box, terminals);
            case "MultiConverter" -> multiConverter(box);
            default -> Optional.of(converter(box));
        };
        return recipe.isEmpty() ? Optional.empty() : add(box, recipe.get(), terminals);
    }

    private Recipe electrolyser(Box box, List<Site.Terminal> terminals) throws BadInput {
        var hydrogen = carrierAt(terminals, "H2MassFlowRate");
        double heat = hydrogen.isPresent() ? hydrogen.get().number("LHV", 0.03332) : 1;
        double yield = box.flag("EfficiencyLHVbased", true)
                ? box.number("Efficiency", 0.6) / heat
                : box.number("Efficiency_Global", 0.5);
        return new Recipe(
                ratios("UsedPower", "H2MassFlowRate", yield),
                "UsedPower",
                "H2MassFlowRate",
                box.number("MaxPower", 0),
                box.number("MinPower", 0));
    }

    private static Optional<Box> carrierAt(List<Site.Terminal> terminals, String variable) {
        return terminals.stream()
                .filter(terminal -> terminal.port().variable().equals(variable))
                .map(Site.Terminal::carrier)
                .findFirst();
    }

    private Recipe converter(Box box) throws BadInput {
        var factor = site.shares(box, "UseProfileConverterCoeff");
        if (!factor.isConstant()) {
            draft.remarks.approximated(box.name, "mean", "UseProfileConverterCoeff", Phrases.rounded(factor.mean()));
        }
        if (box.number("Offset", 0) != 0) {
            draft.remarks.leftOut(box.name, "noCounterpart", "Offset");
        }
        double yield = box.number("Efficiency", 1) * factor.mean();
        var variables = ratios("PowerIn", "PowerOut", yield);
        variables.putAll(ratios("INPUTFlux1", "OUTPUTFlux1", yield));
        return new Recipe(variables, "PowerIn", "PowerOut", box.number("MaxPower", 1e12), box.number("MinPower", 0));
    }

    /** Its size and its investment go by its electric power, so that is its main input. */
    private Optional<Recipe> compressor(Box box, List<Site.Terminal> terminals) throws BadInput {
        double work = box.flag("SetManualPowerConsumption", false)
                ? box.number("PowerConsumption", 0)
                : workOfCompression(box, terminals);
        if (!(work > 0 && Double.isFinite(work))) {
            draft.remarks.leftOut(box.name, "cairn.compressor");
            return Optional.empty();
        }
        var variables = ratios(
                "UsedPower",
                "OutMassFlowRate",
                (box.flag("AddLosses", false) ? 1 - box.number("Losses", 0) : 1) / work);
        variables.put("InMassFlowRate", 1 / work);
        double most = box.number("MaxFlow", 1e12);
        if (most < 0 && box.number("MinFlow", 0) != 0) {
            draft.remarks.leftOut(box.name, "noCounterpart", "MinFlow");
        }
        return Optional.of(new Recipe(
                variables,
                "UsedPower",
                "OutMassFlowRate",
                most * work,
                most > 0 ? box.number("MinFlow", 0) / most : 0));
    }

    /** The energy for each unit of hydrogen, compressed as an ideal gas in equal stages. It is 0 for any other fluid. */
    private double workOfCompression(Box box, List<Site.Terminal> terminals) throws BadInput {
        var inlet = carrierAt(terminals, "InMassFlowRate")
                .filter(fluid -> (fluid.text("Type") + fluid.model).contains("H2"));
        var outlet = carrierAt(terminals, "OutMassFlowRate");
        var power = carrierAt(terminals, "UsedPower");
        if (inlet.isEmpty() || outlet.isEmpty() || power.isEmpty()) {
            return 0;
        }
        boolean isPolytropic = box.flag("UsePolytropicModel", false);
        double index = isPolytropic ? box.number("PolytropicCoefficient", 0) : HEAT_RATIO;
        double stages = box.number("NbStages", 0);
        double rise = Math.pow(pressure(outlet.get()) / pressure(inlet.get()), (index - 1) / (stages * index)) - 1;
        double joules = stages
                * HEAT_CAPACITY
                * (273.15 + box.number("TInlet", 20))
                * rise
                / box.number(isPolytropic ? "PolytropicEfficiency" : "IsentropicEfficiency", 1)
                / box.number("MotorEfficiency", 0);
        draft.remarks.approximated(box.name, "cairn.work", Phrases.rounded(joules / 3.6e6));
        return joules
                * Unit.conversion("J/kg", Site.unit(power.get()) + "/" + Site.unit(inlet.get()))
                        .orElse(0);
    }

    private static double pressure(Box fluid) throws BadInput {
        return fluid.number(fluid.either("Pressure", "Potential"), 0);
    }

    /** The matrix A ties the inputs and outputs by A x = 0. Its ratios are fixed where that leaves exactly one direction free. */
    private Optional<Recipe> multiConverter(Box box) throws BadInput {
        int inputs = (int) box.number("NbInputFlux", 1);
        int count = inputs + (int) box.number("NbOutputFlux", 1);
        if (inputs < 1 || count <= inputs || count > MOST_FLUXES) {
            throw box.error(Text.of("exchange.cairn.range", "NbInputFlux + NbOutputFlux", count));
        }
        var matrix = new SingularValueDecomposition(MatrixUtils.createRealMatrix(matrix(box, count)));
        double[] free = matrix.getV().getColumn(count - 1);
        var variables = new LinkedHashMap<String, Double>();
        IntStream.range(0, count)
                .forEach(at -> variables.put(
                        at < inputs ? "INPUTFlux" + (at + 1) : "OUTPUTFlux" + (at - inputs + 1),
                        Math.abs(free[at]) < 1e-12 ? 0 : free[at] / free[0]));
        double[] strengths = matrix.getSingularValues();
        boolean isOneRatio = strengths[count - 1] <= 1e-9 * strengths[0]
                && strengths[count - 2] > 1e-9 * strengths[0]
                && Math.abs(free[0] * free[inputs]) > 1e-12
                && variables.values().stream().allMatch(ratio -> ratio >= 0);
        if (!isOneRatio || hasConstants(box)) {
            draft.remarks.leftOut(box.name, "cairn.matrix");
            return Optional.empty();
        }
        if (!box.text("UpperBounds").isEmpty()) {
            draft.remarks.leftOut(box.name, "noCounterpart", "UpperBounds");
        }
        return Optional.of(new Recipe(variables, "OUTPUTFlux1", "OUTPUTFlux1", box.number("MaxPower", 1e12), 0));
    }

    private double[][] matrix(Box box, int count) throws BadInput {
        if (box.text("MatrixA").isEmpty()) {
            throw box.error(Text.of("exchange.cairn.noMatrix"));
        }
        var rows = folder.rows(box.text("MatrixA"), ';');
        double[][] matrix = new double[count][count];
        for (double[] row : matrix) {
            if (!rows.next()) {
                throw rows.error(Text.of("exchange.cairn.shortMatrix", count));
            }
            for (int column = 0; column < count; column++) {
                row[column] = rows.number(column, "MatrixA");
            }
        }
        return matrix;
    }

    private boolean hasConstants(Box box) throws BadInput {
        if (box.text("MatrixB").isEmpty()) {
            return false;
        }
        var rows = folder.rows(box.text("MatrixB"), ';');
        while (rows.next()) {
            if (rows.number(0, "MatrixB") != 0) {
                return true;
            }
        }
        return false;
    }

    private Optional<DraftElement> add(Box box, Recipe recipe, List<Site.Terminal> terminals) throws BadInput {
        var known = terminals.stream()
                .filter(terminal -> recipe.variables.containsKey(terminal.port().variable()))
                .toList();
        terminals.stream()
                .filter(terminal -> !known.contains(terminal))
                .forEach(terminal -> site.leaveOut(box, terminal));
        var main = known.stream()
                .filter(terminal ->
                        terminal.port().gain() < 0 && recipe.of(terminal.port().variable()) > 0)
                .min(Comparator.comparing(
                        terminal -> !terminal.port().variable().equals(recipe.input())))
                .orElse(null);
        if (main == null) {
            draft.remarks.leftOut(box.name, "cairn.unconnected");
            return Optional.empty();
        }
        // What the main port takes for each unit of the recipe's main input.
        double taken = -main.port().gain() * recipe.of(main.port().variable());
        var taps = known.stream()
                .filter(terminal -> !terminal.equals(main))
                .sorted(Comparator.comparing(
                        terminal -> !terminal.port().variable().equals(recipe.output)))
                .map(terminal -> new Bus.Tap(
                        terminal.bus(),
                        terminal.port().gain() * recipe.of(terminal.port().variable()) / taken))
                .toList();
        var converter = draft.converter(box.name, box.name, main.bus(), taps);
        if (converter.isPresent()) {
            double given = taken * converter.get().get(Converter.YIELD).at(0);
            boolean isByOutput = !recipe.sized.equals(recipe.input());
            site.place(
                    converter.get().set(Converter.SIZED_BY, isByOutput ? Converter.Side.OUTPUT : Converter.Side.INPUT),
                    box);
            site.valuation.size(
                    converter.get(), box, recipe.nominal, (isByOutput ? given : taken) / recipe.of(recipe.sized));
            charge(converter.get(), box, recipe, given);
            operate(converter.get(), box, recipe);
        }
        return converter;
    }

    /** Cairn may put costs and CO₂ on every port. Entente counts them by the main output, of which so much is given for each unit of input. */
    private void charge(DraftElement converter, Box box, Recipe recipe, double given) throws BadInput {
        var co2 = Varying.ZERO;
        double cost = box.number("Cost", 0) + box.number("VariableOpex", 0) * recipe.of(recipe.output);
        for (var port : box.ports) {
            co2 = co2.with(site.co2At(box, port).times(recipe.of(port.variable())), Double::sum);
            cost += port.cost() * recipe.of(port.variable());
        }
        if (!co2.isConstant() || co2.lowest() < 0) {
            draft.remarks.approximated(box.name, "cairn.co2OfConverter");
        }
        double running = cost;
        converter
                .set(Converter.CO2, Math.max(0, co2.mean() / given))
                .set(
                        Converter.RUNNING_COST,
                        co2.map(emitted -> (running + site.valuation.co2Price() * emitted) / given));
    }

    private void operate(DraftElement converter, Box box, Recipe recipe) throws BadInput {
        converter
                .set(Running.MIN_LOAD, recipe.minLoad)
                .set(
                        Running.AVAILABILITY,
                        site.shares(
                                box,
                                "UseProfileConverterUse",
                                "ComponentAvailability",
                                "UseProfileConverterUpperBound"));
        boolean isLinear = box.flag("LPModelONLY", false);
        if (isLinear && recipe.minLoad > 0) {
            converter.set(Running.COMMITMENT, Running.Commitment.ALWAYS_ON);
        }
        if (box.flag("AddStdByConso", false) && !isLinear) {
            converter.set(Running.STANDBY, box.number("StdByConso", 0));
        }
    }
}
