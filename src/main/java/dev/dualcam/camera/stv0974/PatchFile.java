package dev.dualcam.camera.stv0974;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.camera.registers.ChipFile;
import dev.dualcam.camera.stv0974.map.PatchRegisters;
import dev.dualcam.camera.stv0974.map.Stv0974Map;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Hex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Firmware patches as ST delivers them, written down as JSON: for each, a ROM address and the code that replaces it. */
final class PatchFile {

    /** One patch, and where in the patch memory its code goes. */
    record Patch(int address, int offset, List<Integer> code) {
        int end() {
            return offset + code.size();
        }
    }

    private PatchFile() {}

    /** Reads up to 15 patches that fit in the chip's 512 bytes. One without an offset follows the one before it. */
    static List<Patch> read(Path file) throws IOException {
        JsonNode listed = ChipFile.read(file, Stv0974Map.MAP.chip(), "patches");
        if (!listed.isArray() || listed.isEmpty() || listed.size() > PatchRegisters.SLOTS) {
            throw new BadInputException(file + ": \"patches\" must list 1 to " + PatchRegisters.SLOTS + " patches.");
        }
        List<Patch> patches = new ArrayList<>();
        int nextOffset = 0;
        for (JsonNode node : listed) {
            String place = file + ", patch " + (patches.size() + 1) + ": ";
            Patch patch = parse(node, nextOffset, place);
            if (patch.end() > PatchRegisters.MEMORY_BYTES) {
                throw new BadInputException(
                        place + "it runs past the " + PatchRegisters.MEMORY_BYTES + " bytes of patch memory.");
            }
            if (patches.stream().anyMatch(other -> other.offset() < patch.end() && patch.offset() < other.end())) {
                throw new BadInputException(place + "it overlaps an earlier patch. Check the offsets.");
            }
            patches.add(patch);
            nextOffset = patch.end();
        }
        return patches;
    }

    private static Patch parse(JsonNode node, int nextOffset, String place) throws BadInputException {
        int address = number(node.path("address"), place + "\"address\"");
        int offset = node.hasNonNull("offset") ? number(node.path("offset"), place + "\"offset\"") : nextOffset;
        String digits = node.path("code").asText().replaceAll("[\\h\\v]", "");
        if (!node.path("code").isTextual() || !digits.matches("\\p{XDigit}+") || digits.length() % 2 != 0) {
            throw new BadInputException(place + "\"code\" must be bytes in hex, such as \"02 86 1F\".");
        }
        byte[] code = HexFormat.of().parseHex(digits);
        return new Patch(
                address,
                offset,
                IntStream.range(0, code.length).mapToObj(i -> code[i] & 0xFF).toList());
    }

    private static int number(JsonNode node, String what) throws BadInputException {
        OptionalInt hex = Hex.parseWord(node.asText().strip());
        if (hex.isPresent()) {
            return hex.getAsInt();
        }
        // Longer digits in quotes could be meant as hexadecimal.
        if (node.isTextual() && node.textValue().strip().matches("\\d")) {
            return Integer.parseInt(node.textValue().strip());
        }
        if (node.canConvertToExactIntegral() && node.doubleValue() >= 0 && node.doubleValue() <= 0xFFFF) {
            return node.intValue();
        }
        throw new BadInputException(what + " must be a 16-bit number, such as 4660 or \"0x1234\".");
    }
}
