package entente.ui.state;

import entente.files.Preferences;
import entente.files.Recovery;
import entente.files.Samples;
import entente.files.project.ProjectFile;
import entente.present.diagram.Arranger;
import entente.project.Ids;
import entente.project.Names;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.edit.Catalogue;
import entente.project.edit.Ownership;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import entente.study.methods.Methods;
import entente.text.Message;
import entente.text.Text;
import entente.text.UserText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Opens, saves and closes the document, and never drops or overwrites work without asking. */
public final class ProjectFileController {
    /**
     * Where the open project stands against the disk.
     *
     * @param file empty for untitled work
     */
    public record Standing(Optional<ProjectFile> file, boolean isUnsaved) {}

    private final AppState app;
    private final Document document;
    private final UserPrompts questions;
    private final Preferences preferences;
    private final Executor reader;
    private final Executor windowThread;
    private final ReadOnlyObjectWrapper<Standing> standing =
            new ReadOnlyObjectWrapper<>(new Standing(Optional.empty(), false));
    private final ReadOnlyIntegerWrapper reading = new ReadOnlyIntegerWrapper();
    private Optional<ProjectFile> file = Optional.empty();

    /** The state that closing may drop unasked. Empty for recovered work, which is nowhere else. */
    private Optional<Project> safe;

    public ProjectFileController(
            AppState app, UserPrompts questions, Preferences preferences, Executor reader, Executor windowThread) {
        this.app = app;
        this.questions = questions;
        this.preferences = preferences;
        this.reader = reader;
        this.windowThread = windowThread;
        document = app.document();
        safe = Optional.of(document.state().base());
        document.stateProperty().addListener((property, before, now) -> refresh());
    }

    public ReadOnlyObjectProperty<Standing> standingProperty() {
        return standing.getReadOnlyProperty();
    }

    /** How many files are being read. */
    public ReadOnlyIntegerProperty readingProperty() {
        return reading.getReadOnlyProperty();
    }

    private void refresh() {
        standing.set(
                new Standing(file, !safe.equals(Optional.of(document.state().base()))));
    }

    public void create() {
        var empty = Project.empty();
        var project = empty.withAll(Catalogue.usualCarriers(Message::text))
                .with(empty.about().with(Element.NAME, new Value.Word(Text.of("window.untitled"))))
                .with(empty.study().asking(Methods.LEXIMIN));
        replace(project, Optional.empty(), true);
    }

    /** A sample opens as an untitled copy. */
    public void openSample(String name) {
        read(() -> Samples.read(name).sound(), project -> replace(project, Optional.empty(), true), this::refuse);
    }

    void openUntitled(Project project) {
        replace(project, Optional.empty(), true);
    }

    public void chooseAndOpen() {
        questions.fileToOpen(folder()).ifPresent(this::open);
    }

    public void open(Path path) {
        var source = new AtomicReference<ProjectFile>();
        read(
                () -> {
                    var opened = ProjectFile.open(path);
                    source.set(opened.file());
                    return opened.project();
                },
                project -> {
                    var read = Objects.requireNonNull(source.get());
                    var saved = file;
                    if (!mayClose()) {
                        return;
                    }
                    if (!file.equals(saved) && read.hasChangedOnDisk()) {
                        // Answering "Save" wrote this very file.
                        open(path);
                    } else {
                        show(project, Optional.of(read), true);
                        preferences.remember(read.path());
                    }
                },
                refused -> offerBackup(path, refused));
    }

    private void offerBackup(Path path, BadInput refused) {
        try {
            Path backup = ProjectFile.backupOf(path);
            var project = ProjectFile.open(backup).project();
            if (ProjectFile.isTooNew(path)) {
                refuse(refused);
            } else if (questions.opensBackup(
                    refused.problems(), Files.getLastModifiedTime(backup).toInstant())) {
                var damaged = new ProjectFile(path.toAbsolutePath().normalize(), "");
                read(() -> project, arranged -> replace(arranged, Optional.of(damaged), false), this::refuse);
            }
        } catch (BadInput | IOException noBackup) {
            refuse(refused);
        }
    }

    /** Opens work that a crash left, as unsaved changes to its own file. */
    public void recover(Recovery.Orphan orphan, Runnable opened) {
        read(
                () -> ProjectFile.open(orphan.copy()).project(),
                project -> {
                    if (replace(project, orphan.origin(), false)) {
                        opened.run();
                    }
                },
                this::refuse);
    }

