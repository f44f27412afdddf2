package dev.dualcam.format.video;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.FileFailures;
import dev.dualcam.media.Picture;
import dev.dualcam.media.Sound;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Gives each frame its place in time, weaves in the sound, and goes on in a new file when one is full. */
final class TimedWriter implements VideoWriter {
    /** How much of a recording a power cut may cost. */
    private static final long CHECKPOINT_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Parts parts;
    private final VideoFormat format;
    private final Cadence cadence;
    private final @Nullable PcmTrack sound;
    private @Nullable Part part;
    private @Nullable Picture latest;
    private long firstArrivalNanos;
    private long checkpointNanos;

    private record Part(ContainerFile file, FrameEncoder encoder, long startNanos) {}

    TimedWriter(Parts parts, VideoFormat format, double framesPerSecond, @Nullable Sound soundtrack) {
        if (!(framesPerSecond > 0)) {
            throw new IllegalArgumentException(framesPerSecond + " frames a second");
        }
        this.parts = parts;
        this.format = format;
        this.cadence = new Cadence(framesPerSecond);
        this.sound = soundtrack == null ? null : new PcmTrack(soundtrack);
    }

    @Override
    public void write(Picture picture, long arrivalNanos) throws IOException {
        if (latest == null) {
            firstArrivalNanos = arrivalNanos;
            latest = Picture.black(picture.width(), picture.height());
        }
        long nanos = Math.max(cadence.latestNanos(), arrivalNanos - firstArrivalNanos);
        try {
            bridgeGap(latest, nanos);
            Letterbox.fit(picture, latest);
            append(latest, nanos);
        } catch (IOException failure) {
            throw named(failure);
        }
    }

    @Override
    public void finish(long endNanos) throws IOException {
        if (part == null || latest == null) {
            return;
        }
        long nanos = endNanos - firstArrivalNanos;
        if (nanos <= cadence.latestNanos()) {
            nanos = cadence.nextNanos();
        }
        try {
            bridgeGap(latest, nanos);
            endPart(nanos);
        } catch (IOException failure) {
            throw named(failure);
        }
    }

    @Override
    public List<Path> files() {
        return parts.opened();
    }

    @Override
    public void close() throws IOException {
        try {
            endPart(cadence.nextNanos());
        } catch (IOException failure) {
            throw named(failure);
        }
    }

    private IOException named(IOException failure) {
        return failure instanceof BadInputException ? failure : FileFailures.about(parts.current(), failure);
    }

    private void bridgeGap(Picture picture, long untilNanos) throws IOException {
        int repeats = cadence.repeatsUntil(untilNanos);
        long from = cadence.latestNanos();
        for (int repeat = 1; repeat <= repeats; repeat++) {
            append(picture, from + (untilNanos - from) * repeat / (repeats + 1));
        }
    }

    private void append(Picture picture, long nanos) throws IOException {
        if (part != null && part.file().bytesWhenSealed() + roomForFrame(picture) > parts.limitBytes()) {
            endPart(nanos);
        }
        if (part == null) {
            part = startPart(picture, nanos);
        }
        appendSound(part, nanos);
        part.file().append(part.encoder().encode(picture));
        cadence.place(nanos);
        if (nanos - checkpointNanos >= CHECKPOINT_NANOS) {
            checkpointNanos = nanos;
            part.file().checkpoint(rateOf(part, cadence.nextNanos()));
        }
    }

    /** More than any format takes for one frame and its sound. */
    private static long roomForFrame(Picture picture) {
        return (long) Integer.BYTES * picture.pixels().length;
    }

    private Part startPart(Picture picture, long nanos) throws IOException {
        FrameEncoder encoder = FrameEncoder.of(format, picture.width(), picture.height());
        Container container = encoder.container(sound == null ? 0 : sound.rateHz());
        return new Part(
                ContainerFile.create(parts.openNext(), container, cadence.framesPerSecond(0, 0)), encoder, nanos);
    }

    private void endPart(long nanos) throws IOException {
        Part ending = part;
        part = null;
        if (ending != null) {
            try (ContainerFile file = ending.file()) {
                try {
                    appendSound(ending, nanos);
                } finally {
                    file.sealMakingRoom(rateOf(ending, nanos));
                }
            }
        }
    }

    private void appendSound(Part to, long untilNanos) throws IOException {
        byte[] samples = sound == null ? new byte[0] : sound.takeUntil(untilNanos);
        if (samples.length > 0) {
            to.file().append(new Packet(Packet.Kind.SOUND, ByteBuffer.wrap(samples)));
        }
    }

    private double rateOf(Part of, long endNanos) {
        int frames = of.file().frameCount();
        return cadence.framesPerSecond(frames, frames == 0 ? 0 : endNanos - of.startNanos());
    }
}
