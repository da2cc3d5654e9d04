package entente.ui.help;

import entente.project.parameter.Parameter;
import entente.text.Text;

/** A kind of chart, with how to read it and where the manual says more. */
public enum Subject {
    SATISFACTION("model.md#outcome-and-satisfaction"),
    METHODS("methods.md"),
    FLOWS("results.md#flows"),
    CO2("results.md#co₂"),
    TIME("results.md#time"),
    HEAT_MAP("results.md#time"),
    DURATION("results.md#time"),
    PRESSURE("model.md#gas-storage"),
    WORK("model.md#gas-storage"),
    FRONT("life-cycle.md#the-front"),
    CASH("life-cycle.md#indicators"),
    SCENARIOS("uncertainty.md#scenarios"),
    SWEEP("uncertainty.md#sweeps"),
    FORESIGHT("rolling.md#rolling-operation"),
    SIZING("rolling.md#the-sizing-front"),
    PARTIES("confidentiality.md#the-projector"),
    PATH("negotiating.md#the-guided-path"),
    CROSSING("negotiating.md#the-opening-offer");

    private final String page;

    Subject(String page) {
        this.page = page;
    }

    public HelpEntry hint() {
        String key = "help." + Parameter.keyword(this);
        return new HelpEntry(Text.of(key), Text.of(key + ".text"), "docs/" + page);
    }
}
