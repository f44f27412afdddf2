package dev.dualcam.camera.stv0974.stream;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The last byte of BT.656's sequence FF 00 00 XY. Its three flags and four protection bits make any two codes differ in
 * four bits, so one wrong bit can be corrected and two can be noticed.
 *
 * @param oddField F, which the STV0974 flips for each frame
 * @param blanking V, set between frames
 * @param endsLine H: set in an EAV, clear in an SAV
 */
public record TimingCode(boolean oddField, boolean blanking, boolean endsLine) {
    /** FF 00 00, as the low three bytes of a number. */
    public static final int PREAMBLE = 0xFF_00_00;

    public static final int BYTES = 4;

    private static final List<Optional<TimingCode>> NEAREST = IntStream.range(0, 256)
            .mapToObj(xy -> IntStream.range(0, 8)
                    .mapToObj(flags -> new TimingCode((flags & 4) != 0, (flags & 2) != 0, (flags & 1) != 0))
                    .filter(code -> Integer.bitCount(code.xy() ^ xy) <= 1)
                    .findFirst())
            .toList();

    /** The code that this byte is, or is one bit away from. */
    static Optional<TimingCode> nearest(int xy) {
        return NEAREST.get(xy);
    }

    /** Datasheet table 5, but with P1 = F xor V as in BT.656: the table's "V xor V" is a slip. */
    public int xy() {
        int f = oddField ? 1 : 0;
        int v = blanking ? 1 : 0;
        int h = endsLine ? 1 : 0;
        return 1 << 7 | f << 6 | v << 5 | h << 4 | (v ^ h) << 3 | (f ^ h) << 2 | (f ^ v) << 1 | (f ^ v ^ h);
    }
}
