package dev.dualcam.service.batch;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.UserFiles;
import dev.dualcam.format.image.PgmReader;
import dev.dualcam.media.RawFrame;
import dev.dualcam.media.StillFormat;
import dev.dualcam.media.WireOrder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a raw frame that belongs to no roll. */
public final class LooseFrames {
    static final Comparator<Path> BY_NAME = Comparator.comparing(LooseFrames::name);

    private LooseFrames() {}

    /** The raw files directly in a folder, without hidden ones such as those that macOS leaves on a memory card. */
    static List<Path> in(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(
                            file -> name(file).endsWith(".pgm") || name(file).endsWith(".bin"))
                    .filter(file -> !name(file).startsWith(".") && Files.isRegularFile(file))
                    .sorted(BY_NAME)
                    .toList();
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    public static RawFrame read(Path file) throws IOException {
        String name = name(file);
        if (name.endsWith(".pgm")) {
            return PgmReader.read(file);
        }
        if (name.endsWith(".bin")) {
            return unshuffle(file, UserFiles.readBytes(file, StillFormat.VGA.sizeBytes()));
        }
        throw new BadInputException(file + " cannot be developed. Give a roll's folder, a raw .bin or a binary .pgm.");
    }

    /** A .bin has no header, so its size names its format, with or without the camera's padding. */
    private static RawFrame unshuffle(Path file, byte[] sent) throws BadInputException {
        for (StillFormat format : StillFormat.values()) {
            if (sent.length >= format.storedWidth() * format.storedHeight() && sent.length <= format.sizeBytes()) {
                return WireOrder.unshuffle(sent, format.storedWidth(), format.storedHeight(), false);
            }
        }
        String sizes = Arrays.stream(StillFormat.values())
                .map(format -> format.sizeBytes() + " (" + format + ")")
                .collect(Collectors.joining(", "));
        throw new BadInputException(file + " has " + sent.length
                + " bytes, so it is cut short or not a picture. A raw picture has one of these sizes: " + sizes + ".");
    }
}
