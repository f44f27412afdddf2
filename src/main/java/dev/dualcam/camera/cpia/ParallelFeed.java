package dev.dualcam.camera.cpia;

import dev.dualcam.camera.cpia.frame.FrameLayout;
import dev.dualcam.common.Ticker;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.parport.Ieee1284;
import dev.dualcam.link.usb.IsochronousStream;
import java.io.IOException;
import java.time.Duration;

/** Grabs frames one by one. No command can be sent during an upload, so each packet is a whole frame. */
final class ParallelFeed implements Feed {
    private static final Ieee1284.Mode ECP_STREAM = Ieee1284.Mode.extension(0x0B);
    private static final Ieee1284.Mode NIBBLE_STREAM = Ieee1284.Mode.extension(0x09);
    private static final Duration POLL_INTERVAL = Duration.ofMillis(10);

    /** Long enough for a grab in progress to end. */
    private static final Duration GRAB_ENDING = Duration.ofMillis(70);

    private final Ieee1284 bus;
    private final boolean ecp;
    private final CommandChannel commands;
    private final Size size;
    private final Ticker ticker;
    private boolean grabbing;

    ParallelFeed(Ieee1284 bus, boolean ecp, CommandChannel commands, Size size, Ticker ticker) {
        this.bus = bus;
        this.ecp = ecp;
        this.commands = commands;
        this.size = size;
        this.ticker = ticker;
    }

    @Override
    public int largestPacketBytes() {
        return FrameLayout.LARGEST_BYTES;
    }

    @Override
    public int read(byte[] into) throws IOException {
        if (!grabbing) {
            commands.send(Command.GRAB_FRAME, 0, size.startLine());
            grabbing = true;
        }
        Status status = Status.read(commands);
        if (!status.hasFrameReady() && !status.hasUploadPaused()) {
            ticker.pause(POLL_INTERVAL);
            return 0;
        }
        grabbing = false;
        try {
            int length = upload(into);
            return status.hasFrameReady() && FrameLayout.beginsFrame(into, length) ? length : IsochronousStream.LOST;
        } catch (LinkException failure) {
            if (!failure.isTransient()) {
                throw failure;
            }
            return IsochronousStream.LOST;
        }
    }

    @Override
    public void startCompressing(boolean mayDecimate) throws IOException {
        commands.send(Command.SET_COMPRESSION, 1, mayDecimate ? 1 : 0);
        commands.send(Command.SET_GRAB_MODE, 1);
    }

    @Override
    public void stopCompressing() throws IOException {
        commands.send(Command.SET_GRAB_MODE, 0);
        ticker.pause(GRAB_ENDING);
        commands.send(Command.SET_COMPRESSION, 0, 0);
        commands.send(Command.DISCARD_FRAME);
        grabbing = false;
    }

    @Override
    public void stop() throws IOException {
        commands.send(Command.SET_GRAB_MODE, 0);
        commands.send(Command.DISCARD_FRAME);
    }

    /** Past the end of its frame the camera sends end marks for as long as it is read. */
    private int upload(byte[] into) throws IOException {
        try (Ieee1284.Transfer transfer = bus.negotiate(ecp ? ECP_STREAM : NIBBLE_STREAM)) {
            if (ecp) {
                transfer.treatAsEcp();
            }
            int length = 0;
            while (length < into.length
                    && (length <= FrameLayout.HEADER_BYTES || !FrameLayout.endsFrame(into, length))) {
                if (ecp) {
                    length += transfer.read(into, length, into.length - length);
                } else {
                    into[length++] = (byte) transfer.readOnBothEdges();
                }
            }
            return length;
        }
    }
}
