package dev.dualcam.emulator.usb;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Threads;
import dev.dualcam.emulator.fault.FaultInjector;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Exports one device over USB/IP 1.1.1, on loopback only, to one client after another. */
public final class UsbIpServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(UsbIpServer.class);
    private static final short VERSION = 0x0111;
    private static final int REQUEST_BIT = 0x8000;
    private static final int IMPORT = 3;
    private static final int LIST = 5;
    private static final int UNAVAILABLE = 1;
    private static final String BUS_ID = "1-1";
    private static final int PATH_BYTES = 256;
    private static final int BUS_ID_BYTES = 32;
    private static final int FULL_SPEED = 2;
    private static final int GREETING_TIMEOUT_MS = 10_000;
    /** A client that was just killed may not have been noticed to be gone. */
    private static final int HANDOVER_SECONDS = 3;

    private final UsbDevice device;
    private final FaultInjector faults;
    private final ServerSocket listener;
    private final Set<Socket> clients = ConcurrentHashMap.newKeySet();
    private final Semaphore vacancy = new Semaphore(1);

    private UsbIpServer(UsbDevice device, FaultInjector faults, ServerSocket listener) {
        this.device = device;
        this.faults = faults;
        this.listener = listener;
    }

    /** Port 0 takes any free one. */
    public static UsbIpServer start(UsbDevice device, int port, FaultInjector faults) throws IOException {
        try {
            ServerSocket listener = new ServerSocket(port, 0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
            UsbIpServer server = new UsbIpServer(device, faults, listener);
            Threads.start("usbip-listener", server::listen);
            return server;
        } catch (BindException taken) {
            throw new BadInputException(
                    "Port " + port + " cannot be used (" + taken.getMessage() + "). Choose another, or 0 for any.",
                    taken);
        }
    }

    public int port() {
        return listener.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket client : clients) {
            client.close();
        }
    }

    private void listen() {
        try {
            while (true) {
                Socket client = listener.accept();
                clients.add(client);
                Threads.start("usbip-client", () -> serve(client));
            }
        } catch (IOException closed) {
            LOG.debug("No longer listening", closed);
        }
    }

    private void serve(Socket client) {
        try (client) {
            client.setTcpNoDelay(true);
            client.setSoTimeout(GREETING_TIMEOUT_MS);
            DataInputStream in = new DataInputStream(new BufferedInputStream(client.getInputStream()));
            int operation = in.readInt() & (REQUEST_BIT - 1);
            in.skipNBytes(Integer.BYTES);
            if (operation == LIST) {
                client.getOutputStream().write(deviceList());
            } else if (operation == IMPORT) {
                lend(client, in);
            }
        } catch (IOException | InterruptedException ended) {
            LOG.debug("A USB/IP client left", ended);
        } finally {
            clients.remove(client);
        }
    }

    private void lend(Socket client, DataInputStream in) throws IOException, InterruptedException {
        String busId = new String(in.readNBytes(BUS_ID_BYTES), StandardCharsets.US_ASCII);
        OutputStream out = client.getOutputStream();
        if (!busId.startsWith(BUS_ID + '\0')
                || !device.cable().isPluggedIn()
                || !vacancy.tryAcquire(HANDOVER_SECONDS, TimeUnit.SECONDS)) {
            out.write(finish(reply(IMPORT, UNAVAILABLE)));
            return;
        }
        try {
            Attachment attachment = new Attachment(device, faults);
            client.setSoTimeout(0);
            out.write(finish(putDevice(reply(IMPORT, 0))));
            new UsbIpSession(attachment, out).serve(in);
        } finally {
            vacancy.release();
        }
    }

    private byte[] deviceList() {
        if (!device.cable().isPluggedIn()) {
            return finish(reply(LIST, 0).putInt(0));
        }
        ByteBuffer list = putDevice(reply(LIST, 0).putInt(1));
        device.descriptors().defaultSettings().forEach(setting -> list.putInt(setting.classTriple() << Byte.SIZE));
        return finish(list);
    }

    private ByteBuffer putDevice(ByteBuffer out) {
        UsbDescriptors descriptors = device.descriptors();
        int busNumber = 1;
        int deviceNumber = 2;
        byte onlyConfiguration = 1;
        return out.put(Arrays.copyOf("/dualcam/emulator".getBytes(StandardCharsets.US_ASCII), PATH_BYTES))
                .put(Arrays.copyOf(BUS_ID.getBytes(StandardCharsets.US_ASCII), BUS_ID_BYTES))
                .putInt(busNumber)
                .putInt(deviceNumber)
                .putInt(FULL_SPEED)
                .putShort((short) descriptors.id().vendor())
                .putShort((short) descriptors.id().product())
                .putShort((short) descriptors.release())
                .put(descriptors.deviceClassTriple())
                .put(onlyConfiguration)
                .put(onlyConfiguration)
                .put((byte) descriptors.defaultSettings().size());
    }

    private static ByteBuffer reply(int operation, int status) {
        return ByteBuffer.allocate(4 * PATH_BYTES)
                .putShort(VERSION)
                .putShort((short) operation)
                .putInt(status);
    }

    private static byte[] finish(ByteBuffer reply) {
        byte[] bytes = new byte[reply.position()];
        reply.get(0, bytes);
        return bytes;
    }
}
