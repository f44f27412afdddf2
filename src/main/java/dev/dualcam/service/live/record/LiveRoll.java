package dev.dualcam.service.live.record;

import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Progress;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.format.image.ImageFiles;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.format.video.VideoFormat;
import dev.dualcam.library.Library;
import dev.dualcam.library.LibraryLock;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollCamera;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.RollWriter;
import dev.dualcam.library.clip.Clip;
import dev.dualcam.library.clip.ClipRenderer;
import dev.dualcam.library.clip.ClipSettings;
import dev.dualcam.library.picture.DevelopJson;
import dev.dualcam.library.picture.PictureRenderer;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.Frame;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import dev.dualcam.media.StillFormat;
import dev.dualcam.media.WireOrder;
import dev.dualcam.service.roll.RollDeveloper;
import dev.dualcam.service.roll.RollOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The roll that takes what one sitting makes. It is created when it gets its first item, and is whole and unlocked
 * after each. Its methods use the disk, and are safe on any thread.
 */
public final class LiveRoll implements RecordingTarget {
    private final Library library;
    private final RollCamera camera;
    private final RollOutput output;
    private @Nullable Path folder;

    @FunctionalInterface
    private interface Addition<T> {
        T to(RollWriter writer) throws IOException;
    }

    public LiveRoll(Library library, RollCamera camera, RollOutput output) {
        this.library = library;
        this.camera = camera;
        this.output = output;
    }

    /** Keeps the frame as the camera gave it, with these settings as its edits, and develops it. */
    public void addStill(Frame frame, DevelopSettings settings) throws IOException {
        add(writer -> {
            int number = store(frame, writer).number();
            return writer.update(
                    manifest -> manifest.withEdits(number, DevelopJson.SECTION, DevelopJson.toJson(settings)));
        });
    }

    /** Renders a clip as a new recording, which is listed only once it is whole. */
    public void addClip(Clip clip, Progress progress) throws IOException {
        try (LibraryLock unused = library.lock()) {
            Path draft = DurableFiles.partialIn(library.folder());
            try {
                ClipRenderer.render(clip, ClipSettings.DEFAULT, VideoFormat.MJPEG, draft, progress);
                add(writer -> Files.move(draft, writer.beginRecording(VideoFormat.MJPEG.extension())));
            } finally {
                Files.deleteIfExists(draft);
            }
        }
    }

    @Override
    public Path open(VideoFormat format) throws IOException {
        return add(writer -> writer.beginRecording(format.extension()));
    }

    /** Lists the later parts of a long recording as items of their own. */
    @Override
    public void closed(List<Path> files) throws IOException {
        for (Path part : files.stream().skip(1).toList()) {
            Files.move(part, open(VideoFormat.forFile(part)));
        }
    }

    private synchronized <T> T add(Addition<T> addition) throws IOException {
        try (RollWriter writer = openWriter()) {
            folder = writer.roll().folder();
            T added = addition.to(writer);
            RollDeveloper.developAndFinish(writer, output, Progress.NONE);
            return added;
        }
    }

    /** The user may have deleted the roll since its last item. */
    private RollWriter openWriter() throws IOException {
        return folder != null && Roll.isRoll(folder)
                ? library.resume(Roll.open(folder))
                : library.newRoll(Manifest.Origin.LIVE, camera);
    }

    private static RollEntry store(Frame frame, RollWriter writer) throws IOException {
        Optional<StillFormat> format = StillFormat.storedAs(frame.width(), frame.height());
        if (frame instanceof RawFrame raw && format.isPresent()) {
            return writer.add(new Entry(EntryHeader.of(format.get(), Exposure.UNKNOWN, 0), WireOrder.shuffle(raw)));
        }
        Picture picture = frame instanceof Picture coloured
                ? coloured
                : new PictureRenderer().develop(frame, Exposure.UNKNOWN, DevelopSettings.DEFAULT);
        return writer.addPhoto(ImageFiles.png(picture), ImageFormat.PNG.extension());
    }
}
