package dev.dualcam.camera.stv0974.bus;

import dev.dualcam.camera.stv0974.map.OutputFormat;
import java.io.IOException;

/** One of the chip's host interfaces: a way to its registers, and a way to its pictures. */
public interface ModuleBus extends AutoCloseable {
    /** Bit 14 of an index, which asks the chip to fetch the register for reading (tables 9 and 23). */
    int READ_FLAG = 0x4000;

    /** For people, such as "I2C". */
    String name();

    int read(int index) throws IOException;

    void write(int index, int value) throws IOException;

    /** The code of the output protocol that brings this format to the host. */
    int protocolFor(OutputFormat format);

    /** Whether pin DIO12 is free to drive a torch or a flash. */
    boolean hasLamp();

    boolean carriesPictures();

    FrameReceiver openReceiver() throws IOException;

    @Override
    void close();
}
