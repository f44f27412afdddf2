package dev.dualcam.format.metadata;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Optional;

/** JPEG: an APP1 segment after the other application segments. */
final class JpegCarrier implements Carrier {
    private static final String XMP = "http://ns.adobe.com/xap/1.0/\0";
    private static final String EXIF = "Exif\0\0";
    private static final char APP0 = 0xFFE0;
    private static final char APP1 = 0xFFE1;
    private static final char APP15 = 0xFFEF;
    private static final char QUANTISATION_TABLE = 0xFFDB;
    private static final char END_OF_IMAGE = 0xFFD9;
    private static final int FIRST_SEGMENT = 2;
    private static final int HEAD_BYTES = 4;

    static final int XMP_FRAMING_BYTES = HEAD_BYTES + XMP.length();

    @Override
    public boolean recognises(byte[] file) {
        return Carrier.hasAt(file, 0, "\u00FF\u00D8\u00FF");
    }

    @Override
    public byte[] withXmp(byte[] file, byte[] packet) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(file.length + packet.length);
        out.write(file, 0, FIRST_SEGMENT);
        int at = FIRST_SEGMENT;
        for (; isApplication(file, at); at = next(file, at)) {
            if (!Carrier.hasAt(file, at + HEAD_BYTES, XMP)) {
                out.write(file, at, next(file, at) - at);
            }
        }
        int length = Short.BYTES + XMP.length() + packet.length;
        if (length > Character.MAX_VALUE) {
            throw new IndexOutOfBoundsException("XMP of " + packet.length + " bytes");
        }
        out.writeBytes(ByteBuffer.allocate(HEAD_BYTES)
                .putChar(APP1)
                .putChar((char) length)
                .array());
        out.writeBytes(Carrier.latin1(XMP));
        out.writeBytes(packet);
        out.write(file, at, file.length - at);
        return out.toByteArray();
    }

    @Override
    public Optional<ByteBuffer> exif(byte[] file) {
        for (int at = FIRST_SEGMENT; isApplication(file, at); at = next(file, at)) {
            if (Carrier.hasAt(file, at + HEAD_BYTES, EXIF)) {
                int start = at + HEAD_BYTES + EXIF.length();
                return Optional.of(
                        ByteBuffer.wrap(file, start, next(file, at) - start).slice());
            }
        }
        return Optional.empty();
    }

    @Override
    public boolean isBare(byte[] file) {
        return Carrier.hasAt(file, FIRST_SEGMENT + HEAD_BYTES, EXIF)
                && word(file, next(file, FIRST_SEGMENT)) == QUANTISATION_TABLE
                && word(file, file.length - Short.BYTES) == END_OF_IMAGE
                && Carrier.contains(file, TiffCarrier.SOFTWARE);
    }

    private static boolean isApplication(byte[] file, int at) {
        return word(file, at) >= APP0 && word(file, at) <= APP15;
    }

    private static int next(byte[] file, int at) {
        return at + Short.BYTES + word(file, at + Short.BYTES);
    }

    private static char word(byte[] file, int at) {
        return ByteBuffer.wrap(file).getChar(at);
    }
}
