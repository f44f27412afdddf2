package dev.dualcam.cli.sounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.common.Json;
import dev.dualcam.common.Progress;
import dev.dualcam.format.sound.BankFolder;
import dev.dualcam.format.sound.WavWriter;
import dev.dualcam.library.Item;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.library.memo.Memos;
import dev.dualcam.media.CameraSounds;
import dev.dualcam.media.SampleEncoding;
import dev.dualcam.media.Sound;
import dev.dualcam.media.SoundEvent;
import dev.dualcam.sound.StarterBank;
import dev.dualcam.testing.Cli;
import dev.dualcam.testing.MemoRolls;
import dev.dualcam.testing.Sox;
import dev.dualcam.testing.Tones;
import dev.dualcam.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SoundsCommandTest {
    @TempDir
    Path folder;

    private Path tone(String name, double seconds) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(file, WavWriter.sixteenBit(Tones.sine(1000, 0.25, seconds, 22_050)));
    }

    private static JsonNode json(Object... call) throws IOException {
        return Json.parseObject(
                Cli.run("sounds", List.of(call), "--json").assertSucceeded().out(), "the output");
    }

    private static void assertFails(int exitCode, String words, Object... call) {
        Tools.Result result = Cli.run("sounds", List.of(call));
        assertThat(result.err()).contains(words).doesNotContain("Exception");
        assertThat(result.exitCode()).isEqualTo(exitCode);
    }

    @Test
    void convertWritesAnEditedWavThatSoxReads() throws Exception {
        Path out = folder.resolve("out é.wav");

        json("convert", tone("in.mp3", 1), "--to", out, "--start", 0.2, "--end", 0.8, "--normalise", "--gain", -5);

        Sound sound = Sox.decode(out);
        assertThat(sound.samples()).hasSize(6615);
        assertThat(Tones.amplitudeAt(sound, 1000)).isCloseTo(0.501, within(0.005));
        assertThat(Tools.run("soxi", "-b", out).out()).isEqualToIgnoringWhitespace("8");
    }

    @Test
    void refusalsNameTheCauseAndLeaveFilesAlone() throws IOException {
        Path in = tone("in.wav", 1);
        byte[] original = Files.readAllBytes(in);
        Path out = folder.resolve("out");

        assertFails(1, "is the file being read", "convert", in, "--to", in);
        assertFails(1, "is no sound bank", "build", "starter", "--to", in);
        assertFails(1, "Cannot find", "convert", folder.resolve("none.wav"), "--to", out);
        assertFails(1, "is a folder", "convert", folder, "--to", out);
        assertFails(1, "leaves nothing", "convert", in, "--to", out, "--start", 2);
        assertFails(1, "Did you mean good-picture?", "build", "god-picture=" + in, "--to", out);
        assertFails(1, "is named for no event", "build", in, "--to", out);
        assertFails(1, "is not a Dualcam sound bank", "show", in);
        assertFails(1, "does not fit a 16 Mbit camera", "build", "1=" + longSound(), "--memory", 16, "--to", out);
        assertFails(2, "16 or 64", "build", "starter", "--memory", 32, "--to", out);
        assertFails(2, "Give one of events, convert");

        assertThat(in).hasBinaryContent(original);
        assertThat(out).doesNotExist();
    }

    @Test
    void aWavFileIsNotWrittenUnderTheNameOfAnotherKindOfSound() throws IOException {
        Path song = Files.writeString(folder.resolve("song.MP3"), "kept");

        assertFails(2, "End its name in .wav", "convert", tone("in.wav", 0.1), "--to", song);
        assertFails(2, "End its name in .wav", "record", "--seconds", 1, "--to", song);

        assertThat(song).hasContent("kept");
    }

    @Test
    void theFolderOfAResultIsMade() throws IOException {
        json("convert", tone("in.wav", 0.1), "--to", folder.resolve("a/b/out.wav"));
        json("build", "starter", "--to", folder.resolve("c/my.dcbank"));

        assertThat(folder.resolve("a/b/out.wav")).isNotEmptyFile();
        assertThat(folder.resolve("c/my.dcbank")).isNotEmptyFile();
    }

    private Path longSound() throws IOException {
        return Files.write(folder.resolve("long.wav"), WavWriter.cameraReady(new byte[2 << 20]));
    }

    @Test
    void aBankIsBuiltFromLayersAndEditedWithoutLoss() throws IOException {
        Path bank = folder.resolve("my.dcbank");
        tone("theme/Power On.wav", 0.4);
        tone("theme/holiday.wav", 0.1);
        Files.writeString(folder.resolve("theme/._power-on.wav"), "a Mac's resource fork");
        Files.writeString(folder.resolve("theme/power-off.txt"), "notes");

        Tools.Result built = Cli.run(
                        "sounds",
                        "build",
                        "starter",
                        folder.resolve("theme"),
                        "low-power=buzzer",
                        "shutter=" + tone("a=b.wav", 1),
                        "--end",
                        0.6,
                        "--to",
                        bank)
                .assertSucceeded();

        assertThat(built.err()).isEqualToIgnoringNewLines("Left out holiday.wav, which is named for no event.");
        assertThat(built.out())
                .containsPattern("power-on +0.40 s +Power On.wav")
                .containsPattern("low-power +\\(buzzer\\)")
                .containsPattern("good-picture +0.60 s +a=b.wav")
                .containsPattern("power-off +0.67 s")
                .contains("64 Mbit: costs 1 of 80 CIF");
        assertThat(json("edit", bank, 3, "--start", 0.2).at("/sounds/2/samples").asInt())
                .isEqualTo(4410);
        assertThat(json("edit", bank, "good-picture", "--reset")
                        .at("/sounds/2/samples")
                        .asInt())
                .isEqualTo(11_025);
    }

    @Test
    void twoFilesForOneEventAreRefused() throws IOException {
        tone("theme/03.wav", 0.1);
        tone("theme/shutter.wav", 0.1);

        assertFails(1, "are for the event good-picture", "show", folder.resolve("theme"));
    }

    @Test
    void anExportIsTwentyCameraReadyWavsThatMakeTheSameBankAgain() throws Exception {
        Path out = folder.resolve("new/wavs");

        assertThat(json("export", "starter", "--to", out).path("files")).hasSize(20);

        CameraSounds starter = StarterBank.create().forCamera();
        assertThat(Sox.unsignedSamples(out.resolve("03-good-picture.wav")))
                .isEqualTo(starter.samples().get(SoundEvent.GOOD_PICTURE));
        assertThat(BankFolder.read(out, Progress.NONE).bank().forCamera()).isEqualTo(starter);
    }

    @Test
    void sendingToTheDemoCameraGoesThroughTheGate() throws IOException {
        tone("theme/shutter.wav", 0.05);
        List<Object> send = List.of(
                "send",
                folder.resolve("theme"),
                "--camera",
                "demo:stv0681-vga",
                "--library",
                folder.resolve("library"));

        assertFails(1, "--lose 5", send);

        assertThat(json(send, "--lose", 5).path("readBackEqual").asBoolean()).isTrue();
    }

    @Test
    void aMemosChoicesAreSavedInItsRollAndItsRawBytesStay() throws Exception {
        Roll roll = MemoRolls.create(new Library(folder), 1);
        Path wav = roll.folder().resolve("0002-memo.wav");
        byte[] signed = MemoRolls.hum(SampleEncoding.SIGNED);

        assertThat(json("memo", roll.folder(), 2).path("readAs").asText()).isEqualTo("signed");
        assertThat(Sox.unsignedSamples(wav)).isEqualTo(MemoRolls.hum(SampleEncoding.UNSIGNED));

        json("memo", roll.folder(), 2, "--samples", "unsigned");
        assertThat(Sox.unsignedSamples(wav)).isEqualTo(signed);

        json("memo", roll.folder(), 2, "--samples", "automatic", "--remove-dc", "--attach");
        json("memo", roll.folder(), 2, "--normalise");
        assertThat(Tones.amplitudeAt(Sox.decode(wav), 441)).isCloseTo(0.891, within(0.01));
        Roll changed = Roll.open(roll.folder());
        assertThat(Memos.attachedTo(changed, changed.items().get(0)))
                .map(Item::number)
                .contains(2);
        assertThat(roll.folder().resolve("raw/0002.bin")).hasBinaryContent(signed);

        json("memo", roll.folder(), 2, "--no-normalise", "--no-remove-dc", "--no-attach");
        assertThat(Sox.unsignedSamples(wav)).isEqualTo(MemoRolls.hum(SampleEncoding.UNSIGNED));
        assertFails(1, "cannot be attached", "memo", roll.folder(), 3, "--attach");
        assertFails(1, ": 2, 3.", "memo", roll.folder(), 1);
    }

    @Test
    void aRawMemoBecomesAWav() throws Exception {
        Path raw = Files.write(folder.resolve("0007.bin"), MemoRolls.hum(SampleEncoding.SIGNED));

        json("memo", raw, "--to", folder.resolve("out.wav"));

        assertThat(Sox.unsignedSamples(folder.resolve("out.wav"))).isEqualTo(MemoRolls.hum(SampleEncoding.UNSIGNED));
        assertFails(
                1, "not a memo's raw bytes", "memo", folder.resolve("out.wav"), "--to", folder.resolve("again.wav"));
    }

    @Test
    void anAttachedMemoBecomesTheSoundtrackOfTheClip() throws Exception {
        Tools.require("ffmpeg", "ffmpeg");
        Roll roll = MemoRolls.create(new Library(folder), 13);
        Path clip = roll.folder().resolve("0001-clip.avi");
        Path track = folder.resolve("track.wav");

        json("memo", roll.folder(), 14, "--attach");
        Tools.run("ffmpeg", "-v", "error", "-i", clip, track).assertSucceeded();
        assertThat(Sox.unsignedSamples(track)).startsWith(MemoRolls.hum(SampleEncoding.UNSIGNED));

        json("memo", roll.folder(), 14, "--no-attach");
        assertThat(Tools.run("ffprobe", clip).err()).contains("Video:").doesNotContain("Audio:");
    }
}
