package entente.project;

import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.text.Message;
import java.util.List;

/**
 * What a project must know of a method in order to read, check and show its study: the method's name, its parameters,
 * and what it refuses. How it solves is no concern of the project.
 */
public interface Method extends Comparable<Method> {
    /** Its name in a project file and on the command line. */
    String key();

    /** The parameters of the study that it reads, and that not every method does. */
    default List<Parameter> parameters() {
        return List.of();
    }

    /** Whether its answer is one plan that actors can negotiate about. */
    boolean givesDeal();

    default boolean needsActors() {
        return false;
    }

    /** Whether its deal has side payments even where the study does not ask for them. */
    default boolean needsSidePayments() {
        return false;
    }

    /** Whether an actor can set a least outcome that it keeps. */
    default boolean keepsRedLines() {
        return true;
    }

    /** The question that it answers, by which the methods are grouped wherever they are offered. */
    Question question();

    enum Question {
        CHEAPEST,
        FAIR,
        STABLE,
        OPERATION;

        public Message label() {
            return Message.of("result.question." + Parameter.keyword(this));
        }
    }

    /** Whether it operates the network on a rolling horizon, which sees only a little ahead. */
    default boolean rolls() {
        return false;
    }

    /** Reports whatever in the project it cannot work with. */
    default void check(Project project, Refusals refusals) {}

    default Message label() {
        return Message.of("result.method." + key());
    }

    default Message help() {
        return Message.of("result.method." + key() + ".help");
    }

    /** In the order in which they are offered. */
    @Override
    default int compareTo(Method other) {
        return Integer.compare(StudySettings.METHODS.indexOf(this), StudySettings.METHODS.indexOf(other));
    }

    /** Collects the errors of a project. */
    interface Refusals {
        void error(Element element, Parameter parameter, Message message);

        /** Whether a problem with the element is known already, so that its values cannot be trusted. */
        boolean concern(Element element);

        boolean haveErrors();
    }
}
