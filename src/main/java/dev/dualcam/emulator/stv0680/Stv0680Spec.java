package dev.dualcam.emulator.stv0680;

import dev.dualcam.emulator.sensor.Scene;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.sensor.SensorTraits;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.Megabits;
import dev.dualcam.media.StillFormat;
import java.util.List;
import java.util.Set;

/**
 * What kind of camera to emulate.
 *
 * @param fullFormat CIF or VGA; the camera also offers a quarter of it
 * @param paced whether links, grabs and video take their real time; if not, nothing ever sleeps
 */
public record Stv0680Spec(
        StillFormat fullFormat, int memoryBytes, boolean paced, Set<Quirk> quirks, SensorTraits sensor, Scene scene) {

    public Stv0680Spec {
        quirks = Set.copyOf(quirks);
    }

    /** 64 Mbit, unpaced, with no quirks, looking at the test card. */
    public static Stv0680Spec cif() {
        return plain(StillFormat.CIF);
    }

    public static Stv0680Spec vga() {
        return plain(StillFormat.VGA);
    }

    private static Stv0680Spec plain(StillFormat format) {
        SensorTraits sensor = SensorTraits.typical(format.storedWidth());
        return new Stv0680Spec(format, Megabits.toBytes(Megabits.LARGE), false, Set.of(), sensor, Scenes.testCard());
    }

    public Stv0680Spec withMegabits(int megabits) {
        if (!Megabits.SIZES.contains(megabits)) {
            throw new IllegalArgumentException("an STV0681 takes 16 or 64 Mbit, not " + megabits);
        }
        return new Stv0680Spec(fullFormat, Megabits.toBytes(megabits), paced, quirks, sensor, scene);
    }

    public Stv0680Spec withPacing(boolean realSpeed) {
        return new Stv0680Spec(fullFormat, memoryBytes, realSpeed, quirks, sensor, scene);
    }

    /** Replaces the quirks. */
    public Stv0680Spec withQuirks(Quirk... chosen) {
        return new Stv0680Spec(fullFormat, memoryBytes, paced, Set.copyOf(List.of(chosen)), sensor, scene);
    }

    Stv0680Spec withSensor(SensorTraits traits) {
        return new Stv0680Spec(fullFormat, memoryBytes, paced, quirks, traits, scene);
    }

    public Stv0680Spec withMonochrome(boolean monochrome) {
        return withSensor(sensor.withMonochrome(monochrome));
    }

    public Stv0680Spec withScene(Scene view) {
        return new Stv0680Spec(fullFormat, memoryBytes, paced, quirks, sensor, view);
    }

    public StillFormat quarterFormat() {
        return isVga() ? StillFormat.QVGA : StillFormat.QCIF;
    }

    /** The header of a picture that this camera takes in a format. */
    EntryHeader header(StillFormat format, Exposure exposure, int flags) {
        int extra = has(Quirk.UNLISTED_SIZE) && format == quarterFormat() ? 2 : 0;
        int width = format.storedWidth() + extra;
        int height = format.storedHeight() + extra;
        return new EntryHeader((width * height + 7) & ~7, width, height, exposure, flags);
    }

    boolean isVga() {
        return fullFormat == StillFormat.VGA;
    }

    boolean isSmallMemory() {
        return memoryBytes == Megabits.toBytes(Megabits.SMALL);
    }

    boolean has(Quirk quirk) {
        return quirks.contains(quirk);
    }
}
