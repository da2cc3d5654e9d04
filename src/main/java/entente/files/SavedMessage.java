package entente.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import entente.text.Message;

/** A message in a saved run, so that the run reads in whichever language it is opened. */
final class SavedMessage {
    private SavedMessage() {}

    static JsonNode write(Message message) {
        var node = JsonNodeFactory.instance.objectNode().put("key", message.key());
        var arguments = node.putArray("arguments");
        for (Object argument : message.arguments()) {
            if (argument instanceof Message inner) {
                arguments.add(write(inner));
            } else {
                arguments.addPOJO(argument);
            }
        }
        return node;
    }

    /** Format 1 holds finished sentences, which stay as they are. Throws if Entente cannot word the message. */
    static Message read(JsonNode node) {
        if (node.isTextual()) {
            return Message.verbatim(node.textValue());
        }
        var message = new Message(
                node.path("key").asText(),
                node.path("arguments").valueStream().map(SavedMessage::argument).toList());
        var unused = message.text();
        return message;
    }

    private static Object argument(JsonNode node) {
        return node.isObject() ? read(node) : node.isNumber() ? node.numberValue() : node.asText();
    }
}
