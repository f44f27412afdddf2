package dev.dualcam.cli.registers;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.camera.registers.Register;
import dev.dualcam.camera.registers.RegisterGroup;
import dev.dualcam.camera.registers.Setting;
import dev.dualcam.common.Ids;
import dev.dualcam.common.Json;
import dev.dualcam.service.registers.RegisterReading;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A reading of the registers, as a table for people or as JSON. */
final class RegisterReport {
    private RegisterReport() {}

    static List<String> lines(RegisterReading reading) {
        int idWidth = widest(reading, Setting::id);
        int valueWidth = widest(reading, setting -> reading.value(setting).orElse(""));
        int placeWidth = widest(reading, RegisterReading::place);
        String row = "%s %-" + idWidth + "s  %-" + valueWidth + "s  %-" + placeWidth + "s  %s";
        List<String> lines = new ArrayList<>();
        for (RegisterGroup group : reading.map().groups()) {
            lines.add(group.title());
            for (Setting setting : group.settings()) {
                lines.add(row.formatted(
                        reading.isChanged(setting) ? "*" : " ",
                        setting.id(),
                        reading.value(setting).orElse("-"),
                        RegisterReading.place(setting),
                        remarks(reading, setting)));
            }
            lines.add("");
        }
        lines.add("A star marks a setting that differs from its default. Change one with --set NAME=VALUE.");
        return lines;
    }

    static ObjectNode json(RegisterReading reading) {
        ObjectNode root = Json.object().put("chip", reading.map().chip());
        if (!reading.state().isEmpty()) {
            root.put("mode", reading.state());
        }
        ArrayNode settings = root.putArray("settings");
        for (Setting setting : reading.map().settings()) {
            Register register = setting.register();
            ObjectNode node = settings.addObject()
                    .put("name", setting.id())
                    .put("label", setting.label())
                    .put("value", reading.value(setting).orElse(null))
                    .put("default", reading.initial(setting).orElse(null))
                    .put("changed", reading.isChanged(setting))
                    .put("register", register.hexIndex());
            if (register.isEditable()) {
                node.put("accepts", setting.accepted());
            }
        }
        ArrayNode registers = root.putArray("registers");
        for (Register register : reading.map().registers()) {
            ObjectNode node = registers
                    .addObject()
                    .put("index", register.hexIndex())
                    .put("name", register.name())
                    .put("access", Ids.of(register.access()))
                    .put(
                            "value",
                            register.isReadable()
                                    ? register.hex(reading.values().get(register))
                                    : null);
            register.states().forEach(node.putArray("modes")::add);
        }
        return root;
    }

    private static String remarks(RegisterReading reading, Setting setting) {
        Register register = setting.register();
        if (!register.isEditable()) {
            return Ids.of(register.access());
        }
        boolean locked = register.isStored() && !register.allows(reading.state());
        return setting.accepted()
                + (reading.isChanged(setting)
                        ? "; default " + reading.initial(setting).orElseThrow()
                        : "")
                + (locked ? "; needs mode " + String.join(" or ", register.states()) : "");
    }

    private static int widest(RegisterReading reading, Function<Setting, String> cell) {
        return reading.map().settings().stream()
                .map(cell)
                .mapToInt(String::length)
                .reduce(1, Math::max);
    }
}
