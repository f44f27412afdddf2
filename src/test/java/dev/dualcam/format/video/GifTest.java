package dev.dualcam.format.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.common.Progress;
import dev.dualcam.develop.Thumbnails;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.format.image.ImageFiles;
import dev.dualcam.media.Entry;
import dev.dualcam.media.Picture;
import dev.dualcam.testing.Tools;
import dev.dualcam.testing.Videos;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GifTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"12, 12, 12, 1.0", "0.5, 2, 2, 4.0", "60, 12, 8, 0.2", "60, 1, 1, 0.02"})
    void keepsTheClipsLengthWithNoFrameTooShortForABrowser(double rate, int given, int frames, double seconds)
            throws Exception {
        Path file = write(
                IntStream.range(0, given).mapToObj(i -> Videos.frame(45, 31, i)).toList(), rate);

        Videos.Probe probe = Videos.probe(file);
        assertThat(probe).extracting("codec", "width", "height", "frames").containsExactly("gif", 45, 31, frames);
        assertThat(probe.seconds()).isCloseTo(seconds, within(0.011));
    }

    @Test
    void loopsForEverInAPlayerThatHonoursTheFile() throws Exception {
        Path file = write(List.of(Videos.frame(32, 32, 0), Videos.frame(32, 32, 1)), 10);
        Path played = folder.resolve("played.gray");

        Tools.require("ffmpeg", "ffmpeg");
        Tools.run(
                        "ffmpeg",
                        "-ignore_loop",
                        0,
                        "-i",
                        file,
                        "-frames:v",
                        50,
                        "-f",
                        "rawvideo",
                        "-pix_fmt",
                        "gray",
                        played)
                .assertSucceeded();

        assertThat(played).hasSize(50 * 32 * 32);
    }

    @Test
    void eachNewSceneIsTruerThanWithFfmpegsOwnPaletteForIt() throws Exception {
        Entry entry =
                new Stv0680Emulator(Stv0680Spec.cif()).takePictures(1).entries().get(0);
        Picture photograph = Thumbnails.of(entry.toFrame(false), 352);
        int[] negative = Arrays.stream(photograph.pixels())
                .map(pixel -> ~pixel | Picture.OPAQUE)
                .toArray();
        List<Picture> scenes = List.of(photograph, new Picture(352, 288, negative));
        List<Picture> ours = Videos.decode(write(scenes, 5), 352, 288);

        for (int i = 0; i < scenes.size(); i++) {
            Path png = Files.write(folder.resolve(i + ".png"), ImageFiles.png(scenes.get(i)));
            Path gif = folder.resolve(i + ".gif");
            Tools.run("ffmpeg", "-i", png, "-vf", "split[a][b];[a]palettegen[p];[b][p]paletteuse", gif)
                    .assertSucceeded();
            double theirs = Videos.difference(
                    scenes.get(i), Videos.decode(gif, 352, 288).get(0));
            assertThat(Videos.difference(scenes.get(i), ours.get(i))).isLessThan(theirs);
        }
    }

    @Test
    void flatColoursAreExact() throws Exception {
        Picture flags = new Picture(2, 2, new int[] {0xFF000000, 0xFFFFFFFF, 0xFFC81E3C, 0xFF0A64FA});

        List<Picture> decoded = Videos.decode(write(List.of(Picture.black(2, 2), flags), 5), 2, 2);

        assertThat(decoded.get(0).pixels()).containsOnly(Picture.OPAQUE);
        assertThat(decoded.get(1).pixels()).isEqualTo(flags.pixels());
    }

    @Test
    void aClipPastTheLimitIsRefusedAtItsFirstFrame() {
        assertThatThrownBy(() -> write(Collections.nCopies(401, Picture.black(1000, 1000)), 10))
                .hasMessageContaining("can have 400 frames, and this clip has 401");
    }

    private Path write(List<Picture> frames, double rate) throws IOException {
        Path file = folder.resolve("clip.gif");
        try (OutputStream out = Files.newOutputStream(file)) {
            Gif.write(Footage.of(frames, frame -> frame), rate, out, Progress.NONE);
        }
        return file;
    }
}
