package dev.dualcam.service.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.common.CancelledException;
import dev.dualcam.common.FileNames;
import dev.dualcam.common.Progress;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Geometry;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.format.metadata.FileMetadata;
import dev.dualcam.library.Item;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.library.clip.ClipSettings;
import dev.dualcam.library.picture.OutputOptions;
import dev.dualcam.media.Picture;
import dev.dualcam.service.roll.RollEditor;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.service.settings.FileNamePattern;
import dev.dualcam.testing.Videos;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExporterTest {
    private static final ExportSize WIDE = new ExportSize(ExportSize.Measure.WIDTH, 360, false);

    private final RollEditors editors = new RollEditors();
    private Library library;
    private Roll roll;
    private Path out;

    /** Three pictures and a clip of three frames. */
    @BeforeEach
    void fill(@TempDir Path home) throws IOException {
        library = new Library(home.resolve("library"));
        out = Files.createDirectory(home.resolve("out"));
        roll = SmallRolls.save(library, 3, true);
    }

    @AfterEach
    void close() throws IOException {
        editors.close();
    }

    @Test
    void aBadItemIsSkippedWithItsReasonAndNothingIsOverwritten() throws IOException {
        Files.delete(roll.folder().resolve("0001.jpg"));
        Files.delete(roll.folder().resolve("raw/0001.bin"));
        Files.writeString(roll.folder().resolve("raw/0002.bin"), "short");
        Files.writeString(out.resolve("0003.jpg"), "mine");
        Files.createDirectory(out.resolve("0003 (2).jpg"));

        Exporter.Result result = export(ImageFormat.JPEG, ExportOptions.ClipFormat.VIDEO, ExportSize.AS_TAKEN);

        assertThat(result.exported())
                .extracting(source -> source.item().number())
                .containsExactly(3, 4);
        assertThat(result.skipped())
                .extracting(Exporter.Skipped::reason)
                .satisfiesExactly(
                        reason -> assertThat(reason).contains("0001.bin is missing"),
                        reason -> assertThat(reason).contains("0002.bin has 5 bytes"));
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder("0003.jpg", "0003 (2).jpg", "0003 (3).jpg", "0004-clip.avi");
        assertThat(out.resolve("0003.jpg")).hasContent("mine");
    }

    @Test
    void aPictureHasItsEditsItsCaptionAndTheSizeThatWasForetold() throws IOException {
        Item first = roll.items().get(0);
        DevelopSettings turned = DevelopSettings.DEFAULT.withGeometry(Geometry.UNCHANGED.turned(1));
        editor().setDevelop(first, turned);
        Roll edited = editor().setCaption(first, "Grandpa's boat").await();

        export(ImageFormat.PNG, ExportOptions.ClipFormat.VIDEO, ExportSize.AS_TAKEN);
        export(ImageFormat.JPEG, ExportOptions.ClipFormat.VIDEO, WIDE);

        assertThat(ImageDecoder.read(out.resolve("0001.png")).pixels())
                .isEqualTo(editor().developer().picture(roll, first, turned).pixels());
        assertThat(ExportSize.Pixels.of(ImageDecoder.read(out.resolve("0001.jpg"))))
                .isEqualTo(new ExportSize.Pixels(360, 440))
                .isEqualTo(WIDE.of(Exporter.sizeOf(
                        new Exporter.Source(edited, edited.items().get(0)))));
        assertThat(out.resolve("0001.jpg")).content(StandardCharsets.ISO_8859_1).contains("Grandpa's boat");
    }

    @Test
    void aRetouchIsNotEncodedAgainUnlessResizedAndNeverGoesOutAsRawData() throws IOException {
        byte[] painting = SmallRolls.paint(roll.folder().resolve("0002.jpg"));
        Roll captioned = editor().setCaption(roll.items().get(1), "Night").await();
        byte[] described = FileMetadata.describe(
                painting, captioned.description(captioned.items().get(1)));

        export(ImageFormat.DNG, ExportOptions.ClipFormat.VIDEO, ExportSize.AS_TAKEN);
        export(ImageFormat.JPEG, ExportOptions.ClipFormat.VIDEO, ExportSize.AS_TAKEN);
        export(ImageFormat.PNG, ExportOptions.ClipFormat.VIDEO, WIDE);

        assertThat(out.resolve("0001.dng")).exists();
        assertThat(out.resolve("0002.dng")).doesNotExist();
        assertThat(out.resolve("0002.jpg")).hasBinaryContent(described);
        assertThat(out.resolve("0002 (2).jpg")).hasBinaryContent(described);
        Picture resized = ImageDecoder.read(out.resolve("0002.png"));
        assertThat(resized.height()).isEqualTo(180);
        assertThat(resized.pixels()).containsOnly(Picture.OPAQUE);
    }

    @Test
    void theLimitOnAFilesSizeCountsItsCaption() throws IOException {
        editor().setCaption(roll.items().get(0), "x".repeat(2000));
        ExportOptions small = new ExportOptions(
                OutputOptions.DEFAULT.withTargetBytes(8000),
                ExportOptions.ClipFormat.VIDEO,
                ExportSize.AS_TAKEN,
                FileNamePattern.DEFAULT);

        new Exporter(each -> editor(), small).export(sources().subList(0, 1), out, Progress.NONE);

        assertThat(Files.size(out.resolve("0001.jpg"))).isLessThanOrEqualTo(8000);
        assertThat(out.resolve("0001.jpg")).content(StandardCharsets.ISO_8859_1).contains("x".repeat(2000));
    }

    @Test
    void theDevelopedFileStandsInForALostOriginal() throws IOException {
        Files.delete(roll.folder().resolve("raw/0001.bin"));
        Files.delete(roll.folder().resolve("raw/0005.bin"));

        Exporter.Result result = export(ImageFormat.JPEG, ExportOptions.ClipFormat.GIF, ExportSize.AS_TAKEN);

        assertThat(result.skipped()).isEmpty();
        assertThat(ImageDecoder.read(out.resolve("0001.jpg")).pixels())
                .isEqualTo(ImageDecoder.read(roll.folder().resolve("0001.jpg")).pixels());
        assertThat(out.resolve("0004-clip.gif")).isNotEmptyFile();
    }

    @Test
    void aClipBecomesAGifOrAnMp4WithItsTrimAndRate() throws Exception {
        editor().changeClip(roll.items().get(3), ClipSettings.DEFAULT, new ClipSettings(4, 1, 0));

        export(ImageFormat.JPEG, ExportOptions.ClipFormat.GIF, WIDE);
        export(ImageFormat.JPEG, ExportOptions.ClipFormat.MP4, WIDE);

        assertThat(Videos.probe(out.resolve("0004-clip.gif")))
                .extracting("codec", "width", "height", "frames", "seconds")
                .containsExactly("gif", 360, 295, 2, 0.5);
        assertThat(Videos.probe(out.resolve("0004-clip.mp4")))
                .extracting("codec", "width", "frames")
                .containsExactly("h264", 176, 2);
    }

    @Test
    void aRecordingIsCopiedUnlessItIsTrimmed() throws Exception {
        roll = SmallRolls.recording(library, editors);
        Item recording = roll.items().get(0);
        Path original = roll.files().file(recording.first());

        export(ImageFormat.JPEG, ExportOptions.ClipFormat.VIDEO, ExportSize.AS_TAKEN);
        editor().changeClip(recording, ClipSettings.DEFAULT, new ClipSettings(ClipSettings.NATURAL_RATE, 2, 3));
        export(ImageFormat.JPEG, ExportOptions.ClipFormat.VIDEO, ExportSize.AS_TAKEN);

        Path copy = out.resolve(original.getFileName());
        assertThat(copy).hasSameBinaryContentAs(original);
        assertThat(Videos.probe(FileNames.withSuffix(copy, " (2)")).frames()).isEqualTo(5);
    }

    @Test
    void aCancelKeepsTheFinishedFilesAndLeavesNoDraft() {
        Progress untilTheFirst = new Progress() {
            @Override
            public void update(double fraction) {}

            @Override
            public boolean isCancelled() {
                return Files.exists(out.resolve("0001.jpg"));
            }
        };

        assertThatThrownBy(() -> exporter(ImageFormat.JPEG, ExportOptions.ClipFormat.VIDEO, WIDE)
                        .export(sources(), out, untilTheFirst))
                .isInstanceOf(CancelledException.class);

        assertThat(out.toFile().list()).containsExactly("0001.jpg");
    }

    @Test
    void aFolderThatIsGoneIsOneFailureAndNotOneForEachItem() throws IOException {
        Files.delete(out);

        assertThatThrownBy(() -> export(ImageFormat.JPEG, ExportOptions.ClipFormat.VIDEO, WIDE))
                .hasMessageStartingWith("Cannot write to the folder " + out);
    }

    private RollEditor editor() {
        return editors.of(library, roll);
    }

    private Exporter.Result export(ImageFormat format, ExportOptions.ClipFormat clips, ExportSize size)
            throws IOException {
        return exporter(format, clips, size).export(sources(), out, Progress.NONE);
    }

    private Exporter exporter(ImageFormat format, ExportOptions.ClipFormat clips, ExportSize size) {
        return new Exporter(
                each -> editors.of(library, each),
                new ExportOptions(OutputOptions.DEFAULT.withFormat(format), clips, size, FileNamePattern.DEFAULT));
    }

    private List<Exporter.Source> sources() {
        return roll.items().stream()
                .map(item -> new Exporter.Source(roll, item))
                .toList();
    }
}
