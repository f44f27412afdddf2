package dev.dualcam.format.sound.codec;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Progress;
import dev.dualcam.media.Sound;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** Where the packets of a file's sound lie, and how much of what they decode to is the sound itself. */
public final class Track {
    /** The longest sound allowed has 288,000 of the shortest packets that any codec makes. */
    public static final int MOST_PACKETS = 400_000;

    /** What a lossy codec leaves of the silence after a sound, as a share of the sound's last peak. */
    private static final float PADDING_LEVEL = 0.04f;

    private final SoundInput file;
    private final List<SoundInput> packets = new ArrayList<>();
    private OptionalDouble startSeconds = OptionalDouble.empty();
    private double endSeconds = Double.POSITIVE_INFINITY;
    private double paddingSeconds;

    public Track(SoundInput file) {
        this.file = file;
    }

    public void add(SoundInput packet) throws BadInputException {
        if (packets.size() == MOST_PACKETS) {
            throw file.refusal("is too long: it has more than " + MOST_PACKETS
                    + " packets of sound. Cut out the part that you want first.");
        }
        packets.add(packet);
    }

    /** The sound starts this far into what is decoded. Left unsaid, the codec's usual priming is dropped. */
    public void startAt(double seconds) {
        startSeconds = OptionalDouble.of(Math.max(0, seconds));
    }

    /** The sound ends this far into what is decoded, or sooner. */
    public void endAt(double seconds) {
        endSeconds = Math.min(endSeconds, seconds);
    }

    /** This much at the end of what is decoded is not sound. */
    public void padWith(double seconds) {
        paddingSeconds = Math.max(0, seconds);
    }

    public List<SoundInput> packets() {
        return packets;
    }

    public SoundInput joined() {
        return file.joined(packets);
    }

    SoundInput file() {
        return file;
    }

    /** A sink that keeps only the sound, out of this many decoded frames. */
    MonoSink sink(int rateHz, int channels, long decodedFrames, int usualPriming, Progress progress)
            throws BadInputException {
        long start = startSeconds.isPresent() ? Math.round(startSeconds.getAsDouble() * rateHz) : usualPriming;
        long end = Math.round(endSeconds * rateHz);
        if (decodedFrames != MonoSink.UNKNOWN_LENGTH) {
            end = Math.min(end, decodedFrames - Math.round(paddingSeconds * rateHz));
        }
        MonoSink.checkFormat(file, rateHz, channels);
        // What is skipped has to be decoded too.
        MonoSink.checkLengthSoFar(file, (double) start / rateHz);
        MonoSink sink = new MonoSink(
                file, rateHz, channels, end == MonoSink.UNKNOWN_LENGTH ? end : Math.max(0, end - start), progress);
        sink.skip(start);
        return sink;
    }

    /** An encoder fills its last packet with silence. Where the file does not say how much, it is told by ear. */
    Sound withoutUnstatedPadding(Sound sound, double packetSeconds) {
        float[] samples = sound.samples();
        int packet = (int) (packetSeconds * sound.rateHz());
        if (Double.isFinite(endSeconds) || paddingSeconds > 0 || samples.length <= packet) {
            return sound;
        }
        float peak = 0;
        for (int i = Math.max(0, samples.length - 2 * packet); i < samples.length; i++) {
            peak = Math.max(peak, Math.abs(samples[i]));
        }
        int end = samples.length;
        while (end > samples.length - packet && Math.abs(samples[end - 1]) < peak * PADDING_LEVEL) {
            end--;
        }
        return new Sound(Arrays.copyOf(samples, end), sound.rateHz());
    }
}
