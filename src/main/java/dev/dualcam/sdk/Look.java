package dev.dualcam.sdk;

import dev.dualcam.develop.DevelopSettings;

/** The overall character of a developed picture. Later releases may add looks. */
public enum Look {
    /** As faithful as the sensor allows. */
    NATURAL,
    /** More colour and contrast. */
    VIVID,
    /** The crunchy look of 2001. */
    PERIOD,
    /** Black and white. */
    MONO,
    /** Demosaics and does nothing else: no black level, curve, correction or crop. */
    NONE;

    DevelopSettings settings() {
        return DevelopSettings.DEFAULT.withLook(dev.dualcam.develop.Look.valueOf(name()));
    }
}
