package entente.ui.form;

import entente.project.ContractWords;
import entente.project.Project;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.economics.Trend;
import entente.project.edit.ContractTemplate;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.state.AppState;
import entente.ui.state.Document;
import entente.ui.state.Place;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;

/** What makes a link's form read like a term sheet: the contract in one sentence, its price over time, templates, and only the terms in use. */
final class ContractEditor {
    /** Terms that are added together. The first names the group in the menu. */
    private static final List<List<Parameter>> CLAUSES = List.of(
            List.of(Terms.INDEX, Terms.INDEX_FACTOR),
            List.of(Terms.PRICE_FLOOR),
            List.of(Terms.PRICE_CAP),
            List.of(Link.PRICE_MIN, Link.PRICE_MAX),
            List.of(Trend.PRICE),
            List.of(Terms.TAKE_OR_PAY),
            List.of(Terms.MIN_QUANTITY),
            List.of(Terms.MAX_QUANTITY),
            List.of(Terms.FIRM_QUANTITY, Terms.DELIVERY_PENALTY),
            List.of(Terms.SHARE_OF_OUTPUT),
            List.of(Link.LIMIT),
            List.of(Terms.FIXED_FEE),
            List.of(Terms.CAPACITY_CHARGE),
            List.of(Terms.CERTIFIED_PREMIUM, Terms.CERTIFIED_GRADE),
            List.of(Link.CO2));

    final VBox heading;
    final MenuButton addTerm = Parts.named(new MenuButton(Text.of("contract.addTerm")), "add-term");

    private final AppState app;
    private final Label sentence = Parts.named(Parts.paragraph("", "contract-sentence"), "contract-sentence");
    private final PriceSketch sketch = new PriceSketch();
    private final MenuButton templates =
            Parts.named(new MenuButton(Text.of("contract.templates")), "contract-template");

    /** The keys of the terms that stay in view while this contract is shown, whatever is typed into them. */
    private final Set<String> opened = new HashSet<>();

    private String shownId = "";

    ContractEditor(AppState app) {
        this.app = app;
        heading = Parts.styled(new VBox(sentence, sketch, templates), "form");
    }

    /** A term that the user goes to comes into view. */
    void open(String key) {
        opened.add(key);
    }

    /** Returns the terms to hide. */
    List<Parameter> show(Document.State state, Element link) {
        var project = state.project();
        var contract = project.contractOn(link);
        if (!link.id().equals(shownId)) {
            opened.clear();
            shownId = link.id();
        }
        Stream.of(heading, addTerm).forEach(part -> Parts.show(part, contract.isPresent()));
        if (contract.isEmpty()) {
            return List.of();
        }
        sentence.setText(new ContractWords(project).of(contract.get()).text());
        boolean hasPrices =
                state.canBeSolved() && project.inForce().contract(link.id()).isPresent();
        Parts.show(sketch, hasPrices);
        if (hasPrices) {
            sketch.show(project.inForce(), link.id());
        }
        templates
                .getItems()
                .setAll(Stream.of(ContractTemplate.values())
                        .map(template -> item(template, project, contract.get()))
                        .toList());
        Predicate<Parameter> isInUse = term -> project.isEverSet(link, term)
                || opened.contains(term.key())
                || state.varies(link.id(), term)
                || state.problemAt(link.id(), term).isPresent();
        var unused = CLAUSES.stream()
                .filter(clause -> clause.stream().noneMatch(isInUse))
                .toList();
        addTerm.getItems()
                .setAll(unused.stream()
                        .map(clause -> clause.get(0))
                        .filter(term -> project.applies(link, term))
                        .map(term -> Parts.menuItem(
                                term.equals(Link.PRICE_MIN)
                                        ? Text.of("contract.addRange")
                                        : term.label().text(),
                                () -> app.visit(Place.of(link, term.key()))))
                        .toList());
        return Stream.concat(
                        unused.stream().flatMap(List::stream),
                        Stream.of(Terms.QUANTITY_PERIOD)
                                .filter(period -> !isInUse.test(period)
                                        && Terms.QUANTITIES.stream().noneMatch(isInUse)))
                .toList();
    }

    private MenuItem item(ContractTemplate template, Project project, Contract contract) {
        var item = Parts.menuItem(template.label().text(), () -> {
            app.document().commitTyped();
            app.project().contract(contract.id()).ifPresent(now -> {
                var next = template.firstNumber(app.project(), now);
                opened.clear();
                app.document().edit(template.label().text(), edited -> template.applyTo(edited, now));
                app.visit(new Place(Place.Sort.NETWORK, next.id(), next.key()));
            });
        });
        item.setDisable(!template.suits(project, contract));
        return item;
    }
}
