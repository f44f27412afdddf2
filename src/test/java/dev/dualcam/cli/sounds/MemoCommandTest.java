package dev.dualcam.cli.sounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.common.Progress;
import dev.dualcam.format.sound.SoundReader;
import dev.dualcam.library.Library;
import dev.dualcam.testing.Cli;
import dev.dualcam.testing.MemoRolls;
import dev.dualcam.testing.Tools;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemoCommandTest {
    @Test
    void aTrimIsSavedAndOutlivesOtherChoices(@TempDir Path folder) throws IOException {
        Path roll = MemoRolls.create(new Library(folder), 1).folder();

        Cli.run("sounds", "memo", roll, 2, "--start", "0.2", "--end", "0.6").assertSucceeded();
        Cli.run("sounds", "memo", roll, 2, "--normalise").assertSucceeded();
        Tools.Result empty = Cli.run("sounds", "memo", roll, 2, "--start", "0.7");

        assertThat(empty.exitCode()).isEqualTo(1);
        assertThat(empty.err()).contains("would keep nothing");
        assertThat(SoundReader.read(roll.resolve("0002-memo.wav"), Progress.NONE)
                        .samples())
                .hasSize(4410);
    }
}
