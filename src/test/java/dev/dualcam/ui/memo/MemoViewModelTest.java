package dev.dualcam.ui.memo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.common.PatientFiles;
import dev.dualcam.common.Progress;
import dev.dualcam.format.sound.WavWriter;
import dev.dualcam.library.Roll;
import dev.dualcam.library.memo.MemoSettings;
import dev.dualcam.library.memo.MemoTrim;
import dev.dualcam.library.memo.Memos;
import dev.dualcam.library.picture.OutputOptions;
import dev.dualcam.media.SampleEncoding;
import dev.dualcam.service.export.ExportOptions;
import dev.dualcam.service.export.ExportSize;
import dev.dualcam.service.export.Exporter;
import dev.dualcam.service.settings.FileNamePattern;
import dev.dualcam.testing.FakeSpeaker;
import dev.dualcam.testing.MemoRolls;
import dev.dualcam.testing.Sox;
import dev.dualcam.testing.Tones;
import dev.dualcam.testing.Tools;
import dev.dualcam.ui.testing.ModelTest;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MemoViewModelTest extends ModelTest {
    private static final byte[] HUM = MemoRolls.hum(SampleEncoding.UNSIGNED);

    private Roll roll;

    @Test
    void theTrimReachesTheWavFileAndAnExportAndLeavesTheOriginal() throws Exception {
        MemoViewModel model = open(1);

        model.trim(0.2, 0.6);
        settle();

        assertThat(model.playback().lengthSeconds().get()).isEqualTo(0.4);
        assertThat(Sox.unsignedSamples(developed(2))).isEqualTo(Arrays.copyOfRange(HUM, 2205, 6615));
        assertThat(Sox.unsignedSamples(exported(2))).isEqualTo(Arrays.copyOfRange(HUM, 2205, 6615));
        assertThat(roll.files().bytes(roll.item(2).orElseThrow().first()))
                .isEqualTo(MemoRolls.hum(SampleEncoding.SIGNED));
    }

    @Test
    void theTrimReachesTheSoundtrackOfTheClip() throws Exception {
        MemoViewModel model = open(2);
        model.change(settings -> settings.withAttached(true));
        settle();
        assertThat(Sox.unsignedSamples(soundOf(developed(1)))).startsWith(Arrays.copyOf(HUM, 100));

        model.trim(0.001, MemoTrim.TO_THE_END);
        settle();

        assertThat(Sox.unsignedSamples(soundOf(developed(1)))).startsWith(Arrays.copyOfRange(HUM, 11, 111));
    }

    @Test
    void aRetouchIsHeardUntilItIsSetAside() throws IOException {
        open(1).trim(0.2, 0.6);
        settle();
        Files.write(developed(2), WavWriter.sixteenBit(Tones.sine(440, 0.5, 3, 44_100)));

        MemoViewModel retouched = model();
        settle();
        assertThat(retouched.substituted().getValue()).isTrue();
        assertThat(retouched.playback().lengthSeconds().get()).isEqualTo(3);

        context.tasks().watch(context.editor(roll).showRetouch(roll.items().get(1), false), saved -> {});
        settle();
        roll = Roll.open(roll.folder());
        MemoViewModel own = model();
        settle();
        assertThat(own.substituted().getValue()).isFalse();
        assertThat(own.playback().lengthSeconds().get()).isEqualTo(0.4);
    }

    @Test
    void anOverruledEncodingReachesTheWavFile() throws Exception {
        open(1).change(settings -> settings.withEncoding(Optional.of(SampleEncoding.UNSIGNED)));
        settle();

        assertThat(Sox.unsignedSamples(developed(2))).isEqualTo(MemoRolls.hum(SampleEncoding.SIGNED));
    }

    @Test
    void aChangeThatCannotBeSavedIsReportedKeptAndSavedLater() throws IOException {
        MemoViewModel model = open(1);
        try (Closeable unused = PatientFiles.simulateHolds(roll.folder(), path -> true)) {
            model.trim(0.2, 0.6);
            settle();
            assertThat(notices()).hasSize(1);
            assertThat(saved()).isEqualTo(MemoSettings.DEFAULT);
            assertThat(model().kept()).as("opened again").isEqualTo(new MemoTrim(0.2, 0.6));
        }

        context.flush();

        assertThat(saved().trim()).isEqualTo(new MemoTrim(0.2, 0.6));
    }

    private MemoViewModel open(int frames) throws IOException {
        roll = MemoRolls.create(context.library(), frames);
        MemoViewModel model = model();
        settle();
        return model;
    }

    private MemoViewModel model() {
        return new MemoViewModel(context, roll, roll.items().get(1), FakeSpeaker.instant());
    }

    private MemoSettings saved() throws IOException {
        return Memos.settings(Roll.open(roll.folder()).items().get(1));
    }

    private Path developed(int number) throws IOException {
        Roll now = Roll.open(roll.folder());
        return now.files().developedFile(now.item(number).orElseThrow()).orElseThrow();
    }

    private Path exported(int number) throws IOException {
        Roll now = Roll.open(roll.folder());
        Path folder = Files.createDirectory(home.resolve("export"));
        ExportOptions options = new ExportOptions(
                OutputOptions.DEFAULT, ExportOptions.ClipFormat.VIDEO, ExportSize.AS_TAKEN, FileNamePattern.DEFAULT);
        new Exporter(context::editor, options)
                .export(List.of(new Exporter.Source(now, now.item(number).orElseThrow())), folder, Progress.NONE);
        try (Stream<Path> files = Files.list(folder)) {
            return files.findFirst().orElseThrow();
        }
    }

    private Path soundOf(Path video) throws Exception {
        Tools.require("ffmpeg", "ffmpeg");
        Path wav = Files.createTempFile(home, "soundtrack", ".wav");
        Tools.Result result =
                Tools.run(new ProcessBuilder("ffmpeg", "-y", "-i", video.toString(), "-c:a", "pcm_u8", wav.toString()));
        assertThat(result.exitCode()).as(result.err()).isZero();
        return wav;
    }
}
