package dev.dualcam.service.live;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.LiveMode;
import dev.dualcam.camera.LiveSource;
import dev.dualcam.camera.Storage;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The live modes of one camera, and which of them to use for what. */
public record LiveOffer(List<LiveMode> modes, int storedEntries) {
    public LiveOffer {
        modes = List.copyOf(modes);
    }

    /** Asks the camera. For its own thread. */
    public static LiveOffer of(Camera camera) throws IOException {
        List<LiveMode> modes = sourceOf(camera).modes();
        Optional<Storage> storage = camera.capability(Storage.class);
        return new LiveOffer(modes, storage.isPresent() ? storage.get().status().entryCount() : 0);
    }

    static LiveSource sourceOf(Camera camera) throws CameraException {
        return camera.require(LiveSource.class, "gives no live picture");
    }

    public Optional<LiveMode> named(String id) {
        return modes.stream().filter(mode -> mode.id().equalsIgnoreCase(id)).findFirst();
    }

    /** Whether starting this mode would cost the camera something that it stores. */
    public boolean wouldErase(LiveMode mode) {
        return mode.kind() == LiveMode.Kind.ERASING_VIDEO && storedEntries > 0;
    }

    /** The best mode that erases nothing. */
    public LiveMode harmless() {
        return modes.stream()
                .filter(mode -> mode.kind() != LiveMode.Kind.ERASING_VIDEO)
                .findFirst()
                .orElseThrow();
    }

    /** The best mode for one picture. */
    public LiveMode forStill() {
        return first(LiveMode.Kind.PREVIEW).orElseGet(this::harmless);
    }

    /** Video if that costs nothing or may erase, and otherwise the preview. */
    public LiveMode forVideo(boolean mayErase) throws CameraException {
        return first(LiveMode.Kind.VIDEO)
                .or(() -> first(LiveMode.Kind.ERASING_VIDEO).filter(mode -> mayErase || !wouldErase(mode)))
                .or(() -> first(LiveMode.Kind.PREVIEW))
                .orElseThrow(() -> new CameraException(
                        "Video needs USB. Over a serial cable, take single pictures with \"dualcam snap\"."));
    }

    private Optional<LiveMode> first(LiveMode.Kind kind) {
        return modes.stream().filter(mode -> mode.kind() == kind).findFirst();
    }
}
