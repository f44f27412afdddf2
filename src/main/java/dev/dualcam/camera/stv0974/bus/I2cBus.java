package dev.dualcam.camera.stv0974.bus;

import dev.dualcam.camera.stv0974.map.OutputFormat;
import dev.dualcam.camera.stv0974.map.SystemRegisters;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.link.i2c.I2cLink;
import dev.dualcam.link.pipe.BytePipe;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Registers over I2C, and pictures from whatever captures the video bus. The datasheet shows no I2C transaction; this
 * sends the index high byte first, as ST's other imaging chips take it, and one register at a time.
 */
public final class I2cBus implements ModuleBus {
    /** The datasheet gives 0x08, and does not say whether that has 7 bits or is the 8-bit form of 0x04. */
    public static final List<Integer> DATASHEET_ADDRESSES = List.of(0x08, 0x04);

    private final I2cLink link;
    private final BytePipe.@Nullable Source video;
    private final Trace trace;

    public I2cBus(I2cLink link, BytePipe.@Nullable Source video, Trace trace) {
        this.link = link;
        this.video = video;
        this.trace = trace;
    }

    @Override
    public String name() {
        return "I2C";
    }

    @Override
    public int read(int index) throws LinkException {
        byte[] request = {(byte) ((index | READ_FLAG) >> Byte.SIZE), (byte) index};
        int value = link.writeThenRead(request, 1)[0] & 0xFF;
        trace.record(String.format("read %04X: %02X", index, value));
        return value;
    }

    @Override
    public void write(int index, int value) throws LinkException {
        trace.record(String.format("write %04X: %02X", index, value));
        link.write(new byte[] {(byte) (index >> Byte.SIZE), (byte) index, (byte) value});
    }

    @Override
    public int protocolFor(OutputFormat format) {
        return format == OutputFormat.JPEG ? SystemRegisters.OUTPUT_SYNC_PINS : SystemRegisters.OUTPUT_EMBEDDED_CODES;
    }

    @Override
    public boolean hasLamp() {
        return true;
    }

    @Override
    public boolean carriesPictures() {
        return video != null;
    }

    @Override
    public FrameReceiver openReceiver() throws IOException {
        return new PipeReceiver(Objects.requireNonNull(video).open());
    }

    @Override
    public void close() {
        link.close();
    }
}
