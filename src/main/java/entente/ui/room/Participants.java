package entente.ui.room;

import entente.project.Names;
import entente.project.Variant;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.look.Parts;
import entente.ui.state.room.Room;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Side;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;

/** Switches that take an actor, a contract or a component out of the negotiation. */
public final class Participants extends VBox {
    private final Room room;
    private final String prefix;
    private final VBox switches = Parts.styled(new VBox(), "dial-group");
    private final MenuButton more = new MenuButton(Text.of("room.takeOut"));
    private List<List<Object>> listed = List.of();

    /** @param prefix begins the ids of its controls */
    public Participants(Room room, String prefix) {
        this.room = room;
        this.prefix = prefix;
        more.setId(prefix + "take-out");
        getStyleClass().add("dial-group");
        more.setPopupSide(Side.RIGHT);
        more.getItems().add(new MenuItem());
        more.setOnShowing(event -> offerTheRest());
        getChildren().addAll(Parts.label(Text.of("room.participants"), "group-title"), switches, more);
    }

    /** Every actor has a switch, and so has whatever else is switched off. */
    public void refresh() {
        var table = room.table();
        var elements = table.elements().values().stream()
                .filter(element -> element instanceof Actor || element.isSwitchedOff())
                .toList();
        var wanted = elements.stream()
                .map(element -> List.<Object>of(element.id(), name(element)))
                .toList();
        if (!wanted.equals(listed)) {
            listed = wanted;
            switches.getChildren().setAll(elements.stream().map(this::box).toList());
        }
        IntStream.range(0, elements.size())
                .forEach(i -> ((CheckBox) switches.getChildren().get(i))
                        .setSelected(!elements.get(i).isSwitchedOff()));
    }

    private String name(Element element) {
        return UserText.abridged(Names.of(room.table(), element).text(), 48);
    }

    private CheckBox box(Element element) {
        var box = Parts.named(new CheckBox(name(element)), prefix + "takes-part-" + element.id());
        box.setMnemonicParsing(false);
        box.setOnAction(event -> set(element, box.isSelected()));
        return box;
    }

    private void offerTheRest() {
        var present = room.table().inForce();
        more.getItems()
                .setAll(
                        submenu(
                                "room.takeOut.contracts",
                                present.contracts().stream().map(Contract::link)),
                        submenu("room.takeOut.components", present.components().stream()));
    }

    private Menu submenu(String key, Stream<? extends Element> elements) {
        var menu = new Menu(Text.of(key));
        elements.forEach(element -> menu.getItems().add(Parts.menuItem(name(element), () -> set(element, false))));
        menu.setDisable(menu.getItems().isEmpty());
        return menu;
    }

    private void set(Element element, boolean isOn) {
        room.moveIfSound(List.of(new Variant.Change(element.id(), Element.ENABLED.key(), new Value.Flag(isOn))));
        refresh();
    }
}
