package dev.dualcam.service.export;

import dev.dualcam.common.FileNames;
import dev.dualcam.common.Progress;
import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import dev.dualcam.service.roll.RollDeveloper;
import dev.dualcam.service.roll.RollOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;

/** Writes items into a folder of the user's choice, with their edits. It never overwrites a file. For one thread. */
public final class Exporter {
    private final RollOutput output;
    private final Path folder;
    private Optional<Path> learntRoll = Optional.empty();
    private RollDeveloper developer = new RollDeveloper();

    public Exporter(RollOutput output, Path folder) {
        this.output = output;
        this.folder = folder;
    }

    /** An item that has no developed form, such as a recording, is copied as it is. */
    public void export(Roll roll, Item item, Progress progress) throws IOException {
        Optional<String> name = output.fileName(roll, item);
        if (name.isPresent()) {
            developerOf(roll).write(roll, item, output, freeName(name.get()), progress);
        } else {
            Path original = roll.file(item.first());
            Files.copy(original, freeName(String.valueOf(original.getFileName())));
        }
    }

    private RollDeveloper developerOf(Roll roll) {
        if (!learntRoll.equals(Optional.of(roll.folder()))) {
            learntRoll = Optional.of(roll.folder());
            developer = RollDeveloper.of(roll);
        }
        return developer;
    }

    /** "0001.jpg", or else "0001 (2).jpg", and so on. */
    private Path freeName(String name) {

        Path file = folder.resolve(name);
        for (int copy = 2; Files.exists(file, LinkOption.NOFOLLOW_LINKS); copy++) {
            file = FileNames.withSuffix(folder.resolve(name), " (" + copy + ")");
        }
        return file;
    }
}
