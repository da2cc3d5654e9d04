package entente.model.formulation;

import entente.project.parameter.Element;
import entente.project.parameter.Parameter;

/** A parameter that restricts a plan, and that the user could loosen. */
public record Limit(Element element, Parameter parameter) {}
