package dev.dualcam.camera.cpia.sensor;

import dev.dualcam.camera.FrameSink;
import dev.dualcam.camera.StreamDecoder;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Turns a capture of the sensor's bus into raw frames, in constant memory. It reads the start of the capture in every
 * layout at once, and goes on with the one in which it finds lines.
 */
public final class Vv6404Decoder implements StreamDecoder {
    /** Noise makes a faultless line code once in some 600 million nibbles. */
    private static final int LINES_THAT_PROVE_A_LAYOUT = 16;

    private List<Reading> readings;

    public Vv6404Decoder(FrameSink sink) {
        readings = Arrays.stream(SampleLayout.values())
                .map(layout -> new Reading(layout, sink))
                .toList();
    }

    @Override
    public void accept(byte[] bytes, int length) throws IOException {
        for (Reading reading : readings) {
            reading.accept(bytes, length);
        }
        if (readings.size() > 1 && isProved()) {
            readings = List.of(best());
        }
    }

    @Override
    public void finish() throws IOException {
        best().field.cut();
    }

    @Override
    public long lostFrames() {
        // What noise happens to spell is no frame.
        return isProved() ? best().field.lostFrames() : 0;
    }

    @Override
    public long mendedCodes() {
        return best().lines.mendedCodes();
    }

    private boolean isProved() {
        return best().lines.cleanLines() >= LINES_THAT_PROVE_A_LAYOUT;
    }

    private Reading best() {
        return Collections.max(readings, Comparator.comparingLong(reading -> reading.lines.cleanLines()));
    }

    /** The capture as one layout makes it out. */
    private static final class Reading {
        private final SampleLayout layout;
        private final FieldAssembler field;
        private final LineParser lines;
        private int previous;

        Reading(SampleLayout layout, FrameSink sink) {
            this.layout = layout;
            field = new FieldAssembler(sink);
            lines = new LineParser(field);
        }

        void accept(byte[] bytes, int length) throws IOException {
            for (int at = 0; at < length; at++) {
                int sample = Byte.toUnsignedInt(bytes[at]);
                layout.unpack(previous, sample, lines);
                previous = sample;
            }
        }
    }
}
