package dev.dualcam.emulator.stv0974;

import dev.dualcam.camera.stv0974.bus.HostInterface;
import dev.dualcam.camera.stv0974.bus.HostPort;
import dev.dualcam.camera.stv0974.bus.ModuleBus;
import dev.dualcam.camera.stv0974.map.SystemRegisters;
import dev.dualcam.emulator.parport.Peripheral;
import dev.dualcam.link.parport.Lines;

/** The microprocessor interface, pin by pin (tables 8 to 20), wired to a parallel port as {@link HostPort} expects. */
final class HostPins implements Peripheral {
    /** The core takes this many polls of the status register to answer, so a host that does not wait reads rubbish. */
    private static final int ANSWER_POLLS = 2;

    private static final int CONTROL_BITS = 0x3C;
    private static final int SOURCE_BITS = 0x3F;
    private static final int THRESHOLD_LOW_BITS = 0xF1;
    private static final int THRESHOLD_HIGH_BITS = 0x07;
    private static final int LAST_OWN_REGISTER = HostInterface.COUNT + 1;

    private final Core core;
    private final ImageFifo fifo;
    private int lines = Lines.ALL_CONTROL;
    private int driven = FLOATING;
    private int address;
    private boolean highByteNext;
    private int dataRead;
    private int pollsLeft;
    private Runnable posted = () -> {};
    private int control;
    private int mask;
    private int thresholdLow;
    private int thresholdHigh;

    HostPins(Core core, ImageFifo fifo) {
        this.core = core;
        this.fifo = fifo;
    }

    @Override
    public void hostDrives(int levels, int data) {
        boolean selected = (levels & HostPort.CSN) == 0;
        boolean dataRegister = (levels & HostPort.RS) != 0;
        if (selected && (~lines & levels & HostPort.WRN) != 0) {
            if (dataRegister) {
                writeData(data);
            } else {
                writeAddress(data);
            }
        } else if (selected && (lines & ~levels & HostPort.RDN) != 0) {
            highByteNext = false;
            if (SystemRegisters.OUTPUT.extract(
                            core.peek(SystemRegisters.OUTPUT.register().index()))
                    == SystemRegisters.OUTPUT_MICROPROCESSOR) {
                fifo.cycle();
            }
            driven = dataRegister ? readData() : readStatus();
        }
        lines = levels;
    }

    @Override
    public int status() {
        return Lines.ALL_STATUS;
    }

    @Override
    public int data() {
        return (lines & (HostPort.CSN | HostPort.RDN)) == 0 ? driven : FLOATING;
    }

    private int index() {
        return address & ~ModuleBus.READ_FLAG;
    }

    private boolean isOwnRegister() {
        return index() >= HostInterface.FIFO && index() <= LAST_OWN_REGISTER;
    }

    private void writeAddress(int value) {
        address = highByteNext ? value << Byte.SIZE | (address & 0xFF) : value;
        int index = index();
        if (highByteNext && address != index && !isOwnRegister()) {
            post(() -> dataRead = core.read(index));
        }
        highByteNext = !highByteNext;
    }

    private void writeData(int value) {
        int index = index();
        switch (index) {
            case HostInterface.CONTROL -> {
                control = value & CONTROL_BITS;
                if ((value & HostInterface.CLEAR_FIFO) != 0) {
                    fifo.clear();
                }
            }
            case HostInterface.INTERRUPT_MASK -> mask = value & SOURCE_BITS;
            case HostInterface.INTERRUPT_CLEAR -> fifo.acknowledge(value & HostInterface.LATCHED);
            case HostInterface.THRESHOLD -> thresholdLow = value & THRESHOLD_LOW_BITS;
            case HostInterface.THRESHOLD + 1 -> thresholdHigh = value & THRESHOLD_HIGH_BITS;
            default -> {
                if (address == index && !isOwnRegister()) {
                    post(() -> core.write(index, value));
                }
            }
        }
    }

    private int readData() {
        return switch (index()) {
            case HostInterface.FIFO -> fifo.read();
            case HostInterface.CONTROL -> control;
            case HostInterface.INTERRUPT_MASK -> mask;
            case HostInterface.INTERRUPT_CLEAR -> 0;
            case HostInterface.THRESHOLD -> thresholdLow;
            case HostInterface.THRESHOLD + 1 -> thresholdHigh;
            case HostInterface.COUNT -> fifo.count() & 0xFF;
            case HostInterface.COUNT + 1 -> fifo.count() >> Byte.SIZE;
            default -> dataRead;
        };
    }

    private int readStatus() {
        if (pollsLeft > 0 && --pollsLeft == 0) {
            posted.run();
        }
        int sources =
                fifo.flags(thresholdHigh << Byte.SIZE | thresholdLow) | (pollsLeft == 0 ? HostInterface.READY : 0);
        return sources | ((sources & mask) == 0 ? 0 : HostInterface.INTERRUPT);
    }

    private void post(Runnable request) {
        posted = request;
        pollsLeft = ANSWER_POLLS;
    }
}
