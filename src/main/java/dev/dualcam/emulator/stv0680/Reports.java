package dev.dualcam.emulator.stv0680;

import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.StillFormat;
import java.nio.ByteBuffer;
import java.util.List;

/** The replies of chapter 20, which describe the camera and change nothing. */
final class Reports {
    private static final int VENDOR = 0x0553;
    private static final int PRODUCT = 0x0202;

    /** Firmware 3.00 and ASIC 7.60, as in one owner's log. */
    private static final byte[] REVISIONS = {3, 0, 7, 60};

    private static final int CIF_SENSOR = 410;
    private static final int VGA_SENSOR = 500;
    private static final int SENSOR_REVISION_BITS = 4;
    private static final int SERIAL_LINK = 0x01;
    private static final int SMALL_MEMORY = 0x04;
    private static final int THUMBNAILS = 0x08;
    private static final int VIDEO = 0x10;
    private static final int STARTED = 0x20;
    private static final int MONOCHROME = 0x40;
    private static final int MEMORY_FITTED = 0x80;
    private static final int CIF_AND_QCIF = 0x05;
    private static final int VGA_AND_QVGA = 0x0A;
    private static final int COLOUR_BLOCK_BYTES = 36;
    private static final int LONGEST_SERIAL_REPLY = 16;
    /** A format's code is its place here. */
    private static final List<StillFormat> FORMATS =
            List.of(StillFormat.CIF, StillFormat.VGA, StillFormat.QCIF, StillFormat.QVGA);

    private final Stv0680Spec spec;
    private final EntryTable table;

    Reports(Hardware hardware) {
        spec = hardware.spec();
        table = hardware.table();
    }

    StillFormat offeredFormat(int code) throws Refusal {
        if (code != FORMATS.indexOf(spec.fullFormat()) && code != FORMATS.indexOf(spec.quarterFormat())) {
            throw new Refusal(ErrorCode.BAD_PARAM);
        }
        return FORMATS.get(code);
    }

    byte[] cameraInfo(boolean serial, Mode mode) {
        int configuration = MEMORY_FITTED
                | (serial ? SERIAL_LINK | THUMBNAILS : VIDEO)
                | (spec.isSmallMemory() ? SMALL_MEMORY : 0)
                | (mode == Mode.START_UP ? 0 : STARTED)
                | (spec.sensor().monochrome() ? MONOCHROME : 0);
        return ByteBuffer.allocate(16)
                .put(REVISIONS)
                .putShort((short) ((spec.isVga() ? VGA_SENSOR : CIF_SENSOR) << SENSOR_REVISION_BITS))
                .put((byte) configuration)
                .put((byte) (spec.isVga() ? VGA_AND_QVGA : CIF_AND_QCIF))
                .putShort((short) VENDOR)
                .putShort((short) PRODUCT)
                .array();
    }

    byte[] cameraMode() {
        return ByteBuffer.allocate(8).put(formatCode()).array();
    }

    byte[] imageInfo() {
        EntryHeader blank = table.blank();
        Thumbnail thumbnail = Thumbnail.forSensor(spec);
        return ByteBuffer.allocate(16)
                .putShort((short) table.index())
                .putShort((short) table.maxImages())
                .putShort((short) blank.width())
                .putShort((short) blank.height())
                .putInt((int) blank.sizeBytes())
                .put((byte) thumbnail.width())
                .put((byte) thumbnail.height())
                .putShort((short) (thumbnail.width() * thumbnail.height()))
                .array();
    }

    byte[] userInfo(int buttons, Mode mode) {
        boolean started = mode != Mode.START_UP;
        return ByteBuffer.allocate(8)
                .put((byte) buttons)
                .put((byte) mode.code())
                .putShort((short) (started ? table.index() : 0))
                .putShort((short) (started ? table.maxImages() : 0))
                .put(formatCode())
                .array();
    }

    byte[] colourBlockSize() {
        return new byte[] {COLOUR_BLOCK_BYTES, 0};
    }

    /** The block's format is ST's secret, so each byte here is its own offset. SANE reads past the end, so that works. */
    byte[] colourBlock(Request request) throws Refusal {
        if (request.p1() >= COLOUR_BLOCK_BYTES || (request.serial() && request.length() > LONGEST_SERIAL_REPLY)) {
            throw new Refusal(ErrorCode.BAD_DATALEN);
        }
        byte[] part = new byte[request.length()];
        for (int i = 0; i < part.length; i++) {
            part[i] = (byte) (request.p1() + i);
        }
        return part;
    }

    private byte formatCode() {
        return (byte) FORMATS.indexOf(table.format());
    }
}
