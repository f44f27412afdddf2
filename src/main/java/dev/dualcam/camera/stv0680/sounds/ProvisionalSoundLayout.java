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
 * table: marker (4 bytes), then address and length (4 bytes each, MSB first) for each of the 20 events
 * </pre>
 *
 * Samples are unsigned. A length of 0 keeps the buzzer; so does a table that lacks the marker or points astray. Starting
 * video wipes the table; clearing the pictures does not.
 */
public final class ProvisionalSoundLayout {
    /** P1 of WRITE_SDRAM and READ_SDRAM: the data is the camera's SDRAM pointer, {@link #POINTER_BYTES} long. */
    public static final int P1_POINTER = 0;

    /** P1 of WRITE_SDRAM and READ_SDRAM: the data is memory at the pointer, which then moves past it. */
    public static final int P1_DATA = 1;

    /** The pointer is a byte address with its MSB first, like that of the documented UPLOAD_SDRAM. */
    public static final int POINTER_BYTES = Integer.BYTES;

    /** The table starts with a marker of this length. It is wiped first and written last. */
    public static final int MARKER_BYTES = Integer.BYTES;

    public static final int TABLE_BYTES = 256;

    private static final int MARKER =
            ByteBuffer.wrap("SND1".getBytes(StandardCharsets.US_ASCII)).getInt();

    /** Sounds start on a multiple of this, as pictures do. */
    private static final int ALIGNMENT_BYTES = 8;

    private ProvisionalSoundLayout() {}

    /** Where one sound lies. */
    private record Span(int address, int length) {}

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
        image.position(image.capacity() - TABLE_BYTES).putInt(MARKER);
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
        return spans(tail, memoryBytes).values().stream()
                .mapToInt(Span::address)
                .min()
                .orElse(memoryBytes);
    }

    /**
     * The sounds in a memory.
     *
     * @param tail the last bytes of the memory: at least those from {@link #pictureSpaceEnd} on, and the table
     */
    public static CameraSounds sounds(byte[] tail, int memoryBytes) {
        int tailAddress = memoryBytes - tail.length;
        Map<SoundEvent, byte[]> samples = new EnumMap<>(SoundEvent.class);
        spans(tail, memoryBytes).forEach((event, span) -> {
            int from = span.address() - tailAddress;
            samples.put(event, Arrays.copyOfRange(tail, from, from + span.length()));
        });
        return new CameraSounds(samples);
    }

    private static Map<SoundEvent, Span> spans(byte[] tail, int memoryBytes) {
        ByteBuffer table = ByteBuffer.wrap(tail, tail.length - TABLE_BYTES, TABLE_BYTES);
        if (table.getInt() != MARKER) {
            return Map.of();
        }
        Map<SoundEvent, Span> spans = new EnumMap<>(SoundEvent.class);
        for (SoundEvent event : SoundEvent.values()) {
            Span span = new Span(table.getInt(), table.getInt());
            if (span.length() == 0) {
                continue;
            }
            if (span.address() < 0 || span.length() < 0 || span.length() > tableAddress(memoryBytes) - span.address()) {
                return Map.of();
            }
            spans.put(event, span);
        }
        return spans;
    }

    private static int aligned(int length) {
        return (length + ALIGNMENT_BYTES - 1) / ALIGNMENT_BYTES * ALIGNMENT_BYTES;
    }
}
