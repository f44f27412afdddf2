package dev.dualcam.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.ui.testing.ModelTest;
import org.junit.jupiter.api.Test;

class NoticesTest extends ModelTest {
    @Test
    void goodNewsPushesOutNeitherAWarningNorAnUndo() {
        Notices notices = context.notices();

        notices.warning("The disk is nearly full.");
        notices.undoable("Deleted one.", () -> {});
        notices.success("Saved one.");
        notices.success("Saved two.");
        assertThat(notices()).containsExactly("The disk is nearly full.", "Deleted one.", "Saved two.");

        notices.undoable("Deleted two.", () -> {});
        assertThat(notices()).containsExactly("The disk is nearly full.", "Deleted two.");
    }
}
