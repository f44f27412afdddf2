package dev.dualcam.camera.cpia;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.LiveMode;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.camera.cpia.frame.PacketReceiver;
import dev.dualcam.emulator.cpia.CpiaModel;
import dev.dualcam.emulator.usb.ControlReply;
import dev.dualcam.link.usb.IsochronousStream;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A second receiver, on the camera's side of the damage, tells what each picture should be. */
class PacketLossTest {
    private static final int INTO_THE_VOID = 0;

    private final Bench bench = new Bench(CpiaModel.WEBCAM);
    private Picture truth;
    private int framesSent;
    private int lastFrameHarmed = -1;
    private int worstDelay;
    private int recoveries;

    /** A bus reports a packet as lost (-1); a faulty hub might deliver it empty (0) or cut short. */
    @ParameterizedTest
    @CsvSource({"cif, -1, 400", "cif, 0, 150", "qcif, -1, 100", "qcif, 0, 40", "qcif, 100, 40", "48x48, -1, 200"})
    void noPictureIsEverWrongAndOneComesWithinThreeFramesOfALoss(String mode, int delivered, int oneIn)
            throws IOException {
        Random random = new Random(8);
        LiveStream stream = startWatched(mode);
        bench.harm = size -> {
            if (size <= delivered || random.nextInt(oneIn) != 0) {
                return Bench.INTACT;
            }
            lastFrameHarmed = framesSent;
            return delivered;
        };
        while (recoveries < 25) {
            checkNext(stream);
            assertThat(framesSent).as("frames sent before the 25th recovery").isLessThan(3000);
        }
        assertThat(worstDelay).isBetween(1, 3);
        assertThat(stream.faults()).isPositive();
    }

    @Test
    void aFrameWhoseFirstPacketVanishesIsMissed() throws IOException {
        LiveStream stream = startWatched("qcif");
        Bench.pictures(stream, 5);

        bench.harm = size -> {
            if (size == 0 || lastFrameHarmed >= 0 || recoveries > 0) {
                return Bench.INTACT;
            }
            lastFrameHarmed = framesSent;
            return INTO_THE_VOID;
        };
        for (int frame = 0; frame < 5; frame++) {
            checkNext(stream);
        }
        assertThat(stream.faults()).isEqualTo(1);
        assertThat(recoveries).isEqualTo(1);
    }

    @Test
    void aSmallFrameThatVanishesWholeIsMadeGoodByARefresh() throws IOException {
        LiveStream stream = startWatched("48x48");
        Bench.pictures(stream, 3);
        stream.set("brightness", 60);
        int victim = framesSent + 1;
        bench.harm = size -> framesSent == victim ? INTO_THE_VOID : Bench.INTACT;
        assertThat(Bench.pictures(stream, 3).pixels()).isNotEqualTo(truth.pixels());
        assertThat(Bench.pictures(stream, 90).pixels()).isEqualTo(truth.pixels());
    }

    @Test
    void aRequestForAReferenceThatTheCameraMissesIsRepeated() throws IOException {
        LiveStream stream = startWatched("qcif");
        Bench.pictures(stream, 5);
        bench.commands.clear();
        bench.intercept =
                command -> command.startsWith("CA 00") && bench.sent("CA").size() == 1 ? ControlReply.DONE : null;
        bench.harm = size -> size > 0 && bench.sent("CA").isEmpty() ? IsochronousStream.LOST : Bench.INTACT;
        assertThat(Bench.pictures(stream, 1).pixels()).isEqualTo(truth.pixels());
        assertThat(bench.sent("CA")).containsExactly("CA 00 00 00 00", "CA 00 00 00 00", "CA 01 00 00 00");
    }

    private LiveStream startWatched(String mode) throws IOException {
        CpiaCamera camera = bench.open();
        LiveMode size = camera.modes().stream()
                .filter(each -> each.id().equals(mode))
                .findFirst()
                .orElseThrow();
        PacketReceiver witness = new PacketReceiver(size.width(), size.height(), 960, false);
        bench.tap = (packet, length) -> {
            truth = Objects.requireNonNullElse(
                    witness.accept(packet, length), truth == null ? Picture.black(1, 1) : truth);
            framesSent = (int) witness.framesBegun();
        };
        return camera.start(size);
    }

    private void checkNext(LiveStream stream) throws IOException {
        if (stream.next() instanceof Picture picture) {
            assertThat(Arrays.equals(picture.pixels(), truth.pixels()))
                    .as("frame %d is right", framesSent)
                    .isTrue();
            if (lastFrameHarmed >= 0) {
                worstDelay = Math.max(worstDelay, framesSent - lastFrameHarmed);
                lastFrameHarmed = -1;
                recoveries++;
            }
        }
    }
}
