package entente.ui.state.room;

import entente.present.shared.RoomPage;
import entente.study.Result;
import entente.study.Run;
import entente.text.Message;
import entente.text.Text;
import entente.ui.state.Runs;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;

/** The deals that a room has kept. They are runs, and are saved with the others. */
public final class Proposals {
    private final Room room;
    private final Runs runs;
    private final ObjectProperty<Optional<String>> lookedAt = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableSet<String> leftOut = FXCollections.observableSet();

    Proposals(Room room, Runs runs) {
        this.room = room;
        this.runs = runs;
    }

    /** The oldest first. */
    public List<Run> all() {
        return runs.all().stream()
                .filter(Run::isProposal)
                .sorted(Comparator.comparing(Run::time))
                .toList();
    }

    /** Keeps the terms on the table. Empty until their exact result is there. */
    public Optional<Run> keep() {
        var names = all().stream().map(Run::name).toList();
        String name = IntStream.iterate(names.size() + 1, count -> count + 1)
                .mapToObj(count -> Text.of("room.proposal.numbered", count))
                .filter(free -> !names.contains(free))
                .findFirst()
                .orElseThrow();
        var kept = room.exact()
                .map(result ->
                        new Run(Run.freshId(), Message.of("room.proposal"), name, Instant.now(), result, true, ""));
        kept.ifPresent(run -> {
            runs.put(run);
            room.change(now -> now.noteKept(run));
        });
        return kept;
    }

    /** The id of the proposal that the screens show in place of the table. */
    public ObjectProperty<Optional<String>> lookedAtProperty() {
        return lookedAt;
    }

    public Optional<Run> lookedAt() {
        return lookedAt.get().flatMap(runs::find);
    }

    /** The ids of the proposals that the facilitator has taken out of the comparison. */
    public ObservableSet<String> leftOut() {
        return leftOut;
    }

    public List<Run> compared() {
        return all().stream().filter(run -> !leftOut.contains(run.id())).toList();
    }

    /** An empty answer takes the party's earlier one back. */
    public void recordAnswer(Run proposal, String party, Optional<Boolean> agrees) {
        room.change(now -> now.recordAnswer(proposal, party, agrees));
    }

    /** Shows the room on the projector whether all agreed, once every party has answered. */
    public void announce(Run proposal) {
        if (room.minutes().answers().allAgree(proposal).isPresent()) {
            room.change(now -> now.announce(proposal));
            room.projection.viewProperty().set(RoomPage.View.ANSWER);
            room.projection.onProperty().set(true);
        }
    }

    /** A proposal that was kept before its groups were checked gets the verdict on them. */
    void complete(Result checked) {
        all().stream()
                .filter(run -> run.result().plan().equals(checked.plan())
                        && run.result().findings().size() < checked.findings().size())
                .forEach(run -> runs.put(run.with(checked)));
    }

    public void change(String id, UnaryOperator<Run> edit) {
        runs.find(id).map(edit).ifPresent(runs::put);
    }

    public void pin(Run proposal) {
        room.pinProperty().set(Optional.of(new Room.Pin(proposal.title().text(), proposal.result())));
    }

    /** Returns false where its terms do not suit the project as it is now. */
    public boolean putOnTable(Run proposal) {
        return room.restore(proposal.result().project());
    }

    public boolean isOnTable(Run proposal) {
        return proposal.result().project().asksTheSameAs(room.table());
    }
}