    private void refuse(BadInput refused) {
        questions.report(Text.of("window.cannotOpen"), refused.problems());
    }

    private interface Reading {
        Project read() throws BadInput;
    }

    /** Reads in the background, and gives a place to whatever has none. */
    private void read(Reading source, Consumer<Project> then, Consumer<BadInput> otherwise) {
        reading.set(reading.get() + 1);
        reader.execute(() -> {
            Runnable next = () -> {};
            try {
                var project = Arranger.completed(source.read());
                next = () -> then.accept(project);
            } catch (BadInput refused) {
                next = () -> otherwise.accept(refused);
            } finally {
                windowThread.execute(() -> reading.set(reading.get() - 1));
                windowThread.execute(next);
            }
        });
    }

    private boolean replace(Project project, Optional<ProjectFile> origin, boolean isSafe) {
        boolean may = mayClose();
        if (may) {
            show(project, origin, isSafe);
        }
        return may;
    }

    private void show(Project project, Optional<ProjectFile> origin, boolean isSafe) {
        file = origin;
        safe = isSafe ? Optional.of(Ownership.settled(project)) : Optional.empty();
        document.open(project);
    }

    /** Whether the open project may go: it is saved, or the user has just saved it or given it up. */
    public boolean mayClose() {
        return mayClose(app.runs().all().stream().anyMatch(run -> !run.name().isEmpty()));
    }

    /** The same before the window opens anew, which only a project with a file comes through. */
    public boolean mayReopen() {
        return mayClose(document.state().opening() > 0);
    }

    private boolean mayClose(boolean needsFile) {
        document.commitTyped();
        return !(standing.get().isUnsaved() || (needsFile && file.isEmpty()))
                || switch (questions.aboutUnsaved(
                        Names.of(app.project(), app.project().about()).text())) {
                    case SAVE -> save();
                    case DISCARD -> true;
                    case CANCEL -> false;
                };
    }

    /** Returns whether the project was saved. */
    public boolean save() {
        document.commitTyped();
        if (file.isEmpty()) {
            return saveAs();
        }
        var own = file.get();
        if (!own.hasChangedOnDisk()) {
            return write(own.path());
        }
        return overwrite(
                own.path(), own.fingerprint().isEmpty() ? "window.conflict.damaged" : "window.conflict.changed");
    }

    public boolean saveAs() {
        document.commitTyped();
        String name = file.map(own -> String.valueOf(own.path().getFileName()))
                .filter(own -> own.endsWith(ProjectFile.EXTENSION))
                .orElse(Ids.fresh(Names.of(app.project(), app.project().about()).text(), Set.of())
                        + ProjectFile.EXTENSION);
        return questions.fileToSave(folder(), name).map(this::saveAs).orElse(false);
    }

    /** The system's dialog has asked before overwriting the name that was typed, but not that name with our ending. */
    private boolean saveAs(Path chosen) {
        if (chosen.toString().toLowerCase(Locale.ROOT).endsWith(ProjectFile.EXTENSION)) {
            return write(chosen);
        }
        Path path = chosen.resolveSibling(chosen.getFileName() + ProjectFile.EXTENSION);
        return Files.exists(path) ? overwrite(path, "window.conflict.exists") : write(path);
    }

    private boolean overwrite(Path path, String reason) {
        return switch (questions.aboutOverwriting(path, Text.of(reason))) {
            case OVERWRITE -> write(path);
            case SAVE_AS -> saveAs();
            case CANCEL -> false;
        };
    }

    private boolean write(Path path) {
        var project = document.state().base();
        try {
            var written = ProjectFile.save(path, project);
            file = Optional.of(written);
            safe = Optional.of(project);
            refresh();
            preferences.remember(written.path());
            app.tell(Text.of("window.saved", UserText.oneLine(written.path().toString())));
            return true;
        } catch (BadInput refused) {
            questions.report(Text.of("window.cannotSave"), refused.problems());
            return false;
        }
    }

    /** Where a file dialog starts. */
    public Optional<Path> folder() {
        return file.map(ProjectFile::path)
                .or(() -> preferences.recent().stream().findFirst())
                .map(Path::getParent)
                .filter(Files::isDirectory);
    }
}
