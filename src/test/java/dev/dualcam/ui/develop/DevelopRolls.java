package dev.dualcam.ui.develop;

import dev.dualcam.common.Progress;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.testing.Charts;
import dev.dualcam.develop.testing.Samples;
import dev.dualcam.format.image.ImageFiles;
import dev.dualcam.format.image.PhotoInfo;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.media.Entry;
import dev.dualcam.media.Picture;
import dev.dualcam.service.roll.RollDeveloper;
import dev.dualcam.service.roll.RollFiller;
import dev.dualcam.service.roll.RollOutput;
import dev.dualcam.ui.kit.ScreenContext;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** The roll that the Develop pane's tests work on. */
final class DevelopRolls {
    private DevelopRolls() {}

    /** Two developed QCIF pictures: a chart, and a plain green. */
    static Roll make(ScreenContext context) throws IOException {
        try (RollFiller filler = context.editors()
                .newRoll(context.library(), Manifest.Origin.LIVE, Samples.CAMERA, RollOutput.DEFAULT)) {
            int number = 1;
            for (Picture scene : List.of(Charts.chart(178, 146), Charts.flat(178, 146, 90, 140, 90))) {
                Entry entry = Samples.entry(scene);
                filler.add(number++, RollEntry.Source.of(entry.header()), entry.bytes());
            }
            return filler.finish(Progress.NONE);
        }
    }

    static DevelopSettings stored(Roll roll, int number) throws IOException {
        return RollDeveloper.settings(Roll.open(roll.folder()).item(number).orElseThrow());
    }

    /** Paints over the first picture, as another program would, and returns the new file's bytes. */
    static byte[] retouch(Roll roll) throws IOException {
        byte[] painted = ImageFiles.jpeg(Charts.flat(176, 144, 255, 0, 255), 90, PhotoInfo.UNKNOWN);
        Files.write(roll.folder().resolve("0001.jpg"), painted);
        return painted;
    }
}
