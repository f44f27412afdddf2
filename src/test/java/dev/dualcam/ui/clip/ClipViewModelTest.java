package dev.dualcam.ui.clip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.common.PatientFiles;
import dev.dualcam.library.Roll;
import dev.dualcam.library.clip.ClipSettings;
import dev.dualcam.service.clip.OpenClip;
import dev.dualcam.testing.FakeSpeaker;
import dev.dualcam.testing.MemoRolls;
import dev.dualcam.ui.testing.ModelTest;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ClipViewModelTest extends ModelTest {
    private Roll roll;
    private ClipViewModel model;

    @BeforeEach
    void open() throws IOException {
        roll = MemoRolls.create(context.library(), 6);
        model = viewModel();
    }

    @AfterEach
    void close() {
        model.close();
    }

    @Test
    void aDragShowsTheFrameUnderTheHandleAndIsSavedOnceItRests() throws IOException {
        model.dragTrim(2, 5);
        assertThat(model.position.get()).isEqualTo(2);
        model.dragTrim(2, 3);
        assertThat(model.position.get()).isEqualTo(3);
        settle();
        assertThat(onDisk()).isEqualTo(ClipSettings.DEFAULT);

        scheduler.advance(Duration.ofSeconds(1));
        settle();

        assertThat(onDisk()).isEqualTo(new ClipSettings(ClipSettings.NATURAL_RATE, 2, 2));
    }

    @Test
    void aTrimThatCannotBeSavedIsReportedShownAgainAndSavedLater() throws IOException {
        try (Closeable unused = PatientFiles.simulateHolds(roll.folder(), path -> true)) {
            model.dragTrim(1, 5);
            model.close();
            settle();
            assertThat(notices()).singleElement().asString().contains("roll.json");
            assertThat(onDisk()).isEqualTo(ClipSettings.DEFAULT);

            model = viewModel();
            assertThat(model.firstFrame()).isEqualTo(1);
        }

        context.close();

        assertThat(onDisk().trimStart()).isEqualTo(1);
    }

    private ClipViewModel viewModel() {
        ClipViewModel opened = new ClipViewModel(context, roll, roll.items().get(0), FakeSpeaker.instant());
        settle();
        return opened;
    }

    private ClipSettings onDisk() throws IOException {
        return OpenClip.settings(Roll.open(roll.folder()).items().get(0));
    }
}
