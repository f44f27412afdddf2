package dev.dualcam.service.roll;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Progress;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.format.image.PhotoInfo;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Library;
import dev.dualcam.library.LibraryLock;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollWriter;
import dev.dualcam.library.clip.ClipRenderer;
import dev.dualcam.library.clip.ClipSettings;
import dev.dualcam.library.memo.MemoRenderer;
import dev.dualcam.library.memo.Memos;
import dev.dualcam.library.picture.DevelopJson;
import dev.dualcam.library.picture.OutputOptions;
import dev.dualcam.library.picture.PictureRenderer;
import dev.dualcam.media.Picture;
import dev.dualcam.media.Sound;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Develops the items of one roll, with what their frames together reveal of the sensor. Thread-safe. */
public final class RollDeveloper {
    /** More pictures than this teach nothing new about a sensor. */
    private static final int MOST_PICTURES_TO_LEARN_FROM = 40;

    private final SensorEvidence evidence = new SensorEvidence();
    private final PictureRenderer renderer = new PictureRenderer(evidence);

    /** One that has learnt from the whole roll, which takes a moment. */
    public static RollDeveloper of(Roll roll) {
        RollDeveloper developer = new RollDeveloper();
        roll.items().stream().limit(MOST_PICTURES_TO_LEARN_FROM).forEach(item -> developer.learn(roll, item));
        return developer;
    }

    public static DevelopSettings settings(Item item) {
        return DevelopJson.fromJson(item.edits(DevelopJson.SECTION));
    }

    /** Develops whatever a roll that is being written still lacks, and marks the roll as finished. */
    public static Roll developAndFinish(RollWriter writer, RollOutput output, Progress progress) throws IOException {
        Roll roll = writer.roll();
        RollDeveloper developer = of(roll);
        List<Item> lacking = roll.items().stream()
                .filter(item -> roll.developedFile(item).isEmpty())
                .toList();
        Map<Item, Path> made = new HashMap<>();
        for (int i = 0; i < lacking.size(); i++) {
            progress.step("Developing " + (i + 1) + " of " + lacking.size());
            Item item = lacking.get(i);
            Progress part = progress.part((double) i / lacking.size(), (i + 1.0) / lacking.size());
            developer.develop(roll, item, output, roll.folder(), part).ifPresent(file -> made.put(item, file));
        }
        writer.update(manifest -> record(manifest, made, output));
        return writer.finish();
    }

    /** Notes the files that were made, and the look that they were given, so that they can be made again. */
    public static Manifest record(Manifest manifest, Map<Item, Path> made, RollOutput output) {
        Manifest changed = manifest;
        for (Map.Entry<Item, Path> each : made.entrySet()) {
            Item item = each.getKey();
            changed = changed.withDeveloped(
                    item.number(), String.valueOf(each.getValue().getFileName()));
            if (item.kind() != ItemKind.MEMO && !output.settingsFor(item).equals(settings(item))) {
                changed = changed.withEdits(
                        item.number(), DevelopJson.SECTION, DevelopJson.toJson(output.settingsFor(item)));
            }
        }
        return changed;
    }

    public SensorEvidence evidence() {
        return evidence;
    }

    /** Adds an item's evidence. A clip's frames all show one scene, so only its first counts. */
    public void learn(Roll roll, Item item) {
        if (item.kind() == ItemKind.PICTURE || item.kind() == ItemKind.CLIP) {
            try {
                evidence.learn(roll.rawFrame(item.first()));
            } catch (IOException unreadable) {
                // Developing that item will say what is wrong with it.
            }
        }
    }

    /** A picture, a photo, or the first frame of a clip. */
    public Picture picture(Roll roll, Item item, DevelopSettings settings) throws IOException {
        return renderer.develop(roll.frame(item), item.exposure(), settings);
    }

    /** Writes an item's developed file into a folder, in place of any with its name. Empty if it has none. */
    public Optional<Path> develop(Roll roll, Item item, RollOutput output, Path folder, Progress progress)
            throws IOException {
        Optional<Path> file = output.fileName(roll, item).map(folder::resolve);
        if (file.isPresent()) {
            write(roll, item, output, file.get(), progress);
        }
        return file;
    }

    /** After an edit: makes an item's file in the roll again, with the name and format that it has. */
    public Roll refresh(Library library, Roll roll, Item item, Progress progress) throws IOException {
        try (LibraryLock unused = library.lock()) {
            Optional<Path> present = item.kind() == ItemKind.RECORDING ? Optional.empty() : roll.developedFile(item);
            if (present.isPresent()) {
                ImageFormat format =
                        ImageFormat.ofFileName(item.first().developed()).orElse(ImageFormat.JPEG);
                write(
                        roll,
                        item,
                        RollOutput.DEFAULT.withOptions(OutputOptions.DEFAULT.withFormat(format)),
                        present.get(),
                        progress);
                return roll;
            }
            Optional<Path> made = develop(roll, item, RollOutput.DEFAULT, roll.folder(), progress);
            return made.isEmpty()
                    ? roll
                    : library.update(roll, manifest -> record(manifest, Map.of(item, made.get()), RollOutput.DEFAULT));
        }
    }

    /** The sound of the memo that is attached to an item, if one is. */
    public static Optional<Sound> soundtrack(Roll roll, Item item) throws IOException {
        Optional<Item> memo = Memos.attachedTo(roll, item);
        return memo.isEmpty() ? Optional.empty() : Optional.of(Memos.sound(roll, memo.get()));
    }

    /** Writes an item's developed form to a file of any name. */
    public void write(Roll roll, Item item, RollOutput output, Path file, Progress progress) throws IOException {
        progress.checkCancelled();
        switch (item.kind()) {
            case PICTURE, PHOTO -> {
                PhotoInfo info = new PhotoInfo(roll.camera().name(), roll.date(), item.exposure());
                OutputOptions options = output.options().withFormat(output.formatFor(item));
                DurableFiles.replace(file, renderer.render(roll.frame(item), info, output.settingsFor(item), options));
            }
            case CLIP -> writeClip(roll, item, output, file, progress);
            case MEMO -> DurableFiles.replace(file, MemoRenderer.wav(roll.bytes(item.first()), Memos.settings(item)));
            case UNKNOWN, RECORDING -> throw new BadInputException(item.first().file() + " cannot be developed.");
        }
        progress.update(1);
    }

    private void writeClip(Roll roll, Item item, RollOutput output, Path file, Progress progress) throws IOException {
        ClipRenderer.render(
                roll.frames(item),
                output.settingsFor(item),
                evidence,
                ClipSettings.fromJson(item.edits(ClipSettings.SECTION)),
                soundtrack(roll, item).orElse(null),
                file,
                progress);
    }
}
