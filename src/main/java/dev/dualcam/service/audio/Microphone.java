package dev.dualcam.service.audio;

import dev.dualcam.media.Sound;
import dev.dualcam.sound.Levels;
import dev.dualcam.sound.Pcm16;
import dev.dualcam.sound.Resampler;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.DoublePredicate;

/** Where a recording comes from: the computer's default input, or a test's stand-in for it. */
@FunctionalInterface
public interface Microphone {
    /** A rate that every sound device offers. */
    int RATE_HZ = 44_100;

    static Microphone system() {
        return JavaSound::openMicrophone;
    }

    /** Starts listening: one channel of signed 16-bit samples, low byte first. Reads wait for the sound to happen. */
    InputStream open() throws IOException;

    /**
     * Records, and brings the result to the camera's rate. It waits, so it is not for the JavaFX thread.
     *
     * @param goOn is told the peak level some twenty times a second, and ends the recording by answering false
     */
    default Sound record(double longestSeconds, DoublePredicate goOn) throws IOException {
        Resampler resampler = new Resampler(RATE_HZ);
        try (InputStream in = open()) {
            long left = Math.round(longestSeconds * RATE_HZ);
            while (left > 0) {
                int wanted = (int) Math.min(left, RATE_HZ / 20);
                float[] block = Pcm16.decode(in.readNBytes(wanted * Short.BYTES));
                for (float sample : block) {
                    resampler.add(sample);
                }
                boolean more = goOn.test(Levels.peak(new Sound(block, RATE_HZ))) && block.length == wanted;
                left = more ? left - wanted : 0;
            }
        }
        Sound sound = resampler.finish();
        if (Levels.peak(sound) == 0) {
            throw new NoSoundDeviceException(
                    "The microphone gave only silence. Check that it is not muted, and that Dualcam may use it.", null);
        }
        return sound;
    }
}
