package dev.dualcam.camera.stv0680.sounds;

import dev.dualcam.media.CameraSounds;
import dev.dualcam.media.SoundEvent;
import dev.dualcam.media.StillFormat;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Every guess about custom sounds, and nothing but guesses: none of this is confirmed on a physical camera. The driver,
 * the capacity meter and the emulator all take it from here.
 *
 * <pre>
 * address 0                                                          end of memory
 * | pictures, clips, memos ->      free      | first sound | ... | last sound | table |
 *
 * table: marker, the address at which room for pictures ends, then an address and a length for each of the 20 events;
 *        4 bytes each, MSB first
 * </pre>
 *
 * Samples are unsigned. A length of 0 keeps the buzzer; so does a missing marker, or a row that points astray. Starting
 * video wipes the table; clearing the pictures does not.
 */
public final class ProvisionalSoundLayout {
    /** P1 of WRITE_SDRAM and READ_SDRAM: the data is the camera's SDRAM pointer, {@link #POINTER_BYTES} long. */
    public static final int P1_POINTER = 0;

    /** P1 of WRITE_SDRAM and READ_SDRAM: the data is memory at the pointer, which then moves past it. */
    public static final int P1_DATA = 1;

    /** The pointer is a byte address with its MSB first, like that of the documented UPLOAD_SDRAM. */
    public static final int POINTER_BYTES = Integer.BYTES;

    public static final int TABLE_BYTES = 256;

    /** The marker and the end of the room for pictures: the part of the table that reserves memory. */
    static final int RESERVATION_BYTES = 2 * Integer.BYTES;

    private static final int MARKER =
            ByteBuffer.wrap("SND1".getBytes(StandardCharsets.US_ASCII)).getInt();

    /** Sounds start on a multiple of this, as pictures do. */
    private static final int ALIGNMENT_BYTES = 8;

    private ProvisionalSoundLayout() {}

    public static int tableAddress(int memoryBytes) {
        return memoryBytes - TABLE_BYTES;
    }

    /** The memory that sounds of these lengths take from pictures, their table included. */
    public static long footprintBytes(List<Integer> lengths) {
        return lengths.isEmpty()
                ? 0
                : TABLE_BYTES
                        + lengths.stream()
                                .mapToLong(ProvisionalSoundLayout::aligned)
                                .sum();
    }

    /** How many pictures an empty camera has room for beside sounds of this footprint. */
    public static int picturesThatFit(StillFormat format, int memoryBytes, long footprintBytes) {
        return (int) (Math.max(0, memoryBytes - footprintBytes) / format.sizeBytes());
    }

    /** The last bytes of a memory that holds these sounds: the sounds, then the table. */
    public static byte[] image(CameraSounds sounds, int memoryBytes) {
        if (sounds.samples().isEmpty()) {
            return new byte[TABLE_BYTES];
        }
        ByteBuffer image = ByteBuffer.allocate(Math.toIntExact(footprintBytes(sounds.lengths())));
        int imageAddress = memoryBytes - image.capacity();
        image.position(image.capacity() - TABLE_BYTES).putInt(MARKER).putInt(imageAddress);
        int offset = 0;
        for (SoundEvent event : SoundEvent.values()) {
            byte[] samples = sounds.samples().getOrDefault(event, new byte[0]);
            image.putInt(samples.length == 0 ? 0 : imageAddress + offset).putInt(samples.length);
            image.put(offset, samples);
            offset += aligned(samples.length);
        }
        return image.array();
    }

    /**
     * The address at which the room for pictures ends, and the sounds begin.
     *
     * @param tail the last bytes of the memory: at least the table, at most all of it
     */
    public static int pictureSpaceEnd(byte[] tail, int memoryBytes) {
        ByteBuffer table = ByteBuffer.wrap(tail, tail.length - TABLE_BYTES, TABLE_BYTES);
        boolean marked = table.getInt() == MARKER;
        int end = table.getInt();
        return marked && end >= 0 && end <= tableAddress(memoryBytes) ? end : memoryBytes;
    }

    /**
     * The sounds in a memory.
     *
     * @param tail the last bytes of the memory: at least those from {@link #pictureSpaceEnd} on, and the table
     */
    public static CameraSounds sounds(byte[] tail, int memoryBytes) {
        int tailAddress = memoryBytes - tail.length;
        int lowest = Math.max(tailAddress, pictureSpaceEnd(tail, memoryBytes));
        ByteBuffer table = ByteBuffer.wrap(tail).position(tail.length - TABLE_BYTES + RESERVATION_BYTES);
        Map<SoundEvent, byte[]> samples = new EnumMap<>(SoundEvent.class);
        for (SoundEvent event : SoundEvent.values()) {
            int address = table.getInt();
            int length = table.getInt();
            if (address >= lowest && length > 0 && length <= tableAddress(memoryBytes) - address) {
                samples.put(event, Arrays.copyOfRange(tail, address - tailAddress, address - tailAddress + length));
            }
        }
        return new CameraSounds(samples);
    }

    private static int aligned(int length) {
        return (length + ALIGNMENT_BYTES - 1) / ALIGNMENT_BYTES * ALIGNMENT_BYTES;
    }
}
