package dev.dualcam.common;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the fields of a JSON object as people type them. A field that is missing or null takes its fallback in silence.
 * One that cannot be used takes its fallback too, with a message, and costs nothing else.
 */
public final class Fields {
    private static final int LONGEST_QUOTE = 40;
    private static final Set<String> YES = Set.of("true", "yes", "on", "1");
    private static final Set<String> NO = Set.of("false", "no", "off", "0");

    /** A comma before exactly three digits could be a decimal mark or a separator of thousands, so it is refused. */
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?(\\d+(\\.\\d*|,(?!\\d{3}$)\\d+)?|\\.\\d+)([eE][-+]?\\d+)?");

    /** Turns a field's text into a value, or says in a sentence why it cannot. */
    @FunctionalInterface
    public interface Parser<T> {
        T parse(String text) throws BadInputException;
    }

    private final JsonNode object;
    private final String file;
    private final String place;
    private final Consumer<String> problems;

    /** Most optional fields are absent, and a library has a hundred thousand of them to look for. */
    private @Nullable List<String> names;

    private Fields(JsonNode object, String file, String place, Consumer<String> problems) {
        this.object = object;
        this.file = file;
        this.place = place;
        this.problems = problems;
    }

    /** {@code file} says, in messages, where the object came from. */
    public static Fields of(JsonNode object, String file, Consumer<String> problems) {
        return new Fields(object, file, "", problems);
    }

    /** For values whose faults have been reported already, or do not matter. */
    public static Fields quiet(JsonNode object) {
        return of(object, "", problem -> {});
    }

    /**
     * Makes in {@code typed} the changes that lead from {@code before} to {@code after}, which are both as the program
     * writes them. Every other field stays as it was typed, be it unknown or unusable.
     */
    public static ObjectNode merge(JsonNode typed, JsonNode before, JsonNode after) {
        ObjectNode merged = typed instanceof ObjectNode fields ? fields.deepCopy() : Json.object();
        Set<String> names = new LinkedHashSet<>();
        after.fieldNames().forEachRemaining(names::add);
        before.fieldNames().forEachRemaining(names::add);
        for (String name : names) {
            JsonNode value = after.path(name);
            if (value.equals(before.path(name))) {
                continue;
            }
            String spelt = spelling(merged, name);
            if (value.isObject() || (value.isMissingNode() && before.path(name).isObject())) {
                ObjectNode inner = merge(merged.path(spelt), before.path(name), value);
                value = inner.isEmpty() ? value : inner;
            }
            if (value.isMissingNode()) {
                merged.remove(spelt);
            } else {
                merged.set(spelt, value.deepCopy());
            }
        }
        return merged;
    }

    /** The object itself. */
    public JsonNode json() {
        return object;
    }

    /** A field, whose name may be in any case; a missing node if it is absent or null. */
    public JsonNode get(String name) {
        JsonNode value = object.get(name);
        if (value == null && !object.isEmpty()) {
            if (names == null) {
                List<String> all = new ArrayList<>(object.size());
                object.fieldNames().forEachRemaining(all::add);
                names = all;
            }
            for (int i = 0; value == null && i < names.size(); i++) {
                value = names.get(i).equalsIgnoreCase(name) ? object.get(names.get(i)) : null;
            }
        }
        return value == null || value.isNull() ? MissingNode.getInstance() : value;
    }

    public boolean has(String name) {
        return !get(name).isMissingNode();
    }

    /** The same fields, which messages place as in {@code "gain" of entry 3}. */
    public Fields called(String name) {
        return new Fields(object, file, " of " + name, problems);
    }

    /** The fields of an inner object; none if there is no such object. */
    public Fields section(String name) {
        JsonNode value = get(name);
        if (!value.isObject() && has(name)) {
            refuse(name, "It should be a group of fields in { }.");
        }
        return new Fields(value.isObject() ? value : Json.object(), file, " in \"" + name + "\"" + place, problems);
    }

    /** The objects in a list. */
    public List<Fields> sections(String name) {
        JsonNode list = get(name);
        if (!list.isArray() && has(name)) {
            refuse(name, "It should be a list in [ ].");
        }
        List<Fields> sections = new ArrayList<>();
        for (int i = 0; list.isArray() && i < list.size(); i++) {
            String element = "element " + (i + 1) + " of \"" + name + "\"" + place;
            if (list.get(i).isObject()) {
                sections.add(new Fields(list.get(i), file, " in " + element, problems));
            } else {
                problems.accept(file + ": " + element + " is not used. It should be a group of fields in { }.");
            }
        }
        return sections;
    }

