package entente.project.check;

import entente.project.Method;
import entente.project.Names;
import entente.project.Project;
import entente.project.check.Problem.Severity;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.text.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers the problems of one project. A place keeps only its first, as later ones mostly follow from it. */
final class Problems implements Method.Refusals {
    private final Project project;
    private final Map<String, Problem> byPlace = new LinkedHashMap<>();

    Problems(Project project) {
        this.project = project;
    }

    @Override
    public void error(Element element, Parameter parameter, Message message) {
        add(Problem.error(Names.of(project, element), place(element, parameter), message));
    }

    void warning(Element element, Parameter parameter, Message message) {
        add(new Problem(Severity.WARNING, Names.of(project, element), place(element, parameter), message));
    }

    void warning(Element element, Message message) {
        add(new Problem(Severity.WARNING, Names.of(project, element), element.id(), message));
    }

    void add(Problem problem) {
        byPlace.merge(problem.place(), problem, (first, later) -> later.isError() && !first.isError() ? later : first);
    }

    boolean concern(Element element, Parameter parameter) {
        return !byPlace.isEmpty() && byPlace.containsKey(place(element, parameter));
    }

    @Override
    public boolean concern(Element element) {
        return element.kind().parameters().stream().anyMatch(parameter -> concern(element, parameter));
    }

    @Override
    public boolean haveErrors() {
        return byPlace.values().stream().anyMatch(Problem::isError);
    }

    private static String place(Element element, Parameter parameter) {
        return element.id() + "." + parameter.key();
    }

    /** Errors first. */
    List<Problem> list() {
        var list = new ArrayList<>(byPlace.values());
        list.sort(Comparator.comparing(Problem::severity));
        return List.copyOf(list);
    }
}
