package dev.dualcam.format.metadata;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.zip.CRC32;

/** PNG: an iTXt chunk after the header. */
final class PngCarrier implements Carrier {
    private static final String SIGNATURE = "\u0089PNG\r\n\u001A\n";

    /** The keyword is followed by "not compressed", and an empty language and translation. */
    private static final String XMP = "iTXtXML:com.adobe.xmp\0\0\0\0\0";

    private static final int TYPE_BYTES = 4;
    private static final int FRAMING_BYTES = 12;

    @Override
    public boolean recognises(byte[] file) {
        return Carrier.hasAt(file, 0, SIGNATURE);
    }

    @Override
    public byte[] withXmp(byte[] file, byte[] packet) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(file.length + packet.length);
        int at = next(file, SIGNATURE.length());
        out.write(file, 0, at);
        out.writeBytes(chunk(packet));
        for (; !is(file, at, "IEND"); at = next(file, at)) {
            if (!is(file, at, XMP)) {
                out.write(file, at, next(file, at) - at);
            }
        }
        out.write(file, at, file.length - at);
        return out.toByteArray();
    }

    @Override
    public boolean isBare(byte[] file) {
        int at = next(file, SIGNATURE.length());
        while (is(file, at, "IDAT")) {
            at = next(file, at);
        }
        return is(file, at, "IEND") && next(file, at) == file.length;
    }

    private static byte[] chunk(byte[] packet) {
        int length = XMP.length() - TYPE_BYTES + packet.length;
        ByteBuffer chunk = ByteBuffer.allocate(length + FRAMING_BYTES);
        chunk.putInt(length).put(Carrier.latin1(XMP)).put(packet);
        CRC32 crc = new CRC32();
        crc.update(chunk.array(), Integer.BYTES, TYPE_BYTES + length);
        return chunk.putInt((int) crc.getValue()).array();
    }

    private static boolean is(byte[] file, int at, String start) {
        return Carrier.hasAt(file, at + Integer.BYTES, start);
    }

    private static int next(byte[] file, int at) {
        return at + FRAMING_BYTES + Objects.checkIndex(ByteBuffer.wrap(file).getInt(at), file.length);
    }
}
