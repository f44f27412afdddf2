package dev.dualcam.service.family;

import dev.dualcam.camera.registers.Assignment;
import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.stv0974.map.SystemRegisters;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Hex;
import dev.dualcam.common.TypedPaths;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** What follows the scheme of an STV0974's address: a device, then options such as ",clock=13". */
record Stv0974Wiring(Path device, OptionalInt i2cAddress, OptionalInt clockCode, Optional<Path> video) {
    private static final Pattern BEFORE_OPTION = Pattern.compile(",(?=[a-z]+=)");

    private static final int HIGHEST_I2C_ADDRESS = 0x77;

    /** Reads the detail of an address, in which only the named options may stand. */
    static Stv0974Wiring parse(String detail, List<String> allowed) throws BadAddressException {
        try {
            return read(detail, allowed);
        } catch (BadInputException wrong) {
            throw new BadAddressException(wrong);
        }
    }

    private static Stv0974Wiring read(String detail, List<String> allowed) throws BadInputException {
        List<String> parts = BEFORE_OPTION.splitAsStream(detail).toList();
        Map<String, String> options = new HashMap<>();
        for (String part : parts.subList(1, parts.size())) {
            Assignment option = Assignment.parse(part);
            if (!allowed.contains(option.id()) || options.put(option.id(), option.value()) != null) {
                throw new BadInputException("This address cannot have \"" + part
                        + "\". Its options, each given once, are: " + String.join(", ", allowed) + ".");
            }
        }
        String clock = options.get("clock");
        String video = options.get("video");
        String address = options.get("address");
        return new Stv0974Wiring(
                path(parts.get(0)),
                address == null ? OptionalInt.empty() : OptionalInt.of(i2cAddress(address)),
                clock == null
                        ? OptionalInt.empty()
                        : OptionalInt.of(SystemRegisters.CLOCK
                                .assign(RegisterValues.POWER_ON, clock)
                                .get(SystemRegisters.CLOCK)),
                video == null ? Optional.empty() : Optional.of(path(video)));
    }

    private static int i2cAddress(String text) throws BadInputException {
        int address = Hex.parseWord(text).orElse(0);
        if (address < 1 || address > HIGHEST_I2C_ADDRESS) {
            throw new BadInputException("\"" + text + "\" is not an I2C address. Give one from 0x01 to 0x77.");
        }
        return address;
    }

    private static Path path(String text) throws BadInputException {
        if (text.isEmpty()) {
            throw new BadInputException("A file's name is missing from the camera's address.");
        }
        return TypedPaths.parse(text);
    }
}
