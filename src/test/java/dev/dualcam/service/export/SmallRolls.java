package dev.dualcam.service.export;

import dev.dualcam.common.Progress;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.format.image.ImageFiles;
import dev.dualcam.format.image.PhotoInfo;
import dev.dualcam.format.video.Footage;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollCamera;
import dev.dualcam.library.clip.Clip;
import dev.dualcam.media.Picture;
import dev.dualcam.service.live.record.LiveRoll;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.service.roll.RollOutput;
import dev.dualcam.testing.Videos;
import dev.dualcam.ui.testing.Rolls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Rolls that are quick to make, and what other programs do to them. */
public final class SmallRolls {

    private SmallRolls() {}

    /** Pictures of 176 x 144, then perhaps a clip of three frames. */
    public static Roll save(Library library, int pictures, boolean clip) throws IOException {
        return save(new RollEditors(), library, pictures, clip);
    }

    public static Roll save(RollEditors editors, Library library, int pictures, boolean clip) throws IOException {
        Stv0680Emulator camera = new Stv0680Emulator(Stv0680Spec.cif());
        camera.body().setLowResolution(true);
        camera.takePictures(pictures);
        return Rolls.save(editors, library, clip ? camera.takeClip(3) : camera);
    }

    /** A roll with one recording of ten frames of 96 x 64. */
    public static Roll recording(Library library, RollEditors editors) throws IOException {
        Footage footage = Footage.of(IntStream.range(0, 10).boxed().toList(), i -> Videos.frame(96, 64, i));
        new LiveRoll(editors, library, RollCamera.UNKNOWN, RollOutput.DEFAULT)
                .addClip(new Clip(footage, 10, null), Progress.NONE);
        return library.scan().rolls().stream()
                .filter(roll -> roll.items().get(0).kind() == ItemKind.RECORDING)
                .findFirst()
                .orElseThrow();
    }

    /** Saves a black picture of 120 x 60 over a JPEG, as an outside editor would, and returns its bytes. */
    public static byte[] paint(Path file) throws IOException {
        byte[] painting = ImageFiles.jpeg(Picture.black(120, 60), 90, PhotoInfo.UNKNOWN);
        Files.write(file, painting);
        return painting;
    }
}
