package dev.dualcam.cli.sounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.serial.SerialServer;
import dev.dualcam.emulator.stv0680.MemoMarking;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.emulator.usb.UsbIpServer;
import dev.dualcam.format.sound.BankFile;
import dev.dualcam.library.Library;
import dev.dualcam.library.memo.MemoRenderer;
import dev.dualcam.library.memo.MemoSettings;
import dev.dualcam.link.serial.SerialPorts;
import dev.dualcam.media.SampleEncoding;
import dev.dualcam.media.Sound;
import dev.dualcam.media.SoundEvent;
import dev.dualcam.sound.Pcm16;
import dev.dualcam.sound.SoundBank;
import dev.dualcam.sound.StarterBank;
import dev.dualcam.testing.MemoRolls;
import dev.dualcam.testing.Rig;
import dev.dualcam.testing.Sox;
import dev.dualcam.testing.Tones;
import dev.dualcam.testing.Tools;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar with real libusb, a real serial port and real ALSA, against the emulator. */
class SoundsIT {
    @TempDir
    Path folder;

    private final Stv0680Emulator camera = new Stv0680Emulator(Stv0680Spec.cif().withMegabits(16));

    /** Runs Dualcam with ALSA's default device as described, and with no other device. */
    private Tools.Result withAlsa(String configuration, Object... arguments) throws Exception {
        assumeTrue(OS.LINUX.isCurrentOs(), "needs ALSA");
        Tools.requireThat(Files.exists(Path.of("/usr/share/alsa/alsa.conf")), "install the Debian package libasound2");
        Tools.requireThat(
                !Files.exists(Path.of("/dev/snd")) || !configuration.isEmpty(), "this computer has a sound card");
        ProcessBuilder builder = new ProcessBuilder(Tools.dualcam(arguments));
        builder.environment()
                .put(
                        "ALSA_CONFIG_PATH",
                        Files.writeString(folder.resolve("alsa.conf"), configuration)
                                .toString());
        return Tools.run(builder);
    }

    @Test
    void spokenMemosInEveryMarkingComeThroughLibusbSampleForSample() throws Exception {
        Tools.require("espeak-ng", "espeak-ng");
        Tools.require("sox", "sox");
        Path speech = folder.resolve("speech.wav");
        Tools.run("espeak-ng", "-w", speech, "The cat is on the roof").assertSucceeded();
        List<Path> originals = new ArrayList<>();
        for (MemoMarking marking : MemoMarking.values()) {
            boolean signed = originals.size() % 2 == 1;
            Path original = folder.resolve(marking + (signed ? ".s8" : ".u8"));
            Tools.run("sox", "-R", speech, "-r", 11_025, original, "norm", -1 - 8 * originals.size())
                    .assertSucceeded();
            camera.body().recordMemo(Files.readAllBytes(original), marking);
            originals.add(original);
        }
        Library library = new Library(folder.resolve("library"));

        try (UsbIpServer server = Rig.serve(camera.usb())) {
            Tools.run(Rig.withUsb(server.port(), Tools.dualcam("download", "--to", library.folder())))
                    .assertSucceeded();
        }

        Path roll = library.rollFolders().get(0);
        for (int number = 1; number <= originals.size(); number++) {
            Path original = originals.get(number - 1);
            assertThat(roll.resolve("raw/000" + number + ".bin")).hasSameBinaryContentAs(original);
            assertThat(Sox.decode(roll.resolve("000" + number + "-memo.wav")).samples())
                    .hasSizeGreaterThan(11_025)
                    .isEqualTo(Sox.decode(List.of("-r", "11025", "-c", "1"), original)
                            .samples());
        }
    }

    @Test
    void thePlayerSendsAlsaExactlyTheMemosSamples() throws Exception {
        byte[] memo = MemoRolls.hum(SampleEncoding.UNSIGNED);
        Path wav = Files.write(folder.resolve("memo.wav"), MemoRenderer.wav(memo, MemoSettings.DEFAULT));
        Path heard = folder.resolve("heard.raw");

        withAlsa(
                        "pcm.!default { type file; slave.pcm { type null } file \"" + heard + "\"; format raw }",
                        "sounds",
                        "play",
                        wav)
                .assertSucceeded();

        ByteBuffer expected = ByteBuffer.allocate(2 * memo.length).order(ByteOrder.LITTLE_ENDIAN);
        for (byte sample : memo) {
            expected.putShort((short) ((Byte.toUnsignedInt(sample) - 128) * 256));
        }
        assertThat(heard).hasBinaryContent(expected.array());
    }

    @Test
    void aRecordingComesFromAlsasInput() throws Exception {
        Sound tone = Tones.sine(880, 0.5, 3, 44_100);
        Path input = Files.write(folder.resolve("in.raw"), Pcm16.encode(tone.samples(), 0, tone.samples().length, 1));
        Path wav = folder.resolve("recorded.wav");

        withAlsa(
                        "pcm.!default { type file; slave.pcm { type null } file \"/dev/null\"; infile \"" + input
                                + "\"; format raw }",
                        "sounds",
                        "record",
                        "--seconds",
                        0.4,
                        "--to",
                        wav)
                .assertSucceeded();

        assertThat(Sox.decode(wav).samples()).hasSize(4410);
        assertThat(Tones.amplitudeAt(Sox.decode(wav), 880)).isCloseTo(0.5, within(0.01));
    }

    @Test
    void withNoSoundDeviceItSaysSo() throws Exception {
        Tools.Result played = withAlsa("", "sounds", "play", "starter", "shutter");

        assertThat(played.exitCode()).isOne();
        assertThat(played.err()).startsWith("This computer has no sound device").hasLineCount(1);
    }

    @Test
    void aBankGoesThroughLibusbAndComesBackOverASerialPortAndTheOtherWayRound() throws Exception {
        SoundBank starter = StarterBank.create();
        try (UsbIpServer usb = Rig.serve(camera.usb());
                Rig.SerialPair pair = Rig.serialPair(folder);
                SerialServer unused = SerialServer.start(
                        camera.serial(), SerialPorts.open(pair.camera().toString()), FaultInjector.none())) {
            Function<List<String>, ProcessBuilder> overUsb = call -> Rig.withUsb(usb.port(), call);
            Function<List<String>, ProcessBuilder> overSerial =
                    call -> new ProcessBuilder(Tools.words(call, "--camera", "serial:" + pair.host()));

            sendAndFetch(starter, SoundEvent.GOOD_PICTURE, overUsb, overSerial);
            sendAndFetch(starter, SoundEvent.POWER_ON, overSerial, overUsb);
        }
    }

    private void sendAndFetch(
            SoundBank starter,
            SoundEvent event,
            Function<List<String>, ProcessBuilder> sending,
            Function<List<String>, ProcessBuilder> fetching)
            throws Exception {
        SoundBank bank = SoundBank.EMPTY.with(event, starter.sound(event).orElseThrow());
        Path sent = folder.resolve("sent.dcbank");
        Path fetched = folder.resolve("fetched.dcbank");
        BankFile.write(bank, sent);

        Tools.run(sending.apply(Tools.dualcam("sounds", "send", sent, "--unconfirmed")))
                .assertSucceeded();
        Tools.run(fetching.apply(Tools.dualcam("sounds", "fetch", "--to", fetched)))
                .assertSucceeded();

        assertThat(camera.body().sounds()).isEqualTo(bank.forCamera());
        assertThat(BankFile.read(fetched).forCamera()).isEqualTo(bank.forCamera());
    }
}
