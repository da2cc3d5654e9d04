package entente.ui.state.room;

import entente.negotiation.Journal;
import entente.present.shared.RoomPage;
import entente.present.shared.RoomState;
import entente.present.shared.RoomState.Status;
import entente.project.Openness;
import entente.project.StudySettings;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.secrecy.Audience;
import entente.study.Run;
import entente.ui.state.AppState;
import entente.ui.state.Document;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What the room's screens show, and who is looking. Used from the window's thread only. */
public final class Projection {
    private final Room room;
    private final AppState app;
    private final BooleanProperty isOn = new SimpleBooleanProperty();
    private final ObjectProperty<RoomPage.View> view = new SimpleObjectProperty<>(RoomPage.View.DEAL);

    Projection(Room room, AppState app) {
        this.room = room;
        this.app = app;
        // The next project may be more open, or another room's.
        app.document().stateProperty().map(Document.State::opening).subscribe((before, now) -> isOn.set(false));
        room.tableProperty().subscribe((before, now) -> {
            if (view.get() == RoomPage.View.ANSWER && !now.asksTheSameAs(before)) {
                view.set(RoomPage.View.DEAL);
            }
        });
    }

    /** Whether the projector's window is open. */
    public BooleanProperty onProperty() {
        return isOn;
    }

    public ObjectProperty<RoomPage.View> viewProperty() {
        return view;
    }

    public Openness openness() {
        return app.document().state().base().study().openness();
    }

    public void setOpenness(Openness openness) {
        app.document()
                .editBase(
                        StudySettings.OPENNESS.label().text(),
                        project -> project.with(project.study()
                                .with(StudySettings.OPENNESS, new Value.Word(Parameter.keyword(openness)))));
    }

    public Audience audience() {
        return Audience.inRoom(openness());
    }

    /** The pages that this room may be shown now. */
    public List<RoomPage.View> views() {
        return Stream.of(RoomPage.View.values())
                .filter(each -> each.isFor(audience())
                        && (each != RoomPage.View.ANSWER || announcement().isPresent()))
                .toList();
    }

    public RoomPage page() {
        return RoomPage.of(state(), view.get(), audience());
    }

    /** Calls the listener whenever the state or the page may have changed. */
    public void onChange(Runnable listener) {
        var answers = room.answers;
        Stream.<Observable>of(
                        room.tableProperty(),
                        room.minutesProperty(),
                        room.pinProperty(),
                        room.guide.stateProperty(),
                        room.proposals.lookedAtProperty(),
                        room.proposals.leftOut(),
                        answers.answerProperty(),
                        answers.refusalProperty(),
                        answers.outlookProperty(),
                        answers.poolStateProperty(),
                        answers.checkingProperty(),
                        answers.withheldProperty(),
                        app.document().stateProperty(),
                        app.runs().all(),
                        isOn,
                        view)
                .forEach(source -> {
                    if (source instanceof ObservableValue<?> value) {
                        value.addListener((property, before, now) -> listener.run());
                    } else {
                        source.subscribe(listener);
                    }
                });
    }

    /** Until the terms have an answer, the last run stands in as the earlier picture. */
    public RoomState state() {
        var proposal = room.proposals.lookedAt();
        var walk = room.guide.stateProperty().get();
        var steps = walk.path().filter(any -> proposal.isEmpty() && walk.deal().isEmpty());
        var shown = proposal.map(Run::result)
                .or(walk::deal)
                .or(() -> room.answers.answerProperty().get().map(Answer::result))
                .or(() -> app.runs()
                        .run()
                        .map(Run::result)
                        .filter(last -> last.project().study().method().givesDeal()
                                && !last.scales().isEmpty()));
        // Losses against the pin would contradict the guided path, on which nobody loses.
        var pinned = room.pinProperty()
                .get()
                .filter(any -> proposal.isPresent() || walk.deal().isEmpty())
                .map(Room.Pin::result);
        var waysOut = room.answers
                .refusalProperty()
                .get()
                .filter(any -> proposal.isEmpty())
                .map(LiveEvaluator.Refusal::concessions)
                .orElse(List.of());
        return new RoomState(
                room.base(),
                room.table(),
                room.movesInForce(),
                room.minutes().pinned(),
                status(proposal, shown.isPresent()),
                shown,
                pinned,
                proposal,
                steps,
                room.answers.outlookProperty().get(),
                waysOut,
                room.proposals.compared(),
                announcement());
    }

    private Status status(Optional<Run> proposal, boolean hasPicture) {
        boolean isWalking = room.guide.stateProperty().get().path().isPresent();
        var refusal = room.answers.refusalProperty().get();
        if (proposal.isPresent()
                && (isWalking || room.exact().isEmpty() || !room.proposals.isOnTable(proposal.get()))) {
            return Status.PROPOSAL;
        } else if (isWalking) {
            return Status.GUIDE;
        } else if (refusal.isPresent()) {
            return refusal.get().isFault() ? Status.FAILED : Status.REFUSED;
        } else if (room.exact().isPresent()) {
            return Status.EXACT;
        }
        // A preview of the terms a moment ago is still a preview, but an exact result of other terms is not exact.
        return room.answers
                .answerProperty()
                .get()
                .map(Answer::grade)
                .filter(grade -> grade != Answer.Grade.EXACT
                        && room.answers.withheldProperty().get().isEmpty())
                .map(grade -> grade == Answer.Grade.PREVIEW ? Status.PREVIEW : Status.ESTIMATE)
                .orElse(hasPicture ? Status.EARLIER : Status.WAITING);
    }

    private Optional<RoomState.Announcement> announcement() {
        return room.minutes().journal().entries().stream()
                .filter(entry ->
                        entry.event() == Journal.Event.ALL_AGREED || entry.event() == Journal.Event.NOT_ALL_AGREED)
                .reduce((earlier, later) -> later)
                .flatMap(entry -> app.runs()
                        .find(entry.proposal())
                        .map(run -> new RoomState.Announcement(
                                run.title().text(), entry.event() == Journal.Event.ALL_AGREED)));
    }
}
