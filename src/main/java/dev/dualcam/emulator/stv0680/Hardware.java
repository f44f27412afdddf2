package dev.dualcam.emulator.stv0680;

import dev.dualcam.media.Entry;
import dev.dualcam.media.StillFormat;
import java.util.function.LongSupplier;

/** The parts of one camera, which its firmware and its buttons share. */
record Hardware(Stv0680Spec spec, Timing timing, Sdram sdram, EntryTable table, Imager imager, BulkChannel bulk) {
    static Hardware build(Stv0680Spec spec, LongSupplier nanoClock) {
        Sdram sdram = new Sdram(spec.memoryBytes());
        return new Hardware(
                spec,
                new Timing(spec.paced(), nanoClock),
                sdram,
                new EntryTable(sdram, spec),
                new Imager(spec),
                new BulkChannel());
    }

    Entry captureStill(int flags) {
        return imager.capture(table.format(), timing.nextStillSeconds(), flags);
    }

    void setFormat(StillFormat format) {
        table.setFormat(format, spec.has(Quirk.FORMAT_CHANGE_INVALIDATES));
    }
}
