package entente.ui;

import entente.exchange.ExportedProgram;
import entente.lp.search.Solvers;
import entente.project.check.BadInput;
import entente.ui.data.DataView;
import entente.ui.design.DesignView;
import entente.ui.look.Theme;
import entente.ui.projector.Projector;
import entente.ui.results.ResultsContext;
import entente.ui.results.ResultsView;
import entente.ui.room.Questionnaires;
import entente.ui.room.RoomView;
import entente.ui.state.AppState;
import entente.ui.state.Exporter;
import entente.ui.state.ProjectFileController;
import entente.ui.state.SolveQueue;
import entente.ui.state.Sweeps;
import entente.ui.state.UserPrompts;
import entente.ui.state.Workspace;
import entente.ui.state.room.Room;
import entente.ui.sweep.SweepView;
import entente.ui.sweep.WhatIfView;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The rail, a workspace and the status bar. Each workspace is built when it is first needed, for a quick start. */
final class Workbench {
    /** What the workspaces work with. */
    record Services(
            AppState app,
            ProjectFileController fileController,
            SolveQueue solves,
            Room room,
            Sweeps sweeps,
            Exporter exporter,
            UserPrompts questions,
            Theme theme) {}

    private final Services services;
    private final Map<Workspace, Region> views = new EnumMap<>(Workspace.class);
    private @Nullable DesignView design;
    private @Nullable ResultsContext context;
    private @Nullable BorderPane frame;
    private @Nullable Projector projector;

    Workbench(Stage stage, Services services) {

        this.services = services;
        services.room.projection.onProperty().subscribe(isOn -> {
            if (isOn && projector == null) {
                projector = new Projector(stage, services.room, services.app, services.theme);
            }
        });
    }

    Sweeps sweeps() {
        return services.sweeps;
    }

    DesignView design() {
        if (design == null) {
            design = new DesignView(services.app);
        }
        return design;
    }

    private ResultsContext context() {
        if (context == null) {
            context = new ResultsContext(services.app, services.solves, services.theme, services.exporter);
        }
        return context;
    }

    Node node(WindowCommands commands) {
        if (frame == null) {
            frame = frame(commands);
        }
        return frame;
    }

    /** So that Tab goes on from there, into its controls. */
    void focusWorkspace() {
        Optional.ofNullable(views.get(services.app.workspaceProperty().get())).ifPresent(Node::requestFocus);
    }

    /** Opens the projector on the negotiation, or closes it. */
    void toggleProjector() {
        var isOn = services.room.projection.onProperty();
        if (!isOn.get()) {
            services.app.workspaceProperty().set(Workspace.NEGOTIATE);
        }
        isOn.set(!isOn.get() && services.room.isOpen());
    }

    void exportProgram() {
        var project = services.app.project();
        services.exporter.export("", ExportedProgram.EXTENSION, () -> {
            try {
                return ExportedProgram.of(project, Solvers.Choice.AUTO).bytes();
            } catch (BadInput noPlan) {
                throw new IOException(noPlan.getMessage(), noPlan);
            }
        });
    }

    Questionnaires questionnaires() {
        return new Questionnaires(services.exporter, context());
    }

    private BorderPane frame(WindowCommands commands) {
        var app = services.app;
        var page = new BorderPane();
        page.setTop(new VariantBanner(app));
        app.workspaceProperty().subscribe(now -> {
            var view = views.computeIfAbsent(now, workspace -> build(workspace, commands));

            view.setMinSize(0, 0);
            page.setCenter(view);
        });
        var problems = new ProblemsPanel(app, commands::toggleProblems);
        commands.showsProblems().subscribe(shown -> page.setBottom(shown ? problems : null));
        var work = new BorderPane(page);
        work.setLeft(new Rail(app.workspaceProperty()));
        work.setBottom(new StatusBar(app, services.solves, commands::toggleProblems));
        return work;
    }

    private Region build(Workspace workspace, WindowCommands commands) {
        var app = services.app;
        return switch (workspace) {
            case DESIGN -> design();
            case DATA -> new DataView(app, services.theme);
            case RESULTS -> new ResultsView(context(), services.sweeps, commands::solve);
            case NEGOTIATE -> new RoomView(services.room, app, context(), services.theme, services.exporter);
            case SWEEP ->
                new WhatIfView(
                        new SweepView(
                                app,
                                services.sweeps,
                                context(),
                                services.exporter,
                                () -> services.questions.sweepToOpen(services.fileController.folder())),
                        app,
                        context());
        };
    }
}
