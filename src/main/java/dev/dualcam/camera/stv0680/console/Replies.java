package dev.dualcam.camera.stv0680.console;

import dev.dualcam.camera.stv0680.protocol.CameraInfo;
import dev.dualcam.camera.stv0680.protocol.ErrorCode;
import dev.dualcam.camera.stv0680.protocol.ImageInfo;
import dev.dualcam.camera.stv0680.protocol.LastError;
import dev.dualcam.camera.stv0680.protocol.Opcode;
import dev.dualcam.camera.stv0680.protocol.TableEntry;
import dev.dualcam.camera.stv0680.protocol.UserInfo;
import dev.dualcam.common.BadInputException;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.StillFormat;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;

/** Names the parts of a reply. */
final class Replies {
    private final Map<String, String> values = new LinkedHashMap<>();

    private Replies() {}

    static Map<String, String> decode(Opcode opcode, byte[] reply) throws BadInputException {
        Replies named = new Replies()
                .put(
                        "reply",
                        reply.length == 0 ? "ok" : HexFormat.ofDelimiter(" ").formatHex(reply));
        switch (opcode) {
            case GET_LAST_ERROR -> named.lastError(LastError.parse(reply));
            case GET_CAMERA_INFO -> named.cameraInfo(CameraInfo.parse(reply));
            case GET_IMAGE_INFO -> named.imageInfo(ImageInfo.parse(reply));
            case GET_USER_IO -> named.userInfo(UserInfo.parse(reply));
            case GET_CAMERA_MODE -> named.format(reply[0] & 0xFF);
            case GET_BUTTON_INFO -> named.put("buttons", Integer.toBinaryString(reply[0] & 0xFF));
            case GET_COLDATA_SIZE -> named.put("size", reply[0] & 0xFF);
            case GET_TABLE_ENTRY -> named.tableEntry(TableEntry.parse(reply));
            case GET_IMAGE_HEADER -> named.header(EntryHeader.parse(reply));
            case UPLOAD_IMAGE, UPLOAD_THUMBNAIL, GRAB_UPLOAD ->
                named.geometry(EntryHeader.parse(Arrays.copyOf(reply, EntryHeader.LENGTH)));
            default -> {}
        }
        return named.values;
    }

    private void lastError(LastError error) {
        put(
                "error",
                error.code()
                        + ErrorCode.withCode(error.code())
                                .map(code -> " " + code)
                                .orElse(""));
        put("detail", error.detail());
    }

    private void cameraInfo(CameraInfo info) {
        put("firmware", info.firmware()).put("asic", info.asic()).put("sensor", info.sensor());
        put("memory", info.memoryMbit() + " Mbit").put("flicker", info.flickerHz() + " Hz");
        put("thumbnails", info.offersThumbnails())
                .put("video", info.offersVideo())
                .put("monochrome", info.monochrome());
        put("formats", info.formats()).put("usbId", info.usbId());
    }

    private void imageInfo(ImageInfo info) {
        put("index", info.index()).put("maxImages", info.maxImages());
        put("width", info.width()).put("height", info.height()).put("size", info.sizeBytes());
        put("thumbnailWidth", info.thumbnailWidth()).put("thumbnailHeight", info.thumbnailHeight());
        put("thumbnailSize", info.thumbnailBytes());
    }

    private void userInfo(UserInfo info) {
        put("buttons", Integer.toBinaryString(info.buttons())).put("mode", info.mode());
        put("index", info.index()).put("maxImages", info.maxImages()).format(info.formatCode());
    }

    private void format(int code) {
        put("format", StillFormat.withCode(code).map(StillFormat::name).orElse("unknown"));
    }

    private void tableEntry(TableEntry entry) {
        put("address", entry.address()).put("size", entry.lengthBytes());
        put("width", entry.width()).put("height", entry.height()).put("flags", entry.flags());
    }

    private void geometry(EntryHeader header) {
        put("size", header.sizeBytes()).put("width", header.width()).put("height", header.height());
    }

    private void header(EntryHeader header) {
        geometry(header);
        Exposure exposure = header.exposure();
        put("fineExposure", exposure.fine())
                .put("coarseExposure", exposure.coarse())
                .put("gain", exposure.gain());
        put("clockDivider", exposure.clockDivider()).put("averagePixel", exposure.averageCode());
        put("flags", header.flags()).put("kind", header.kind());
    }

    private Replies put(String name, Object value) {
        values.put(name, value.toString());
        return this;
    }
}
