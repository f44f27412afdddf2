package dev.dualcam.emulator.usb;

import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.fault.Fault;
import dev.dualcam.emulator.fault.Strike;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A bulk IN transfer, moved a packet at a time. It ends when full or at a short packet, and overflows if a packet does
 * not fit. Packets are due at deadlines counted from its start, so a late wake-up costs the transfer nothing.
 */
final class BulkTransfer {
    private final Attachment attachment;
    private final StandardRequests endpoints;
    private final int endpoint;
    private final ByteBuffer into;
    private final @Nullable Strike strike;
    private long wireFreeNanos;
    private long nextLookNanos;

    BulkTransfer(
            Attachment attachment,
            StandardRequests endpoints,
            int endpoint,
            ByteBuffer into,
            @Nullable Strike strike,
            long startNanos) {
        this.attachment = attachment;
        this.endpoints = endpoints;
        this.endpoint = endpoint;
        this.into = into.slice();
        this.strike = strike;
        wireFreeNanos = startNanos;
    }

    /** Moves every packet that is ready and, if {@code paced}, due by {@code nowNanos}. */
    Outcome advance(long nowNanos, boolean paced) {
        nextLookNanos = nowNanos + Waiting.POLL_NANOS;
        if (!attachment.isConnected()) {
            return Outcome.UNPLUGGED;
        }
        int packetBytes = endpoints.packetBytes(endpoint).orElse(0);
        if (packetBytes == 0) {
            return Outcome.PROTOCOL_ERROR;
        }
        if (endpoints.isHalted(endpoint)) {
            return Outcome.STALL;
        }
        return movePackets(
                new byte[packetBytes], nowNanos, paced ? attachment.device().bulkNanosPerByte() : 0);
    }

    int movedBytes() {
        return strike != null && strike.fault() == Fault.SHORT_READ
                ? Math.min(strike.offset(), into.position())
                : into.position();
    }

    /** When a pending transfer is worth advancing again. */
    long nextLookNanos() {
        return nextLookNanos;
    }

    private Outcome movePackets(byte[] packet, long nowNanos, double nanosPerByte) {
        while (true) {
            if (strike != null
                    && strike.fault() != Fault.SHORT_READ
                    && into.position() + packet.length > strike.offset()) {
                return fail(strike.fault());
            }
            long dueNanos = wireFreeNanos + Math.round(Math.min(packet.length, into.remaining()) * nanosPerByte);
            if (nanosPerByte > 0 && dueNanos - nowNanos > 0) {
                long untilFullNanos = wireFreeNanos + Math.round(into.remaining() * nanosPerByte) - nowNanos;
                nextLookNanos = nowNanos + Math.min(Waiting.POLL_NANOS, untilFullNanos);
                return Outcome.PENDING;
            }
            int size = attachment.device().bulkPacket(endpoint, packet);
            if (size == UsbDevice.NAK) {
                wireFreeNanos = nowNanos;
                return Outcome.PENDING;
            }
            if (size == UsbDevice.HALT) {
                return fail(Fault.STALL);
            }
            if (size > into.remaining()) {
                return Outcome.OVERFLOW;
            }
            into.put(packet, 0, size);
            wireFreeNanos = dueNanos;
            if (size < packet.length || !into.hasRemaining()) {
                // A fault aimed past the end of the data still falls on this transfer.
                return strike == null || strike.fault() == Fault.TIMEOUT ? Outcome.DONE : fail(strike.fault());
            }
        }
    }

    private Outcome fail(Fault fault) {
        return switch (fault) {
            case UNPLUG -> {
                attachment.device().cable().unplug();
                yield Outcome.UNPLUGGED;
            }
            case STALL -> {
                endpoints.setHalted(endpoint, true);
                yield Outcome.STALL;
            }
            case TIMEOUT -> Outcome.PENDING;
            case SHORT_READ -> Outcome.DONE;
            case FLIPPED_BYTE, DROPPED_BYTE -> Outcome.PROTOCOL_ERROR;
        };
    }
}
