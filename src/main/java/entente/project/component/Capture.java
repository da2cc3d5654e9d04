package entente.project.component;

import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Form;
import entente.project.parameter.Parameter.Topic;
import entente.project.parameter.Range;
import entente.project.parameter.Secrecy;
import entente.project.parameter.Values;
import entente.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Removes CO₂ from one converter's exhaust. */
public record Capture(String id, Values values) implements Component {
    private static final Parameter.Group GROUP = new Parameter.Group("capture");
    public static final Parameter CONVERTER =
            GROUP.reference("converter", Form.COMPONENT).known(Secrecy.PUBLIC);
    public static final Parameter MAX_RATE = GROUP.number("max_rate", "", Range.SHARE, 0.9);
    public static final Parameter RUNNING_COST =
            GROUP.numberOrSeries("running_cost", "{money}/kg", Range.ANY, 0).under(Topic.OPERATION);
    static final List<Parameter> PARAMETERS =
            Size.after(List.of(NAME, OWNER, CONVERTER, MAX_RATE, RUNNING_COST), Size.OPTIMISED, Parameter.UNLIMITED);

    @Override
    public ComponentKind kind() {
        return ComponentKind.CAPTURE;
    }

    public String converter() {
        return values.text(CONVERTER);
    }

    public double maxRate() {
        return values.number(MAX_RATE);
    }

    @Override
    public Optional<String> sizeUnit(Function<String, Optional<Carrier>> carriers) {
        return Optional.of("kg/h");
    }

    @Override
    public Message explainSize(Message worded, double size, Function<String, Carrier> carriers) {
        return Message.of("common.sizeOfCo2", worded);
    }
}
