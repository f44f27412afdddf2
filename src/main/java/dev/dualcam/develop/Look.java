package dev.dualcam.develop;

import dev.dualcam.common.Ids;

/** The overall character of a developed picture. */
public enum Look {
    /** As faithful as the sensor allows. */
    NATURAL,
    /** More colour and contrast. */
    VIVID,
    /** The crunchy look of 2001: grain, dark corners, hard sharpening and burnt highlights. */
    PERIOD,
    /** Black and white. */
    MONO,
    /** Demosaics and does nothing else: no black level, curve, correction or crop. */
    NONE;

    /** The name on the command line and in stored edits. */
    public String id() {
        return Ids.of(this);
    }
}
