package dev.dualcam.service.roll;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.FileNames;
import dev.dualcam.common.Progress;
import dev.dualcam.common.UserFiles;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.format.metadata.FileMetadata;
import dev.dualcam.library.Authorship;
import dev.dualcam.library.DevelopedFiles;
import dev.dualcam.library.Disk;
import dev.dualcam.library.Item;
import dev.dualcam.library.KeptFiles;
import dev.dualcam.library.LibraryLock;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Writes the developed files of one roll. It replaces only a file whose seal is intact; any other is left where it is,
 * or kept. Each is made from the manifest as it then is, so the last to be written is right. Thread-safe.
 */
final class RollFiles {
    private final ManifestQueue manifest;
    private final OwedWork owed;
    private final Map<Integer, Lock> itemLocks = new ConcurrentHashMap<>();
    private SoftReference<RollDeveloper> developer = new SoftReference<>(null);
    private volatile Optional<RollOutput> chosenOutput = Optional.empty();

    RollFiles(ManifestQueue manifest, OwedWork owed) {
        this.manifest = manifest;
        this.owed = owed;
    }

    /** Names the files that are made from now on, and sets their format. */
    void useOutput(RollOutput output) {
        chosenOutput = Optional.of(output);
    }

    /** One that knows all that the roll's frames reveal. It is kept for as long as memory allows. */
    synchronized RollDeveloper developer(Roll roll) {
        RollDeveloper kept = developer.get();
        SensorProfile profile = roll.profile();
        if (kept == null || !kept.evidence().profile().equals(profile)) {
            kept = new RollDeveloper(profile);
            developer = new SoftReference<>(kept);
        }
        kept.learn(roll);
        return kept;
    }

    /** Held while an item's files are written or moved. */
    Lock lockOf(int number) {
        return itemLocks.computeIfAbsent(number, any -> new ReentrantLock());
    }

    /** Does what an item is owed. If that fails for a reason that may pass, it stays owed. */
    void settle(int number, Progress progress) throws IOException {
        Lock lock = lockOf(number);
        Optional<OwedWork.Kind> work = Optional.empty();
        lock.lock();
        try {
            work = owed.take(number);
            if (work.isPresent()) {
                Roll roll = manifest.read();
                Optional<Item> item = roll.item(number);
                if (item.isPresent()) {
                    bringUpToDate(roll, item.get(), work.get(), progress);
                }
            }
        } catch (IOException failure) {
            // Trying again cannot mend a missing or damaged original.
            if (!(failure instanceof BadInputException)) {
                work.ifPresent(kind -> owed.keep(number, kind));
            }
            throw failure;
        } finally {
            lock.unlock();
        }
    }

    void develop(int number, Progress progress) throws IOException {
        owed.add(number, OwedWork.Kind.DEVELOP);
        settle(number, progress);
    }

    private void bringUpToDate(Roll roll, Item item, OwedWork.Kind work, Progress progress) throws IOException {
        RollOutput output = chosenOutput.orElseGet(() -> RollOutput.like(roll));
        Optional<String> usualName = output.fileName(roll, item);
        Optional<Path> present = roll.developedFile(item);
        if (usualName.isEmpty()
                || work == (present.isPresent() ? OwedWork.Kind.MAKE_IF_MISSING : OwedWork.Kind.DESCRIBE)) {
            return;
        }
        try (LibraryLock unused = manifest.library().lock()) {
            if (work == OwedWork.Kind.DESCRIBE) {
                describe(roll, item, present.orElseThrow());
            } else {
                String listed = item.first().developed();
                String name = item.kind().canBeDevelopedAs(listed) ? listed : usualName.get();
                RollOutput asStored = output.withLook(Optional.empty())
                        .withFast(false)
                        .withOptions(output.options()
                                .withFormat(ImageFormat.ofFileName(name).orElse(ImageFormat.JPEG)));
                place(roll, item, name, developer(roll).render(roll, item, asStored, roll.resolve(name), progress));
            }
        }
    }

    private void describe(Roll roll, Item item, Path file) throws IOException {
        if (Files.size(file) <= Authorship.LARGEST_DEVELOPED_BYTES) {
            byte[] content = UserFiles.readBytes(file, Authorship.LARGEST_DEVELOPED_BYTES);
            RollEntry entry = item.first();
            if (Authorship.of(content, entry) != Authorship.ANOTHER_PROGRAM
                    && !Arrays.equals(content, FileMetadata.seal(content, roll.description(item), entry.sha256()))) {
                place(roll, item, item.first().developed(), content);
            }
        }
    }

    /** Who wrote the file that is there is asked only now, after the slow work, to leave a change no time to slip in. */
    private void place(Roll roll, Item item, String name, byte[] content) throws IOException {
        RollEntry entry = item.first();
        byte[] sealed = FileMetadata.seal(content, roll.description(item), entry.sha256());
        Path wanted = roll.resolve(name);
        Path file = wanted;
        Authorship author = Authorship.of(file, entry);
        boolean retouched = author == Authorship.ANOTHER_PROGRAM
                && name.equals(entry.developed())
                && roll.developedFile(item).isPresent();
        for (int nth = 2; author == Authorship.ANOTHER_PROGRAM || isSpokenFor(roll, entry, file); nth++) {
            file = FileNames.withSuffix(wanted, " (" + nth + ")");
            author = Authorship.of(file, entry);
        }
        Disk disk = manifest.library().disk();
        if (author == Authorship.UNCERTAIN) {
            KeptFiles.copy(roll, file, disk);
        }
        if (author == Authorship.NOBODY) {
            disk.create(file, sealed);
        } else {
            disk.replace(file, sealed);
        }
        DevelopedFiles named = entry.files().withName(String.valueOf(file.getFileName()), true);
        DevelopedFiles files = retouched ? named.withRetouch(name, false) : named;
        if (!files.equals(entry.files())) {
            manifest.add(listed -> listed.withChanged(entry, current -> current.withFiles(files)));
        }
    }

    private static boolean isSpokenFor(Roll roll, RollEntry entry, Path file) {
        String name = String.valueOf(file.getFileName());
        return roll.manifest().entries().stream()
                .anyMatch(other -> name.equalsIgnoreCase(other.file())
                        || name.equalsIgnoreCase(other.files().retouch())
                        || (other.number() != entry.number() && name.equalsIgnoreCase(other.developed())));
    }
}
