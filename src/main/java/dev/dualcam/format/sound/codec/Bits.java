package dev.dualcam.format.sound.codec;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Reads a stream of bits, the highest of each byte first, and keeps the two checksums that FLAC asks for. */
public final class Bits {
    private static final int READ_BYTES = 65_536;
    private static final int[] CRC_8 = crcTable(8, 0x07);
    private static final int[] CRC_16 = crcTable(16, 0x8005);

    private final SoundInput input;
    private ByteBuffer buffer = ByteBuffer.allocate(0);
    private long position;
    private long held;
    private int heldBits;
    private int crc8;
    private int crc16;

    public Bits(SoundInput input) {
        this.input = input;
    }

    /** Up to 31 bits. */
    public int read(int count) throws IOException {
        return (int) readLong(count);
    }

    /** Up to 56 bits. */
    long readLong(int count) throws IOException {
        while (heldBits < count) {
            fetchByte();
        }
        heldBits -= count;
        return held >>> heldBits & ((1L << count) - 1);
    }

    long readSigned(int count) throws IOException {
        return readLong(count) << (Long.SIZE - count) >> (Long.SIZE - count);
    }

    public boolean readFlag() throws IOException {
        return read(1) == 1;
    }

    /** Counts zeros, and reads the one that ends them. */
    long readUnary() throws IOException {
        long zeros = 0;
        while ((held & ((1L << heldBits) - 1)) == 0) {
            zeros += heldBits;
            heldBits = 0;
            fetchByte();
        }
        int fromTheOne = Long.SIZE - Long.numberOfLeadingZeros(held & ((1L << heldBits) - 1));
        zeros += heldBits - fromTheOne;
        heldBits = fromTheOne - 1;
        return zeros;
    }

    public void skip(int count) throws IOException {
        for (int left = count; left > 0; left -= Integer.SIZE) {
            readLong(Math.min(left, Integer.SIZE));
        }
    }

    void alignToByte() {
        heldBits = 0;
    }

    /** In bytes, counting one that has been begun. */
    long position() {
        return position;
    }

    void resetChecksums() {
        crc8 = 0;
        crc16 = 0;
    }

    /** Zero after bytes that end in their own checksum. */
    int crc8() {
        return crc8;
    }

    int crc16() {
        return crc16;
    }

    private void fetchByte() throws IOException {
        if (!buffer.hasRemaining()) {
            buffer = input.read(position, READ_BYTES);
            if (!buffer.hasRemaining()) {
                throw input.cutShort();
            }
        }
        int next = Byte.toUnsignedInt(buffer.get());
        position++;
        held = held << Byte.SIZE | next;
        heldBits += Byte.SIZE;
        crc8 = CRC_8[crc8 ^ next];
        crc16 = (crc16 << Byte.SIZE & 0xFFFF) ^ CRC_16[crc16 >>> Byte.SIZE ^ next];
    }

    private static int[] crcTable(int width, int polynomial) {
        int[] table = new int[256];
        for (int value = 0; value < table.length; value++) {
            int crc = value << (width - Byte.SIZE);
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = crc << 1 ^ ((crc >>> (width - 1) & 1) == 0 ? 0 : polynomial);
            }
            table[value] = crc & ((1 << width) - 1);
        }
        return table;
    }
}
