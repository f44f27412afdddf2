package dev.dualcam.format.sound;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Destinations;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Progress;
import dev.dualcam.media.CameraSounds;
import dev.dualcam.media.SoundEvent;
import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.SoundBank;
import dev.dualcam.sound.SoundEdit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A bank as a folder of sound files, each named for its event. */
public final class BankFolder {
    private static final int MOST_FILES = 1000;

    /** The sounds in a folder, and the names of the sound files that belong to no event. */
    public record Contents(SoundBank bank, List<String> unmatched) {}

    private BankFolder() {}

    /** One file as a sound, called by its name. */
    public static BankSound readSound(Path file, Progress progress) throws IOException {
        String name = String.valueOf(file.getFileName()).replaceAll("\\p{Cc}", " ");
        return new BankSound(name, SoundReader.read(file, progress), SoundEdit.NONE);
    }

    public static Contents read(Path folder, Progress progress) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return read(children.limit(MOST_FILES + 1).toList(), folder.toString(), progress);
        }
    }

    /** Reads those of the files that are named for an event. {@code place} says, in messages, where they are. */
    public static Contents read(List<Path> files, String place, Progress progress) throws IOException {
        if (files.size() > MOST_FILES) {
            throw new BadInputException("There are more than " + MOST_FILES + " files in " + place
                    + ". Put the sounds in a folder of their own.");
        }
        Map<SoundEvent, Path> chosen = new EnumMap<>(SoundEvent.class);
        List<String> unmatched = new ArrayList<>();
        for (Path file : files.stream().sorted().toList()) {
            if (!isSound(file)) {
                continue;
            }
            Optional<SoundEvent> event = EventNames.ofFile(file);
            if (event.isEmpty()) {
                unmatched.add(String.valueOf(file.getFileName()));
                continue;
            }
            Path rival = chosen.put(event.get(), file);
            if (rival != null) {
                throw new BadInputException("Both " + rival + " and " + file.getFileName() + " are for the event "
                        + event.get().key() + ". Keep one of them.");
            }
        }
        if (chosen.isEmpty()) {
            throw new BadInputException("No sound file in " + place + " is named for an event. Name them like "
                    + SoundEvent.GOOD_PICTURE.key() + ".wav, or start their names with a number from 1 to 20.");
        }
        return new Contents(readAll(chosen, progress), unmatched);
    }

    /** Writes a camera-ready WAV file for each event that has a sound, in place of any that has its name. */
    public static List<Path> export(CameraSounds sounds, Path folder) throws IOException {
        Destinations.createFolder(folder);
        List<Path> written = new ArrayList<>();
        for (Map.Entry<SoundEvent, byte[]> sound : sounds.samples().entrySet()) {
            Path file = folder.resolve(EventNames.fileName(sound.getKey()));
            DurableFiles.replace(file, WavWriter.cameraReady(sound.getValue()));
            written.add(file);
        }
        return written;
    }

    /** Whether an export into this folder could replace a file. */
    public static boolean hasExport(Path folder) {
        return Arrays.stream(SoundEvent.values())
                .map(EventNames::fileName)
                .map(folder::resolve)
                .anyMatch(Files::exists);
    }

    private static SoundBank readAll(Map<SoundEvent, Path> files, Progress progress) throws IOException {
        SoundBank bank = SoundBank.EMPTY;
        for (Map.Entry<SoundEvent, Path> file : files.entrySet()) {
            double done = bank.sounds().size();
            Progress part = progress.part(done / files.size(), (done + 1) / files.size());
            bank = bank.with(file.getKey(), readSound(file.getValue(), part)).withinLimit();
        }
        return bank;
    }

    /** A file with a sound's ending counts even if it cannot be read, so that it is refused rather than passed over. */
    private static boolean isSound(Path file) throws IOException {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.startsWith(".") || !Files.isRegularFile(file)) {
            return false;
        }
        return SoundReader.EXTENSIONS.stream().anyMatch(extension -> name.endsWith("." + extension))
                || SoundReader.recognises(file);
    }
}
