package dev.dualcam.service.audio;

import java.io.IOException;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** A line to the default sound device, through Java Sound. */
final class JavaSoundLine implements Speaker.Line {
    /** Long enough to ride out a busy moment, short enough for the volume control to feel immediate. */
    private static final double BUFFER_SECONDS = 0.15;

    private final SourceDataLine line;

    private JavaSoundLine(SourceDataLine line) {
        this.line = line;
    }

    static AudioFormat format(int rateHz) {
        return new AudioFormat((float) rateHz, Short.SIZE, 1, true, false);
    }

    static JavaSoundLine open(int rateHz) throws NoSoundDeviceException {
        try {
            SourceDataLine line = AudioSystem.getSourceDataLine(format(rateHz));
            int bufferSamples = (int) (rateHz * BUFFER_SECONDS);
            line.open(format(rateHz), bufferSamples * Short.BYTES);
            line.start();
            return new JavaSoundLine(line);
        } catch (IllegalArgumentException none) {
            throw new NoSoundDeviceException(
                    "This computer has no sound device. Connect speakers or headphones to listen; everything else"
                            + " works without them.",
                    none);
        } catch (LineUnavailableException busy) {
            throw new NoSoundDeviceException(
                    "The sound device cannot be opened. Close the program that is using it, and try again.", busy);
        }
    }

    @Override
    public void write(byte[] samples) throws IOException {
        if (line.write(samples, 0, samples.length) < samples.length) {
            throw new NoSoundDeviceException("The sound device has gone. Connect it, and play again.", null);
        }
    }

    @Override
    public int queuedSamples() {
        return Math.max(0, line.getBufferSize() - line.available()) / Short.BYTES;
    }

    @Override
    public void drain() {
        line.drain();
    }

    @Override
    public void close() {
        line.stop();
        line.flush();
        line.close();
    }
}
