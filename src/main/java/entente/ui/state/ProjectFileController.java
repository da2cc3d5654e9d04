package entente.ui.state;

import entente.exchange.StudyImport;
import entente.exchange.cairn.NoSeriesFile;
import entente.exchange.draft.Imported;
import entente.files.Preferences;
import entente.files.Recovery;
import entente.files.Samples;
import entente.files.project.ProjectFile;
import entente.files.runs.SittingFile;
import entente.io.Exports;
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
import java.util.List;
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
    private final ReadOnlyObjectWrapper<Recovery.Work> work;
    private final SittingSaver sittings = new SittingSaver();
    private Optional<ProjectFile> file = Optional.empty();

    /** While another project is being put in place, the parts of the work do not belong together. */
    private boolean isSwitching;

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
        work = new ReadOnlyObjectWrapper<>(workNow());
        document.stateProperty().addListener((property, before, now) -> refresh());
        app.sittingProperty().subscribe(this::refreshWork);
        app.runs().all().subscribe(this::refreshWork);
    }

    public ReadOnlyObjectProperty<Standing> standingProperty() {
        return standing.getReadOnlyProperty();
    }

    /** How many files are being read. */
    public ReadOnlyIntegerProperty readingProperty() {
        return reading.getReadOnlyProperty();
    }

    /** The open work as one consistent value, with its proposals and named runs. */
    ReadOnlyObjectProperty<Recovery.Work> workProperty() {
        return work.getReadOnlyProperty();
    }

    SittingSaver sittings() {
        return sittings;
    }

    private void refresh() {
        standing.set(
                new Standing(file, !safe.equals(Optional.of(document.state().base()))));
        refreshWork();
    }

    /** The moves lie over the project. So they are saved beside its file only while that file holds the project as it is. */
    private void refreshWork() {
        if (!isSwitching) {
            file.filter(own -> !standing.get().isUnsaved())
                    .ifPresent(own ->
                            sittings.want(own.path(), app.sittingProperty().get()));
            work.set(workNow());
        }
    }

    private Recovery.Work workNow() {
        var runs = app.runs().all().stream()
                .filter(run -> run.isProposal() || !run.name().isEmpty())
                .toList();
        return new Recovery.Work(
                document.state().base(), file, app.sittingProperty().get(), runs);
    }

    /** Whether the project has edits that no file holds, or is untitled and has a negotiation or named runs. */
    boolean hasUnsavedWork() {
        var now = work.get();
        return standing.get().isUnsaved()
                || (file.isEmpty()
                        && !(now.sitting().minutes().isBlank() && now.runs().isEmpty()));
    }

    public void create() {
        var empty = Project.empty();
        var project = empty.withAll(Catalogue.usualCarriers(Message::text))
                .with(empty.about().with(Element.NAME, new Value.Word(Text.of("window.untitled"))))
                .with(empty.study().asking(Methods.LEXIMIN));
        replace(OpenedWork.of(project), Optional.empty(), true);
    }

    /** A sample opens as an untitled copy. */
    public void openSample(String name) {
        read(
                () -> OpenedWork.of(Samples.read(name).sound()),
                opened -> replace(opened, Optional.empty(), true),
                this::refuse);
    }

    void openUntitled(Project project) {
        replace(OpenedWork.of(project), Optional.empty(), true);
    }

    public void chooseAndOpen() {
        questions.fileToOpen(folder()).ifPresent(this::open);
    }

    /** Opens a project, or imports another tool's study. */
    public void open(Path path) {
        if (StudyImport.recognises(path)) {
            importStudy(path, List.of());
        } else {
            openProject(path);
        }
    }

    /** The study opens as unsaved, untitled work, once the user has seen what became of its parts. */
    public void importStudy(Path source, List<Path> seriesFiles) {
        var imported = new AtomicReference<Imported>();
        read(
                () -> {
                    var study = StudyImport.read(source, seriesFiles);
                    imported.set(study);
                    return OpenedWork.of(study.project());
                },
                opened -> {
                    if (questions.opensImported(Objects.requireNonNull(imported.get()))
                            && replace(opened, Optional.empty(), false)) {
                        app.workspaceProperty().set(Workspace.DESIGN);
                        app.tell(Text.of("exchange.next"));
                    }
                },
                refused -> (refused instanceof NoSeriesFile ? questions.seriesFileOf(source) : Optional.<Path>empty())
                        .ifPresentOrElse(series -> importStudy(source, List.of(series)), () -> refuse(refused)));
    }

    private void openProject(Path path) {
        var source = new AtomicReference<ProjectFile>();
        read(
                () -> {
                    var opened = ProjectFile.open(path);
                    source.set(opened.file());
                    return OpenedWork.of(opened.project(), path);
                },
                found -> {
                    var read = Objects.requireNonNull(source.get());
                    var saved = file;
                    if (!mayClose()) {
                        return;
                    }
                    if (!file.equals(saved) && read.hasChangedOnDisk()) { // Answering "Save" wrote this very file.
                        open(path);
                    } else {
                        // Closing has just written the negotiation, if this is the project that was open.
                        boolean isSame = file.map(ProjectFile::path).equals(Optional.of(read.path()));
                        show(isSame ? OpenedWork.of(found.project(), path) : found, Optional.of(read), true);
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
                read(
                        () -> OpenedWork.of(project, path),
                        arranged -> replace(arranged, Optional.of(damaged), false),
                        this::refuse);
            }
        } catch (BadInput | IOException noBackup) {
            refuse(refused);
        }
    }

    /** Opens work that a crash left, as unsaved changes to its own file. */
    public void recover(Recovery.Orphan orphan, Runnable opened) {
        read(
                () -> OpenedWork.of(orphan),
                found -> {
                    if (replace(found, orphan.origin(), false)) {
                        opened.run();
                    }
                },
                this::refuse);
    }

    private void refuse(BadInput refused) {
        questions.report(Text.of("window.cannotOpen"), refused.problems());
    }

    private interface Reading {
        OpenedWork read() throws BadInput;
    }

    /** Reads in the background, and gives a place to whatever has none. */
    private void read(Reading source, Consumer<OpenedWork> then, Consumer<BadInput> otherwise) {
        reading.set(reading.get() + 1);
        reader.execute(() -> {
            Runnable next = () -> {};
            try {
                var opened = source.read().arranged();
                next = () -> then.accept(opened);
            } catch (BadInput refused) {
                next = () -> otherwise.accept(refused);
            } finally {
                windowThread.execute(() -> reading.set(reading.get() - 1));
                windowThread.execute(next);
            }
        });
    }

    private boolean replace(OpenedWork opened, Optional<ProjectFile> origin, boolean isSafe) {
        boolean may = mayClose();
        if (may) {
            show(opened, origin, isSafe);
        }
        return may;
    }

    private void show(OpenedWork opened, Optional<ProjectFile> origin, boolean isSafe) {
        file = origin;
        safe = isSafe ? Optional.of(Ownership.settled(opened.project())) : Optional.empty();
        origin.filter(own -> isSafe)
                .ifPresentOrElse(own -> sittings.startFrom(own.path(), opened.sitting()), sittings::forget);
        isSwitching = true;
        try {
            opened.showIn(app);
        } finally {
            isSwitching = false;
        }
        refresh();
    }

    /** Whether the open project may go: all its work is saved, or the user has just saved it or given it up. */
    public boolean mayClose() {
        document.commitTyped();
        return (savesNegotiation() && !hasUnsavedWork()) || askToSave();
    }

    /** Returns whether the user has saved the work or given it up. */
    public boolean askToSave() {
        return switch (questions.aboutUnsaved(
                Names.of(app.project(), app.project().about()).text())) {
            case SAVE -> save();
            case DISCARD -> true;
            case CANCEL -> false;
        };
    }

    private boolean savesNegotiation() {
        try {
            sittings.flush();
            return true;
        } catch (IOException failure) {
            // The user is asked to save, and a save names the cause.
            return false;
        }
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
        return own.fingerprint().isEmpty()
                ? overwrite(own.path(), "window.conflict.damaged")
                : resolve(own.path(), questions.aboutChangedFile(own.path()));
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
        return resolve(path, questions.aboutOverwriting(path, Text.of(reason)));
    }

    private boolean resolve(Path path, UserPrompts.Conflict answer) {
        return switch (answer) {
            case OVERWRITE -> write(path);
            case SAVE_AS -> saveAs();
            case LOAD -> {
                loadOtherVersion(path);
                yield false;
            }
            case CANCEL -> false;
        };
    }

    /** It is an edit like any other, so Undo brings the user's own version back, and a negotiation goes on. */
    private void loadOtherVersion(Path path) {
        try {
            var other = ProjectFile.open(path);
            var project = Ownership.settled(Arranger.completed(other.project()));
            file = Optional.of(other.file());
            safe = Optional.of(project);
            document.editBase(Text.of("window.conflict.load"), own -> project);
            refresh();
            app.tell(Text.of("window.conflict.loaded"));
        } catch (BadInput refused) {
            refuse(refused);
        }
    }

    private boolean write(Path path) {
        var project = document.state().base();
        try {
            var written = ProjectFile.save(path, project);
            file = Optional.of(written);
            safe = Optional.of(project);
            document.fixIds();
            refresh();
            preferences.remember(written.path());
            sittings.flush();
            app.tell(Text.of("window.saved", UserText.oneLine(written.path().toString())));
            return true;
        } catch (BadInput refused) {
            questions.report(Text.of("window.cannotSave"), refused.problems());
            return false;
        } catch (IOException failure) {
            questions.report(
                    Text.of("room.cannotSave"),
                    Exports.refusal(SittingFile.beside(path).path(), failure).problems());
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
