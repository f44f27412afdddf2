package dev.dualcam.emulator.stv0680;

import dev.dualcam.camera.stv0680.sounds.ProvisionalSoundLayout;
import dev.dualcam.media.CameraSounds;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import java.util.Arrays;
import java.util.List;

/** What can be done to the camera by hand, with no host. Any thread may call. In video mode the buttons are dead. */
public final class CameraBody {
    /** How pressing the shutter turned out. */
    public enum Shot {
        TAKEN,
        TOO_DARK,
        FULL,
        IGNORED
    }

    private static final int MODE_BUTTON = 0x01;
    private static final int SHUTTER_BUTTON = 0x02;

    private final Firmware firmware;
    private final Hardware hardware;
    private final EntryTable table;

    CameraBody(Firmware firmware, Hardware hardware) {
        this.firmware = firmware;
        this.hardware = hardware;
        table = hardware.table();
    }

    public Shot takePicture() {
        return shoot(0);
    }

    /** As {@link #takePicture}, and the camera is then busy for a moment. */
    public Shot pressShutter() {
        synchronized (firmware) {
            Shot shot = takePicture();
            if (shot == Shot.TAKEN) {
                firmware.startStoring();
            }
            return shot;
        }
    }

    /** Makes the camera busy with a task of its own, such as a memo or the self-timer, or ends that. */
    public void setOccupied(boolean occupied) {
        synchronized (firmware) {
            firmware.setOccupied(occupied);
        }
    }

    /** Turns false by itself when a host cancels, which cuts the task short. */
    public boolean isOccupied() {
        synchronized (firmware) {
            return firmware.isOccupied();
        }
    }

    /** Continuous capture takes its frames whatever the light. */
    public Shot takeClipFrame(boolean first) {
        return shoot(EntryTable.CONTINUOUS | (first ? EntryTable.CLIP_START : 0));
    }

    /** Stores as much of a memo as fits, and returns how many samples that is. */
    public int recordMemo(byte[] samples, MemoMarking marking) {
        synchronized (firmware) {
            byte[] kept = Arrays.copyOf(samples, Math.min(samples.length, table.freeBytes()));
            boolean stored = !isInVideo()
                    && kept.length > 0
                    && table.append(marking.header(kept.length, table.format()), () -> kept);
            return stored ? kept.length : 0;
        }
    }

    /** Deletes the last picture, memo or whole clip. */
    public void deleteLast() {
        synchronized (firmware) {
            List<EntryHeader> headers = headers();
            int first = Math.max(0, headers.size() - 1);
            while (first > 0 && headers.get(first).continuesClip(headers.get(first - 1))) {
                first--;
            }
            table.rewind(first);
        }
    }

    public void clear() {
        synchronized (firmware) {
            table.rewind(0);
        }
    }

    public boolean isLowResolution() {
        synchronized (firmware) {
            return table.format() != hardware.spec().fullFormat();
        }
    }

    public void setLowResolution(boolean low) {
        synchronized (firmware) {
            hardware.setFormat(
                    low ? hardware.spec().quarterFormat() : hardware.spec().fullFormat());
        }
    }

    /** 1 is daylight. Below a half the gain rises, and below about 1/64 stills are refused. */
    public void setLight(double shareOfDaylight) {
        synchronized (firmware) {
            hardware.imager().setAmbientLight(shareOfDaylight);
        }
    }

    /** Only tells a host that asks which buttons are down. */
    public void showButtons(boolean mode, boolean shutter) {
        synchronized (firmware) {
            firmware.setButtons((mode ? MODE_BUTTON : 0) | (shutter ? SHUTTER_BUTTON : 0));
        }
    }

    public int picturesLeft() {
        synchronized (firmware) {
            return table.maxImages() - table.index();
        }
    }

    public int freeBytes() {
        synchronized (firmware) {
            return table.freeBytes();
        }
    }

    public List<EntryHeader> headers() {
        synchronized (firmware) {
            return table.slots().stream().map(EntryTable.Slot::header).toList();
        }
    }

    /** The custom sounds that a host has sent. */
    public CameraSounds sounds() {
        synchronized (firmware) {
            int size = hardware.sdram().size();
            int start = Math.min(table.spaceEnd(), ProvisionalSoundLayout.tableAddress(size));
            return ProvisionalSoundLayout.sounds(hardware.sdram().read(start, size - start), size);
        }
    }

    public boolean isInVideo() {
        synchronized (firmware) {
            return firmware.isInVideo();
        }
    }

    private Shot shoot(int flags) {
        synchronized (firmware) {
            if (isInVideo()) {
                return Shot.IGNORED;
            }
            if (picturesLeft() == 0) {
                return Shot.FULL;
            }
            if (flags == 0 && hardware.imager().isTooDark()) {
                return Shot.TOO_DARK;
            }
            Entry picture = hardware.captureStill(flags);
            table.append(picture.header(), picture::bytes);
            return Shot.TAKEN;
        }
    }
}
