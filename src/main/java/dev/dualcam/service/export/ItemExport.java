package dev.dualcam.service.export;

import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.FileNames;
import dev.dualcam.common.PatientFiles;
import dev.dualcam.common.Progress;
import dev.dualcam.common.UserFiles;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.format.image.PhotoInfo;
import dev.dualcam.format.metadata.Description;
import dev.dualcam.format.metadata.FileMetadata;
import dev.dualcam.format.video.Gif;
import dev.dualcam.format.video.VideoFormat;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Roll;
import dev.dualcam.library.clip.Clip;
import dev.dualcam.library.clip.ClipRenderer;
import dev.dualcam.library.clip.ClipSettings;
import dev.dualcam.library.picture.OutputOptions;
import dev.dualcam.library.picture.PictureRenderer;
import dev.dualcam.media.Picture;
import dev.dualcam.service.clip.OpenClip;
import dev.dualcam.service.roll.RollEditor;
import dev.dualcam.service.roll.RollOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Makes the exported file of one item. */
final class ItemExport {
    private static final int LARGEST_PICTURE_BYTES = 256 << 20;

    private final RollEditor editor;
    private final Roll roll;
    private final Item item;
    private final ExportOptions options;
    private final RollOutput output;

    ItemExport(RollEditor editor, Roll roll, Item item, ExportOptions options) {
        this.editor = editor;
        this.roll = roll;
        this.item = item;
        this.options = options;
        output = new RollOutput(options.pictures(), options.names(), Optional.empty(), false, "");
    }

    /** Returns the file, which replaces any of its name in the folder. */
    Path writeInto(Path folder, Progress progress) throws IOException {
        Path original = roll.files().file(item.first());
        Path file = folder.resolve(output.fileName(roll, item).orElse(String.valueOf(original.getFileName())));
        Optional<SubstituteFile> substitute = SubstituteFile.of(roll, item);
        if (item.kind().isStill()) {
            return still(substitute, file, progress);
        }
        if (ExportOptions.isMoving(item.kind()) && options.clips() != ExportOptions.ClipFormat.VIDEO) {
            boolean gif = options.clips() == ExportOptions.ClipFormat.GIF;
            return video(substitute, withExtension(file, gif ? Gif.EXTENSION : VideoFormat.H264.extension()), progress);
        }
        if (substitute.isPresent()) {
            return copy(substitute.get().file(), file);
        }
        if (item.kind() == ItemKind.RECORDING && !OpenClip.settings(item).equals(ClipSettings.DEFAULT)) {
            return video(substitute, file, progress);
        }
        if (item.kind() == ItemKind.RECORDING || item.kind() == ItemKind.UNKNOWN) {
            return copy(original, file);
        }
        editor.developer().write(roll, item, output, file, progress);
        return file;
    }

    private Path still(Optional<SubstituteFile> substitute, Path file, Progress progress) throws IOException {
        ImageFormat format = ImageFormat.ofFileName(file.toString()).orElseThrow();
        Description description = roll.description(item);
        if (substitute.isPresent() && servesAsItIs(substitute.get())) {
            Path copy = withExtensionOf(substitute.get().file(), file);
            byte[] bytes = UserFiles.readBytes(substitute.get().file(), LARGEST_PICTURE_BYTES);
            DurableFiles.replace(copy, FileMetadata.describe(bytes, description));
            return copy;
        }
        if (options.pictures().format() == ImageFormat.DNG) {
            editor.developer().write(roll, item, output, file, progress);
            return file;
        }
        Picture picture = options.size().apply(SubstituteFile.shownPicture(editor, roll, item));
        PhotoInfo info = new PhotoInfo(roll.camera().name(), roll.date(), item.exposure());
        OutputOptions wanted =
                options.pictures().withFormat(format).leavingRoomFor(FileMetadata.addedBytes(description));
        byte[] bytes = new PictureRenderer().render(picture, info, DevelopSettings.DEFAULT, wanted);
        DurableFiles.replace(file, FileMetadata.describe(bytes, description));
        return file;
    }

    /** Encoding it again would only lose quality. A DNG cannot hold a retouch, so there too it keeps its own format. */
    private boolean servesAsItIs(SubstituteFile substitute) {
        OutputOptions wanted = options.pictures();
        if (wanted.format() == ImageFormat.DNG) {
            return substitute.isRetouch();
        }
        return options.size().isAsTaken()
                && wanted.targetBytes() == 0
                && ImageFormat.ofFileName(substitute.file().toString()).equals(Optional.of(wanted.format()));
    }

    /** A stand-in has the trim and the rate in it already. */
    private Path video(Optional<SubstituteFile> substitute, Path file, Progress progress) throws IOException {
        if (substitute.isPresent()) {
            try (OpenClip open = OpenClip.ofVideo(roll, substitute.get().file())) {
                return render(open.clip(), ClipSettings.DEFAULT, file, progress);
            }
        }
        try (OpenClip open = OpenClip.of(roll, item, editor.developer())) {
            return render(open.clip(), OpenClip.settings(item), file, progress);
        }
    }

    private Path render(Clip clip, ClipSettings edits, Path file, Progress progress) throws IOException {
        if (options.clips() == ExportOptions.ClipFormat.GIF) {
            ClipGif.write(clip, edits, options.size(), file, progress);
        } else {
            VideoFormat format = VideoFormat.forFile(file);
            ClipRenderer.render(format.carriesSound() ? clip : clip.silent(), edits, format, file, progress);
        }
        return file;
    }

    private static Path copy(Path source, Path file) throws IOException {
        Path copy = withExtensionOf(source, file);
        PatientFiles.delete(copy);
        DurableFiles.flush(Files.copy(source, copy));
        return copy;
    }

    private static Path withExtensionOf(Path source, Path file) {
        String name = String.valueOf(source.getFileName());
        return withExtension(file, name.substring(name.lastIndexOf('.') + 1));
    }

    private static Path withExtension(Path file, String extension) {
        return file.resolveSibling(FileNames.stem(file) + "." + extension);
    }
}
