package dev.dualcam.camera.stv0680.console;

import dev.dualcam.camera.CameraChangedException;
import dev.dualcam.camera.CommandConsole;
import dev.dualcam.camera.ErasePermit;
import dev.dualcam.camera.stv0680.protocol.Grab;
import dev.dualcam.camera.stv0680.protocol.ImageInfo;
import dev.dualcam.camera.stv0680.protocol.Opcode;
import dev.dualcam.camera.stv0680.protocol.Protocol;
import dev.dualcam.camera.stv0680.protocol.Request;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Sha256;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sends each command exactly once. Bulk data is read and summarised, so that the camera is left idle. */
public final class Stv0680Console implements CommandConsole {
    private static final Set<Opcode> ANNOUNCE_AN_IMAGE =
            EnumSet.of(Opcode.UPLOAD_IMAGE, Opcode.UPLOAD_THUMBNAIL, Opcode.GRAB_UPLOAD);
    private static final Set<Opcode> ENDANGER_CAMERA =
            EnumSet.of(Opcode.ERASE_FLASH, Opcode.PROGRAM_FLASH, Opcode.WRITE_CTRLREG, Opcode.TEST_CONTROL);
    private static final int SHOWN_BULK_BYTES = 32;
    private static final int MOST_SURVEYED_ENTRIES = 512;

    private final Protocol protocol;

    public Stv0680Console(Protocol protocol) {
        this.protocol = protocol;
    }

    @Override
    public List<String> help() {
        List<String> lines = new ArrayList<>(
                List.of("COMMAND [P1 [P2 [DATA... | LENGTH]]], by name or id, with numbers in hexadecimal:"));
        for (Opcode opcode : Opcode.values()) {
            boolean gated = opcode.effect() == Opcode.Effect.DESTROYS || opcode.effect() == Opcode.Effect.GRABS;
            lines.add(String.format("  %02x %s%s", opcode.id(), opcode.label(), gated ? " (can destroy data)" : ""));
        }
        return lines;
    }

    @Override
    public Prepared prepare(String line) throws BadInputException {
        return new Typed(RequestParser.parse(line));
    }

    @Override
    public List<String> survey() throws IOException {
        List<String> lines = Stream.of(
                        Opcode.GET_CAMERA_INFO,
                        Opcode.GET_USER_IO,
                        Opcode.GET_IMAGE_INFO,
                        Opcode.GET_CAMERA_MODE,
                        Opcode.GET_COLDATA_SIZE)
                .map(Opcode::label)
                .collect(Collectors.toCollection(ArrayList::new));
        // One past the index as well: whether a camera remembers deleted entries is not known.
        int count = Math.min(protocol.channel().activity().now().index() + 1, MOST_SURVEYED_ENTRIES);
        for (int index = 0; index < count; index++) {
            String parameters = String.format(" %02x %02x", index >> 8, index & 0xFF);
            lines.add(Opcode.GET_IMAGE_HEADER.label() + parameters);
            lines.add(Opcode.GET_TABLE_ENTRY.label() + parameters);
        }
        return lines;
    }

    private final class Typed implements Prepared {
        private final Request request;

        Typed(Request request) {
            this.request = request;
        }

        @Override
        public OptionalInt firstEntryAtRisk() throws IOException {
            if (request.opcode().effect() == Opcode.Effect.GRABS) {
                ImageInfo now = protocol.imageInfo();
                return new Grab(request.parameters()).firstEntryAtRisk(now.index(), now.maxImages());
            }
            if (request.opcode() == Opcode.SET_IMAGE_INDEX) {
                return OptionalInt.of(request.parameters() & Grab.INDEX_BITS);
            }
            return request.opcode().effect() == Opcode.Effect.DESTROYS ? OptionalInt.of(0) : OptionalInt.empty();
        }

        @Override
        public boolean endangersCamera() {
            return ENDANGER_CAMERA.contains(request.opcode());
        }

        @Override
        public Map<String, String> send() throws IOException {
            if (firstEntryAtRisk().isPresent()) {
                throw new CameraChangedException();
            }
            return describe(protocol.channel().sendOnce(request));
        }

        @Override
        public Map<String, String> send(ErasePermit permit) throws IOException {
            return describe(protocol.alterations().send(request, permit));
        }

        private Map<String, String> describe(byte[] reply) throws IOException {
            Map<String, String> values = Replies.decode(request.opcode(), reply);
            long bulkBytes = announcedBytes(reply);
            if (bulkBytes > protocol.cameraInfo().memoryBytes()) {
                protocol.channel().abandonTransfer();
                values.put("bulk", "not read: more than the camera's memory");
            } else if (bulkBytes > 0) {
                byte[] bulk = protocol.channel().readBulk((int) bulkBytes, Progress.NONE);
                values.put(
                        "bulk", HexFormat.ofDelimiter(" ").formatHex(bulk, 0, Math.min(bulk.length, SHOWN_BULK_BYTES)));
                values.put("bulkSha256", Sha256.of(bulk));
            }
            return values;
        }

        private long announcedBytes(byte[] reply) {
            if (request.opcode() == Opcode.UPLOAD_SDRAM) {
                return Integer.toUnsignedLong(ByteBuffer.wrap(request.data()).getInt(Integer.BYTES));
            }
            return ANNOUNCE_AN_IMAGE.contains(request.opcode())
                    ? Integer.toUnsignedLong(ByteBuffer.wrap(reply).getInt())
                    : 0;
        }
    }
}
