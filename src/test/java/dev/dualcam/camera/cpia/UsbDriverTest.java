package dev.dualcam.camera.cpia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.camera.LiveStream;
import dev.dualcam.emulator.cpia.CpiaModel;
import dev.dualcam.emulator.usb.ControlReply;
import dev.dualcam.link.usb.IsochronousStream;
import dev.dualcam.link.usb.UsbRequest;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsbDriverTest {
    private final Bench bench = new Bench(CpiaModel.WEBCAM);

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            cpia;      CPiA webcam;               1.20; 0; 960, 704, 448
            cpia-qx3;  Intel Play QX3 microscope; 1.20; 1; 960, 704, 448
            cpia-1.02; CPiA webcam;               1.02; 1; 896, 616, 320
            """)
    void readsTheInterfaceAndPacketSizesFromTheDescriptors(
            String model, String name, String firmware, String number, String packets) throws IOException {
        try (CpiaCamera camera = new Bench(CpiaModel.named(model).orElseThrow()).open()) {
            assertThat(camera.identity().name()).isEqualTo(name);
            assertThat(camera.identity().details())
                    .containsEntry("firmware", firmware)
                    .containsEntry("interface", number)
                    .containsEntry("packetSizes", packets);
            assertThat(Bench.pictures(Bench.start(camera, "qcif"), 3).width()).isEqualTo(176);
            assertThatThrownBy(camera::storage).hasMessageContaining("stores no pictures");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "cif, 00 2C 00 48, 352, 0, 0", "320x240, 02 2A 06 42, 352, 16, 24", "288x216, 04 28 09 3F, 352, 32, 36",
        "256x192, 06 26 0C 3C, 352, 48, 48", "224x168, 08 24 0F 39, 352, 64, 60", "192x144, 0A 22 12 36, 352, 80, 72",
        "qcif, 00 16 00 24, 176, 0, 0", "160x120, 01 15 03 21, 176, 8, 12", "128x96, 03 13 06 1E, 176, 24, 24",
        "88x72, 05 10 09 1B, 176, 40, 36", "64x48, 07 0F 0C 18, 176, 56, 48", "48x48, 08 0E 0C 18, 176, 64, 48"
    })
    void eachSizeShowsItsPartOfTheScene(String mode, String window, int sceneWidth, int left, int top)
            throws IOException {
        Bench still = new Bench(CpiaModel.WEBCAM, (seconds, width, height) -> Likeness.gradient(width, height));
        Picture picture = Bench.pictures(still.start(mode), 2);
        assertThat(still.last("C9")).isEqualTo("C9 " + window);
        assertThat(Likeness.meanError(picture, Likeness.gradient(sceneWidth, sceneWidth * 9 / 11), left, top))
                .isLessThan(1.5);
    }

    @Test
    void startsAsLinuxDoesAndLeavesTheCameraAtRest() throws IOException {
        LiveStream stream = bench.start("cif");
        assertThat(bench.commands)
                .containsSubsequence(
                        "05 00 00 00 00",
                        "01 00 00 00 00",
                        "0A 02 00 00 00",
                        "04 00 00 00 00",
                        "A1 00 00 00 00",
                        "CA 00 00 00 00",
                        "A3 32 30 32 00",
                        "C8 01 00 00 00",
                        "CC 06 06 00 00",
                        "CD 00 00 00 00 03 0B 01 03 02 05 03 02",
                        "A4 04 01 01 01 00 00 B9 00 DC D6 D6 E6",
                        "A4 00 02 00 00 00 00 B9 00 00 00 00 00",
                        "A9 18 16 24 34",
                        "AB 14 18 1A 1A",
                        "A6 02 00 00 00",
                        "C4 00 78 00 00");
        assertThat(bench.alternate).isEqualTo(3);
        bench.commands.clear();
        stream.close();
        assertThat(bench.commands).containsSubsequence("C7 00 00 00 00", "05 00 00 00 00");
        assertThat(bench.emulator.isInHighPower()).isFalse();
        assertThat(bench.alternate).isZero();
    }

    @Test
    void compressionHoldsThirtyFramesASecondWhereTheBusAloneCarriesSix() throws IOException {
        LiveStream stream = bench.start("cif");
        bench.run(stream, 0.5);
        assertThat(bench.run(stream, 2)).isBetween(60, 61);
        stream.set("compression", 0);
        bench.run(stream, 0.5);
        assertThat(bench.run(stream, 2)).isBetween(12, 13);
        assertThat(stream.faults()).isZero();
    }

    @Test
    void fallsBackToTheWidestSettingThatTheBusGrants() throws IOException {
        bench.widestGranted = 1;
        LiveStream stream = bench.start("qcif");
        Bench.pictures(stream, 2);
        assertThat(bench.alternate).isEqualTo(1);
        assertThat(Bench.control(stream, "bandwidth").value()).isEqualTo(2);
    }

    @Test
    void fallsBackWhenAGrantedSettingCarriesNothing() throws IOException {
        bench.harm = size -> bench.alternate == 3 ? IsochronousStream.LOST : Bench.INTACT;
        Bench.pictures(bench.start("qcif"), 2);
        assertThat(bench.alternate).isEqualTo(2);
    }

    @Test
    void aFullBusIsExplainedAndTheCameraIsPutToRest() {
        bench.widestGranted = 0;
        assertThatThrownBy(() -> bench.start("cif")).hasMessageContaining("no room for video");
        assertThat(bench.emulator.isInHighPower()).isFalse();
    }

    @Test
    void bandwidthCanBeChosenWhileStreaming() throws IOException {
        LiveStream stream = bench.start("qcif");
        for (int choice : new int[] {1, 2, 0}) {
            stream.set("bandwidth", choice);
            Bench.pictures(stream, 2);
            assertThat(bench.alternate).isEqualTo(3 - choice);
        }
    }

    @Test
    void everyCommandSurvivesThreeStalls() throws IOException {
        bench.intercept = command -> bench.commands.size() % 4 == 0 ? null : ControlReply.STALL;
        LiveStream stream = bench.start("qcif");
        assertThat(bench.run(stream, 1.2)).isGreaterThan(30);
        assertThat(stream.faults()).isZero();
    }

    @Test
    void aFourthStallIsAnError() {
        bench.intercept = command -> ControlReply.STALL;
        assertThatThrownBy(bench::open).hasMessageContaining("refused");
        assertThat(bench.commands).hasSize(4);
    }

    @Test
    void aCameraThatRefusesToReadItsButtonStillStreams() throws IOException {
        bench.intercept = command -> command.startsWith("23") ? ControlReply.STALL : null;
        assertThat(bench.run(bench.start("qcif"), 1)).isGreaterThan(25);
    }

    @Test
    void recoversFromAWarmBoot() throws IOException {
        bench.control(new UsbRequest(UsbRequest.VENDOR_OUT, 0x0A, 0, 4), 0, new byte[0]);
        bench.open();
        assertThat(bench.commands.stream().map(command -> command.substring(0, 2)))
                .containsSequence("05", "03", "04", "03", "CE", "05", "03", "01");
    }

    @Test
    void refusesAFatalErrorOtherFirmwareAndShortReplies() {
        bench.control(new UsbRequest(UsbRequest.VENDOR_OUT, 0x0A, 3, 0x20), 0, new byte[0]);
        assertThatThrownBy(() -> bench.start("cif")).hasMessageContaining("fatal error (0x20)");
        bench.intercept = command -> command.startsWith("01") ? ControlReply.of(new byte[] {2, 0, 0, 0}) : null;
        assertThatThrownBy(bench::open).hasMessageContaining("firmware 2.00");
        bench.intercept = command -> ControlReply.of(new byte[1]);
        assertThatThrownBy(bench::open).hasMessageContaining("cut short");
    }

    @Test
    void aCameraThatResetsItselfIsStartedAgainWithTheUsersSettings() throws IOException {
        LiveStream stream = bench.start("qcif");
        stream.set("brightness", 70);
        Bench.pictures(stream, 2);
        bench.emulator.powerUp();
        bench.commands.clear();
        bench.run(stream, 3.5);
        assertThat(Bench.pictures(stream, 1).width()).isEqualTo(176);
        assertThat(bench.last("A3")).isEqualTo("A3 46 30 32 00");
        assertThat(stream.faults()).isPositive();
    }

    @Test
    void aCameraThatNeverSendsIsGivenUpOn() throws IOException {
        bench.harm = size -> 0;
        LiveStream stream = bench.start("48x48");
        assertThatThrownBy(() -> bench.run(stream, 10)).hasMessageContaining("sends no video");
    }

    @Test
    void unpluggingEndsTheStreamAndClosingIsQuiet() throws IOException {
        try (CpiaCamera camera = bench.open()) {
            LiveStream stream = Bench.start(camera, "qcif");
            bench.cable().unplug();
            assertThatThrownBy(stream::next).hasMessageContaining("unplugged");
        }
    }

    @Test
    void descriptorsWithoutVideoAreRefused() {
        byte[] bulkOnly = HexFormat.of().parseHex("0902190001010080c80904000001ff00ff0007058202400000");
        assertThatThrownBy(() -> VideoInterface.parse(bulkOnly)).hasMessageContaining("no video endpoint");
        assertThatThrownBy(() -> VideoInterface.parse(new byte[40])).hasMessageContaining("no video endpoint");
    }
}
