package entente.text;

import java.util.Comparator;
import java.util.List;

/**
 * Something to tell the user, not yet in any language: the key of a sentence, and the values that go into it. The core
 * returns messages, and the window, the reports and the command line word them.
 *
 * @param key its first part names a bundle: check.x is x in check.properties
 * @param arguments each a String, a Long, a Double or another message
 */
public record Message(String key, List<Object> arguments) {
    public static final Message NONE = verbatim("");

    /** An order that is the same in every language. */
    public static final Comparator<Message> ORDER = Comparator.comparing(Message::spelling);

    public Message {
        arguments = arguments.stream().map(Message::storable).toList();
    }

    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }

    /** Text that no language changes, such as a name that the user typed. */
    public static Message verbatim(String text) {
        return Format.VERBATIM.of(text);
    }

    private static Object storable(Object argument) {
        if (argument instanceof Integer whole) {
            return whole.longValue();
        }
        return argument instanceof Long || argument instanceof Double || argument instanceof Message
                ? argument
                : argument.toString();
    }

    private String spelling() {
        return key
                + arguments.stream()
                        .map(argument -> argument instanceof Message inner ? inner.spelling() : argument)
                        .toList();
    }

    /** Its words in the language in force. */
    public String text() {
        return Format.named(key)
                .map(format -> format.word(arguments))
                .orElseGet(() -> Text.of(key, arguments.toArray()));
    }

    @Override
    public String toString() {
        return text();
    }
}
