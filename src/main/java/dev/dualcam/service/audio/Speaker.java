package dev.dualcam.service.audio;

import java.io.IOException;

/** Where sound goes: the computer's sound device, or a test's stand-in for it. */
@FunctionalInterface
public interface Speaker {
    /** The default sound device. */
    static Speaker system() {
        return JavaSound::openSpeaker;
    }

    /** Opens a line for one channel of signed 16-bit samples, low byte first. May be slow. */
    Line open(int rateHz) throws IOException;

    /** An open line, used by one thread. */
    interface Line extends AutoCloseable {
        /** Queues samples, and waits while the device's short buffer is full. */
        void write(byte[] samples) throws IOException;

        /** How many of the samples written have yet to be heard. */
        int queuedSamples();

        /** Waits until all that was written has been heard. */
        void drain();

        /** Drops whatever is still queued. */
        @Override
        void close();
    }
}
