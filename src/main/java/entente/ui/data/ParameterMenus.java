package entente.ui.data;

import entente.project.Names;
import entente.project.Project;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.text.UserText;
import entente.ui.look.Parts;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import javafx.scene.control.Menu;

/** A menu for each element, with those of its parameters that can be chosen. */
final class ParameterMenus {
    private ParameterMenus() {}

    static List<Menu> of(
            Project project, BiPredicate<Element, Parameter> isOffered, BiConsumer<Element, Parameter> choose) {
        return project.elements().values().stream()
                .map(element -> {
                    var menu = new Menu(
                            UserText.shortened(Names.of(project, element).text(), 60));
                    menu.setMnemonicParsing(false);
                    element.kind().parameters().stream()
                            .filter(parameter ->
                                    isOffered.test(element, parameter) && project.applies(element, parameter))
                            .forEach(parameter -> menu.getItems()
                                    .add(Parts.menuItem(
                                            parameter.label().text(), () -> choose.accept(element, parameter))));
                    return menu;
                })
                .filter(menu -> !menu.getItems().isEmpty())
                .toList();
    }
}
