package entente.files.runs;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import entente.text.Message;
import java.io.IOException;

/** A message in a saved run, so that the run reads in whichever language it is opened. */
final class SavedMessage {
    private SavedMessage() {}

    /** Lets Jackson write and read messages wherever they stand. */
    static SimpleModule module() {
        return new SimpleModule()
                .addSerializer(Message.class, new JsonSerializer<>() {
                    @Override
                    public void serialize(Message message, JsonGenerator out, SerializerProvider provider)
                            throws IOException {
                        provider.defaultSerializeValue(write(message), out);
                    }
                })
                .addDeserializer(Message.class, new JsonDeserializer<>() {
                    @Override
                    public Message deserialize(JsonParser in, DeserializationContext context) throws IOException {
                        return read(context.readTree(in));
                    }
                });
    }

    private static JsonNode write(Message message) {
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
    private static Message read(JsonNode node) {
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