    /** Text as it was typed. A number needs no quotes. */
    public String text(String name, String fallback) {
        return parsed(name, fallback, text -> text);
    }

    public boolean flag(String name, boolean fallback) {
        if (!has(name)) {
            return fallback;
        }
        String word = plainText(get(name)).toLowerCase(Locale.ROOT);
        if (YES.contains(word) || NO.contains(word)) {
            return YES.contains(word);
        }
        refuse(name, "It should be true or false.");
        return fallback;
    }

    public int whole(String name, int least, int most, int fallback) {
        double value = numberIn(get(name));
        if (value >= least && value <= most && value == Math.rint(value)) {
            return (int) value;
        }
        if (has(name)) {
            refuse(name, "It should be a whole number from " + least + " to " + most + ".");
        }
        return fallback;
    }

    public double number(String name, double least, double most, double fallback) {
        double value = numberIn(get(name));
        if (value >= least && value <= most) {
            return value;
        }
        if (has(name)) {
            boolean bounded = Double.isFinite(least) && Double.isFinite(most);
            refuse(
                    name,
                    "It should be a number" + (bounded ? " from " + plain(least) + " to " + plain(most) : "") + ".");
        }
        return fallback;
    }

    /** Any number, for a caller that clamps it. */
    public double number(String name, double fallback) {
        return number(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, fallback);
    }

    /** A constant by its id, whatever its case, spaces, dots, hyphens and underscores. */
    public <E extends Enum<E>> E choice(String name, E fallback) {
        return choice(name, fallback, Map.of());
    }

    /** {@code aliases} are other words for the constants, such as "jpg". */
    public <E extends Enum<E>> E choice(String name, E fallback, Map<String, E> aliases) {
        Class<E> type = fallback.getDeclaringClass();
        return parsed(
                name,
                fallback,
                text -> Ids.find(type, text)
                        .or(() -> loosely(type, aliases, bare(text)))
                        .orElseThrow(() -> new BadInputException(
                                "It should be one of " + String.join(", ", Ids.all(type)) + ".")));
    }

    public <T> T parsed(String name, T fallback, Parser<T> parser) {
        JsonNode value = get(name);
        if (value.isContainerNode()) {
            refuse(name, "It should be a single value.");
        } else if (!value.isMissingNode()) {
            try {
                return parser.parse(value.asText());
            } catch (BadInputException unusable) {
                refuse(name, Failures.describe(unusable));
            }
        }
        return fallback;
    }

    /** Reports a field that is not used. {@code remedy} is a whole sentence. */
    public void refuse(String name, String remedy) {
        String fault = has(name) ? " is " + quote(get(name)) + ", which is not used. " : " is missing. ";
        problems.accept(file + ": \"" + name + "\"" + place + fault + remedy);
    }

    private static <E extends Enum<E>> Optional<E> loosely(Class<E> type, Map<String, E> aliases, String word) {
        for (E constant : type.getEnumConstants()) {
            if (bare(constant.name()).equals(word)) {
                return Optional.of(constant);
            }
        }
        return aliases.entrySet().stream()
                .filter(alias -> bare(alias.getKey()).equals(word))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static String bare(String word) {
        return Normalizer.normalize(word, Normalizer.Form.NFKC)
                .replaceAll("[\\s._-]", "")
                .toLowerCase(Locale.ROOT);
    }

    /** The name as this object spells it. */
    private static String spelling(JsonNode object, String name) {
        if (!object.has(name)) {
            for (Map.Entry<String, JsonNode> field : object.properties()) {
                if (field.getKey().equalsIgnoreCase(name)) {
                    return field.getKey();
                }
            }
        }
        return name;
    }

    /** Without full-width forms, and without space around it, be that a no-break one. */
    private static String plainText(JsonNode value) {
        return Normalizer.normalize(value.asText(), Normalizer.Form.NFKC).strip();
    }

    /** NaN if it is none. */
    private static double numberIn(JsonNode value) {
        if (value.isNumber() || value.isMissingNode()) {
            return value.isNumber() ? value.doubleValue() : Double.NaN;
        }
        String text = plainText(value);
        return !text.isEmpty() && DECIMAL.matcher(text).matches()
                ? Double.parseDouble(text.replace(',', '.'))
                : Double.NaN;
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private static String quote(JsonNode value) {
        if (value.isContainerNode()) {
            return value.isArray() ? "a list" : "a group of fields";
        }
        String text = value.asText().replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
        String shown = text.codePointCount(0, text.length()) > LONGEST_QUOTE
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "..."
                : text;
        return value.isTextual() ? "\"" + shown + "\"" : shown;
    }
}
