package dev.dualcam.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;

/** Every command, in the order of the help. Each is built only when needed, as building them all is slow. */
final class Commands {
    private Commands() {}

    static Map<String, Supplier<Object>> byName() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        for (String name : List.of(
                "storage.Cameras",
                "storage.Info",
                "storage.List",
                "storage.Download",
                "develop.Develop",
                "storage.Erase",
                "storage.Recover",
                "live.Snap",
                "live.Record",
                "live.Serve",
                "sounds.Sounds",
                "eeprom.Eeprom",
                "decode.Decode",
                "registers.Registers",
                "support.Doctor",
                "support.Report",
                "support.Console",
                "emulate.Emulate")) {
            String type = "dev.dualcam.cli." + name + "Command";
            if (Commands.class.getResource("/" + type.replace('.', '/') + ".class") != null) {
                commands.put(name.substring(name.indexOf('.') + 1).toLowerCase(Locale.ROOT), () -> create(type));
            }
        }
        return commands;
    }

    private static Object create(String type) {
        try {
            return CommandLine.defaultFactory().create(Class.forName(type));
        } catch (Exception failure) {
            throw new IllegalStateException(failure);
        }
    }
}
