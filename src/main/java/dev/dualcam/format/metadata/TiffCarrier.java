package dev.dualcam.format.metadata;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * TIFF and DNG: tag 700. A new first directory and the packet are added at the end, so that no offset changes and tags
 * that are unknown here stay whole.
 */
final class TiffCarrier implements Carrier {
    static final String SOFTWARE = "Dualcam\0";

    private static final int ORIENTATION = 274;
    private static final int XMP = 700;
    private static final int EXIF_DIRECTORY = 34665;

    /** DateTime, DateTimeOriginal and DateTimeDigitized. */
    private static final Set<Integer> DATES = Set.of(306, 36867, 36868);

    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("uuuu:MM:dd HH:mm:ss", Locale.ROOT);
    private static final short BYTES = 1;
    private static final int FIRST_DIRECTORY_AT = 4;
    private static final int FIELD_BYTES = 12;
    private static final int COUNT_AT = 4;
    private static final int VALUE_AT = 8;

    @Override
    public boolean recognises(byte[] file) {
        return Carrier.hasAt(file, 0, "II*\0") || Carrier.hasAt(file, 0, "MM\0*");
    }

    @Override
    public byte[] withXmp(byte[] file, byte[] packet) {
        ByteBuffer in = ordered(ByteBuffer.wrap(file));
        int old = in.getInt(FIRST_DIRECTORY_AT);
        SortedMap<Integer, Integer> fields = fields(in, old);
        int oldEnd = old + directoryBytes(in.getChar(old));
        Integer oldXmp = fields.remove(XMP);
        boolean addedHere = oldXmp != null
                && in.getInt(oldXmp + VALUE_AT) == oldEnd
                && oldEnd + in.getInt(oldXmp + COUNT_AT) == file.length;
        int directory = addedHere ? old : file.length + file.length % 2;
        int packetAt = directory + directoryBytes(fields.size() + 1);

        ByteBuffer out =
                ByteBuffer.wrap(Arrays.copyOf(file, packetAt + packet.length)).order(in.order());
        out.putInt(FIRST_DIRECTORY_AT, directory).position(directory).putChar((char) (fields.size() + 1));
        fields.headMap(XMP).values().forEach(at -> out.put(file, at, FIELD_BYTES));
        out.putChar((char) XMP).putShort(BYTES).putInt(packet.length).putInt(packetAt);
        fields.tailMap(XMP).values().forEach(at -> out.put(file, at, FIELD_BYTES));
        return out.putInt(in.getInt(oldEnd - Integer.BYTES)).put(packet).array();
    }

    @Override
    public Optional<ByteBuffer> exif(byte[] file) {
        return Optional.of(ByteBuffer.wrap(file));
    }

    @Override
    public boolean isBare(byte[] file) {
        // Dualcam puts the first directory right after the header, where libtiff puts the pixels.
        ByteBuffer in = ordered(ByteBuffer.wrap(file));
        int first = in.getInt(FIRST_DIRECTORY_AT);
        return first == FIRST_DIRECTORY_AT + Integer.BYTES
                && !fields(in, first).containsKey(XMP)
                && Carrier.contains(file, SOFTWARE);
    }

    static Optional<Integer> orientation(ByteBuffer tiff) {
        return Optional.ofNullable(
                        fields(ordered(tiff), tiff.getInt(FIRST_DIRECTORY_AT)).get(ORIENTATION))
                .map(at -> (int) tiff.getChar(at + VALUE_AT));
    }

    /** Changes the dates that it has, where they stand. */
    static void setDates(ByteBuffer tiff, LocalDateTime date) {
        byte[] text = Carrier.latin1(DATE.format(date) + "\0");
        SortedMap<Integer, Integer> first = fields(ordered(tiff), tiff.getInt(FIRST_DIRECTORY_AT));
        SortedMap<Integer, Integer> all = new TreeMap<>(first);
        Integer exif = first.get(EXIF_DIRECTORY);
        if (exif != null) {
            all.putAll(fields(tiff, tiff.getInt(exif + VALUE_AT)));
        }
        all.forEach((tag, at) -> {
            if (DATES.contains(tag) && tiff.getInt(at + COUNT_AT) == text.length) {
                tiff.put(tiff.getInt(at + VALUE_AT), text);
            }
        });
    }

    /** Where each field of a directory is, by its tag. */
    private static SortedMap<Integer, Integer> fields(ByteBuffer tiff, int directory) {
        int count = tiff.getChar(directory);
        Objects.checkFromIndexSize(directory, directoryBytes(count), tiff.limit());
        SortedMap<Integer, Integer> fields = new TreeMap<>();
        for (int i = 0; i < count; i++) {
            int at = directory + Short.BYTES + i * FIELD_BYTES;
            fields.put((int) tiff.getChar(at), at);
        }
        return fields;
    }

    private static int directoryBytes(int fieldCount) {
        return Short.BYTES + fieldCount * FIELD_BYTES + Integer.BYTES;
    }

    private static ByteBuffer ordered(ByteBuffer tiff) {
        return tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }
}
