package dev.dualcam.service.roll;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.Camera;
import dev.dualcam.common.PatientFiles;
import dev.dualcam.common.Progress;
import dev.dualcam.develop.Adjustment;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.clip.ClipSettings;
import dev.dualcam.library.memo.MemoSettings;
import dev.dualcam.media.Entry;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.Job;
import dev.dualcam.service.download.DownloadRequest;
import dev.dualcam.service.download.Downloader;
import dev.dualcam.service.roll.Promises.Field;
import dev.dualcam.sound.CleanUp;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Quick;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Interleaves downloads, edits, deletes, restores, outside changes, failing writes, quits and crashes of two windows on one
 * library, and after each step looks for every original, acknowledged edit and outside change. Just before and just after
 * every write it also copies the library, as a crash would leave it, and starts on the copy. {@code -Dseeds=500} tries more.
 */
class NothingIsLostTest {
    private static final int SEEDS = Integer.getInteger("seeds", OS.LINUX.isCurrentOs() ? 6 : 1);
    private static final int STEPS = 70;

    private interface Action {
        void run() throws IOException;
    }

    private record Step(String name, int weight, Action action) {}

    private final List<Step> steps = List.of(
            new Step("download", 3, this::download),
            new Step("edit", 8, this::edit),
            new Step("delete or restore", 4, this::deleteOrRestore),
            new Step("move a roll", 2, this::moveRoll),
            new Step("empty", 1, this::empty),
            new Step("change from outside", 5, this::changeFromOutside),
            new Step("change the disk", 3, this::changeDisk),
            new Step("let the editors work", 6, this::work),
            new Step("go to the other window", 3, this::changeWindow),
            new Step("let time pass", 1, () -> runAll(this.window.retries)),
            new Step("read the library", 3, this::readLibrary),
            new Step("quit", 1, this::quit),
            new Step("crash", 1, this::crash));
    private final Promises promises = new Promises();
    private final UnsteadyDisk disk = new UnsteadyDisk();
    private final List<AssertionError> lostInCrashes = new CopyOnWriteArrayList<>();
    private final List<Entry> inCamera = new ArrayList<>();

    @TempDir
    Path folder;

    private SplittableRandom random;
    private Library library;
    private Window window = new Window();
    private Window otherWindow = new Window();

    @TempDir
    Path afterCrash;

    /** A process: it shares nothing with the other but the disk and its lock. */
    private static final class Window {
        final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
        final Queue<Runnable> retries = new ConcurrentLinkedQueue<>();
        final RollEditors editors = new RollEditors(waiting::add, delay -> retries::add);

        /** The rolls as it last read them, which is often long ago. */
        List<Roll> onScreen = List.of();
    }

