package dev.dualcam.library;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ContainerNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dualcam.common.Json;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads what it can of a roll.json that is no longer JSON. Dualcam writes one field to a line, so a missing comma, a stray
 * quote or a lost end spoils only the line that it is on.
 */
final class DamagedJson {
    private static final Pattern FIELD = Pattern.compile("\"?(\\w+)\"?\\s*+:\\s*+(.*)");
    private static final int DEEPEST = 8;

    private DamagedJson() {}

    static ObjectNode read(String text) {
        ObjectNode root = Json.object();
        Deque<ContainerNode<?>> open = new ArrayDeque<>();
        open.push(root);
        for (String typed : text.lines().toList()) {
            String line = typed.strip();
            line = line.endsWith(",") ? line.substring(0, line.length() - 1).strip() : line;
            Matcher field = FIELD.matcher(line);
            if (line.equals("{")) {
                // Only an entry begins like this, so it ends whatever a lost brace has left open.
                if (root.get("entries") instanceof ArrayNode entries) {
                    open.clear();
                    open.push(root);
                    open.push(entries);
                    open.push(entries.addObject());
                }
            } else if (line.equals("}") || line.equals("]")) {
                if (open.size() > 1) {
                    open.pop();
                }
            } else if (field.matches() && open.getFirst() instanceof ObjectNode parent) {
                JsonNode value = value(field.group(2));
                (field.group(1).equals("entries") ? root : parent).set(field.group(1), value);
                if (field.group(2).length() == 1 && value instanceof ContainerNode<?> inner && open.size() < DEEPEST) {
                    open.push(inner);
                }
            }
        }
        return root;
    }

    private static JsonNode value(String text) {
        if (text.equals("{") || text.equals("[")) {
            return text.equals("{") ? Json.object() : Json.array();
        }
        try {
            return Json.parseObject("{\"value\":" + text + "\n}", "").path("value");
        } catch (IOException notJson) {
            return TextNode.valueOf(text.replaceAll("^\"|\"$", ""));
        }
    }
}
