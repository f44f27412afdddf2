package dev.dualcam.ui.library;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Progress;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.format.sound.SoundReader;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.memo.Memos;
import dev.dualcam.service.export.SubstituteFile;
import dev.dualcam.service.roll.RollDeveloper;
import dev.dualcam.service.roll.RollEditor;
import dev.dualcam.ui.grid.Badge;
import dev.dualcam.ui.grid.TileArt;
import dev.dualcam.ui.grid.TileArtist;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import java.util.function.Function;
import org.slf4j.LoggerFactory;

/** Makes the preview of an item from its files, and notices when another program has changed them. Thread-safe. */
public final class PreviewMaker {
    /** All that a preview depends on. */
    private record Stamp(RollEntry entry, Badge badge, Optional<Path> file, long size, FileTime modified) {}

    private final Function<Roll, RollEditor> editors;
    private final int side;

    public PreviewMaker(Function<Roll, RollEditor> editors, int longestSide) {
        this.editors = editors;
        this.side = longestSide;
    }

    /** An item that cannot be read gets a warning sign. */
    public TileArt artOf(Roll roll, Item item) {
        return refresh(new LibraryItem(roll, item), PreviewCache.Preview.LOADING)
                .art();
    }

    /** Returns the old preview if it is still good. */
    PreviewCache.Preview refresh(LibraryItem shown, PreviewCache.Preview old) {
        Badge badge = Badge.DAMAGED;
        try {
            Stamp stamp = stampOf(shown.roll(), shown.item());
            badge = stamp.badge();
            return stamp.equals(old.stamp())
                    ? old
                    : new PreviewCache.Preview(art(shown.roll(), shown.item(), stamp), badge, stamp);
        } catch (IOException | RuntimeException failure) {
            LoggerFactory.getLogger(PreviewMaker.class).info("No preview of {}: {}", shown, Failures.describe(failure));
            return new PreviewCache.Preview(TileArt.UNREADABLE, badge == Badge.MISSING ? badge : Badge.DAMAGED, "");
        }
    }

    private static Stamp stampOf(Roll roll, Item item) throws IOException {
        Optional<Path> retouch = roll.files().retouch(item);
        Badge badge = badgeOf(roll, item, retouch.isPresent());
        Optional<Path> file = retouch.or(() -> roll.files().developedFile(item));
        return file.isEmpty()
                ? new Stamp(item.first(), badge, file, 0, FileTime.fromMillis(0))
                : new Stamp(item.first(), badge, file, Files.size(file.get()), Files.getLastModifiedTime(file.get()));
    }

    private static Badge badgeOf(Roll roll, Item item, boolean retouched) throws IOException {
        if (!roll.files().hasOriginal(item)) {
            return Badge.MISSING;
        }
        for (RollEntry entry : item.entries()) {
            if (entry.header().isPresent()
                    && entry.header().get().sizeBytes()
                            != Files.size(roll.files().file(entry))) {
                return Badge.DAMAGED;
            }
        }
        return retouched ? Badge.RETOUCHED : Badge.NONE;
    }

    private TileArt art(Roll roll, Item item, Stamp stamp) throws IOException {
        return switch (item.kind()) {
            case PICTURE, PHOTO, CLIP -> likeness(roll, item, stamp);
            case MEMO -> outline(roll, item);
            case RECORDING -> TileArtist.ofVideo(roll.files().file(item.first()), side);
            case UNKNOWN -> TileArt.UNKNOWN;
        };
    }

    private static TileArt outline(Roll roll, Item memo) throws IOException {
        Optional<SubstituteFile> substitute = SubstituteFile.of(roll, memo);
        return substitute.isPresent()
                ? TileArtist.ofSound(SoundReader.read(substitute.get().file(), Progress.NONE))
                : TileArtist.ofMemo(roll.files().bytes(memo.first()), Memos.settings(memo));
    }

    /** The item's file is preferred, because developing in the roll's true colour means reading the whole roll. */
    private TileArt likeness(Roll roll, Item item, Stamp stamp) throws IOException {
        Optional<Path> file = stamp.file()
                .filter(path -> !ImageFormat.ofFileName(path.toString()).equals(Optional.of(ImageFormat.DNG)));
        if (file.isPresent()) {
            try {
                return item.kind() == ItemKind.CLIP
                        ? TileArtist.ofVideo(file.get(), side)
                        : TileArtist.of(ImageDecoder.read(file.get()), side);
            } catch (BadInputException unreadable) {
                // Another program's video may be good and yet of a kind that Dualcam cannot read.
                if (item.kind().isStill() && stamp.badge() == Badge.RETOUCHED) {
                    throw unreadable;
                }
            }
        }
        return TileArtist.of(
                roll.files().frame(item),
                RollDeveloper.settings(item),
                editors.apply(roll).developer().evidence(),
                side);
    }
}
