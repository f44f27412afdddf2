package dev.dualcam.service.roll;

import dev.dualcam.common.Progress;
import dev.dualcam.develop.Adjustment;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.library.Item;
import dev.dualcam.library.Library;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollCamera;
import dev.dualcam.library.RollEntry;
import dev.dualcam.media.Entry;
import dev.dualcam.media.StillFormat;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Quick;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A library on a disk that can be made to fail, and editors that work on the test's own thread. */
abstract class RollTest {
    /** Items 1 and 2 are pictures, 3 is a clip of two frames, and 5 a memo. */
    static final List<Entry> MIXED = Stream.of(
                    Entries.pictures(StillFormat.QCIF, 2, 1), Entries.clip(2, 2), List.of(Entries.memo(5000, 3)))
            .flatMap(List::stream)
            .toList();

    final UnsteadyDisk disk = new UnsteadyDisk();
    final List<Runnable> retries = new ArrayList<>();
    final RollEditors editors = new RollEditors(Runnable::run, delay -> retries::add);

    @TempDir
    Path folder;

    Library library;

    @BeforeEach
    void openLibrary() {
        library = new Library(folder, disk, Clock.systemUTC());
    }

    Roll save(List<Entry> entries) throws IOException {
        return save(entries, Quick.OUTPUT);
    }

    Roll save(List<Entry> entries, RollOutput output) throws IOException {
        try (RollFiller filler = editors.newRoll(library, Manifest.Origin.DOWNLOAD, RollCamera.UNKNOWN, output)) {
            for (int i = 0; i < entries.size(); i++) {
                filler.add(
                        i + 1,
                        RollEntry.Source.of(entries.get(i).header()),
                        entries.get(i).bytes());
            }
            return filler.finish(Progress.NONE);
        }
    }

    RollEditor editor(Roll roll) {
        return editors.of(library, roll);
    }

    void letTimePass() {
        List<Runnable> due = List.copyOf(retries);
        retries.clear();
        due.forEach(Runnable::run);
    }

    static Item item(Roll roll, int number) {
        return roll.item(number).orElseThrow();
    }

    static Roll reread(Roll roll) throws IOException {
        return Roll.open(roll.folder());
    }

    static DevelopSettings warmth(int amount) {
        return DevelopSettings.DEFAULT.withFast(true).with(Adjustment.WARMTH, amount);
    }

    static int[] pixels(Path file) throws IOException {
        return ImageDecoder.read(file).pixels();
    }

    /** Changes a picture as a paint program would, and returns its new bytes. */
    static byte[] paint(Path file) throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(Files.readAllBytes(file)));
        for (int x = 0; x < image.getWidth(); x++) {
            image.setRGB(x, 10, ~image.getRGB(x, 10) | 0xFF000000);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, file.toString().endsWith(".png") ? "png" : "jpg", bytes);
        Files.write(file, bytes.toByteArray());
        return bytes.toByteArray();
    }

    static void retype(Roll roll, String from, String to) throws IOException {
        Path file = roll.folder().resolve(Roll.MANIFEST);
        String text = Files.readString(file);
        String changed = text.replaceFirst(from, to);
        if (changed.equals(text)) {
            throw new AssertionError(from + " is not in " + text);
        }
        Files.writeString(file, changed);
    }
}
