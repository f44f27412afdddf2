package dev.dualcam.service.audio;

import java.io.IOException;
import java.io.InputStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;

/** Opens the computer's default sound devices, and says why when it cannot. */
final class JavaSound {
    /** Long enough to ride out a busy moment, short enough for the volume control to feel immediate. */
    private static final double BUFFER_SECONDS = 0.15;

    private JavaSound() {}

    static Speaker.Line openSpeaker(int rateHz) throws NoSoundDeviceException {
        try {
            SourceDataLine line = AudioSystem.getSourceDataLine(format(rateHz));
            int bufferSamples = (int) (rateHz * BUFFER_SECONDS);
            line.open(format(rateHz), bufferSamples * Short.BYTES);
            line.start();
            return new SpeakerLine(line);
        } catch (IllegalArgumentException none) {
            throw new NoSoundDeviceException(
                    "This computer has no sound device. Connect speakers or headphones to listen; everything else"
                            + " works without them.",
                    none);
        } catch (LineUnavailableException busy) {
            throw inUse("sound device", busy);
        }
    }

    static InputStream openMicrophone() throws NoSoundDeviceException {
        try {
            TargetDataLine line = AudioSystem.getTargetDataLine(format(Microphone.RATE_HZ));
            line.open(format(Microphone.RATE_HZ));
            line.start();
            return new AudioInputStream(line);
        } catch (IllegalArgumentException none) {
            throw new NoSoundDeviceException("This computer has no microphone. Connect one, or use a file.", none);
        } catch (LineUnavailableException busy) {
            throw inUse("microphone", busy);
        }
    }

    private static AudioFormat format(int rateHz) {
        return new AudioFormat((float) rateHz, Short.SIZE, 1, true, false);
    }

    private static NoSoundDeviceException inUse(String device, LineUnavailableException cause) {
        return new NoSoundDeviceException(
                "The " + device + " cannot be opened. Close the program that is using it, and try again.", cause);
    }

    private record SpeakerLine(SourceDataLine line) implements Speaker.Line {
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
}
