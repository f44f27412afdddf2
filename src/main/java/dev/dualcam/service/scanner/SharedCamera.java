package dev.dualcam.service.scanner;

import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.Storage;
import dev.dualcam.develop.Look;
import dev.dualcam.link.LinkException;
import dev.dualcam.media.Entry;
import dev.dualcam.media.Frame;
import dev.dualcam.media.RawFrame;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.CameraTask;
import dev.dualcam.service.contents.CameraItem;
import dev.dualcam.service.live.ErasePermission;
import dev.dualcam.service.live.LiveFeed;
import dev.dualcam.service.live.LiveFrame;
import dev.dualcam.service.live.LiveListener;
import dev.dualcam.service.live.LiveOffer;
import dev.dualcam.service.live.Snap;
import dev.dualcam.service.safety.EntryReads;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The scanner's use of a camera that the window may be using too. It asks in short turns, and never erases. */
record SharedCamera(CameraSession session) {
    /** The camera answers, but does not give this picture. */
    static final class UnreadablePictureException extends IOException {
        private static final long serialVersionUID = 1L;

        UnreadablePictureException(CameraItem item, IOException cause) {
            super(EntryReads.describeUnreadable(item.firstIndex(), cause), cause);
        }
    }

    /** Empty while the owner is recording or using the self-timer, which a client's polling must not cut short. */
    CompletableFuture<Optional<Beds>> beds(Look look) {
        return session.pending(LiveFeed.class)
                .map(LiveFeed::mode)
                .filter(mode -> mode.kind().isVideo())
                .map(mode -> CompletableFuture.completedFuture(Optional.of(Beds.ofVideo(mode, look))))
                .orElseGet(() -> ask((camera, progress) -> {
                    Optional<Storage> storage = camera.capability(Storage.class);
                    boolean busy =
                            storage.isPresent() && storage.get().statusIfIdle().isEmpty();
                    return busy ? Optional.empty() : Optional.of(Beds.of(camera, look, progress));
                }));
    }

    /** A stored picture, or the first frame of a clip. */
    CompletableFuture<RawFrame> stored(CameraItem item) {
        return ask((camera, progress) -> {
            Entry entry;
            try {
                entry = camera.storage().read(item.firstIndex(), progress);
            } catch (CameraException | LinkException failure) {
                EntryReads.requireAlive(camera.storage(), failure);
                throw new UnreadablePictureException(item, failure);
            }
            if (!entry.header().equals(item.header())) {
                throw new CameraException("The camera's pictures changed during the scan. Scan again.");
            }
            return entry.toFrame(camera.identity().monochrome());
        });
    }

    /** The next frame of the feed that is running, or else one that is taken for the purpose. */
    CompletableFuture<Frame> fresh() {
        CompletableFuture<Frame> frame = new CompletableFuture<>();
        session.pending(LiveFeed.class).ifPresent(feed -> {
            feed.addListener(new LiveListener() {
                @Override
                public void frame(LiveFrame next) {
                    feed.removeListener(this);
                    frame.complete(next.source());
                }
            });
            feed.takeAtLeastOne();
        });
        submit(
                once(
                        frame,
                        (camera, progress) -> Snap.take(
                                new LiveFeed(LiveOffer.of(camera).forStill(), ErasePermission.NONE), camera, progress)),
                frame);
        return frame;
    }

    /** Runs the task when the camera's thread is free, or between two frames of a preview if that comes first. */
    private <T> CompletableFuture<T> ask(CameraTask<T> task) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        CameraTask<Boolean> errand = once(answer, task);
        submit(errand, answer);
        session.pending(LiveFeed.class).ifPresent(feed -> feed.runBetweenFrames(errand));
        return answer;
    }

    private void submit(CameraTask<Boolean> errand, CompletableFuture<?> answer) {
        CompletableFuture<Boolean> unused =
                session.submit(errand).result().exceptionally(answer::completeExceptionally);
    }

    /** Does nothing if the answer has come another way. Only an unplugging is passed on, as it ends everyone's work. */
    private static <T> CameraTask<Boolean> once(CompletableFuture<T> answer, CameraTask<T> task) {
        return (camera, progress) -> {
            try {
                return !answer.isDone() && answer.complete(task.run(camera, progress));
            } catch (IOException failure) {
                answer.completeExceptionally(failure);
                if (failure instanceof LinkException link && link.reason() == LinkException.Reason.UNPLUGGED) {
                    throw failure;
                }
                return false;
            }
        };
    }
}
