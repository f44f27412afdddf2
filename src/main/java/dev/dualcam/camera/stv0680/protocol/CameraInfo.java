package dev.dualcam.camera.stv0680.protocol;

import dev.dualcam.link.usb.UsbId;
import dev.dualcam.media.Megabits;
import dev.dualcam.media.StillFormat;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** The reply to "get camera info": what never changes. */
public record CameraInfo(
        String firmware, String asic, int sensor, int hardware, Set<StillFormat> formats, UsbId usbId) {
    private static final int FLICKER_60_HZ = 0x02;
    private static final int MEMORY_16_MBIT = 0x04;
    private static final int THUMBNAILS = 0x08;
    private static final int VIDEO = 0x10;
    private static final int MONOCHROME = 0x40;

    public static CameraInfo parse(byte[] reply) {
        ByteBuffer in = ByteBuffer.wrap(reply);
        Set<StillFormat> formats = EnumSet.noneOf(StillFormat.class);
        for (StillFormat format : StillFormat.values()) {
            if ((reply[7] >> format.code() & 1) != 0) {
                formats.add(format);
            }
        }
        return new CameraInfo(
                revision(reply[0], reply[1]),
                revision(reply[2], reply[3]),
                in.getChar(4) >> 4,
                reply[6] & 0xFF,
                Collections.unmodifiableSet(formats),
                new UsbId(in.getChar(8), in.getChar(10)));
    }

    public int memoryMbit() {
        return has(MEMORY_16_MBIT) ? Megabits.SMALL : Megabits.LARGE;
    }

    public int memoryBytes() {
        return Megabits.toBytes(memoryMbit());
    }

    public int flickerHz() {
        return has(FLICKER_60_HZ) ? 60 : 50;
    }

    public boolean offersThumbnails() {
        return has(THUMBNAILS);
    }

    public boolean offersVideo() {
        return has(VIDEO);
    }

    public boolean monochrome() {
        return has(MONOCHROME);
    }

    private boolean has(int bit) {
        return (hardware & bit) != 0;
    }

    private static String revision(byte major, byte minor) {
        return (major & 0xFF) + ((minor & 0xFF) < 10 ? ".0" : ".") + (minor & 0xFF);
    }
}
