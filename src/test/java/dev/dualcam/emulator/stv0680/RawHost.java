package dev.dualcam.emulator.stv0680;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.link.LinkException;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.link.usb.UsbRequest;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;

/** Talks to the emulator in bare numbers from the manual, so that these tests lean on no driver. */
final class RawHost {
    static final Duration PATIENCE = Duration.ofSeconds(30);

    final UsbLink link;

    RawHost(Stv0680Emulator camera) throws LinkException {
        this(camera.usbLink());
    }

    RawHost(UsbLink link) throws LinkException {
        this.link = link;
        link.claim(0);
        link.selectSetting(0, 1);
    }

    static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    byte[] get(int command, int value, int length) throws LinkException {
        return link.controlIn(new UsbRequest(0xC0, command, value, 0), length, PATIENCE);
    }

    void send(int command, int value) throws LinkException {
        send(command, value, "");
    }

    void send(int command, int value, String hex) throws LinkException {
        link.controlOut(new UsbRequest(0x40, command, value, 0), bytes(hex), PATIENCE);
    }

    byte[] bulk(int length) throws LinkException {
        byte[] buffer = new byte[length];
        return Arrays.copyOf(buffer, link.bulkIn(0x82, buffer, 0, length, PATIENCE));
    }

    int lastError() throws LinkException {
        return get(0x80, 0, 2)[0];
    }

    /** Runs a command with data of zeros, and returns the error that it was refused with, or 0. */
    int attempt(int command, int value, int length) throws LinkException {
        try {
            if (command >= 0x80) {
                get(command, value, length);
            } else {
                send(command, value, "00".repeat(length));
            }
            return 0;
        } catch (LinkException refused) {
            assertThat(refused.reason()).isEqualTo(LinkException.Reason.STALL);
            return lastError();
        }
    }

    /** Grabs, and returns how the task ended. */
    int grab(int value) throws LinkException {
        send(0x05, value);
        assertThat(get(0x80, 0, 2)).as("busy with the grab").isEqualTo(bytes("01 05"));
        return lastError();
    }
}
