package dev.dualcam.testing;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.stv0680.Stv0680Camera;
import dev.dualcam.camera.stv0680.protocol.Opcode;
import dev.dualcam.camera.stv0680.protocol.UsbTransport;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.link.usb.IsochronousStream;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.link.usb.UsbRequest;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;

/** An emulator's USB link, with some commands answered as a test chooses. */
public final class OddFirmware implements UsbLink {
    /** Sees each command before the emulator does. */
    @FunctionalInterface
    public interface Filter {
        /** Returns the reply, or empty to leave the command to the emulator. */
        Optional<byte[]> answer(UsbRequest request) throws LinkException;
    }

    private final UsbLink link;
    private final Filter filter;

    private OddFirmware(UsbLink link, Filter filter) {
        this.link = link;
        this.filter = filter;
    }

    public static Camera open(Stv0680Emulator emulator, Filter filter) throws IOException {
        return Stv0680Camera.open(
                UsbTransport.open(new OddFirmware(emulator.usbLink(), filter), Trace.NONE),
                emulator.ticker(),
                Trace.NONE);
    }

    /** Gives one command no answer, and notes no error. */
    public static Filter ignoring(Opcode opcode) {
        return request -> {
            if (request.request() == opcode.id()) {
                throw LinkException.timeout();
            }
            return Optional.empty();
        };
    }

    @Override
    public byte[] controlIn(UsbRequest request, int length, Duration timeout) throws LinkException {
        Optional<byte[]> reply = filter.answer(request);
        return reply.isPresent() ? reply.get() : link.controlIn(request, length, timeout);
    }

    @Override
    public void controlOut(UsbRequest request, byte[] data, Duration timeout) throws LinkException {
        if (filter.answer(request).isEmpty()) {
            link.controlOut(request, data, timeout);
        }
    }

    @Override
    public UsbId id() {
        return link.id();
    }

    @Override
    public byte[] configurationDescriptor() throws LinkException {
        return link.configurationDescriptor();
    }

    @Override
    public void claim(int interfaceNumber) throws LinkException {
        link.claim(interfaceNumber);
    }

    @Override
    public void selectSetting(int interfaceNumber, int alternateSetting) throws LinkException {
        link.selectSetting(interfaceNumber, alternateSetting);
    }

    @Override
    public int bulkIn(int endpoint, byte[] into, int offset, int length, Duration timeout) throws LinkException {
        return link.bulkIn(endpoint, into, offset, length, timeout);
    }

    @Override
    public void clearHalt(int endpoint) throws LinkException {
        link.clearHalt(endpoint);
    }

    @Override
    public IsochronousStream openIsochronous(int endpoint, int packetBytes) throws LinkException {
        return link.openIsochronous(endpoint, packetBytes);
    }

    @Override
    public void close() {
        link.close();
    }
}
