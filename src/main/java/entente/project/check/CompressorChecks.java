package entente.project.check;

import entente.project.Project;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.Compressor;
import entente.project.component.GasStorage;
import entente.project.parameter.Parameter;
import entente.text.Message;
import entente.text.Phrases;
import entente.text.UserText;
import java.util.List;
import java.util.Optional;

/** Checks the carriers and the supply of a compressor, on its own or in a gas storage. */
record CompressorChecks(Project project, Problems problems, Component holder) {
    void run() {
        if (problems.concern(holder)) {
            return;
        }
        double inlet = holder.values().number(GasStorage.INLET_PRESSURE);
        double outlet = holder.values().number(Compressor.OUTLET_PRESSURE);
        if (outlet <= inlet) {
            problems.error(
                    holder,
                    Compressor.OUTLET_PRESSURE,
                    Message.of("check.compressor.noRise", GasStorageChecks.bar(outlet), GasStorageChecks.bar(inlet)));
        }
        checkCarriers(List.of(GasStorage.POWER));
        checkSupply("check.compressor.noPower");
    }

    void checkCarriers(List<Parameter> ofEnergy) {
        String gas = holder.values().text(Component.CARRIER);
        if (!project.get(gas, Carrier.class).unit().equals("kg")) {
            problems.error(
                    holder,
                    Component.CARRIER,
                    Message.of(
                            holder instanceof Compressor ? "check.compressor.notKilograms" : "check.gas.notKilograms"));
        }
        for (var parameter : ofEnergy) {
            holder.values()
                    .textUnlessKeyword(parameter)
                    .flatMap(id -> project.find(id, Carrier.class))
                    .filter(carrier ->
                            carrier.id().equals(gas) || carrier.energyContent().orElse(0) <= 0)
                    .ifPresent(carrier -> problems.error(
                            holder, parameter, Message.of("check.gas.notEnergy", Phrases.quoted(carrier.name()))));
        }
    }

    void checkSupply(String key) {
        var power = project.get(holder.values().text(GasStorage.POWER), Carrier.class);
        boolean isFed = project.links().stream()
                .anyMatch(link ->
                        link.to().equals(holder.id()) && project.carrierOf(link).equals(Optional.of(power)));
        if (!isFed && holder.size().filter(size -> size.highest() == 0).isEmpty()) {
            problems.error(holder, GasStorage.POWER, Message.of(key, UserText.inSentence(power.name())));
        }
    }
}
