package entente.files.runs;

import com.fasterxml.jackson.annotation.JsonProperty;
import entente.model.accounts.Discounting;
import entente.model.accounts.Ledger;
import entente.project.Project;
import entente.project.time.OperatingCase;
import entente.project.time.Period;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A ledger entry in a run or a pool file. The names are the file's keys.
 *
 * @param operatingCase missing in format 1, whose amounts are discounted and expected over the scenarios
 */
record SavedEntry(
        SavedHeading heading,
        @JsonProperty("case") @Nullable SavedCase operatingCase,
        double amount) {
    record SavedHeading(String account, String element, String category) {}

    static List<SavedEntry> of(Ledger ledger) {
        return ledger.entries().stream()
                .map(entry -> new SavedEntry(
                        new SavedHeading(
                                entry.heading().account(),
                                entry.heading().element(),
                                entry.heading().category().name()),
                        SavedCase.of(entry.operatingCase()),
                        entry.amount()))
                .toList();
    }

    static Ledger read(List<SavedEntry> entries, Project project) {
        return new Ledger(
                project, entries.stream().map(entry -> entry.read(project)).toList());
    }

    private Ledger.Entry read(Project project) {
        var booked =
                new Ledger.Heading(heading.account(), heading.element(), Ledger.Category.valueOf(heading.category()));
        if (operatingCase != null) {
            return new Ledger.Entry(booked, operatingCase.read(), amount);
        }
        double factor = Discounting.factor(project, booked, Period.WHOLE_LIFE);
        return new Ledger.Entry(booked, OperatingCase.OVERALL, amount == 0 ? 0 : amount / factor);
    }
}
