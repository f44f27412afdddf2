package dev.dualcam.service.decode;

import dev.dualcam.develop.LiveDeveloper;
import dev.dualcam.format.video.VideoWriter;
import dev.dualcam.media.Frame;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Writes the frames as one video at a steady rate. Frames of a later size are scaled to fit the first. */
final class FrameVideo implements FrameOutput {
    private final VideoWriter writer;
    private final LiveDeveloper developer = new LiveDeveloper();
    private final double nanosPerFrame;
    private long count;

    FrameVideo(DecodeRequest request, String name) throws IOException {
        Path file = request.folder().resolve(name + "." + request.format().extension());
        writer = VideoWriter.create(file, request.format().video(), request.framesPerSecond());
        nanosPerFrame = 1e9 / request.framesPerSecond();
        developer.setSettings(request.settings());
    }

    @Override
    public void accept(Frame frame) throws IOException {
        Picture picture = frame instanceof RawFrame raw ? developer.develop(raw) : (Picture) frame;
        writer.write(picture, Math.round(count++ * nanosPerFrame));
    }

    @Override
    public List<Path> finish() throws IOException {
        if (count > 0) {
            writer.finish(Math.round(count * nanosPerFrame));
        }
        return writer.files();
    }

    @Override
    public void close() throws IOException {
        writer.close();
    }
}
