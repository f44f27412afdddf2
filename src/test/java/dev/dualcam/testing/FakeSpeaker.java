package dev.dualcam.testing;

import dev.dualcam.service.audio.NoSoundDeviceException;
import dev.dualcam.service.audio.Speaker;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sound.sampled.Line;

/** A sound device that keeps what it is sent, and can be held still so that a test finds a sound half played. */
public final class FakeSpeaker implements Speaker {
    private final ByteArrayOutputStream heard = new ByteArrayOutputStream();
    private final Semaphore blocks;
    private final AtomicInteger openLines = new AtomicInteger();

    /** Takes this many blocks, each a fiftieth of a second, and then waits for {@link #allow}. */
    public FakeSpeaker(int blocksAllowed) {
        blocks = new Semaphore(blocksAllowed);
    }

    public static FakeSpeaker instant() {
        return new FakeSpeaker(1_000_000);
    }

    public static Speaker missing() {
        return rateHz -> {
            throw new NoSoundDeviceException("This computer has no sound device.", null);
        };
    }

    public void allow(int moreBlocks) {
        blocks.release(moreBlocks);
    }

    public boolean isOpen() {
        return openLines.get() > 0;
    }

    public float[] heard() {
        ShortBuffer levels = ByteBuffer.wrap(heard.toByteArray())
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        float[] samples = new float[levels.remaining()];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = levels.get() / 32_768f;
        }
        return samples;
    }

    public void forget() {
        heard.reset();
    }

    @Override
    public Line open(int rateHz) {
        openLines.incrementAndGet();
        return new Line() {
            @Override
            public void write(byte[] samples) {
                blocks.acquireUninterruptibly();
                heard.writeBytes(samples);
            }

            @Override
            public int queuedSamples() {
                return 0;
            }

            @Override
            public void drain() {}

            @Override
            public void close() {
                openLines.decrementAndGet();
            }
        };
    }
}
