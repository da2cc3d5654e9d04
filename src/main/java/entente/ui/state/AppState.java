package entente.ui.state;

import entente.negotiation.Sitting;
import entente.project.Project;
import entente.project.edit.Renaming;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;

/** What all views share: the document, what is selected in it, the workspace, and the last notice to the user. */
public final class AppState {
    /** A sentence or two that the window shows for a while. Each is a new object, so a repeat is shown again. */
    public static final class Notice {
        public final String text;
        public final boolean isWarning;

        Notice(String text, boolean isWarning) {
            this.text = text;
            this.isWarning = isWarning;
        }
    }

    private final Document document = new Document();
    private final Runs runs = new Runs(document);
    private final ObjectProperty<Workspace> workspace = new SimpleObjectProperty<>(Workspace.DESIGN);
    private final ReadOnlyObjectWrapper<Set<String>> selection = new ReadOnlyObjectWrapper<>(Set.of());
    private final ReadOnlyObjectWrapper<Optional<Notice>> notice = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObjectProperty<Sitting> sitting = new SimpleObjectProperty<>(Sitting.NONE);
    private final List<Consumer<Place>> guides = new ArrayList<>();

    private Consumer<ImportRequest> importer = wish -> {};

    public AppState() {
        document.stateProperty().addListener((property, before, now) -> {
            if (before.opening() != now.opening()) {
                selection.set(Set.of());
                workspace.set(Workspace.DESIGN);
            } else if (!now.project().elements().keySet().containsAll(selection())) {
                selection.set(known(selection().stream()
                        .map(id -> Renaming.after(before.project(), now.project(), id))
                        .collect(Collectors.toSet())));
            }
        });
        workspace.addListener((property, before, now) -> document.commitTyped());
    }

    public Document document() {
        return document;
    }

    public Runs runs() {
        return runs;
    }

    /** The negotiation as it is to be saved. Opening a project sets it, and the room then keeps it up to date. */
    public ObjectProperty<Sitting> sittingProperty() {
        return sitting;
    }

    public Project project() {
        return document.project();
    }

    public ObjectProperty<Workspace> workspaceProperty() {
        return workspace;
    }

    /** The ids of the selected actors, components and links. */
    public ReadOnlyObjectProperty<Set<String>> selectionProperty() {
        return selection.getReadOnlyProperty();
    }

    public Set<String> selection() {
        return selection.get();
    }

    public void select(Set<String> ids) {
        var before = project();
        document.commitTyped();
        selection.set(known(
                ids.stream().map(id -> Renaming.after(before, project(), id)).collect(Collectors.toSet())));
    }

    private Set<String> known(Set<String> ids) {
        return ids.stream().filter(project().elements()::containsKey).collect(Collectors.toUnmodifiableSet());
    }

    public ReadOnlyObjectProperty<Optional<Notice>> noticeProperty() {
        return notice.getReadOnlyProperty();
    }

    public void tell(String text) {
        notice.set(Optional.of(new Notice(text, false)));
    }

    public void warn(String text) {
        notice.set(Optional.of(new Notice(text, true)));
    }

    /** The guide hears of each place that the user goes to, once its workspace is shown. */
    public void onVisit(Consumer<Place> guide) {
        guides.add(guide);
    }

    public void visit(Place place) {
        document.commitTyped();
        workspace.set(place.sort() == Place.Sort.NETWORK ? Workspace.DESIGN : Workspace.DATA);
        guides.forEach(guide -> guide.accept(place));
    }

    public void onImport(Consumer<ImportRequest> dialog) {
        importer = dialog;
    }

    public void importData(ImportRequest wish) {
        document.commitTyped();
        importer.accept(wish);
    }
}
