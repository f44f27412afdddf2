package dev.dualcam.service.calibrate;

import dev.dualcam.common.BadInputException;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Geometry;
import dev.dualcam.develop.Geometry.Point;
import dev.dualcam.develop.Region;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.profile.CameraModel;
import dev.dualcam.media.RawFrame;
import dev.dualcam.service.batch.LooseFrames;
import dev.dualcam.service.roll.RollDeveloper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A picture to measure a sensor from.
 *
 * @param model empty for a raw file that belongs to no roll
 * @param edits those of the developed file by which the picture was named, if it was
 */
public record SourcePicture(RawFrame frame, Optional<CameraModel> model, Optional<DevelopSettings> edits) {
    /** Whether an item holds the sensor's own codes. Of a clip, the first frame is used. */
    public static boolean isRaw(Item item) {
        return item.kind() == ItemKind.PICTURE || item.kind() == ItemKind.CLIP;
    }

    public static SourcePicture of(Roll roll, Item item) throws IOException {
        return of(roll, item.first(), Optional.empty());
    }

    /** Takes a developed file or an original in a roll, or a loose .bin or .pgm. */
    public static SourcePicture read(Path file) throws IOException {
        Path real = file.toRealPath();
        if (Files.isDirectory(real)) {
            throw new BadInputException(file + " is a folder. Name one picture in it.");
        }
        Path folder = real.resolveSibling("");
        Path rollFolder = folder.endsWith("raw") ? folder.resolveSibling("") : folder;
        Optional<SourcePicture> inRoll =
                Roll.isRoll(rollFolder) ? find(Roll.openOrSalvage(rollFolder, damage -> {}), real) : Optional.empty();
        if (inRoll.isPresent()) {
            return inRoll.get();
        }
        if (!file.toString().matches("(?is).*\\.(bin|pgm)")) {
            throw new BadInputException(
                    file + " holds no raw data to measure. Give a picture in a roll, a raw .bin or a binary .pgm.");
        }
        return new SourcePicture(LooseFrames.read(file), Optional.empty(), Optional.empty());
    }

    /** Where a pixel of the file that was named lies in the frame. A developed file may be cropped or turned. */
    public Point inFrame(Point pixel) {
        if (edits.isEmpty()) {
            return pixel;
        }
        Geometry geometry = edits.get().geometry();
        Region kept = Region.kept(frame, edits.get().look());
        Region cropped = geometry.crop().of(kept.width(), kept.height());
        Point shown = geometry.quarterTurns() % 2 == 0
                ? new Point(pixel.x() / cropped.width(), pixel.y() / cropped.height())
                : new Point(pixel.x() / cropped.height(), pixel.y() / cropped.width());
        return inFrame(shown, edits.get());
    }

    /** The pixel of the frame that these settings show at a point, which is in fractions of the picture. */
    public Point inFrame(Point shown, DevelopSettings settings) {
        Region kept = Region.kept(frame, settings.look());
        Point source = settings.geometry().source(shown, kept.width(), kept.height());
        return new Point(kept.x() + source.x() * kept.width(), kept.y() + source.y() * kept.height());
    }

    private static Optional<SourcePicture> find(Roll roll, Path file) throws IOException {
        for (Item item : roll.items()) {
            if (roll.files().developedFile(item).filter(file::equals).isPresent()) {
                if (!isRaw(item)) {
                    throw new BadInputException(
                            file + " was not made from a sensor's raw data, so it cannot be measured.");
                }
                return Optional.of(of(roll, item.first(), Optional.of(RollDeveloper.settings(item))));
            }
            for (RollEntry entry : item.entries()) {
                if (isRaw(item) && file.endsWith(entry.file())) {
                    return Optional.of(of(roll, entry, Optional.empty()));
                }
            }
        }
        return Optional.empty();
    }

    private static SourcePicture of(Roll roll, RollEntry entry, Optional<DevelopSettings> edits) throws IOException {
        return new SourcePicture(
                roll.files().rawFrame(entry), Optional.of(roll.camera().model()), edits);
    }
}
