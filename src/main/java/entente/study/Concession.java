package entente.study;

import entente.project.Variant;
import entente.text.Message;
import java.util.List;

/** One way out of red lines that cannot all hold: a sentence, and the changes to the project that it stands for. */
public record Concession(Message words, List<Variant.Change> changes) {}
