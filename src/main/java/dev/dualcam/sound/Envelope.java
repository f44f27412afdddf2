package dev.dualcam.sound;

import dev.dualcam.media.Sound;

/** The outline of a sound: its lowest and highest sample in each of a row of equal stretches. Never changes. */
public final class Envelope {
    public static final Envelope EMPTY = new Envelope(0);

    private final float[] lows;
    private final float[] highs;

    private Envelope(int columns) {
        lows = new float[columns];
        highs = new float[columns];
    }

    /** At most this many columns. It reads the whole sound. */
    public static Envelope of(Sound sound, int mostColumns) {
        float[] samples = sound.samples();
        Envelope envelope = new Envelope(Math.min(mostColumns, samples.length));
        for (int column = 0; column < envelope.columns(); column++) {
            int from = (int) ((long) samples.length * column / envelope.columns());
            int to = (int) (samples.length * (column + 1L) / envelope.columns());
            float low = samples[from];
            float high = low;
            for (int i = from + 1; i < to; i++) {
                low = Math.min(low, samples[i]);
                high = Math.max(high, samples[i]);
            }
            envelope.lows[column] = Math.max(-1, Math.min(1, low));
            envelope.highs[column] = Math.max(-1, Math.min(1, high));
        }
        return envelope;
    }

    public int columns() {
        return lows.length;
    }

    public float low(int column) {
        return lows[column];
    }

    public float high(int column) {
        return highs[column];
    }
}
