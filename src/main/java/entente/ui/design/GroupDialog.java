package entente.ui.design;

import entente.present.diagram.Placement;
import entente.project.Names;
import entente.project.Project;
import entente.project.TypedValues;
import entente.project.Units;
import entente.project.component.Component;
import entente.project.component.Demand;
import entente.project.component.Junction;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.edit.Grouping;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.study.methods.Methods;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.form.TextsDialog;
import entente.ui.state.AppState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.stage.Window;

/** Makes an actor of the selected components. It asks for a name, and for the price of each link that becomes a contract. */
record GroupDialog(AppState app, Window owner) {
    /** With more contracts than this, the table of prices is the better place to type them. */
    private static final int MOST_ASKED = 6;

    /** A price that the dialog asks for. */
    private record Asked(Element element, Parameter parameter) {}

    /** Returns whether an actor was made. */
    boolean ask(Set<String> ids) {
        app.document().commitTyped();
        var before = app.document().state().base();
        String suggested = Names.fresh(
                ids.stream()
                        .flatMap(id -> before.find(id, Component.class).stream())
                        .min(Comparator.comparing(part -> part instanceof Junction))
                        .map(Element::name)
                        .orElse(""),
                before.actors().stream().map(Actor::name).toList());
        var trial = Grouping.of(before, ids, suggested);
        var asked = Stream.concat(
                        trial.contracts().stream().map(contract -> new Asked(contract.link(), Link.PRICE)),
                        trial.withoutFallback().stream().map(demand -> new Asked(demand, Demand.FALLBACK_PRICE)))
                .limit(MOST_ASKED)
                .toList();
        var dialog = new TextsDialog(
                        Text.of("window.group"),
                        Text.of(asked.isEmpty() ? "window.group.help" : "window.group.helpWithPrices"))
                .with(Text.of("window.group.name"), suggested);
        asked.forEach(each -> dialog.with(caption(trial.project(), each), ""));
        var answers = dialog.ask(owner, texts -> fault(trial.project(), asked, texts));
        answers.ifPresent(texts -> make(Grouping.of(before, ids, texts.get(0)), asked, texts));
        return answers.isPresent();
    }

    private static String unit(Project project, Asked asked) {
        return Units.of(project, asked.element, asked.parameter).orElse("");
    }

    private static String caption(Project project, Asked asked) {
        String unit = Numbers.unit(unit(project, asked));
        return asked.element instanceof Link link
                ? Text.of(
                        "window.group.price",
                        project.origin(link).name(),
                        project.destination(link).name(),
                        unit)
                : Text.of("window.group.fallback", asked.element.name(), unit);
    }

    private static Optional<String> fault(Project project, List<Asked> asked, List<String> texts) {
        if (texts.get(0).isEmpty()) {
            return Optional.of(Text.of("window.group.noName"));
        }
        return IntStream.range(0, asked.size())
                .filter(at -> TypedValues.number(texts.get(at + 1), unit(project, asked.get(at)))
                                .isEmpty()
                        && !(texts.get(at + 1).isEmpty() && asked.get(at).element instanceof Demand))
                .mapToObj(at -> Text.of("window.group.noNumber", caption(project, asked.get(at))))
                .findFirst();
    }

    private void make(Grouping grouping, List<Asked> asked, List<String> texts) {
        var fallbacks = new HashMap<String, Value>();
        var priced = new ArrayList<Element>();
        for (int at = 0; at < asked.size(); at++) {
            var element = asked.get(at).element;
            TypedValues.number(texts.get(at + 1), unit(grouping.project(), asked.get(at)))
                    .ifPresent(price -> {
                        if (element instanceof Link) {
                            priced.add(element.with(Link.PRICE, new Value.Amount(price)));
                        } else {
                            fallbacks.put(element.id(), new Value.Amount(price));
                        }
                    });
        }
        var made = Placement.withFramesClear(
                grouping.withFallbacks(fallbacks).project().withAll(priced));
        // The first contract turns a study of one planner into a deal.
        boolean becomesDeal = app.project().contracts().isEmpty()
                && !made.contracts().isEmpty()
                && !made.study().method().needsActors();
        app.document()
                .editBase(
                        Text.of("window.edit.add", grouping.actor().name()),
                        project -> becomesDeal ? made.with(made.study().asking(Methods.LEXIMIN)) : made);
        app.select(Set.of(grouping.actor().id()));
        if (!grouping.unowned().isEmpty()) {
            app.tell(Text.of(
                    "window.group.unowned",
                    UserText.shortened(Names.all(made, grouping.unowned()).text(), 200)));
        } else if (priced.size() < grouping.contracts().size()) {
            app.warn(Text.of("window.group.unpriced", grouping.contracts().size() - priced.size()));
        } else if (becomesDeal) {
            app.tell(Text.of("window.group.deal"));
        }
    }
}
