package dev.dualcam.emulator.stv0680;

import dev.dualcam.camera.stv0680.sounds.ProvisionalSoundLayout;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.StillFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Where each entry lies. Entries follow one another from address 0, and deleting only shortens the table. */
final class EntryTable {
    static final int INVALID = 0x01;
    static final int CONTINUOUS = 0x04;
    static final int CLIP_START = 0x10;

    private static final int ALIGNMENT_BYTES = 8;
    /** An index has 12 bits. */
    private static final int MOST_ENTRIES = 4095;

    private final Sdram sdram;
    private final Stv0680Spec spec;
    private final List<Slot> slots = new ArrayList<>();
    /** Pictures grabbed above the index, which the next change to the table forgets. */
    private final Map<Integer, Slot> uncounted = new HashMap<>();

    private StillFormat format;

    /** {@code roomBytes} exceeds the header's size where a smaller picture was grabbed over a larger. */
    record Slot(int address, int roomBytes, EntryHeader header) {}

    EntryTable(Sdram sdram, Stv0680Spec spec) {
        this.sdram = sdram;
        this.spec = spec;
        this.format = spec.fullFormat();
    }

    /** The header of a slot that holds nothing, which has the current format's size. */
    EntryHeader blank() {
        return spec.header(format, Exposure.UNKNOWN, INVALID);
    }

    StillFormat format() {
        return format;
    }

    void setFormat(StillFormat next, boolean invalidates) {
        if (next != format && invalidates) {
            slots.replaceAll(slot -> new Slot(slot.address, slot.roomBytes, flaggedInvalid(slot.header)));
        }
        format = next;
        uncounted.clear();
    }

    int index() {
        return slots.size();
    }

    int maxImages() {
        return Math.min(MOST_ENTRIES, index() + freeBytes() / (int) blank().sizeBytes());
    }

    /** Where the room for entries ends, and any custom sounds begin. */
    int spaceEnd() {
        byte[] soundTable =
                sdram.read(ProvisionalSoundLayout.tableAddress(sdram.size()), ProvisionalSoundLayout.TABLE_BYTES);
        return ProvisionalSoundLayout.pictureSpaceEnd(soundTable, sdram.size());
    }

    int freeBytes() {
        int room = spaceEnd() - end();
        return Math.max(0, room - room % ALIGNMENT_BYTES);
    }

    List<Slot> slots() {
        return List.copyOf(slots);
    }

    /** Any slot below the maximum. */
    Slot slot(int index) throws Refusal {
        if (index < index()) {
            return slots.get(index);
        }
        if (index >= maxImages()) {
            throw new Refusal(ErrorCode.BAD_INDEX);
        }
        int address = end() + (index - index()) * (int) blank().sizeBytes();
        return uncounted.getOrDefault(index, new Slot(address, (int) blank().sizeBytes(), blank()));
    }

    Entry read(Slot slot) {
        return new Entry(slot.header, sdram.read(slot.address, (int) slot.header.sizeBytes()));
    }

    /** Adds an entry at the index, if it fits. Its bytes are fetched when first wanted. */
    boolean append(EntryHeader header, Supplier<byte[]> bytes) {
        if (header.sizeBytes() > freeBytes() || index() == MOST_ENTRIES) {
            return false;
        }
        int size = (int) header.sizeBytes();
        sdram.writeLater(end(), size, bytes);
        slots.add(new Slot(end(), size + Math.floorMod(-size, ALIGNMENT_BYTES), header));
        uncounted.clear();
        return true;
    }

    /** Puts a picture in a slot, over whatever it holds, and leaves the index alone. */
    void overwrite(int index, Entry picture) throws Refusal {
        Slot old = slot(index);
        if (picture.bytes().length > old.roomBytes) {
            throw new Refusal(ErrorCode.EXISTING_IMAGE_SMALLER);
        }
        sdram.write(old.address, picture.bytes());
        Slot fresh = new Slot(old.address, old.roomBytes, picture.header());
        if (index < index()) {
            slots.set(index, fresh);
        } else {
            uncounted.put(index, fresh);
        }
    }

    void rewind(int index) {
        slots.subList(index, index()).clear();
        uncounted.clear();
    }

    private int end() {
        if (slots.isEmpty()) {
            return 0;
        }
        Slot last = slots.get(slots.size() - 1);
        return last.address + last.roomBytes;
    }

    private static EntryHeader flaggedInvalid(EntryHeader old) {
        return new EntryHeader(old.sizeBytes(), old.width(), old.height(), old.exposure(), old.flags() | INVALID);
    }
}
