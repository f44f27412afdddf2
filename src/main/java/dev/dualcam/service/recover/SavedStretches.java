package dev.dualcam.service.recover;

import dev.dualcam.common.Progress;
import dev.dualcam.common.Sha256;
import dev.dualcam.library.Library;
import dev.dualcam.library.SavedEntries;
import dev.dualcam.service.contents.SaveStatus;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The parts of a dump that are bytes of saved originals. A find may be placed a few rows out, or span the remains of
 * two pictures, and then its hash says nothing. So the originals are looked for in the dump, wherever they lie: a few
 * short samples of each are sought with a rolling hash (Karp and Rabin), and each hit is then compared in full.
 */
final class SavedStretches {

    private static final int BLOCK_BYTES = 64;

    /** Spread over an original, so that one is found even if later pictures have overwritten most of it. */
    private static final int SAMPLES = 8;

    /** A sample with fewer changes from byte to byte would be found in any dark or burnt-out picture. */
    private static final int LEAST_CHANGES = 12;

    /** A sample that is found more often than this is a repeating pattern, and marks no place. */
    private static final int MOST_HITS = 4;

    /** A find that is misplaced takes in some rows of whatever lies beside it. */
    private static final double LEAST_SAVED_SHARE = 0.85;

    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;
    private static final int FILTER_BITS = 24;

    private record Sample(String sha256, int offset) {}

    private record Hit(String sha256, int start) {}

    private final byte[] memory;
    private final SavedEntries saved;
    private final BitSet savedBlocks = new BitSet();
    private final BitSet undeletedBlocks = new BitSet();

    private SavedStretches(byte[] memory, SavedEntries saved) {
        this.memory = memory;
        this.saved = saved;
    }

    static SavedStretches in(byte[] memory, Library library, Progress progress) throws IOException {
        SavedEntries saved = SavedEntries.in(library);
        Map<Long, List<Sample>> samples = new HashMap<>();
        for (SavedEntries.Copy copy : saved.copies()) {
            progress.checkCancelled();
            sample(copy, samples);
        }
        SavedStretches stretches = new SavedStretches(memory, saved);
        for (Hit hit : hits(memory, samples)) {
            progress.checkCancelled();
            stretches.compare(hit);
        }
        return stretches;
    }

    SaveStatus statusOf(Placement place) {
        return saved.find(Sha256.of(Arrays.copyOfRange(memory, place.start(), place.end())))
                .map(SaveStatus::of)
                .orElseGet(() -> covers(undeletedBlocks, place)
                        ? SaveStatus.SAVED
                        : covers(savedBlocks, place) ? SaveStatus.RECENTLY_DELETED : SaveStatus.NEW);
    }

    /** Flat blocks are left out of the count, since any two pictures of the sky or of the night share those. */
    private boolean covers(BitSet blocks, Placement place) {
        int telling = 0;
        int covered = 0;
        for (int block = ceilBlock(place.start()); block < place.pixelsEnd() / BLOCK_BYTES; block++) {
            if (changes(memory, block * BLOCK_BYTES) > 0) {
                telling++;
                covered += blocks.get(block) ? 1 : 0;
            }
        }
        return covered > 0 && covered >= LEAST_SAVED_SHARE * telling;
    }

    private static void sample(SavedEntries.Copy copy, Map<Long, List<Sample>> samples) {
        try (SeekableByteChannel file = Files.newByteChannel(copy.file())) {
            long stride = Math.min(file.size(), Integer.MAX_VALUE) / SAMPLES;
            for (int nth = 0; nth < SAMPLES; nth++) {
                int offset = (int) (nth * stride + stride / 2);
                ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES);
                if (file.position(offset).read(block) == BLOCK_BYTES && changes(block.array(), 0) >= LEAST_CHANGES) {
                    samples.computeIfAbsent(hash(block.array()), any -> new ArrayList<>())
                            .add(new Sample(copy.entry().sha256(), offset));
                }
            }
        } catch (IOException missing) {
            // An original that cannot be read is not saved, so its picture is worth recovering.
        }
    }

    private static Set<Hit> hits(byte[] memory, Map<Long, List<Sample>> samples) {
        // The filter spares the map nearly all of the dump's millions of positions.
        BitSet filter = new BitSet(1 << FILTER_BITS);
        samples.keySet().forEach(hash -> filter.set(filterBit(hash)));
        long outgoingWeight = 1;
        for (int i = 0; i < BLOCK_BYTES; i++) {
            outgoingWeight *= MULTIPLIER;
        }
        Map<Long, Integer> timesFound = new HashMap<>();
        Set<Hit> hits = new HashSet<>();
        long hash = 0;
        for (int last = 0; last < memory.length; last++) {
            int first = last + 1 - BLOCK_BYTES;
            hash = (hash + memory[last] - (first > 0 ? memory[first - 1] * outgoingWeight : 0)) * MULTIPLIER;
            List<Sample> found = first >= 0 && filter.get(filterBit(hash)) ? samples.get(hash) : null;
            if (found != null && timesFound.merge(hash, 1, Integer::sum) <= MOST_HITS) {
                found.forEach(sample -> hits.add(new Hit(sample.sha256(), first - sample.offset())));
            }
        }
        return hits;
    }

    private void compare(Hit hit) throws IOException {
        Optional<SavedEntries.Copy> intact = saved.find(hit.sha256());
        if (intact.isEmpty()) {
            return;
        }
        byte[] original = intact.get().roll().files().bytes(intact.get().entry());
        int end = Math.min(memory.length, hit.start() + original.length);
        for (int block = ceilBlock(Math.max(0, hit.start())); block < end / BLOCK_BYTES; block++) {
            int at = block * BLOCK_BYTES;
            int within = at - hit.start();
            if (Arrays.equals(memory, at, at + BLOCK_BYTES, original, within, within + BLOCK_BYTES)) {
                savedBlocks.set(block);
                if (!intact.get().isDeleted()) {
                    undeletedBlocks.set(block);
                }
            }
        }
    }

    private static long hash(byte[] block) {
        long hash = 0;
        for (byte value : block) {
            hash = (hash + value) * MULTIPLIER;
        }
        return hash;
    }

    private static int filterBit(long hash) {
        return (int) (hash >>> (Long.SIZE - FILTER_BITS));
    }

    private static int changes(byte[] bytes, int blockStart) {
        int changes = 0;
        for (int at = blockStart + 1; at < blockStart + BLOCK_BYTES; at++) {
            changes += bytes[at] == bytes[at - 1] ? 0 : 1;
        }
        return changes;
    }

    private static int ceilBlock(int address) {
        return (address + BLOCK_BYTES - 1) / BLOCK_BYTES;
    }
}
