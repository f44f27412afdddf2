package dev.dualcam.emulator.usb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.link.usb.IsochronousStream;
import dev.dualcam.testing.Patience;
import dev.dualcam.testing.Rig;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class UsbIpServerTest {
    private static final int STATUS = 20;
    private static final int ACTUAL_LENGTH = 24;

    private final ScriptedDevice device = new ScriptedDevice();
    private UsbIpServer server;
    private Socket client;

    @BeforeEach
    void start() throws IOException {
        server = Rig.serve(device);
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
        if (client != null) {
            client.close();
        }
    }

    @Test
    void listsItsDeviceOnlyWhilePluggedIn() throws IOException {
        greet(0x8005, "");
        ByteBuffer list = read(4 + 312 + 4);
        assertThat(list.getInt(0)).isOne();
        assertThat(list.getInt(4 + 300)).isEqualTo(0x1234_5678);
        assertThat(list.getInt(4 + 312)).isEqualTo(0xFF01_0200);

        device.cable().unplug();
        greet(0x8005, "");
        assertThat(read(4).getInt()).isZero();
        assertThat(greet(0x8003, "1-1")).isOne();
    }

    @Test
    void servesOneClientAfterAnother() throws IOException {
        for (int visit = 0; visit < 3; visit++) {
            attach();
            submit(1, 0, 2, "c001070800000200", 0);
            assertThat(read(48).getInt(ACTUAL_LENGTH)).isEqualTo(2);
            assertThat(read(2).getShort()).isEqualTo((short) 0x0700);
        }
        assertThat(greet(0x8003, "9-9")).isOne();
    }

    @Test
    void anUnansweredRequestStaysUntilItIsUnlinked() throws IOException {
        attach();
        submit(1, 0, 2, "c003000000000200", 0);
        submit(2, 0, 2, "c002000000000200", 0);
        assertReply(3, 2, -32);
        unlink(3, 1);
        assertReply(4, 3, -104);
        unlink(4, 2);
        assertReply(4, 4, 0);
    }

    @Test
    void aBulkTransferWaitsForDataAndAnUnlinkedOneTakesNone() throws IOException {
        attachWithSetting(1);
        submit(2, 2, 128, "", 0);
        submit(3, 2, 128, "", 0);
        unlink(4, 2);
        assertReply(4, 4, -104);
        device.willSend(64, 6);
        assertThat(assertReply(3, 3, 0).getInt(ACTUAL_LENGTH)).isEqualTo(70);
        assertThat(read(70).get(69)).isEqualTo((byte) 2);
    }

    @Test
    void isochronousPacketsArePackedWithTheirLengths() throws IOException {
        attachWithSetting(2);
        device.willSend(3, IsochronousStream.LOST, 2);
        submit(2, 1, 3 * 256, "", 3);
        assertThat(assertReply(3, 2, 0).getInt(ACTUAL_LENGTH)).isEqualTo(5);
        assertThat(client.getInputStream().readNBytes(5)).containsExactly(1, 1, 1, 3, 3);
        int[] packets = new int[12];
        read(48).asIntBuffer().get(packets);
        assertThat(packets).containsExactly(0, 256, 3, 0, 256, 256, 0, -71, 512, 256, 2, 0);
    }

    @Test
    void unpluggingClosesTheConnection() throws IOException {
        attach();
        device.cable().unplug();
        assertThat(client.getInputStream().read()).isEqualTo(-1);
        device.cable().plugIn();
        attachWithSetting(1);
    }

    @Test
    void aTransferPastTheLimitEndsOnlyThatConnection() throws IOException {
        attach();
        submit(1, 2, Integer.MAX_VALUE, "", 0);
        assertThat(client.getInputStream().read()).isEqualTo(-1);
        attachWithSetting(1);
    }

    @Test
    void aPortInUseIsNamed() {
        assertThatThrownBy(() -> UsbIpServer.start(device, server.port(), FaultInjector.none()))
                .hasMessageContaining("Port " + server.port())
                .hasMessageContaining("Choose another");
    }

    /** Returns the status of the server's answer. */
    private int greet(int operation, String busId) throws IOException {
        if (client != null) {
            client.close();
        }
        client = new Socket(InetAddress.getLoopbackAddress(), server.port());
        client.setSoTimeout((int) Patience.LIMIT.toMillis());
        byte[] name = Arrays.copyOf(busId.getBytes(StandardCharsets.US_ASCII), busId.isEmpty() ? 0 : 32);
        client.getOutputStream()
                .write(ByteBuffer.allocate(8 + name.length)
                        .putInt(0x0111_0000 | operation)
                        .put(8, name)
                        .array());
        return read(8).getInt(4);
    }

    private void attach() throws IOException {
        assertThat(greet(0x8003, "1-1")).isZero();
        read(312);
    }

    private void attachWithSetting(int setting) throws IOException {
        attach();
        submit(1, 0, 0, "010b0" + setting + "0000000000", 0);
        assertReply(3, 1, 0);
    }

    private void submit(int sequence, int endpoint, int length, String setup, int packets) throws IOException {
        ByteBuffer urb = ByteBuffer.allocate(48 + 16 * packets);
        urb.putInt(0, 1).putInt(4, sequence).putInt(12, length > 0 ? 1 : 0).putInt(16, endpoint);
        urb.putInt(24, length).putInt(32, packets).put(40, HexFormat.of().parseHex(setup));
        for (int packet = 0; packet < packets; packet++) {
            urb.putInt(48 + 16 * packet, 256 * packet).putInt(52 + 16 * packet, 256);
        }
        client.getOutputStream().write(urb.array());
    }

    private void unlink(int sequence, int victim) throws IOException {
        client.getOutputStream()
                .write(ByteBuffer.allocate(48)
                        .putInt(2)
                        .putInt(sequence)
                        .putInt(20, victim)
                        .array());
    }

    private ByteBuffer assertReply(int kind, int sequence, int status) throws IOException {
        ByteBuffer reply = read(48);
        assertThat(List.of(reply.getInt(0), reply.getInt(4), reply.getInt(STATUS)))
                .containsExactly(kind, sequence, status);
        return reply;
    }

    private ByteBuffer read(int count) throws IOException {
        return ByteBuffer.wrap(client.getInputStream().readNBytes(count));
    }
}
