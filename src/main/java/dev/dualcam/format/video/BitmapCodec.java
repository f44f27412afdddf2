package dev.dualcam.format.video;

import dev.dualcam.media.Picture;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Windows bitmaps: blue, green, red; the bottom row first; each row padded to four bytes. */
record BitmapCodec(int width, int height) implements FrameEncoder, FrameDecoder {
    static final int BYTES_PER_PIXEL = 3;

    static int rowBytes(int width) {
        return (width * BYTES_PER_PIXEL + 3) / 4 * 4;
    }

    @Override
    public Container container(int soundRateHz) {
        return new Avi(VideoFormat.UNCOMPRESSED, width, height, soundRateHz);
    }

    @Override
    public Packet encode(Picture picture) {
        byte[] bytes = new byte[rowBytes(width) * height];
        for (int y = 0; y < height; y++) {
            int at = (height - 1 - y) * rowBytes(width);
            for (int x = 0; x < width; x++) {
                int pixel = picture.pixel(x, y);
                bytes[at++] = (byte) Picture.blue(pixel);
                bytes[at++] = (byte) Picture.green(pixel);
                bytes[at++] = (byte) Picture.red(pixel);
            }
        }
        return new Packet(Packet.Kind.KEY_FRAME, ByteBuffer.wrap(bytes));
    }

    @Override
    public Picture decode(byte[] bytes) throws IOException {
        ByteBuffer packet = ByteBuffer.wrap(bytes);
        if (packet.remaining() != rowBytes(width) * height) {
            throw new IOException("a bitmap of " + packet.remaining() + " bytes");
        }
        int[] pixels = new int[width * height];
        for (int y = 0; y < height; y++) {
            packet.position((height - 1 - y) * rowBytes(width));
            for (int x = 0; x < width; x++) {
                int blue = packet.get() & 0xFF;
                int green = packet.get() & 0xFF;
                pixels[y * width + x] = Picture.pack(packet.get() & 0xFF, green, blue);
            }
        }
        return new Picture(width, height, pixels);
    }
}
