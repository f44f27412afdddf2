package dev.dualcam.camera.cpia.frame;

import java.util.Arrays;
import java.util.HexFormat;

/** The worked examples of the protocol notes, byte for byte. */
final class Examples {
    private static final String HEADER = """
            19 68 00 00 00 00 00 00 00 00 00 00 00 00 00 00
            00 00 00 00 00 00 00 00 00 01 00 01 00 00 06 06
            03 00 00 00 00 00 00 00 00 0F 00 00 00 00 00 00
            00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
            """;

    private Examples() {}

    /** 8 x 4, 4:2:0, YUYV, uncompressed. */
    static byte[] a() {
        return frame("""
                11 00  10 80 20 80  30 70 40 90  50 60 60 A0  70 50 80 B0  FD
                09 00  12 22 32 42 52 62 72 82  FD
                11 00  14 80 24 80  34 80 44 80  54 80 64 80  74 80 84 80  FD
                09 00  16 26 36 46 56 66 76 86  FD
                """);
    }

    /** The next frame, compressed. */
    static byte[] b() {
        return frame("07 00 05 C8 64 CA 96 09 FD   02 00 11 FD   02 00 11 FD   04 00 0D E0 E2 FD", 28);
    }

    /** 8 x 4, 4:2:2, UYVY, compressed and decimated. */
    static byte[] c() {
        return frame("06 00 6E 50 92 52 0D FD   05 00 05 05 05 05 FD", 17, 18, 28, 29);
    }

    /** These records under the header of A, with 1 at each of the offsets given. */
    static byte[] frame(String records, int... flagOffsets) {
        byte[] frame = hex(HEADER + records + "FF FF FF FF");
        Arrays.stream(flagOffsets).forEach(offset -> frame[offset] = 1);
        return frame;
    }

    static byte[] hex(String text) {
        return HexFormat.of().parseHex(text.replaceAll("\\s", ""));
    }
}
