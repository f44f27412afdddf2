package dev.dualcam.emulator.stv0680;

import dev.dualcam.emulator.Cable;
import dev.dualcam.emulator.serial.SerialDevice;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The camera as RS-232 sees it. Bytes that start no frame are skipped.
 *
 * <pre>
 * request  STX CMD LEN P1 P2 DCS CCS ETX data...
 * reply    STX CMD LEN DCS CCS ETX data...  then any bulk data, unframed
 * </pre>
 */
final class SerialFace implements SerialDevice {
    private static final byte STX = 0x02;
    private static final byte ETX = 0x03;
    private static final int FAILED = 0xFF;
    private static final int REQUEST_HEADER_BYTES = 8;
    private static final int RECEIVE_BUFFER_BYTES = 24;
    /** 115200 baud, and ten bits to a byte. */
    private static final double NANOS_PER_BYTE = 1e9 * 10 / 115_200;

    private static final double SLOW_REPLY_SECONDS = 1.2;

    private final Firmware firmware;
    private final Hardware hardware;
    private final Cable cable;
    private final BulkChannel replies = new BulkChannel();
    private final byte[] received = new byte[RECEIVE_BUFFER_BYTES];
    private int receivedCount;
    private double replyDueSeconds;

    SerialFace(Firmware firmware, Hardware hardware, Cable cable) {
        this.firmware = firmware;
        this.hardware = hardware;
        this.cable = cable;
    }

    @Override
    public Cable cable() {
        return cable;
    }

    @Override
    public void receive(byte[] bytes) {
        synchronized (firmware) {
            for (byte next : bytes) {
                received[receivedCount++] = next;
                while (receivedCount > 0 && !startsFrame()) {
                    receivedCount--;
                    System.arraycopy(received, 1, received, 0, receivedCount);
                }
                if (receivedCount >= REQUEST_HEADER_BYTES) {
                    handleIfComplete();
                }
            }
        }
    }

    @Override
    public void lineWentQuiet() {
        synchronized (firmware) {
            receivedCount = 0;
        }
    }

    @Override
    public int bytesToSend() {
        synchronized (firmware) {
            return isPreparingReply()
                    ? 0
                    : replies.remainingBytes() + hardware.bulk().remainingBytes();
        }
    }

    @Override
    public int transmit(byte[] into, int offset, int length) {
        synchronized (firmware) {
            BulkChannel next = replies.isEmpty() ? hardware.bulk() : replies;
            return next.isEmpty() || isPreparingReply() ? 0 : next.take(into, offset, length);
        }
    }

    @Override
    public double nanosPerByte() {
        return hardware.spec().paced() ? NANOS_PER_BYTE : 0;
    }

    /** Forgets what was on its way in or out. The caller holds the firmware's lock. */
    void reset() {
        receivedCount = 0;
        replies.clear();
    }

    private boolean isPreparingReply() {
        return !replies.isEmpty() && hardware.timing().clockSeconds() < replyDueSeconds;
    }

    private boolean startsFrame() {
        return received[0] == STX
                && (receivedCount < REQUEST_HEADER_BYTES || received[REQUEST_HEADER_BYTES - 1] == ETX);
    }

    private void handleIfComplete() {
        int id = received[1] & 0xFF;
        int length = received[2] & 0xFF;
        int end = REQUEST_HEADER_BYTES + (Request.receives(id) ? 0 : length);
        boolean headerIsSound = received[6] == headerChecksum(received, 6) && end <= RECEIVE_BUFFER_BYTES;
        if (headerIsSound && receivedCount < end) {
            return;
        }
        receivedCount = 0;
        if (isPreparingReply() || !firmware.hears(id)) {
            return;
        }
        if (!headerIsSound || received[5] != sum(received, REQUEST_HEADER_BYTES, end)) {
            firmware.noteCommsError();
            refuse();
            return;
        }
        if (id == Opcode.CLEAR_COMMS_ERROR.id()) {
            replies.clear();
        }
        ByteBuffer data = ByteBuffer.wrap(Arrays.copyOfRange(received, REQUEST_HEADER_BYTES, end));
        firmware.execute(new Request(id, received[3] & 0xFF, received[4] & 0xFF, length, data, true))
                .ifPresentOrElse(answer -> reply(id, answer), this::refuse);
    }

    private void refuse() {
        if (!hardware.spec().has(Quirk.REFUSAL_TIMES_OUT)) {
            reply(FAILED, new byte[0]);
        }
    }

    private void reply(int id, byte[] data) {
        byte[] header = {STX, (byte) id, (byte) data.length, sum(data, 0, data.length), 0, ETX};
        header[4] = headerChecksum(header, 4);
        if (hardware.spec().has(Quirk.SLOW_REPLIES)) {
            replyDueSeconds = hardware.timing().clockSeconds() + SLOW_REPLY_SECONDS;
        }
        replies.add(ByteBuffer.allocate(header.length + data.length)
                .put(header)
                .put(data)
                .array());
    }

    private byte headerChecksum(byte[] header, int checksumOffset) {
        return (byte) (sum(header, 1, checksumOffset) + (hardware.spec().has(Quirk.CHECKSUM_COUNTS_ETX) ? ETX : 0));
    }

    private static byte sum(byte[] bytes, int from, int to) {
        int sum = 0;
        for (int i = from; i < to; i++) {
            sum += bytes[i];
        }
        return (byte) sum;
    }
}
