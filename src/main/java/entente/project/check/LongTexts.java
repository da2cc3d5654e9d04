package entente.project.check;

import entente.project.About;
import entente.project.Project;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import entente.text.Message;
import entente.text.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Warns of names and descriptions that are too long to show whole. They are no errors: the project keeps them as they are. */
public final class LongTexts {
    private LongTexts() {}

    public static List<Problem> in(Project project) {
        var warnings = new ArrayList<Problem>();
        BiConsumer<String, String> checkName =
                (id, name) -> check(id + ".name", name, UserText.LONGEST_NAME).ifPresent(warnings::add);
        project.elements().values().stream()
                .filter(element -> element.kind().parameters().contains(Element.NAME))
                .forEach(element -> {
                    if (element.values().get(Element.NAME) instanceof Value.Word name) {
                        checkName.accept(element.id(), name.text());
                    }
                });
        project.variants().values().forEach(variant -> checkName.accept("variants." + variant.id(), variant.name()));
        project.scenarios().forEach(scenario -> checkName.accept("scenarios." + scenario.id(), scenario.name()));
        project.stages().forEach(stage -> checkName.accept("stages." + stage.id(), stage.name()));
        project.series().values().forEach(series -> checkName.accept("series." + series.id(), series.name()));
        if (project.about().values().get(About.DESCRIPTION) instanceof Value.Word description) {
            check(project.about().id() + ".description", description.text(), UserText.LONGEST_PARAGRAPH)
                    .ifPresent(warnings::add);
        }
        return warnings;
    }

    private static Optional<Problem> check(String place, String text, int most) {
        int length = text.codePointCount(0, text.length());
        return length <= most
                ? Optional.empty()
                : Optional.of(new Problem(
                        Problem.Severity.WARNING,
                        Message.verbatim(UserText.shortened(text, 40)),
                        place,
                        Message.of("file.longText", length, most)));
    }
}
