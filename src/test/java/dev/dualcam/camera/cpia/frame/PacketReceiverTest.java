package dev.dualcam.camera.cpia.frame;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.link.usb.IsochronousStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PacketReceiverTest {
    private static final int LOST = IsochronousStream.LOST;

    private final PacketReceiver receiver = new PacketReceiver(8, 4, 64, false);

    @Test
    void packetsOfAnySizeMakeTheSameFramesAndEmptyOnesEndNothing() {
        for (int packetBytes = 1; packetBytes <= 130; packetBytes++) {
            assertThat(feed(receiver, Examples.a(), packetBytes)).isEqualTo(1);
            assertThat(feed(receiver, Examples.b(), packetBytes)).isEqualTo(1);
        }
        assertThat(receiver.damagedFrames()).isZero();
    }

    @Test
    void paddingBetweenFramesIsHarmless() {
        feed(receiver, Examples.a(), 64);
        feed(receiver, Examples.hex("00".repeat(100) + "FF".repeat(300)), 64);
        assertThat(feed(receiver, Examples.b(), 64)).isEqualTo(1);
    }

    @Test
    void aNewHeaderEndsAFrameThatWasCutShort() {
        receiver.accept(Examples.a(), 70);
        assertThat(feed(receiver, Examples.a(), 64)).isEqualTo(1);
        assertThat(receiver.damagedFrames()).isEqualTo(1);
    }

    @Test
    void lossesBetweenFramesMatterOnlyIfTheyCouldHideAFrame() {
        feed(receiver, Examples.a(), 64);
        receiver.accept(new byte[0], LOST);
        assertThat(receiver.needsReference()).isFalse();
        receiver.accept(new byte[0], LOST);
        assertThat(receiver.needsReference()).isTrue();
        assertThat(feed(receiver, Examples.b(), 64)).isZero();
    }

    @Test
    void aFrameOfAnotherSizeIsNotShown() {
        assertThat(feed(new PacketReceiver(16, 4, 64, false), Examples.a(), 64)).isZero();
    }

    /** Pure noise never gets past the header, so most of the input is frames with a few bytes changed. */
    @Property(seed = "673", tries = 300)
    void arbitraryBytesNeverCrashItOrSpoilTheNextReference(@ForAll long seed) {
        Random random = new Random(seed);
        PacketReceiver fuzzed = new PacketReceiver(8, 4, 64, true);
        CpiaDecoder decoder = new CpiaDecoder();
        for (int round = 0; round < 100; round++) {
            byte[] bytes = List.of(Examples.a(), Examples.b(), Examples.c()).get(random.nextInt(3));
            if (random.nextInt(4) == 0) {
                byte[] noise = new byte[random.nextInt(2000)];
                random.nextBytes(noise);
                System.arraycopy(bytes, 0, noise, 0, Math.min(noise.length, random.nextInt(bytes.length)));
                bytes = noise;
            }
            for (int changes = random.nextInt(3); changes > 0 && bytes.length > 0; changes--) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(random.nextBoolean() ? 256 : 20);
            }
            if (decoder.decode(bytes, bytes.length) == CpiaDecoder.Outcome.DECODED) {
                decoder.toPicture();
            }
            feed(fuzzed, bytes, 1 + random.nextInt(200));
        }
        assertThat(feed(fuzzed, Examples.a(), 64)).isEqualTo(1);
        assertThat(decoder.decode(Examples.a(), 128)).isEqualTo(CpiaDecoder.Outcome.DECODED);
    }

    /** Sends an empty packet after each one, and returns how many pictures came. */
    private static int feed(PacketReceiver into, byte[] bytes, int packetBytes) {
        int pictures = 0;
        for (int at = 0; at < bytes.length; at += packetBytes) {
            byte[] packet = Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + packetBytes));
            pictures += into.accept(packet, packet.length) == null ? 0 : 1;
            into.accept(packet, 0);
        }
        return pictures;
    }
}
