package entente.ui.look;

import entente.project.Method;
import entente.project.StudySettings;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A list of methods, in which each group stands under the question that it answers. */
public final class MethodPicker {
    private static final int MOST_ROWS = 12;
    private static final double ROW_IN_EMS = 2.05;

    private MethodPicker() {}

    public static ComboBox<Method> of(String id) {
        ComboBox<Method> picker = Parts.picker(id, method -> method.label().text());
        picker.setVisibleRowCount(MOST_ROWS);
        picker.setCellFactory(list -> new Cell());
        // A list guesses its height from a few cells, and so comes out too short where they differ.
        picker.setOnShowing(event -> {
            if (picker.getSkin() instanceof ComboBoxListViewSkin<?> skin) {
                long questions = picker.getItems().stream()
                        .map(Method::question)
                        .distinct()
                        .count();
                skin.getPopupContent()
                        .setStyle("-fx-min-height: "
                                + (ROW_IN_EMS * (picker.getItems().size() + questions) + 1) + "em;");
            }
        });
        return Parts.styled(picker, "method-picker");
    }

    public static void offer(ComboBox<Method> picker, Predicate<Method> isOffered) {
        var offered = StudySettings.METHODS.stream()
                .filter(isOffered)
                .sorted(Comparator.comparing(Method::question))
                .toList();
        if (!offered.equals(picker.getItems())) {
            picker.getItems().setAll(offered);
        }
    }

    private static final class Cell extends ListCell<Method> {
        @Override
        protected void updateItem(@Nullable Method method, boolean isEmpty) {
            super.updateItem(method, isEmpty);
            setGraphic(method == null || isEmpty ? null : entry(method));
            setAccessibleText(method == null ? null : method.label().text());
        }

        private VBox entry(Method method) {
            var name = Parts.label(method.label().text(), "method-name");
            name.setMaxWidth(Double.MAX_VALUE);
            var first = getListView().getItems().stream()
                    .filter(other -> other.question() == method.question())
                    .findFirst();
            return first.equals(Optional.of(method))
                    ? new VBox(Parts.label(method.question().label().text(), "method-question"), name)
                    : new VBox(name);
        }
    }
}
