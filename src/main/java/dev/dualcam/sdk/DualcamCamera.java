package dev.dualcam.sdk;

import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.LiveMode;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.format.image.PhotoInfo;
import dev.dualcam.format.sound.BankFile;
import dev.dualcam.format.sound.BankFolder;
import dev.dualcam.library.Library;
import dev.dualcam.library.picture.PictureRenderer;
import dev.dualcam.library.profile.ProfileStore;
import dev.dualcam.link.Trace;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.media.Entry;
import dev.dualcam.media.Exposure;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.CameraTask;
import dev.dualcam.service.contents.CameraContents;
import dev.dualcam.service.download.DownloadRequest;
import dev.dualcam.service.download.Downloader;
import dev.dualcam.service.finder.CameraFinder;
import dev.dualcam.service.live.ErasePermission;
import dev.dualcam.service.live.LiveFeed;
import dev.dualcam.service.live.LiveOffer;
import dev.dualcam.service.live.Snap;
import dev.dualcam.service.roll.RollOutput;
import dev.dualcam.service.safety.Gate;
import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.service.sounds.BankSender;
import dev.dualcam.sound.SoundBank;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An open camera. Any thread may call it; calls wait their turn, and an interrupt cancels one. Nothing here destroys a
 * picture that is not safely on disk. The user's Dualcam settings are neither read nor changed, but a download
 * uses the sensor profile that they have measured for the camera's model.
 */
public final class DualcamCamera implements AutoCloseable {
    private final CameraSession session;

    private DualcamCamera(CameraSession session) {
        this.session = session;
    }

    /**
     * Lists the USB cameras that are plugged in, without opening them.
     *
     * @return an address for each
     * @throws IOException if USB cannot be used at all
     */
    public static List<String> attached() throws IOException {
        return Explained.call(() -> CameraFinder.onSystemBus(List::of).attached().stream()
                .map(camera -> camera.address().toString())
                .toList());
    }

    /**
     * Opens a camera.
     *
     * @param address as on the command line: {@code usb} for the one USB camera, {@code usb:BUS,ADDRESS},
     *     {@code serial:DEVICE}, {@code demo} for a simulated camera, or {@code demo:MODEL}
     * @return the camera, which the caller must close
     * @throws IOException if it cannot be opened
     */
    public static DualcamCamera open(String address) throws IOException {
        return open(address, List.of());
    }

    /**
     * Opens a camera that may have a USB id of its own.
     *
     * @param address as for {@link #open(String)}
     * @param usbIds further ids to take for STV0681 or CPiA cameras, such as {@code 1234:abcd}
     * @return the camera, which the caller must close
     * @throws IOException if an id is misspelt, or the camera cannot be opened
     */
    public static DualcamCamera open(String address, List<String> usbIds) throws IOException {
        return Explained.call(() -> {
            List<UsbId> ids = new ArrayList<>();
            for (String id : usbIds) {
                ids.add(UsbId.parse(id));
            }
            return new DualcamCamera(
                    CameraFinder.onSystemBus(() -> ids).open(CameraAddress.parse(address), Trace.NONE));
        });
    }

    /** {@return its name for people, such as "STV0681 CIF camera"} */
    public String name() {
        return session.identity().name();
    }

    /** {@return whether it is a demo camera} */
    public boolean isSimulated() {
        return session.isSimulated();
    }

    /**
     * Lists what the camera stores.
     *
     * @return the items, oldest first
     * @throws IOException if the camera fails, or is of a kind that stores nothing
     */
    public List<StoredItem> list() throws IOException {
        return call((camera, progress) -> CameraContents.read(camera.storage(), progress).items().stream()
                .map(StoredItem::new)
                .toList());
    }

    /**
     * Fetches one picture, or the first frame of a clip, without saving it.
     *
     * @param item from {@link #list}
     * @return the raw picture
     * @throws IOException if the item is no picture, or the camera fails
     */
    public RawPicture read(StoredItem item) throws IOException {
        return call((camera, progress) -> {
            Entry entry = camera.storage().read(item.number() - 1, progress);
            if (!entry.header().isPicture()) {
                throw new CameraException("Entry " + item.number() + " is not a picture. A download saves it.");
            }
            PhotoInfo info = new PhotoInfo(
                    name(),
                    LocalDateTime.now(ZoneId.systemDefault()),
                    entry.header().exposure());
            return new RawPicture(entry.toFrame(camera.identity().monochrome()), info);
        });
    }

