package dev.dualcam.service.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.Json;
import dev.dualcam.common.Spelling;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Mends the slips that people make in settings.json. No two settings share a name, so a name alone says which is meant. */
final class SettingsText {
    private static final String VERSION = "version";
    private static final List<String> GROUPS =
            List.of(SavingSettings.GROUP, CameraSettings.GROUP, WindowSettings.GROUP);
    private static final Map<String, String> GROUP_OF_SETTING = new LinkedHashMap<>();

    private static final Pattern WINDOWS_PATH_FIELD =
            Pattern.compile("(?i)(\"(?:library|editor)\"\\s*:\\s*\")((?:[a-z]:|\\\\\\\\|[~%])[^\"\\r\\n]*)\"");
    private static final Pattern LONE_BACKSLASH = Pattern.compile("(?<!\\\\)(?:\\\\\\\\)*+\\\\(?!u\\p{XDigit}{4}|/)");
    private static final Pattern COMMENT = Pattern.compile("(?m)^\\h*(?://|#).*|(?s:(?<!\\S)/\\*.*?(?:\\*/|\\z))");

    /** A name, then a value that is in quotes of any style, a list, or bare. */
    private static final Pattern FIELD = Pattern.compile("\\b(\\w++)[\"'”’]?\\s*+[:=]\\h*+"
            + "(?:[\"“](?<quoted>[^\"”\\r\\n]*+)[\"”]|'(?<single>[^'\\r\\n]*+)'|\\[(?<list>[^\\]{]*+)]"
            + "|(?<bare>[^\\s\"“'\\[{,}][^,}\\r\\n]*+))");

    static {
        SavingSettings.NAMES.forEach(name -> GROUP_OF_SETTING.put(name, SavingSettings.GROUP));
        CameraSettings.NAMES.forEach(name -> GROUP_OF_SETTING.put(name, CameraSettings.GROUP));
        WindowSettings.NAMES.forEach(name -> GROUP_OF_SETTING.put(name, WindowSettings.GROUP));
    }

    private SettingsText() {}

    /** Doubles the backslashes of a pasted Windows path. JSON would refuse C:\Photos, and find a line feed in D:\new. */
    static String escapeWindowsPaths(String text) {
        return WINDOWS_PATH_FIELD.matcher(text).replaceAll(field -> {
            String path = field.group(2);
            if (LONE_BACKSLASH.matcher(path).find()) {
                String separated = path.replaceAll("\\\\+", "\\\\\\\\");
                path = path.startsWith("\\") ? "\\\\" + separated : separated;
            }
            return Matcher.quoteReplacement(field.group(1) + path + "\"");
        });
    }

    /** The settings that can still be made out in text that is not JSON. Of two with one name, the later counts. */
    static ObjectNode salvage(String text) {
        ObjectNode root = Json.object();
        Matcher field = FIELD.matcher(COMMENT.matcher(text).replaceAll(""));
        while (field.find()) {
            if (field.group(1).equals(VERSION)) {
                root.put(VERSION, valueOf(field));
            }
            known(field.group(1)).ifPresent(name -> groupOf(name, root).put(name, valueOf(field)));
        }
        return root;
    }

    /** Moves each setting that stands outside its group into it, and reports each name that is no setting. */
    static void regroup(ObjectNode root, Consumer<String> problems) {
        for (Map.Entry<String, JsonNode> field : List.copyOf(root.properties())) {
            String name = field.getKey();
            if (GROUPS.stream().anyMatch(name::equalsIgnoreCase)) {
                if (field.getValue() instanceof ObjectNode group) {
                    List.copyOf(group.properties()).forEach(inner -> place(inner.getKey(), group, root, problems));
                }
            } else if (!name.equalsIgnoreCase(VERSION)) {
                place(name, root, root, problems);
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // The very node, not one like it.
    private static void place(String typed, ObjectNode parent, ObjectNode root, Consumer<String> problems) {
        Optional<String> setting = known(typed);
        if (setting.isEmpty()) {
            if (!typed.matches("(?is)\\P{L}.*|comments?|notes?")) {
                problems.accept(unknown(typed, parent.get(typed).isObject()));
            }
            return;
        }
        String name = setting.get();
        ObjectNode group = groupOf(name, root);
        if (group == parent && typed.equals(name)) {
            return;
        }
        if (group.has(name)) {
            problems.accept(
                    "\"" + name + "\" is given twice. The one in \"" + GROUP_OF_SETTING.get(name) + "\" is used.");
        } else {
            group.set(name, parent.remove(typed));
        }
    }

    private static String unknown(String typed, boolean isGroup) {
        String shown = typed.substring(0, Math.min(typed.length(), 40)).replaceAll("\\p{Cc}", " ");
        return "\"" + shown + "\" is not a setting."
                + Spelling.closest(shown, isGroup ? GROUPS : GROUP_OF_SETTING.keySet())
                        .map(meant -> " Did you mean \"" + meant + "\"?")
                        .orElse("");
    }

    private static Optional<String> known(String typed) {
        String bare = typed.replaceAll("[\\s_-]", "");
        return GROUP_OF_SETTING.keySet().stream().filter(bare::equalsIgnoreCase).findFirst();
    }

    private static ObjectNode groupOf(String setting, ObjectNode root) {
        String name = GROUP_OF_SETTING.get(setting);
        for (Map.Entry<String, JsonNode> field : root.properties()) {
            if (field.getKey().equalsIgnoreCase(name) && field.getValue() instanceof ObjectNode group) {
                return group;
            }
        }
        return root.putObject(name);
    }

    private static String valueOf(Matcher field) {
        String quoted = field.group("quoted");
        if (quoted != null) {
            try {
                return Json.parseObject("{\"v\": \"" + quoted + "\"}", "")
                        .path("v")
                        .asText();
            } catch (IOException badEscape) {
                return quoted;
            }
        }
        if (field.group("list") != null) {
            return field.group("list").replaceAll("[\"'“”]", "");
        }
        return field.group("single") != null
                ? field.group("single")
                : field.group("bare").strip();
    }
}
