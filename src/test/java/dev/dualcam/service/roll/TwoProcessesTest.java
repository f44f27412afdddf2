package dev.dualcam.service.roll;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.fail;

import dev.dualcam.develop.Adjustment;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.library.Item;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.service.Job;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** A second, real process edits the same picture, and is killed in the middle of its work. */
class TwoProcessesTest extends RollTest {
    private static final int EDITS = 12;

    /** Raises picture 1's tint, and prints each value once it is acknowledged. */
    public static void main(String[] args) throws IOException {
        Roll roll = Roll.open(Path.of(args[0]));
        Library library = Library.around(roll.folder());
        RollEditors editors = new RollEditors();
        editors.waitForOthers(library, () -> {});
        for (int tint = 1; tint <= 100; tint++) {
            editors.of(library, roll)
                    .changeDevelop(item(roll, 1), warmth(0), warmth(0).with(Adjustment.TINT, tint))
                    .await();
            System.out.println(tint);
        }
    }

    private static Process start(Class<?> program, Path argument) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        program.getName(),
                        argument.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    @Test
    void neitherLosesTheOthersField() throws Exception {
        Roll roll = save(MIXED.subList(0, 2));
        editors.waitForOthers(library, () -> {});
        Process other = start(TwoProcessesTest.class, roll.folder());
        int acknowledged = 0;
        try (BufferedReader said = other.inputReader()) {
            for (int warmth = 1; warmth <= EDITS; warmth++) {
                acknowledged = Integer.parseInt(said.readLine());
                editor(roll)
                        .changeDevelop(item(roll, 1), warmth(0), warmth(warmth))
                        .await();
            }
        } finally {
            other.destroyForcibly().waitFor();
        }
        Restart.catchUp(folder);

        DevelopSettings settings = RollDeveloper.settings(item(reread(roll), 1));
        assertThat(settings.get(Adjustment.WARMTH)).isEqualTo(EDITS);
        assertThat(settings.get(Adjustment.TINT)).isGreaterThanOrEqualTo(acknowledged);
        Restart.assertInOrder(folder);
        Restart.assertSameWhenMadeAgain(folder);
    }

    @Test
    void aDeleteAndARenameWaitForAnotherProcessAsACaptionDoes() throws Exception {
        Roll roll = save(MIXED);
        RollEditors window = new RollEditors();
        CountDownLatch told = new CountDownLatch(1);
        window.waitForOthers(library, told::countDown);
        Job<Roll> last;

        try (FileChannel theirs = FileChannel.open(folder.resolve(".dualcam.lock"), StandardOpenOption.WRITE);
                FileLock unused = theirs.lock()) {
            window.of(library, roll).setCaption(item(roll, 1), "Kept");
            window.of(library, roll).delete(List.of(item(roll, 2)));
            last = window.of(library, roll).rename("Trip");
            assertThat(told.await(1, TimeUnit.MINUTES)).isTrue();
            assertThat(reread(roll).manifest()).isEqualTo(roll.manifest());
        }
        Roll after = reread(last.await());
        window.close();

        assertThat(after.name()).isEqualTo("Trip");
        assertThat(item(after, 1).caption()).isEqualTo("Kept");
        assertThat(after.deletedItems()).extracting(Item::number).containsExactly(2);
    }

    @Test
    void upkeepLeavesARollToTheProcessThatHasItAndTellsTheUserNothing() throws IOException {
        Roll roll = save(MIXED.subList(0, 1));
        retype(roll, "\"look\": \"none\"", "\"look\": \"mono\"");
        editors.waitForOthers(library, () -> fail("The user has changed nothing."));
        editors.index(library).lookAtAll();

        try (LibraryWatcher watcher = new LibraryWatcher(editors, library, failure -> {})) {
            try (FileChannel theirs = FileChannel.open(folder.resolve(".dualcam.lock"), StandardOpenOption.WRITE);
                    FileLock unused = theirs.lock()) {
                assertThat(watcher.catchUp()).isEmpty();
            }
            disk.refuse(file -> true);
            assertThat(watcher.catchUp()).hasSize(1);
            assertThatCode(editors::flush).doesNotThrowAnyException();
            disk.heal();
            letTimePass();
        }

        Restart.assertInOrder(folder);
    }
}
