package entente.ui.results;

import entente.project.parameter.Parameter;
import entente.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The questions that people ask of a result, in their order, each with the keys of the pages that answer it. */
enum ResultQuestion {
    SUMMARY("overview"),
    SIGNING("signing", "fairness"),
    BUILDING("stages", "front", "sizing"),
    MONEY("accounts", "investors", "life"),
    CLIMATE("co2", "certificates"),
    OPERATION("flows", "time", "rolling", "pressure", "scenarios"),
    COMPARISON("runs");

    private final String pages;

    ResultQuestion(String... pages) {
        this.pages = String.join(" ", pages);
    }

    private List<String> pages() {
        return List.of(pages.split(" ", -1));
    }

    /** A page that no question names stands beside the overview. */
    static ResultQuestion of(String page) {
        return Stream.of(values())
                .filter(question -> question.pages().contains(page))
                .findFirst()
                .orElse(SUMMARY);
    }

    /** Orders the keys of pages. */
    static Comparator<String> order() {
        return Comparator.comparing(ResultQuestion::of)
                .thenComparing(page -> Integer.toUnsignedLong(of(page).pages().indexOf(page)));
    }

    String key() {
        return "question-" + Parameter.keyword(this);
    }

    String title() {
        return Text.of("window.question." + Parameter.keyword(this));
    }
}
