package dev.dualcam.emulator.stv0680;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Byte-addressed memory that costs nothing until it is used, so that tests can make cameras by the thousand. */
final class Sdram {
    private static final int PAGE_BYTES = 1 << 15;

    private final byte[] @Nullable [] pages;
    private final List<Promise> promises = new ArrayList<>();

    private record Promise(int address, int length, Supplier<byte[]> bytes) {}

    Sdram(int sizeBytes) {
        pages = new byte[sizeBytes / PAGE_BYTES][];
    }

    int size() {
        return pages.length * PAGE_BYTES;
    }

    /** Refuses a range from a host that does not lie within the memory. */
    void checkRange(int address, int length) throws Refusal {
        if (address < 0 || length < 0 || length > size() - address) {
            throw new Refusal(ErrorCode.BAD_ADDRESS);
        }
    }

    byte[] read(int address, int length) {
        keepPromises(address, length);
        byte[] bytes = new byte[length];
        for (int done = 0; done < length; ) {
            int at = address + done;
            int count = Math.min(length - done, PAGE_BYTES - at % PAGE_BYTES);
            byte[] page = pages[at / PAGE_BYTES];
            if (page != null) {
                System.arraycopy(page, at % PAGE_BYTES, bytes, done, count);
            }
            done += count;
        }
        return bytes;
    }

    void write(int address, byte[] bytes) {
        keepPromises(address, bytes.length);
        for (int done = 0; done < bytes.length; ) {
            int at = address + done;
            int count = Math.min(bytes.length - done, PAGE_BYTES - at % PAGE_BYTES);
            byte[] page = pages[at / PAGE_BYTES];
            if (page == null) {
                page = new byte[PAGE_BYTES];
                pages[at / PAGE_BYTES] = page;
            }
            System.arraycopy(bytes, done, page, at % PAGE_BYTES, count);
            done += count;
        }
    }

    /** As {@link #write}, but the bytes are fetched only when their range is first touched. */
    void writeLater(int address, int length, Supplier<byte[]> bytes) {
        keepPromises(address, length);
        promises.add(new Promise(address, length, bytes));
    }

    void wipe() {
        promises.clear();
        Arrays.fill(pages, null);
    }

    private void keepPromises(int address, int length) {
        for (Promise promise : List.copyOf(promises)) {
            if (promise.address < address + length && address < promise.address + promise.length) {
                promises.remove(promise);
                write(promise.address, Arrays.copyOf(promise.bytes.get(), promise.length));
            }
        }
    }
}
