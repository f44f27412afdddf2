package dev.dualcam.testing;

import dev.dualcam.develop.Look;
import dev.dualcam.service.download.DownloadRequest;
import dev.dualcam.service.roll.RollOutput;
import java.util.Optional;

/** The cheapest developing there is, for tests that are about something else. */
public final class Quick {
    public static final RollOutput OUTPUT =
            RollOutput.DEFAULT.withLook(Optional.of(Look.NONE)).withFast(true);
    public static final DownloadRequest EVERYTHING = DownloadRequest.everything(OUTPUT);

    private Quick() {}
}
