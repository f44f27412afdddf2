package dev.dualcam.camera.stv0974.map;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The states of the chip's mode machine. */
public enum ChipMode {
    SLEEP(0),
    IDLE(1),
    VIEWFINDER(2),
    CAPTURE(3),
    LIVE(4),
    /** Exposure and white balance are settling before a capture. */
    CAPTURE_IN_PROGRESS(5),
    FLASH(6),
    BOOTING(15);

    /** The datasheet's "A". */
    static final List<String> STABLE = names(SLEEP, IDLE, VIEWFINDER, CAPTURE, LIVE);

    private final int code;

    ChipMode(int code) {
        this.code = code;
    }

    public static Optional<ChipMode> of(int code) {
        return Arrays.stream(values()).filter(mode -> mode.code == code).findFirst();
    }

    static List<String> names(ChipMode... modes) {
        return Arrays.stream(modes).map(ChipMode::id).toList();
    }

    public int code() {
        return code;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Whether the host may ask for it. */
    public boolean canBeRequested() {
        return this != CAPTURE_IN_PROGRESS && this != BOOTING;
    }

    /** Whether the chip leaves it for idle by itself, once its pictures are sent. */
    public boolean endsByItself() {
        return this == CAPTURE || this == FLASH;
    }

    public boolean sendsPictures() {
        return this == VIEWFINDER || this == LIVE || endsByItself();
    }

    /** Whether section 4.9.2 describes a direct transition. Every other goes through idle. */
    public boolean leadsTo(ChipMode next) {
        return this == IDLE
                || next == IDLE
                || (this == VIEWFINDER && (next == LIVE || next == CAPTURE))
                || (this == LIVE && next == VIEWFINDER);
    }
}
