package dev.dualcam.camera.stv0680.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.common.Progress;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.link.serial.SerialLink;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.VirtualTime;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Scripted links, for what the emulator never does. */
class TransportsTest {
    @Test
    void theEmptyPacketAfterJunkAndWholePacketsIsRead() throws IOException {
        byte[] memo = Entries.memo(128, 1).bytes();
        Deque<byte[]> transfers = new ArrayDeque<>(List.of(
                HexFormat.of().parseHex("ed15".repeat(32)),
                Arrays.copyOfRange(memo, 0, 64),
                Arrays.copyOfRange(memo, 64, 128),
                new byte[0]));
        UsbLink link = (UsbLink) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {UsbLink.class}, (proxy, method, arguments) -> {
                    if (!method.getName().equals("bulkIn")) {
                        return null;
                    }
                    byte[] next = transfers.remove();
                    System.arraycopy(next, 0, arguments[1], (int) arguments[2], next.length);
                    return next.length;
                });

        assertThat(UsbTransport.open(link, Trace.NONE).readBulk(memo.length, Progress.NONE))
                .isEqualTo(memo);
        assertThat(transfers).isEmpty();
    }

    @Test
    void aCameraThatMissesTheFirstResetsIsSentMore() throws IOException {
        SerialLink line = Wire.holding(List.of()).serialLink();
        SerialLink stillSending = new SerialLink() {
            private int resetsToMiss = 4;

            @Override
            public void write(byte[] frame) throws LinkException {
                if (resetsToMiss == 0) {
                    line.write(frame);
                } else if (frame[1] == Opcode.CLEAR_COMMS_ERROR.id()) {
                    resetsToMiss--;
                }
            }

            @Override
            public int read(byte[] into, int offset, int length, Duration timeout) throws LinkException {
                return resetsToMiss > 0 ? length : line.read(into, offset, length, timeout);
            }

            @Override
            public void close() {
                line.close();
            }
        };

        assertThat(new Protocol(new SerialTransport(stillSending, Trace.NONE), new VirtualTime(), Trace.NONE).ping(7))
                .isEqualTo(7);
    }
}
