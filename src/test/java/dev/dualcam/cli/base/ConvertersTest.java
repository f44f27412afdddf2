package dev.dualcam.cli.base;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.testing.Cli;
import dev.dualcam.testing.Tools;
import java.io.IOException;
import java.nio.file.Path;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0,5|0.5", "1,5 s|1.5", "250ms|0.25", "2 min|120", "1h|3600", "1:30|90", "01:00:01,500|3601.5"})
    void readsATime(String typed, double seconds) throws IOException {
        assertThat(new Converters.Seconds().read(typed)).isEqualTo(seconds);
    }

    @Test
    void readsGainsAndRatesWithTheirUnits() throws IOException {
        assertThat(new Converters.Decibels().read("-3,5 dB")).isEqualTo(-3.5);
        assertThat(new Converters.FrameRate().read("7,5fps")).isEqualTo(7.5);
        assertThat(new Converters.FrameRate().read("30000/1001")).isEqualTo(30000.0 / 1001);
    }

    @Test
    void aDecimalCommaTrimsASoundToThatLength(@TempDir Path folder) throws IOException, UnsupportedAudioFileException {
        Cli.run("sounds", "export", "starter", "--to", folder).assertSucceeded();
        Path trimmed = folder.resolve("trimmed.wav");
        Cli.run(
                        "sounds",
                        "convert",
                        folder.resolve("03-good-picture.wav"),
                        "--end",
                        "0,05",
                        "--gain",
                        "-3,5",
                        "--to",
                        trimmed)
                .assertSucceeded();
        AudioFileFormat wav = AudioSystem.getAudioFileFormat(trimmed.toFile());
        assertThat(wav.getFrameLength())
                .isEqualTo(Math.round(0.05 * wav.getFormat().getFrameRate()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sounds convert a --to b --end soon|\"soon\" is not a number",
                "sounds convert a --to b --gain 3s|\"3s\" is not a number",
                "record --to a --seconds 1,500|could mean 1.5 or 1500",
                "erase --lose 2,5|\"2,5\" is not a whole number",
                "serve --port 99999999999|too far from zero"
            })
    void aBadNumberIsAWrongCallInPlainWords(String call, String words) {
        Tools.Result result = Cli.run((Object[]) call.split(" "));
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains(words).doesNotContain("double", "Exception", "an int");
    }
}
