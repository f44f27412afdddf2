package dev.dualcam.service.live.share;

import dev.dualcam.common.BadInputException;
import dev.dualcam.develop.Pictures;
import dev.dualcam.link.windows.SharedFrame;
import dev.dualcam.media.Picture;
import java.io.IOException;

/** Feeds the DirectShow camera that the installer registers. */
record WindowsWebcam(SharedFrame shared) implements Webcam {
    static WindowsWebcam open() throws IOException {
        if (!SharedFrame.isCameraInstalled()) {
            throw new BadInputException("Windows does not know Dualcam's webcam. Install Dualcam from its .msi, which"
                    + " registers it; the .zip does not.");
        }
        return new WindowsWebcam(SharedFrame.create());
    }

    @Override
    public String name() {
        return "Dualcam";
    }

    @Override
    public void show(Picture picture) {
        Picture fitted = Pictures.fit(picture, SharedFrame.LONGEST_SIDE);
        shared.publish(fitted.width(), fitted.height(), fitted.pixels());
    }

    @Override
    public void close() {
        shared.close();
    }
}
