package dev.dualcam.service.roll;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Fields;
import dev.dualcam.common.FileFailures;
import dev.dualcam.common.PatientFiles;
import dev.dualcam.common.Progress;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.format.image.PhotoInfo;
import dev.dualcam.format.metadata.Description;
import dev.dualcam.format.metadata.FileMetadata;
import dev.dualcam.format.video.VideoFormat;
import dev.dualcam.library.Authorship;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Roll;
import dev.dualcam.library.clip.Clip;
import dev.dualcam.library.clip.ClipRenderer;
import dev.dualcam.library.clip.ClipSettings;
import dev.dualcam.library.memo.MemoRenderer;
import dev.dualcam.library.memo.Memos;
import dev.dualcam.library.picture.DevelopJson;
import dev.dualcam.library.picture.PictureRenderer;
import dev.dualcam.media.Picture;
import dev.dualcam.media.Sound;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Develops the items of one roll, with what their frames together reveal of the sensor. Thread-safe. */
public final class RollDeveloper {
    private final SensorEvidence evidence;
    private final PictureRenderer renderer;
    private final Set<String> learnt = new HashSet<>();

    RollDeveloper(SensorProfile profile) {
        evidence = new SensorEvidence(profile);
        renderer = new PictureRenderer(evidence);
    }

    /** One that has learnt from the whole roll, which takes a moment. A roll's editor keeps one ready. */
    public static RollDeveloper of(Roll roll) {
        return of(roll, roll.files().profile());
    }

    /** With this profile in place of the roll's own. */
    public static RollDeveloper of(Roll roll, SensorProfile profile) {
        RollDeveloper developer = new RollDeveloper(profile);
        developer.learn(roll);
        return developer;
    }

    public static DevelopSettings settings(Item item) {
        return DevelopJson.fromJson(item.edits(DevelopJson.SECTION));
    }

    public SensorEvidence evidence() {
        return evidence;
    }

    /**
     * Adds the evidence of the items that are new to it. A clip's frames all show one scene, so only its first counts.
     * Deleted items count, so that deleting one does not shift the colour of the rest.
     */
    synchronized void learn(Roll roll) {
        for (Item item : roll.everyItem()) {
            boolean isRaw = item.kind() == ItemKind.PICTURE || item.kind() == ItemKind.CLIP;
            if (isRaw
                    && !evidence.isComplete()
                    && learnt.add(item.number() + item.first().sha256())) {
                try {
                    evidence.learn(roll.files().rawFrame(item.first()));
                } catch (IOException unreadable) {
                    // Developing that item will say what is wrong with it.
                }
            }
        }
    }

    /** A picture, a photo, or the first frame of a clip. */
    public Picture picture(Roll roll, Item item, DevelopSettings settings) throws IOException {
        return renderer.develop(roll.files().frame(item), item.exposure(), settings);
    }

    /** The sound of the memo that is attached to an item, if one is. */
    public static Optional<Sound> soundtrack(Roll roll, Item item) throws IOException {
        Optional<Item> memo = Memos.attachedTo(roll, item);
        return memo.isEmpty() ? Optional.empty() : Optional.of(Memos.sound(roll, memo.get()));
    }

    /**
     * Writes an item's developed form to a file of the user's choice, with its caption and whether it is a favourite. It
     * replaces any file of that name, unless that lies in a roll and may hold someone's work.
     */
    public void write(Roll roll, Item item, RollOutput output, Path file, Progress progress) throws IOException {
        Description description = roll.description(item);
        if (Roll.isRoll(file.resolveSibling("")) && item.kind().canBeDevelopedAs(file.toString())) {
            byte[] content = render(roll, item, output, file, progress);
            if (Authorship.of(file, item.first()) != Authorship.DUALCAM) {
                Roll.requireNoFileOfARoll(file);
            }
            DurableFiles.replace(
                    file, FileMetadata.seal(content, description, item.first().sha256(), ""));
        } else if (description.isMarked()) {
            RollOutput smaller =
                    output.withOptions(output.options().leavingRoomFor(FileMetadata.addedBytes(description)));
            DurableFiles.replace(file, FileMetadata.describe(render(roll, item, smaller, file, progress), description));
        } else {
            DurableFiles.replace(file, render(roll, item, output, file, progress));
        }
    }

    /** The bytes for a developed file, with no XMP. {@code file} is not written, but a clip's draft goes beside it. */
    byte[] render(Roll roll, Item item, RollOutput output, Path file, Progress progress) throws IOException {
        progress.checkCancelled();
        byte[] content =
                switch (item.kind()) {
                    case PICTURE, PHOTO ->
                        renderer.render(
                                roll.files().frame(item),
                                new PhotoInfo(roll.camera().name(), roll.date(), item.exposure()),
                                output.settingsFor(item),
                                output.options().withFormat(output.formatFor(item)));
                    case CLIP -> renderClip(roll, item, output, file, progress);
                    case MEMO -> MemoRenderer.wav(roll.files().bytes(item.first()), Memos.settings(item));
                    case UNKNOWN, RECORDING ->
                        throw new BadInputException(item.first().file() + " cannot be developed.");
                };
        progress.update(1);
        return content;
    }

    private byte[] renderClip(Roll roll, Item item, RollOutput output, Path file, Progress progress)
            throws IOException {
        Path draft = DurableFiles.partialIn(file.toAbsolutePath().resolveSibling(""));
        try {
            Clip clip = Clip.ofRaw(
                    roll.files().frames(item),
                    output.settingsFor(item),
                    evidence,
                    soundtrack(roll, item).orElse(null));
            ClipSettings settings = ClipSettings.fromJson(item.edits(ClipSettings.SECTION));
            ClipRenderer.render(clip, settings, VideoFormat.forFile(file), draft, progress);
            return Files.readAllBytes(draft);
        } catch (FileSystemException failure) {
            throw draft.toString().equals(failure.getFile()) ? FileFailures.about(file, failure) : failure;
        } finally {
            PatientFiles.delete(draft);
        }
    }

    /** The present settings, with the fields in which {@code before} and {@code after} differ set as in the second. */
    public static DevelopSettings merged(DevelopSettings present, DevelopSettings before, DevelopSettings after) {
        return present.equals(before)
                ? after
                : DevelopJson.fromJson(Fields.merge(
                        DevelopJson.toJson(present), DevelopJson.toJson(before), DevelopJson.toJson(after)));
    }
}
