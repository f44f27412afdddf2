package dev.dualcam.emulator.stv0680;

import dev.dualcam.emulator.sensor.Scene;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.sensor.SensorTraits;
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
    private static final int BYTES_PER_MEGABIT = (1 << 20) / Byte.SIZE;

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
        return new Stv0680Spec(format, 64 * BYTES_PER_MEGABIT, false, Set.of(), sensor, Scenes.testCard());
    }

    public Stv0680Spec withMegabits(int megabits) {
        if (megabits != 16 && megabits != 64) {
            throw new IllegalArgumentException("an STV0681 takes 16 or 64 Mbit, not " + megabits);
        }
        return new Stv0680Spec(fullFormat, megabits * BYTES_PER_MEGABIT, paced, quirks, sensor, scene);
    }

    public Stv0680Spec withPacing(boolean realSpeed) {
        return new Stv0680Spec(fullFormat, memoryBytes, realSpeed, quirks, sensor, scene);
    }

    /** Replaces the quirks. */
    public Stv0680Spec withQuirks(Quirk... chosen) {
        return new Stv0680Spec(fullFormat, memoryBytes, paced, Set.copyOf(List.of(chosen)), sensor, scene);
    }

    public Stv0680Spec withSensor(SensorTraits traits) {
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

    boolean isVga() {
        return fullFormat == StillFormat.VGA;
    }

    boolean isSmallMemory() {
        return memoryBytes == 16 * BYTES_PER_MEGABIT;
    }

    boolean has(Quirk quirk) {
        return quirks.contains(quirk);
    }
}
