package dev.dualcam.service.batch;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.UserFiles;
import dev.dualcam.format.image.PgmReader;
import dev.dualcam.media.RawFrame;
import dev.dualcam.media.StillFormat;
import dev.dualcam.media.WireOrder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Reads a raw frame that belongs to no roll. */
public final class LooseFrames {
    private LooseFrames() {}

    public static RawFrame read(Path file) throws IOException {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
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
