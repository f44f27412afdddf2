package dev.dualcam.ui.camera;

import dev.dualcam.library.ItemKind;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Job;
import dev.dualcam.service.contents.CameraContents;
import dev.dualcam.service.contents.CameraItem;
import dev.dualcam.service.recover.Recovery;
import dev.dualcam.service.roll.RollOutput;
import dev.dualcam.service.safety.Eraser;
import dev.dualcam.service.safety.Erasure;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Texts;
import java.util.List;
import java.util.Objects;

/** Deleting from the camera, which goes through the gate, and getting deleted pictures back. */
final class MemoryActions {
    private static final Texts TEXTS = Texts.of(MemoryActions.class);

    private final ScreenContext context;
    private final CameraListing listing;

    MemoryActions(ScreenContext context, CameraListing listing) {
        this.context = context;
        this.listing = listing;
    }

    void deleteLast() {
        listing.contents().get().flatMap(CameraContents::last).ifPresent(last -> erase("last", List.of(last)));
    }

    void eraseAll() {
        erase("all", List.copyOf(listing.selection.items()));
    }

    void recover() {
        CameraSession session = context.camera().get();
        if (session == null) {
            return;
        }
        Recovery recovery = new Recovery(context.library());
        RollOutput output = RollOutput.of(context.settings().get().saving());
        Job<Recovery.Result> job = session.submit((camera, progress) -> recovery.run(camera, output, progress));
        context.tasks().watch(context.jobs().show(TEXTS.get("recover.job"), job), result -> {
            context.libraryChanged().fire();
            if (result.pictures() == 0) {
                context.notices().info(TEXTS.get("recover.none"));
            } else {
                context.notices()
                        .success(
                                TEXTS.count("recover.found", result.pictures()),
                                TEXTS.get("recover.show"),
                                () -> context.place().set(Place.LIBRARY));
            }
        });
    }

    /** One question, not two: where something is unsaved, the gate's own is the one to ask. */
    private void erase(String key, List<CameraItem> items) {
        CameraSession session = context.camera().get();
        String what = ItemKind.inWords(items.stream().map(CameraItem::kind).toList());
        boolean confirmed = !items.stream().allMatch(listing::isSaved)
                || context.dialogs()
                        .confirm(
                                TEXTS.get(key + ".heading"),
                                TEXTS.get("erase.message", what),
                                TEXTS.get(key + ".button"));
        if (items.isEmpty()
                || !confirmed
                || !Objects.equals(session, context.camera().get())) {
            return;
        }
        Eraser eraser = new Eraser(context.library());
        Erasure erasure = Erasure.from(items.get(0).firstIndex());
        context.consent()
                .attempt(
                        TEXTS.get(key + ".action"),
                        TEXTS.get(key + ".job"),
                        (camera, accepted, progress) -> eraser.erase(camera, erasure.losing(accepted), progress),
                        result -> {
                            context.notices().success(TEXTS.get("erased", what));
                            result.notice().ifPresent(context.notices()::warning);
                            context.libraryChanged().fire();
                            listing.refresh();
                        });
    }
}
