package dev.dualcam.service.export;

import dev.dualcam.common.CancelledException;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Failures;
import dev.dualcam.common.FileFailures;
import dev.dualcam.common.FileNames;
import dev.dualcam.common.PatientFiles;
import dev.dualcam.common.Progress;
import dev.dualcam.develop.Thumbnails;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.format.video.VideoReader;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Roll;
import dev.dualcam.service.roll.RollDeveloper;
import dev.dualcam.service.roll.RollEditor;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.slf4j.LoggerFactory;

/**
 * Writes items into a folder of the user's choice, as they are shown. It never overwrites a file, and an item that
 * fails does not stop the rest.
 */
public final class Exporter {
    /** One item of a roll. */
    public record Source(Roll roll, Item item) {}

    /** An item that was left out, and why. */
    public record Skipped(Source source, String reason) {}

    /** What became of each item. */
    public record Result(List<Source> exported, List<Skipped> skipped) {}

    private final Function<Roll, RollEditor> editors;
    private final ExportOptions options;

    public Exporter(Function<Roll, RollEditor> editors, ExportOptions options) {
        this.editors = editors;
        this.options = options;
    }

    /** The size of a still, or of a clip's frames, before the export changes it. */
    public static ExportSize.Pixels sizeOf(Source source) throws IOException {
        Roll roll = source.roll();
        Item item = source.item();
        Optional<SubstituteFile> substitute = SubstituteFile.of(roll, item);
        if (substitute.isPresent() && item.kind().isStill()) {
            return ExportSize.Pixels.of(ImageDecoder.read(substitute.get().file()));
        }
        if (substitute.isPresent() || item.kind() == ItemKind.RECORDING) {
            try (VideoReader video = VideoReader.open(
                    substitute.isPresent()
                            ? substitute.get().file()
                            : roll.files().file(item.first()))) {
                return ExportSize.Pixels.of(video.frame(0));
            }
        }
        return ExportSize.Pixels.of(
                Thumbnails.of(roll.files().frame(item), RollDeveloper.settings(item), Integer.MAX_VALUE));
    }

    /** Throws only if the folder cannot be written to at all, or on a cancel, which keeps the finished files. */
    public Result export(List<Source> sources, Path folder, Progress progress) throws IOException {
        List<Source> exported = new ArrayList<>();
        List<Skipped> skipped = new ArrayList<>();
        Path drafts = draftsIn(folder);
        try {
            for (int done = 0; done < sources.size(); done++) {
                progress.checkCancelled();
                progress.step((done + 1) + " of " + sources.size());
                Source source = sources.get(done);
                Progress part = progress.part((double) done / sources.size(), (done + 1.0) / sources.size());
                try {
                    publish(draft(source, drafts, part), folder);
                    exported.add(source);
                } catch (CancelledException cancelled) {
                    throw cancelled;
                } catch (IOException | RuntimeException failure) {
                    LoggerFactory.getLogger(Exporter.class).info("An item was not exported", failure);
                    skipped.add(new Skipped(
                            source, Failures.describe(failure).replace(drafts.toString(), folder.toString())));
                }
                part.update(1);
            }
        } finally {
            PatientFiles.deleteTree(drafts);
        }
        DurableFiles.flush(folder);
        return new Result(exported, skipped);
    }

    /** Files are made in a hidden folder, so that nobody sees half of one, and a name is taken only at the end. */
    private static Path draftsIn(Path folder) throws IOException {
        try {
            return Files.createDirectory(DurableFiles.partialIn(folder));
        } catch (FileSystemException failure) {
            throw new IOException(
                    "Cannot write to the folder " + folder + ": " + FileFailures.cause(failure)
                            + ". Choose another folder.",
                    failure);
        }
    }

    private Path draft(Source source, Path drafts, Progress progress) throws IOException {
        RollEditor editor = editors.apply(source.roll());
        Roll roll = editor.roll();
        Item item = roll.item(source.item().number()).orElse(source.item());
        return new ItemExport(editor, roll, item, options).writeInto(drafts, progress);
    }

    /** Takes the name "0001.jpg", or else "0001 (2).jpg", and so on. */
    private static void publish(Path draft, Path folder) throws IOException {
        Path wanted = folder.resolve(String.valueOf(draft.getFileName()));
        for (int copy = 1; ; copy++) {
            try {
                PatientFiles.move(draft, copy == 1 ? wanted : FileNames.withSuffix(wanted, " (" + copy + ")"));
                return;
            } catch (FileAlreadyExistsException taken) {
                // The next number may be free.
            }
        }
    }
}
