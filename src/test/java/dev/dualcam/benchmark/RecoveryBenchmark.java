package dev.dualcam.benchmark;

import dev.dualcam.camera.Camera;
import dev.dualcam.common.Progress;
import dev.dualcam.emulator.sensor.SensorTraits;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.library.Library;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.RollCamera;
import dev.dualcam.library.RollEntry;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.Picture;
import dev.dualcam.media.StillFormat;
import dev.dualcam.media.WireOrder;
import dev.dualcam.service.recover.Findings;
import dev.dualcam.service.recover.Recovery;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.service.roll.RollFiller;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Quick;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;

/**
 * Counts how many pictures {@code recover} places to the byte, in memory of which the camera tells nothing, and how well
 * it tells saved ones from new.
 */
public final class RecoveryBenchmark {
    private static final int DUMPS = 8;

    private RecoveryBenchmark() {}

    /** The argument is a folder of photographs. */
    public static void main(String[] arguments) throws IOException {
        List<Picture> photographs = new ArrayList<>();
        for (Path file : Entries.files(Path.of(arguments[0]))) {
            photographs.add(ImageDecoder.read(file));
        }
        int hidden = 0;
        int exact = 0;
        int inexact = 0;
        int offeredThoughSaved = 0;
        int unsavedLeftOut = 0;
        for (int dump = 0; dump < DUMPS; dump++) {
            Stv0680Spec spec = (dump % 4 == 3 ? Stv0680Spec.vga() : Stv0680Spec.cif()).withMegabits(16);
            Stv0680Emulator camera = new Stv0680Emulator(spec);
            List<Entry> entries = fill(camera, photographs, dump);
            List<String> pictures = Entries.hashes(
                    entries.stream().filter(entry -> entry.header().isPicture()).toList());
            List<String> found = recover(camera, List.of());
            hidden += pictures.size();
            exact += (int) found.stream().filter(pictures::contains).count();
            inexact += (int)
                    found.stream().filter(hash -> !pictures.contains(hash)).count();

            offeredThoughSaved += recover(camera, entries).size();
            List<Entry> everyOther = IntStream.range(0, entries.size() / 2)
                    .mapToObj(half -> entries.get(2 * half))
                    .toList();
            List<String> wanted = new ArrayList<>(found);
            wanted.retainAll(pictures);
            wanted.removeAll(Entries.hashes(everyOther));
            wanted.removeAll(recover(camera, everyOther));
            unsavedLeftOut += wanted.size();
        }
        System.out.printf("%d pictures: %d found to the byte; %d more finds were misplaced%n", hidden, exact, inexact);
        System.out.printf("With everything saved, %d finds were taken for new%n", offeredThoughSaved);
        System.out.printf("With every other entry saved, %d unsaved pictures were left out%n", unsavedLeftOut);
    }

    /** Both sizes of picture at gains of 1 to 4, with a memo now and then, behind the firmware's back. */
    private static List<Entry> fill(Stv0680Emulator camera, List<Picture> photographs, int seed) {
        Random random = new Random(seed);
        Stv0680Spec spec = camera.spec();
        List<Entry> entries = new ArrayList<>();
        for (int next = 0; next + spec.fullFormat().sizeBytes() <= spec.memoryBytes(); ) {
            byte[] bytes;
            if (random.nextInt(10) == 0) {
                bytes = new byte[8 * (700 + random.nextInt(3000))];
                double step = 0.1 + random.nextDouble();
                for (int i = 0; i < bytes.length; i++) {
                    bytes[i] = (byte)
                            Math.round(128 + 60 * Math.sin(i * step) * Math.sin(i / 900.0) + 2 * random.nextGaussian());
                }
                entries.add(new Entry(new EntryHeader(bytes.length, 0, 0, Exposure.UNKNOWN, 0), bytes));
            } else {
                StillFormat format = random.nextBoolean() ? spec.fullFormat() : spec.quarterFormat();
                Picture view = dev.dualcam.emulator.sensor.Framing.WHOLE.of(
                        photographs.get(random.nextInt(photographs.size())),
                        format.storedWidth(),
                        format.storedHeight());
                double gain = 1 + random.nextInt(4);
                bytes = WireOrder.shuffle(
                        new dev.dualcam.emulator.sensor.Sensor(SensorTraits.typical(seed), view.width(), view.height())
                                .capture(view, 0.8 / gain, gain, next));
                entries.add(new Entry(EntryHeader.of(format, Exposure.UNKNOWN, 0), bytes));
            }
            camera.writeSdram(next, bytes);
            next += bytes.length;
        }
        return entries;
    }

    /** The hashes of the finds that are offered as new, beside a library that holds these entries. */
    private static List<String> recover(Stv0680Emulator emulator, List<Entry> saved) throws IOException {
        Path folder = Files.createTempDirectory("recovery");
        Library library = new Library(folder);
        RollEditors editors = new RollEditors();
        try (Camera camera = Wire.USB.open(emulator)) {
            try (RollFiller filler =
                    editors.newRoll(library, Manifest.Origin.DOWNLOAD, RollCamera.UNKNOWN, Quick.OUTPUT)) {
                for (int i = 0; i < saved.size(); i++) {
                    filler.add(
                            i + 1,
                            RollEntry.Source.of(saved.get(i).header()),
                            saved.get(i).bytes());
                }
            }
            Findings findings = new Recovery(editors, library).search(camera, Progress.NONE);
            return Entries.hashes(
                    findings.unsavedIndexes().stream().map(findings::entry).toList());
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }
}
