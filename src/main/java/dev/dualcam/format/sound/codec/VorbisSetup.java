package dev.dualcam.format.sound.codec;

import dev.dualcam.common.BadInputException;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Prepares a Vorbis setup header (Vorbis I, section 4.2.4) for JOrbis, which reads channel numbers with a bit too few
 * unless the count of channels is a power of two. So the header is made into one for the next power of two. On the way,
 * codebooks that would fill the memory are refused.
 */
final class VorbisSetup {
    private static final int MAGIC_BITS = 56;
    private static final int SUBMAP_NUMBER_BITS = 4;

    /** Real encoders stay under a tenth of this. */
    private static final long MOST_CODEBOOK_VALUES = 4 << 20;

    private final SoundInput file;
    private final BitSet in;
    private final long inBits;
    private final BitSet out = new BitSet();
    private int read;
    private int written;
    private long codebookValues;

    private VorbisSetup(SoundInput header) throws IOException {
        this.file = header;
        this.in = BitSet.valueOf(header.bytes());
        this.inBits = header.size() * Byte.SIZE;
    }

    static int paddedChannels(int channels) {
        return 1 << bitsFor(channels - 1);
    }

    static byte[] padded(SoundInput header, int channels) throws IOException {
        VorbisSetup setup = new VorbisSetup(header);
        setup.pass(MAGIC_BITS);
        for (int books = setup.copy(8) + 1; books > 0; books--) {
            setup.codebook();
        }
        setup.pass((setup.copy(6) + 1) * 16L);
        for (int floors = setup.copy(6) + 1; floors > 0; floors--) {
            setup.floor();
        }
        for (int residues = setup.copy(6) + 1; residues > 0; residues--) {
            setup.residue();
        }
        for (int mappings = setup.copy(6) + 1; mappings > 0; mappings--) {
            setup.mapping(channels);
        }
        setup.pass(setup.inBits - setup.read);
        return Arrays.copyOf(setup.out.toByteArray(), (setup.written + Byte.SIZE - 1) / Byte.SIZE);
    }

    private void codebook() throws BadInputException {
        pass(24);
        int dimensions = copy(16);
        int entries = copy(24);
        codebookValues += (long) entries * dimensions;
        check(dimensions > 0 && codebookValues <= MOST_CODEBOOK_VALUES);
        boolean ordered = copy(1) == 1;
        if (ordered) {
            pass(5);
            int entry = 0;
            while (entry < entries) {
                entry += copy(bitsFor(entries - entry));
            }
        } else {
            boolean sparse = copy(1) == 1;
            for (int entry = 0; entry < entries; entry++) {
                pass(!sparse || copy(1) == 1 ? 5 : 0);
            }
        }
        int lookup = copy(4);
        if (lookup != 0) {
            pass(64);
            int valueBits = copy(4) + 1;
            long values = lookup == 1 ? (long) Math.pow(entries + 0.5, 1.0 / dimensions) : (long) entries * dimensions;
            pass(1 + values * valueBits);
        }
    }

    private void floor() throws BadInputException {
        if (copy(16) == 0) {
            pass(54);
            pass((copy(4) + 1) * 8L);
            return;
        }
        int[] partitionClasses = new int[copy(5)];
        for (int partition = 0; partition < partitionClasses.length; partition++) {
            partitionClasses[partition] = copy(4);
        }
        int[] classDimensions = new int[Arrays.stream(partitionClasses).max().orElse(-1) + 1];
        for (int each = 0; each < classDimensions.length; each++) {
            classDimensions[each] = copy(3) + 1;
            int subclassBits = copy(2);
            pass((subclassBits > 0 ? 8 : 0) + (8L << subclassBits));
        }
        pass(2);
        long rangeBits = copy(4);
        pass(rangeBits
                * Arrays.stream(partitionClasses)
                        .map(each -> classDimensions[each])
                        .sum());
    }

    private void residue() throws BadInputException {
        pass(16 + 3 * 24);
        int classes = copy(6) + 1;
        pass(8);
        long books = 0;
        for (int each = 0; each < classes; each++) {
            books += Integer.bitCount(copy(3));
            books += copy(1) == 1 ? Integer.bitCount(copy(5)) : 0;
        }
        pass(books * 8);
    }

    private void mapping(int channels) throws BadInputException {
        pass(16);
        int submaps = copy(1) == 1 ? copy(4) + 1 : 1;
        if (copy(1) == 1) {
            pass((copy(8) + 1) * 2L * bitsFor(channels - 1));
        }
        pass(2);
        if (submaps > 1) {
            pass((long) channels * SUBMAP_NUMBER_BITS);
            written += (paddedChannels(channels) - channels) * SUBMAP_NUMBER_BITS;
        }
        pass(submaps * 24L);
    }

    /** Copies a field, and returns it. Vorbis packs the lowest bit first. */
    private int copy(int bits) throws BadInputException {
        int value = 0;
        for (int bit = 0; bit < bits; bit++) {
            value |= in.get(read + bit) ? 1 << bit : 0;
        }
        pass(bits);
        return value;
    }

    /** Copies fields whose values do not matter here. */
    private void pass(long bits) throws BadInputException {
        check(bits <= inBits - read);
        for (long bit = 0; bit < bits; bit++) {
            out.set(written++, in.get(read++));
        }
    }

    private void check(boolean sound) throws BadInputException {
        if (!sound) {
            throw file.damaged("its Vorbis header is malformed");
        }
    }

    private static int bitsFor(int value) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(value);
    }
}
