package dev.dualcam.emulator.stv0680;

import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.RawFrame;
import dev.dualcam.media.WireOrder;

/** The size of a camera's thumbnails. Real sizes are unknown; these are an eighth of the full format. */
record Thumbnail(int width, int height) {
    private static final int REDUCTION = 8;

    static Thumbnail forSensor(Stv0680Spec spec) {
        return new Thumbnail(
                spec.fullFormat().finalWidth() / REDUCTION, spec.fullFormat().finalHeight() / REDUCTION);
    }

    /** Picks whole 2 x 2 cells, so that the result is a mosaic like the picture. A memo has no thumbnail. */
    Entry of(Entry picture) throws Refusal {
        EntryHeader header = picture.header();
        if (!header.isPicture()) {
            throw new Refusal(ErrorCode.BAD_PARAM);
        }
        RawFrame full = picture.toFrame(false);
        byte[] codes = new byte[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                codes[y * width + x] = (byte) full.code(pick(x, width, full.width()), pick(y, height, full.height()));
            }
        }
        byte[] sent = WireOrder.shuffle(RawFrame.mosaic(width, height, codes));
        return new Entry(new EntryHeader(sent.length, width, height, header.exposure(), header.flags()), sent);
    }

    private static int pick(int position, int smallSize, int fullSize) {
        return position / 2 * fullSize / smallSize * 2 + position % 2;
    }
}
