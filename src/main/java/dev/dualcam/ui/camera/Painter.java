package dev.dualcam.ui.camera;

import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Developer;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.Thumbnails;
import dev.dualcam.library.memo.MemoSettings;
import dev.dualcam.media.EntryKind;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import dev.dualcam.service.contents.CameraItem;
import dev.dualcam.service.contents.SeenEntry;
import dev.dualcam.ui.grid.TileArt;
import dev.dualcam.ui.grid.TileArtist;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kordamp.ikonli.feather.Feather;

/** Develops what has been read from a camera, in the colour that a roll of it all would get. Not for the window's thread. */
final class Painter {

    /** All that decides how an entry looks, apart from the other pictures. */
    record Style(DevelopSettings settings, SensorProfile profile, boolean monochrome) {}

    private static final TileArt NO_THUMBNAIL = new TileArt.Symbol(Optional.of(Feather.IMAGE));

    private final int tileSide;
    private final Map<SeenEntry, TileArt> tiles = new HashMap<>();
    private Style style = new Style(DevelopSettings.DEFAULT, SensorProfile.DEFAULT, false);
    private List<SeenEntry> learnt = List.of();
    private SensorEvidence evidence = new SensorEvidence();

    Painter(int tileSide) {
        this.tileSide = tileSide;
    }

    /** Draws only the tiles that have changed. {@code seen} has an entry for each item that has been read. */
    synchronized Map<CameraItem, TileArt> tiles(List<CameraItem> items, Map<CameraItem, SeenEntry> seen, Style wanted) {
        learn(items, seen, wanted);
        tiles.keySet().retainAll(Set.copyOf(seen.values()));
        Map<CameraItem, TileArt> drawn = new HashMap<>();
        seen.forEach((item, seenEntry) -> drawn.put(item, tiles.computeIfAbsent(seenEntry, this::tile)));
        return drawn;
    }

    /** The picture at the size that it would be saved, or the camera's thumbnail if that is all there is. */
    synchronized Optional<Picture> large(SeenEntry seenEntry) {
        return seenEntry
                .frame(style.monochrome())
                .map(frame -> seenEntry.whole().isPresent()
                        ? Developer.develop(frame, seenEntry.header().exposure(), style.settings(), evidence)
                        : Thumbnails.of(frame, style.settings(), evidence, tileSide));
    }

    /** It waits for all the pictures that a roll learns from, so that the tiles change colour once at most. */
    private void learn(List<CameraItem> items, Map<CameraItem, SeenEntry> seen, Style wanted) {
        List<CameraItem> first = items.stream()
                .filter(item -> item.header().isPicture())
                .limit(SensorEvidence.MOST_FRAMES)
                .toList();
        List<SeenEntry> read = first.stream()
                .flatMap(item -> Optional.ofNullable(seen.get(item)).stream())
                .filter(seenEntry -> seenEntry.whole().isPresent() || seenEntry.unreadable())
                .toList();
        boolean stillThere = seen.values().containsAll(learnt);
        List<SeenEntry> toLearn = read.size() == first.size() ? read : stillThere ? learnt : List.of();
        if (!wanted.equals(style) || !toLearn.equals(learnt)) {
            style = wanted;
            learnt = toLearn;
            evidence = new SensorEvidence(style.profile());
            learnt.stream()
                    .filter(seenEntry -> !seenEntry.unreadable())
                    .forEach(seenEntry -> seenEntry.frame(style.monochrome()).ifPresent(evidence::learn));
            tiles.clear();
        }
    }

    private TileArt tile(SeenEntry seenEntry) {
        Optional<RawFrame> frame = seenEntry.frame(style.monochrome());
        if (frame.isPresent()) {
            return TileArtist.of(frame.get(), style.settings(), evidence, tileSide);
        }
        if (seenEntry.unreadable()) {
            return TileArt.UNREADABLE;
        }
        if (seenEntry.header().kind() == EntryKind.MEMO) {
            return seenEntry
                    .whole()
                    .map(memo -> TileArtist.ofMemo(memo.bytes(), MemoSettings.DEFAULT))
                    .orElse(TileArt.UNHEARD);
        }
        return seenEntry.header().kind() == EntryKind.UNKNOWN ? TileArt.UNKNOWN : NO_THUMBNAIL;
    }
}
