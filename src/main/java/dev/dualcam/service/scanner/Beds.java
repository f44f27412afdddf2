package dev.dualcam.service.scanner;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.LiveMode;
import dev.dualcam.camera.LiveSource;
import dev.dualcam.camera.Storage;
import dev.dualcam.common.Progress;
import dev.dualcam.develop.Look;
import dev.dualcam.develop.Region;
import dev.dualcam.library.ItemKind;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.contents.CameraContents;
import dev.dualcam.service.contents.CameraItem;
import dev.dualcam.service.live.LiveOffer;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What a camera has to offer as a scanner. Clients size their scans by the beds, so each is exactly as large as its
 * pictures.
 *
 * @param pictures the stored stills, which the feeder holds; clips and memos are not among them
 * @param evidence the stills and clips, from which a roll of them would learn about the sensor
 * @param flatbedProblem why no fresh picture can be taken, if none can
 */
record Beds(
        Region flatbed,
        Region feeder,
        List<CameraItem> pictures,
        List<CameraItem> evidence,
        Optional<String> flatbedProblem) {
    private static final Region USUAL = new Region(0, 0, StillFormat.CIF.finalWidth(), StillFormat.CIF.finalHeight());

    /** For a camera that is not there, so that a client still opens the scanner and can be told so. */
    static final Beds UNKNOWN = new Beds(USUAL, USUAL, List.of(), List.of(), Optional.empty());

    /** While video runs, nothing is stored, and the flatbed has its frames. */
    static Beds ofVideo(LiveMode mode, Look look) {
        Region bed = mode.kind() == LiveMode.Kind.ERASING_VIDEO
                ? Arrays.stream(StillFormat.values())
                        .filter(format -> format.finalWidth() == mode.width())
                        .map(format -> Region.kept(format.storedWidth(), format.storedHeight(), look))
                        .findFirst()
                        .orElse(USUAL)
                : new Region(0, 0, mode.width(), mode.height());
        return new Beds(bed, bed, List.of(), List.of(), Optional.empty());
    }

    /** Asks the camera. For its own thread. */
    static Beds of(Camera camera, Look look, Progress progress) throws IOException {
        Optional<Storage> storage = camera.capability(Storage.class);
        if (storage.isEmpty()) {
            if (camera.capability(LiveSource.class).isEmpty()) {
                return new Beds(USUAL, USUAL, List.of(), List.of(), Optional.of("This camera gives no pictures."));
            }
            LiveMode mode = LiveOffer.of(camera).forStill();
            Region bed = new Region(0, 0, mode.width(), mode.height());
            return new Beds(bed, bed, List.of(), List.of(), Optional.empty());
        }
        CameraContents contents = CameraContents.read(storage.get(), progress);
        List<CameraItem> pictures = contents.items().stream()
                .filter(item -> item.kind() == ItemKind.PICTURE)
                .toList();
        Region flatbed = developed(storage.get().nextPictureHeader(), look);
        return new Beds(
                flatbed,
                pictures.stream()
                        .map(item -> developed(item.header(), look))
                        .reduce((a, b) ->
                                new Region(0, 0, Math.max(a.width(), b.width()), Math.max(a.height(), b.height())))
                        .orElse(flatbed),
                pictures,
                contents.items().stream()
                        .filter(item -> item.header().isPicture())
                        .toList(),
                contents.status().picturesLeft() > 0
                        ? Optional.empty()
                        : Optional.of(
                                "The camera is full, and a fresh picture needs a free slot. Save and erase it first."));
    }

    private static Region developed(EntryHeader header, Look look) {
        return Region.kept(header.width(), header.height(), look);
    }
}
