package dev.dualcam.camera.stv0974.bus;

import dev.dualcam.camera.stv0974.map.OutputFormat;
import dev.dualcam.camera.stv0974.map.SystemRegisters;
import dev.dualcam.common.Threads;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.link.parport.ParallelPort;
import java.io.IOException;
import java.time.Duration;

/** Registers and pictures over the 8-bit microprocessor interface (section 4.5). */
public final class MicroprocessorBus implements ModuleBus {
    /** The core answers between its other tasks; these polls give it a quarter of a second or more. */
    private static final int QUICK_POLLS = 64;

    private static final int SLOW_POLLS = 250;
    private static final Duration POLL_PAUSE = Duration.ofMillis(1);

    private final HostPort port;
    private final Trace trace;

    private MicroprocessorBus(HostPort port, Trace trace) {
        this.port = port;
        this.trace = trace;
    }

    /** Takes over the port, and closes it if that fails. */
    public static ModuleBus on(ParallelPort parallelPort, Trace trace) throws LinkException {
        HostPort port = HostPort.on(parallelPort);
        try {
            // Another program may have written half an address. Any read makes the next byte the low one.
            port.readStatus();
        } catch (LinkException failure) {
            port.close();
            throw failure;
        }
        return new MicroprocessorBus(port, trace);
    }

    @Override
    public String name() {
        return "parallel port";
    }

    @Override
    public int read(int index) throws IOException {
        port.writeAddress(index | READ_FLAG);
        awaitReady();
        int value = port.readData();
        trace.record(String.format("read %04X: %02X", index, value));
        return value;
    }

    @Override
    public void write(int index, int value) throws IOException {
        trace.record(String.format("write %04X: %02X", index, value));
        port.writeAddress(index);
        port.writeData(value);
        awaitReady();
    }

    @Override
    public int protocolFor(OutputFormat format) {
        return SystemRegisters.OUTPUT_MICROPROCESSOR;
    }

    @Override
    public boolean hasLamp() {
        return false;
    }

    @Override
    public boolean carriesPictures() {
        return true;
    }

    @Override
    public FrameReceiver openReceiver() {
        return new FifoReceiver(port);
    }

    @Override
    public void close() {
        port.close();
    }

    private void awaitReady() throws IOException {
        for (int poll = 0; (port.readStatus() & HostInterface.READY) == 0; poll++) {
            if (poll == QUICK_POLLS + SLOW_POLLS) {
                throw new LinkException(
                        LinkException.Reason.TIMEOUT,
                        "The STV0974 never became ready. Check its wiring, its clock and that PDN is high.");
            }
            if (poll >= QUICK_POLLS) {
                Threads.pause(POLL_PAUSE);
            }
        }
    }
}