    static IntStream seeds() {
        return IntStream.rangeClosed(1, SEEDS);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noOriginalAcknowledgedEditOrOutsideChangeIsLost(int seed) throws IOException {
        random = new SplittableRandom(seed);
        library = new Library(folder, disk, Clock.fixed(Instant.parse("2026-01-02T03:04:05Z"), ZoneOffset.UTC));
        List<Step> weighted = steps.stream()
                .flatMap(step -> Collections.nCopies(step.weight(), step).stream())
                .toList();
        List<String> history = new ArrayList<>();
        disk.aroundEachWrite(this::crashAt);
        download();
        for (int i = 0; i <= STEPS; i++) {
            if (i == STEPS) {
                disk.heal();
            }
            Step step = i == STEPS ? new Step("quit at last", 0, this::quit) : any(weighted);
            history.add(step.name());
            step.action().run();
            try {
                promises.check(folder);
                assertThat(lostInCrashes).isEmpty();
            } catch (AssertionError lost) {
                throw new AssertionError("Seed " + seed + ", after " + history + ": " + lost.getMessage(), lost);
            }
        }
    }

    private void download() throws IOException {
        long seed = random.nextInt(1 << 30);
        inCamera.addAll(
                switch (random.nextInt(4)) {
                    case 0 -> Entries.clip(2, seed);
                    case 1 -> List.of(Entries.picture(StillFormat.QCIF, seed), Entries.memo(5000, seed + 1));
                    default -> Entries.pictures(StillFormat.QCIF, 2, seed);
                });
        List<Entry> held = List.copyOf(inCamera);
        Stv0680Emulator emulator = Wire.holding(held);
        int editAt = random.nextInt(held.size());
        boolean erase = random.nextBoolean() || held.size() > 6;
        DownloadRequest request = Quick.EVERYTHING.withOnSaved(index -> {
            promises.saved(held.get(index));
            if (index == editAt) {
                editDuringDownload();
            }
        });
        try (Camera camera = Wire.USB.open(emulator)) {
            Downloader downloader = new Downloader(window.editors, library);
            if (erase) {
                downloader.downloadAndErase(camera, request, Progress.NONE);
            } else {
                downloader.download(camera, request, Progress.NONE);
            }
        } catch (FileSystemException diskFailed) {
            // The camera must then still hold whatever is not saved.
        }
        if (emulator.entries().isEmpty()) {
            held.forEach(promises::saved);
            inCamera.clear();
        }
        readLibrary();
    }

    private void editDuringDownload() {
        try {
            readLibrary();
            edit();
            work();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private void edit() {
        withAnyItem((roll, item) -> {
            if (item.deleted().isPresent()) {
                return;
            }
            RollEditor editor = window.editors.of(library, roll);
            int amount = random.nextInt(1, 60);
            boolean on = random.nextBoolean();
            switch (random.nextInt(6)) {
                case 0 -> promises.asked(item, Field.CAPTION, "猫 " + amount, editor.setCaption(item, "猫 " + amount));
                case 1 -> promises.asked(item, Field.FAVOURITE, on, editor.setFavourite(List.of(item), on));
                case 2 -> {
                    LocalDateTime date = LocalDateTime.of(1950 + amount, 1, 1, 0, 0);
                    Job<Roll> job = editor.setDate(date);
                    everyPresentItem(editor, roll).forEach(each -> promises.asked(each, Field.DATE, date, job));
                }
                default -> {
                    if (item.kind() == ItemKind.MEMO) {
                        MemoSettings memo = MemoSettings.DEFAULT.withCleanUp(new CleanUp(false, on, false));
                        MemoSettings opposite = memo.withCleanUp(new CleanUp(false, !on, false));
                        promises.asked(item, Field.GAIN, on, editor.changeMemo(item, opposite, memo));
                    } else if (item.kind() == ItemKind.CLIP && on) {
                        promises.asked(
                                item,
                                Field.RATE,
                                (double) amount,
                                editor.changeClip(item, ClipSettings.DEFAULT, new ClipSettings(amount, 0, 0)));
                    } else {
                        Adjustment slider = random.nextBoolean() ? Adjustment.WARMTH : Adjustment.TINT;
                        DevelopSettings seen = RollDeveloper.settings(item).with(slider, 0);
                        promises.asked(
                                item,
                                slider == Adjustment.WARMTH ? Field.WARMTH : Field.TINT,
                                amount,
                                editor.changeDevelop(item, seen, seen.with(slider, amount)));
                    }
                }
            }
        });
    }

    private static List<Item> everyPresentItem(RollEditor editor, Roll stale) {
        try {
            return editor.roll().everyItem();
        } catch (IOException gone) {
            return stale.everyItem();
        }
    }

    private void deleteOrRestore() {
        withAnyItem((roll, item) -> {
            RollEditor editor = window.editors.of(library, roll);
            boolean delete = item.deleted().isEmpty();
            promises.asked(
                    item, Field.DELETED, delete, delete ? editor.delete(List.of(item)) : editor.restore(List.of(item)));
        });
    }

    private void moveRoll() {
        withAnyItem((roll, item) -> {
            RollEditor editor = window.editors.of(library, roll);
            switch (roll.isDeleted() ? 0 : random.nextInt(1, 4)) {
                case 0 -> editor.restoreRoll();
                case 1 -> editor.deleteRoll();
                case 2 -> editor.rename("Trip: " + random.nextInt(3));
                default -> editor.developAgain();
            }
        });
    }

    private void empty() throws IOException {
        work();
        RecentlyDeleted bin = new RecentlyDeleted(library, window.editors);
        List<RecentlyDeleted.Deleted> doomed = bin.list();
        bin.onlyCopies(doomed).forEach(deleted -> deleted.items().forEach(promises::givenUp));
        doomed.forEach(deleted -> deleted.items().forEach(promises::emptied));
        bin.empty(doomed, Progress.NONE);
        readLibrary();
        // What has gone for good can hold no edit.
        otherWindow.onScreen = window.onScreen;
    }

    private void changeFromOutside() throws IOException {
        List<Roll> rolls = library.scan().everyRoll().stream()
                .filter(roll -> !roll.everyItem().isEmpty())
                .toList();
        if (rolls.isEmpty()) {
            return;
        }
        Roll roll = any(rolls);
        Item item = any(roll.everyItem());
        Path file =
                roll.files().developedFile(item).orElse(roll.folder().resolve(RollEntry.label(item.number()) + ".jpg"));
        byte[] before = Files.exists(file) ? Files.readAllBytes(file) : new byte[8];
        switch (random.nextInt(6)) {
            case 0 -> {
                promises.removedFromOutside(before);
                Files.deleteIfExists(file);
            }
            case 1 -> {
                String note = "note " + random.nextLong();
                String field = "\"number\": " + item.number() + ",";
                RollTest.retype(roll, field, field + " \"" + note + "\": 1,");
                promises.typedIntoEntry(item.first().sha256(), note);
            }
            case 2 -> {
                Path year = Files.createDirectories(folder.resolve("200" + random.nextInt(3)));
                Files.move(roll.folder(), year.resolve("Moved " + random.nextInt(1 << 30)));
            }
            default -> {
                byte[] painted = before.clone();
                painted[random.nextInt(painted.length)] ^= (byte) random.nextInt(1, 256);
                promises.removedFromOutside(before);
                promises.writtenFromOutside(painted);
                Files.write(file, painted);
            }
        }
    }

    /** Failures go by the kind of file rather than by count, so that a download's threads cannot change the run. */
    private void changeDisk() {
        String ending = any(List.of("", ".json", ".bin", ".jpg", ".avi"));
        disk.heal();
        switch (random.nextInt(5)) {
            case 0 -> disk.refuse(file -> file.toString().endsWith(ending));
            case 1 -> disk.failAfterWriting(file -> file.toString().endsWith(ending));
            default -> {}
        }
    }

    private void quit() throws IOException {
        try {
            window.editors.close();
            promises.quit(true);
        } catch (IOException unsaved) {
            assertThat(unsaved).hasMessageContaining("are not saved");
        }
        crash();
    }

    private void crash() throws IOException {
        promises.quit(false);
        window = new Window();
        Path copy = restartedCopy(folder.resolve(Roll.MANIFEST));
        Restart.assertSameWhenMadeAgain(copy);
        readLibrary();
    }

    /** Which of two windows' edits of one field is the later is settled by their writes, so those come first. */
    private void changeWindow() throws IOException {
        try {
            window.editors.flush();
        } catch (IOException unsaved) {
            return;
        }
        promises.quit(true);
        Window left = window;
        window = otherWindow;
        otherWindow = left;
    }

    private void crashAt(Path file) {
        try {
            restartedCopy(file);
        } catch (IOException | RuntimeException | AssertionError lost) {
            lostInCrashes.add(new AssertionError("A crash while writing " + file + ": " + lost, lost));
        }
    }

    private Path restartedCopy(Path beingWritten) throws IOException {
        Path copy = afterCrash.resolve("library");
        PatientFiles.deleteTree(copy);
        PathUtils.copyDirectory(folder, copy, StandardCopyOption.REPLACE_EXISTING);
        Files.writeString(copy.resolve(folder.relativize(beingWritten)).resolveSibling(".dead.partial"), "half");
        Restart.catchUp(copy);
        promises.check(copy);
        Restart.assertInOrder(copy);
        return copy;
    }

    private void readLibrary() throws IOException {
        window.onScreen = library.scan().everyRoll();
    }

    private void work() {
        runAll(window.waiting);
    }

    private static void runAll(Queue<Runnable> tasks) {
        for (int left = tasks.size(); left > 0; left--) {
            tasks.remove().run();
        }
    }

    private void withAnyItem(BiConsumer<Roll, Item> action) {
        List<Roll> rolls = window.onScreen.stream()
                .filter(roll -> !roll.everyItem().isEmpty())
                .toList();
        if (!rolls.isEmpty()) {
            Roll roll = any(rolls);
            action.accept(roll, any(roll.everyItem()));
        }
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
