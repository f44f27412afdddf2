package dev.dualcam.ui.camera;

import dev.dualcam.service.CameraSession;
import dev.dualcam.service.contents.CameraContents;
import dev.dualcam.service.contents.CameraItem;
import dev.dualcam.service.contents.SaveStatus;
import dev.dualcam.service.safety.Eraser;
import dev.dualcam.service.safety.Erasure;
import dev.dualcam.service.safety.Gate;
import dev.dualcam.ui.kit.CameraContext;
import dev.dualcam.ui.kit.LossConsent;
import dev.dualcam.ui.kit.Texts;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Deleting from the camera, which goes through the gate. */
final class MemoryActions {
    private static final Texts TEXTS = Texts.of(MemoryActions.class);

    private final CameraContext context;
    private final CameraListing listing;

    MemoryActions(CameraContext context, CameraListing listing) {
        this.context = context;
        this.listing = listing;
    }

    void deleteLast() {
        listing.contents().get().flatMap(CameraContents::last).ifPresent(last -> erase("last", List.of(last)));
    }

    void eraseAll() {
        erase("all", List.copyOf(listing.selection().items()));
    }

    /** Always one question: the gate's own where something is unsaved, and otherwise a plain one. */
    private void erase(String key, List<CameraItem> items) {
        CameraSession session = context.camera().get();
        if (items.isEmpty()) {
            return;
        }
        if (items.stream().map(listing::statusOf).allMatch(SaveStatus::isSaved)) {
            confirmAndErase(key, items, session);
            return;
        }
        // A badge may only be late, so the first run erases nothing. Any later run follows the gate's question.
        Gate gate = Gate.of(context.library());
        LossConsent.Gated<Eraser.Result> erasing = erasing(items);
        AtomicBoolean firstRun = new AtomicBoolean(true);
        LossConsent.Gated<Optional<Eraser.Result>> work = (camera, accepted, progress) -> {
            if (firstRun.getAndSet(false)) {
                gate.open(camera, erasureOf(items), progress);
                return Optional.empty();
            }
            return Optional.of(erasing.run(camera, accepted, progress));
        };
        attempt(
                key,
                work,
                erased -> erased.ifPresentOrElse(
                        result -> report(items, result), () -> confirmAndErase(key, items, session)));
    }

    private void confirmAndErase(String key, List<CameraItem> items, @Nullable CameraSession session) {
        List<CameraItem> deleted = items.stream()
                .filter(item -> listing.statusOf(item) == SaveStatus.RECENTLY_DELETED)
                .toList();
        String message = TEXTS.get("erase.message", CameraItem.inWords(items))
                + (deleted.isEmpty() ? "" : "\n\n" + TEXTS.get("erase.deleted", CameraItem.inWords(deleted)));
        if (context.dialogs().confirm(TEXTS.get(key + ".heading"), message, TEXTS.get(key + ".button"))
                && Objects.equals(session, context.camera().get())) {
            attempt(key, erasing(items), result -> report(items, result));
        }
    }

    private <T> void attempt(String key, LossConsent.Gated<T> work, Consumer<T> onDone) {
        context.consent().attempt(TEXTS.get(key + ".action"), TEXTS.get(key + ".job"), work, onDone);
    }

    private LossConsent.Gated<Eraser.Result> erasing(List<CameraItem> items) {
        Eraser eraser = new Eraser(context.library());
        return (camera, accepted, progress) ->
                eraser.erase(camera, erasureOf(items).losing(accepted), progress);
    }

    private void report(List<CameraItem> items, Eraser.Result result) {
        context.notices().success(TEXTS.get("erased", CameraItem.inWords(items)));
        result.notice().ifPresent(context.notices()::warning);
        listing.refresh();
    }

    private static Erasure erasureOf(List<CameraItem> items) {
        return Erasure.from(items.get(0).firstIndex());
    }
}
