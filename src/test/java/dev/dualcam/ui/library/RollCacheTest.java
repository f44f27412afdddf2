package dev.dualcam.ui.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.ui.testing.Desk;
import dev.dualcam.ui.testing.Rolls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RollCacheTest {
    private static final FileTime LONG_AGO = FileTime.from(Instant.parse("2020-01-01T00:00:00Z"));

    private final RollCache cache = new RollCache();
    private Library library;
    private Roll roll;
    private Path manifest;

    @BeforeEach
    void fill(@TempDir Path folder) throws IOException {
        library = new Library(folder);
        roll = Rolls.save(library, Desk.cameraWith(1, false));
        manifest = roll.folder().resolve(Roll.MANIFEST);
    }

    @Test
    void readsAgainOnlyWhatHasChanged() throws IOException {
        Files.setLastModifiedTime(manifest, LONG_AGO);
        Roll first = only();
        assertThat(only()).isSameAs(first);

        redate();

        assertThat(only().date()).hasYear(2001);
    }

    @Test
    void doesNotTrustTheTimeOfAFileThatIsStillYoung() throws IOException {
        FileTime young = FileTime.from(Instant.now().plusSeconds(3600));
        Files.setLastModifiedTime(manifest, young);
        only();

        redate();
        Files.setLastModifiedTime(manifest, young);

        assertThat(only().date()).hasYear(2001);
    }

    private void redate() throws IOException {
        new RollEditors().of(library, roll).setDate(roll.date().withYear(2001)).await();
    }

    private Roll only() throws IOException {
        return cache.scan(library).rolls().get(0);
    }
}
