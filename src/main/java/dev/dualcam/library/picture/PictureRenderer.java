package dev.dualcam.library.picture;

import dev.dualcam.common.BadInputException;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Developer;
import dev.dualcam.develop.Geometry;
import dev.dualcam.develop.RawRecipe;
import dev.dualcam.develop.Region;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.format.image.Dng;
import dev.dualcam.format.image.ImageFiles;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.format.image.PhotoInfo;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.Frame;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.io.IOException;

/** Turns frames into pictures and files, with what is known of the sensor that took them. Thread-safe. */
public final class PictureRenderer {
    private final SensorEvidence evidence;

    /** For frames that belong to no roll. */
    public PictureRenderer() {
        this(new SensorEvidence());
    }

    /** The evidence may go on learning while this renders. */
    public PictureRenderer(SensorEvidence evidence) {
        this.evidence = evidence;
    }

    public Picture develop(Frame frame, Exposure exposure, DevelopSettings settings) {
        return frame instanceof RawFrame raw
                ? Developer.develop(raw, exposure, settings, evidence)
                : Developer.adjust((Picture) frame, settings);
    }

    /** The bytes of the developed file. */
    public byte[] render(Frame frame, PhotoInfo info, DevelopSettings settings, OutputOptions output)
            throws IOException {
        if (output.format() == ImageFormat.DNG) {
            return negative(frame, info, settings);
        }
        Picture picture = output.enlargement().apply(develop(frame, info.exposure(), settings));
        if (output.format() == ImageFormat.JPEG) {
            return output.targetBytes() > 0
                    ? ImageFiles.jpegWithin(picture, output.targetBytes(), info)
                    : ImageFiles.jpeg(picture, output.quality(), info);
        }
        return output.format() == ImageFormat.PNG ? ImageFiles.png(picture) : ImageFiles.tiff(picture, info);
    }

    private byte[] negative(Frame frame, PhotoInfo info, DevelopSettings settings) throws IOException {
        if (!(frame instanceof RawFrame raw)) {
            throw new BadInputException(
                    "A DNG holds raw sensor data, and the camera has already coloured this picture. Choose PNG or TIFF.");
        }
        RawRecipe found = Developer.recipe(raw, settings, evidence);
        Region kept = found.kept();
        Geometry geometry = settings.geometry();
        return Dng.encode(
                raw,
                new Dng.Levels(
                        found.blackCode(),
                        found.whiteCode(),
                        found.redGain(),
                        found.blueGain(),
                        found.matrix().inverse().cells(),
                        found.exposureGain()),
                new Dng.Framing(
                        kept.x(), kept.y(), kept.width(), kept.height(), geometry.mirrored(), geometry.quarterTurns()),
                info);
    }
}