    /**
     * Saves what is new as a roll, and develops it into JPEG, AVI and WAV files.
     *
     * @param library a folder of rolls, which is created if need be
     * @return what was done; check its {@link Download#failures}
     * @throws IOException if the download was cut short; what had arrived is saved, and the next one carries on
     */
    public Download download(Path library) throws IOException {
        return new Download(call((camera, progress) -> new Downloader(withProfiles(library))
                .download(camera, DownloadRequest.everything(RollOutput.DEFAULT), progress)));
    }

    /**
     * Downloads, and then empties the camera if every entry has been read again and found on disk.
     *
     * @param library a folder of rolls, which is created if need be
     * @return what was done; the camera was emptied if its {@link Download#failures} are none
     * @throws IOException if the download was cut short; what had arrived is saved, and the next one carries on
     */
    public Download downloadAndErase(Path library) throws IOException {
        return new Download(call((camera, progress) -> new Downloader(withProfiles(library))
                .downloadAndErase(camera, DownloadRequest.everything(RollOutput.DEFAULT), progress)));
    }

    /**
     * Hands live pictures to a handler, on the calling thread, until it says stop. What the camera stores is kept, so an
     * STV0680 gives about six frames a second. The handler must not call this camera, which is busy until it returns false.
     *
     * @param handler receives each frame
     * @throws IOException if the camera is full or fails, or the handler throws
     */
    public void stream(FrameHandler handler) throws IOException {
        LiveMode harmless = call((camera, progress) -> LiveOffer.of(camera).harmless());
        Streaming.run(session, new LiveFeed(harmless, ErasePermission.NONE), handler);
    }

    /**
     * Runs a CPiA's video until its snapshot button is pressed, and returns the picture of that moment.
     *
     * @param limit how long to wait for the press
     * @return a new sRGB image, or empty if the time ran out
     * @throws IOException if the camera is of a kind that has no such button, or fails
     */
    public Optional<BufferedImage> awaitSnapshotButton(Duration limit) throws IOException {
        return call((camera, progress) -> {
            LiveFeed feed = new LiveFeed(LiveOffer.of(camera).harmless(), ErasePermission.NONE);
            long startNanos = System.nanoTime();
            feed.addListener(frame -> {
                if (Duration.ofNanos(frame.arrivalNanos() - startNanos).compareTo(limit) >= 0) {
                    feed.stop();
                }
            });
            return Snap.onButton(feed, 1, camera, progress).stream()
                    .findFirst()
                    .map(frame ->
                            Images.of(new PictureRenderer().develop(frame, Exposure.UNKNOWN, DevelopSettings.DEFAULT)));
        });
    }

    /**
     * Streams in the camera's own video mode, as {@link #stream} does. On an STV0680 that erases everything, custom
     * sounds included, so it is refused unless the library holds every entry.
     *
     * @param library where the camera's entries have been downloaded
     * @param handler receives each frame
     * @throws IOException if an entry is not saved, the link is serial, the camera fails, or the handler throws
     */
    public void eraseAndStream(Path library, FrameHandler handler) throws IOException {
        LiveMode video = call((camera, progress) -> LiveOffer.of(camera).forVideo(true));
        Streaming.run(session, new LiveFeed(video, ErasePermission.losing(0, new Library(library))), handler);
    }

    /**
     * Sends custom sounds, reads them back and compares. How a camera expects them was never published, so the layout is
     * a guess that no physical camera has confirmed, and it is refused unless the library holds every entry.
     *
     * @param bank a {@code .dcbank} file, or a folder of sound files named for their events, such as {@code power-on.wav}
     * @param library where the camera's entries have been downloaded
     * @param allowUnconfirmed the user's consent to try this on a camera that is not simulated
     * @throws IOException if the bank cannot be read or does not fit, an entry is not saved, or the camera fails
     */
    public void sendSounds(Path bank, Path library, boolean allowUnconfirmed) throws IOException {
        call((camera, progress) -> {
            SoundBank sounds =
                    Files.isDirectory(bank) ? BankFolder.read(bank, progress).bank() : BankFile.read(bank);
            return new BankSender(Gate.of(new Library(library)), allowUnconfirmed).send(sounds, camera, 0, progress);
        });
    }

    /** Cancels any call under way, and hands the camera back to the system. */
    @Override
    public void close() {
        session.close();
    }

    private static Library withProfiles(Path library) {
        return new Library(library)
                .withProfiles(new ProfileStore(AppFolders.ofUser().profileFolder()));
    }

    private <T> T call(CameraTask<T> task) throws IOException {
        return Explained.call(() -> session.submit(task).await());
    }
}
