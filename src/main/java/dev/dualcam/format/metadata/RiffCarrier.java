package dev.dualcam.format.metadata;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;

/** WAV and AVI: a "_PMX" chunk at the end, so that nothing that an index points to moves. */
final class RiffCarrier implements Carrier {
    private static final String XMP = "_PMX";
    private static final int HEAD_BYTES = 8;
    private static final int FIRST_CHUNK = 12;
    private static final int WAV_DATA_CHUNK = 36;

    @Override
    public boolean recognises(byte[] file) {
        return Carrier.hasAt(file, 0, "RIFF") && (isWav(file) || Carrier.hasAt(file, HEAD_BYTES, "AVI "));
    }

    @Override
    public byte[] withXmp(byte[] file, byte[] packet) {
        ByteBuffer out = ByteBuffer.allocate(file.length + HEAD_BYTES + packet.length + 1)
                .order(ByteOrder.LITTLE_ENDIAN);
        out.put(file, 0, FIRST_CHUNK);
        for (int at = FIRST_CHUNK; at < file.length; at = next(file, at)) {
            if (!Carrier.hasAt(file, at, XMP)) {
                out.put(file, at, next(file, at) - at);
            }
        }
        out.put(Carrier.latin1(XMP)).putInt(packet.length).put(packet).put(new byte[packet.length % 2]);
        byte[] whole = new byte[out.position()];
        out.putInt(Integer.BYTES, whole.length - HEAD_BYTES).get(0, whole);
        return whole;
    }

    @Override
    public boolean isBare(byte[] file) {
        return next(file, 0) == file.length
                && (isWav(file)
                        ? Carrier.hasAt(file, WAV_DATA_CHUNK, "data") && next(file, WAV_DATA_CHUNK) == file.length
                        : Carrier.contains(file, TiffCarrier.SOFTWARE + "LIST"));
    }

    private static boolean isWav(byte[] file) {
        return Carrier.hasAt(file, HEAD_BYTES, "WAVE");
    }

    private static int next(byte[] file, int at) {
        int length = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).getInt(at + Integer.BYTES);
        return at + HEAD_BYTES + Objects.checkIndex(length, file.length) + length % 2;
    }
}
