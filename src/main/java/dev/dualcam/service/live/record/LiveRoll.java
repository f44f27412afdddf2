package dev.dualcam.service.live.record;

import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.PatientFiles;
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
import dev.dualcam.library.clip.Clip;
import dev.dualcam.library.clip.ClipRenderer;
import dev.dualcam.library.clip.ClipSettings;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.Frame;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import dev.dualcam.media.WireOrder;
import dev.dualcam.service.roll.RollEditor;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.service.roll.RollFiller;
import dev.dualcam.service.roll.RollOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The roll that takes what one sitting makes. It is created when it gets its first item, and is whole
 * after each. Its methods use the disk, and are safe on any thread.
 */
public final class LiveRoll implements RecordingTarget {
    private final RollEditors editors;
    private final Library library;
    private final RollCamera camera;
    private final RollOutput output;
    private final Map<Path, RollFiller> recordings = new ConcurrentHashMap<>();
    private volatile @Nullable RollEditor editor;

    public LiveRoll(RollEditors editors, Library library, RollCamera camera, RollOutput output) {
        this.editors = editors;
        this.library = library;
        this.camera = camera;
        this.output = output;
    }

    /** That of the roll that took the last item. This never waits. */
    public Optional<RollEditor> editor() {
        return Optional.ofNullable(editor);
    }

    /** Keeps the frame as the camera gave it, with these settings as its edits, and develops it. Returns its roll. */
    public Roll addStill(Frame frame, DevelopSettings settings) throws IOException {
        try (RollFiller filler = openFiller()) {
            if (frame instanceof RawFrame raw) {
                byte[] sent = WireOrder.shuffle(raw);
                EntryHeader header = new EntryHeader(sent.length, raw.width(), raw.height(), Exposure.UNKNOWN, 0);
                filler.addStill(new Entry(header, sent), settings);
            } else {
                filler.addPhoto(ImageFiles.png((Picture) frame), ImageFormat.PNG.extension(), settings);
            }
            return filler.finish(Progress.NONE);
        }
    }

    /** Renders a clip as a new recording, which is listed only once it is whole. */
    public void addClip(Clip clip, Progress progress) throws IOException {
        try (LibraryLock unused = library.lock()) {
            Path draft = DurableFiles.partialIn(library.folder());
            try {
                ClipRenderer.render(clip, ClipSettings.DEFAULT, VideoFormat.MJPEG, draft, progress);
                try (RollFiller filler = openFiller()) {
                    filler.addRecording(draft, VideoFormat.MJPEG.extension());
                    filler.finish(Progress.NONE);
                }
            } finally {
                PatientFiles.delete(draft);
            }
        }
    }

    /** The roll stays where it is until the recording is {@link #closed}. */
    @Override
    public Path open(VideoFormat format) throws IOException {
        RollFiller filler = openFiller();
        try {
            Path file = filler.beginRecording(format.extension());
            filler.finish(Progress.NONE);
            recordings.put(file, filler);
            return file;
        } catch (IOException failure) {
            filler.close();
            throw failure;
        }
    }

    /** Lists the later parts of a long recording as items of their own. */
    @Override
    public void closed(Path opened, List<Path> files) throws IOException {
        try (RollFiller filler = Objects.requireNonNull(recordings.remove(opened))) {
            for (Path part : files.stream().skip(1).toList()) {
                filler.addRecording(part, VideoFormat.forFile(part).extension());
            }
        }
    }

    /** Whatever has become of the roll since its last item, the next one is saved: in a new roll if need be. */
    private synchronized RollFiller openFiller() throws IOException {
        Optional<RollEditor> present = editor().filter(LiveRoll::takesMore);
        if (present.isPresent()) {
            return present.get().fill(output);
        }
        RollFiller filler = editors.newRoll(library, Manifest.Origin.LIVE, camera, output);
        editor = filler.editor();
        return filler;
    }

    private static boolean takesMore(RollEditor editor) {
        try {
            Roll roll = editor.roll();
            return !roll.isDeleted()
                    && Files.isWritable(roll.folder())
                    && roll.manifest().entry(RollEntry.HIGHEST_NUMBER).isEmpty();
        } catch (IOException goneOrDamaged) {
            return false;
        }
    }
}
