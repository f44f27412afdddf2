package dev.dualcam.service.clip;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Destinations;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Progress;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.format.image.PhotoInfo;
import dev.dualcam.format.video.Footage;
import dev.dualcam.format.video.VideoFormat;
import dev.dualcam.format.video.VideoReader;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.clip.Clip;
import dev.dualcam.library.clip.ClipRenderer;
import dev.dualcam.library.clip.ClipSettings;
import dev.dualcam.library.picture.OutputOptions;
import dev.dualcam.library.picture.PictureRenderer;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.Picture;
import dev.dualcam.service.roll.RollDeveloper;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** A clip or a recording of a roll, ready to be played or exported. Its methods are slow, and safe on any thread. */
public final class OpenClip implements AutoCloseable {
    private final Roll roll;
    private final Clip clip;
    private final Closeable source;

    private OpenClip(Roll roll, Clip clip, Closeable source) {
        this.roll = roll;
        this.clip = clip;
        this.source = source;
    }

    /** With the developer that the roll's editor keeps. */
    public static OpenClip of(Roll roll, Item item, RollDeveloper developer) throws IOException {
        if (item.kind() == ItemKind.RECORDING) {
            return ofVideo(roll, roll.files().file(item.first()));
        }
        Clip raw = Clip.ofRaw(
                roll.files().frames(item),
                RollDeveloper.settings(item),
                developer.evidence(),
                RollDeveloper.soundtrack(roll, item).orElse(null));
        return new OpenClip(roll, new Clip(remembering(raw.footage()), raw.naturalRate(), raw.soundtrack()), () -> {});
    }

    /** A finished video in the roll, such as a recording or a retouch. */
    public static OpenClip ofVideo(Roll roll, Path file) throws IOException {
        VideoReader reader = VideoReader.open(file);
        try {
            return new OpenClip(roll, Clip.ofRecording(reader), reader::close);
        } catch (IOException failure) {
            reader.close();
            throw failure;
        }
    }

    public static ClipSettings settings(Item item) {
        return ClipSettings.fromJson(item.edits(ClipSettings.SECTION));
    }

    public Clip clip() {
        return clip;
    }

    /** Writes the edited clip, without its sound if the format carries none. */
    public void export(ClipSettings settings, VideoFormat format, Path file, Progress progress) throws IOException {
        requireNoWorkLost(file);
        ClipRenderer.render(format.carriesSound() ? clip : clip.silent(), settings, format, file, progress);
    }

    /** Writes one frame as a picture, of the kind that the file's name asks for. */
    public void saveFrame(int index, Path file) throws IOException {
        requireNoWorkLost(file);
        Picture picture = clip.footage().frame(index);
        ImageFormat format = ImageFormat.ofFileName(file.toString())
                .orElseThrow(() -> new BadInputException("End the name of " + file + " in .jpg or .png."));
        PhotoInfo info = new PhotoInfo(roll.camera().name(), roll.date(), Exposure.UNKNOWN);
        OutputOptions options = OutputOptions.DEFAULT.withFormat(format);
        DurableFiles.replace(file, new PictureRenderer().render(picture, info, DevelopSettings.DEFAULT, options));
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private void requireNoWorkLost(Path file) throws IOException {
        for (RollEntry entry : roll.manifest().entries()) {
            Destinations.requireOtherThan(roll.files().file(entry), file);
        }
        Roll.requireNoFileOfARoll(file);
    }

    /** Developing is too slow to repeat while scrubbing, and a camera's whole memory develops to only 32 MB. */
    private static Footage remembering(Footage footage) {
        Map<Integer, Picture> developed = new ConcurrentHashMap<>();
        return Footage.of(IntStream.range(0, footage.frameCount()).boxed().toList(), index -> {
            Picture picture = developed.get(index);
            if (picture == null) {
                picture = footage.frame(index);
                developed.put(index, picture);
            }
            return picture;
        });
    }
}
