package dev.dualcam.link.parport;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** What an IEEE 1284 peripheral says it is. A field that it leaves out is empty. */
public record DeviceId(String manufacturer, String model, String commandSet, String deviceClass) {
    /** Parses "KEY:value;" pairs, with keys in their short or their long form. */
    public static DeviceId parse(String text) {
        Map<String, String> fields = new HashMap<>();
        for (String pair : text.replaceAll("[^ -~]", "").split(";", -1)) {
            int colon = pair.indexOf(':');
            if (colon > 0) {
                String key = pair.substring(0, colon).strip().toUpperCase(Locale.ROOT);
                fields.putIfAbsent(key, pair.substring(colon + 1).strip());
            }
        }
        return new DeviceId(
                field(fields, "MFG", "MANUFACTURER"),
                field(fields, "MDL", "MODEL"),
                field(fields, "CMD", "COMMAND SET"),
                field(fields, "CLS", "CLASS"));
    }

    private static String field(Map<String, String> fields, String shortKey, String longKey) {
        return fields.getOrDefault(shortKey, fields.getOrDefault(longKey, ""));
    }
}
