package dev.dualcam.common;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * Reads and writes JSON as trees. Formats map their fields by hand, so renaming a Java field cannot change a stored
 * file; and Jackson's object mapper, which takes a quarter of a second to start, is never needed.
 */
public final class Json {
    private static final int DEEPEST_NESTING = 32;
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private Json() {}

    public static ObjectNode object() {
        return NODES.objectNode();
    }

    public static ArrayNode array() {
        return NODES.arrayNode();
    }

    public static ObjectNode readObject(Path file, int limitBytes) throws IOException {
        return parseObject(UserFiles.readText(file, limitBytes), file.toString());
    }

    /** Parses one JSON object, also as people type and paste it. {@code name} says, in messages, where it came from. */
    public static ObjectNode parseObject(String text, String name) throws IOException {
        try {
            return parseAsWritten(text, name);
        } catch (BadInputException fault) {
            String mended = TypedJson.mend(text);
            if (mended.equals(text)) {
                throw fault;
            }
            return parseAsWritten(mended, name);
        }
    }

    private static ObjectNode parseAsWritten(String text, String name) throws IOException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new BadInputException(name + (text.isBlank() ? " is empty." : " is not a JSON object."));
            }
            ObjectNode root = (ObjectNode) read(parser, 0);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "there is more after the closing brace");
            }
            return root;
        } catch (JsonProcessingException failure) {
            JsonLocation at = failure.getLocation();
            String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            String reason = failure.getOriginalMessage()
                    .replaceAll("(?s) ?(\\((start marker|for \\w+ start)|: enable `).*", "");
            throw new BadInputException(
                    name + " is not valid JSON" + place + ": " + reason.replaceAll("\\p{Cntrl}", " "), failure);
        }
    }

    /** JSON has no comments, so people keep their notes under keys like these. */
    public static boolean isNote(String key) {
        return key.matches("(?is)[_$#/].*|(comment|note|remark|description)s?");
    }

    /** Indented text that ends in a line feed. */
    public static String format(JsonNode node) {
        StringWriter text = new StringWriter();
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        try (JsonParser tokens = node.traverse();
                JsonGenerator generator = FACTORY.createGenerator(text)) {
            generator.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
            tokens.nextToken();
            generator.copyCurrentStructure(tokens);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text + "\n";
    }

    public static byte[] bytes(JsonNode node) {
        return format(node).getBytes(StandardCharsets.UTF_8);
    }

    private static JsonNode read(JsonParser parser, int depth) throws IOException {
        if (depth > DEEPEST_NESTING) {
            throw new JsonParseException(parser, "it is nested more than " + DEEPEST_NESTING + " deep");
        }
        switch (parser.currentToken()) {
            case START_OBJECT -> {
                ObjectNode object = object();
                while (parser.nextToken() != JsonToken.END_OBJECT) {
                    String field = parser.currentName();
                    parser.nextToken();
                    object.set(field, read(parser, depth + 1));
                }
                return object;
            }
            case START_ARRAY -> {
                ArrayNode array = array();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    array.add(read(parser, depth + 1));
                }
                return array;
            }
            default -> {
                return readScalar(parser);
            }
        }
    }

    private static JsonNode readScalar(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case VALUE_STRING -> NODES.textNode(parser.getText());
            case VALUE_NUMBER_INT ->
                parser.getNumberType() == JsonParser.NumberType.INT
                        ? NODES.numberNode(parser.getIntValue())
                        : NODES.numberNode(parser.getLongValue());
            // NaN is kept as text, which its field refuses and which can be written again.
            case VALUE_NUMBER_FLOAT ->
                Double.isFinite(parser.getDoubleValue())
                        ? NODES.numberNode(parser.getDoubleValue())
                        : NODES.textNode(parser.getText());
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
            default -> NODES.nullNode();
        };
    }
}
