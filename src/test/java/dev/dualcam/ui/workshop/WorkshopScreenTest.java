package dev.dualcam.ui.workshop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.link.Trace;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.family.CpiaFamily;
import dev.dualcam.ui.eeprom.EepromForm;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WindowTest;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;

class WorkshopScreenTest extends WindowTest {
    @Test
    void ofTheToolsThatDoNotSuitANewCameraOnlyThoseWithUnsavedWorkStay() throws IOException {
        show(context -> new WorkshopScreen(
                context,
                List.of(
                        new WorkshopTool("eeprom", Optional::isEmpty, EepromForm::new),
                        new WorkshopTool("registers", Optional::isEmpty, given -> Region::new))));
        TextField product = find("#product", TextField.class);
        Fx.run(() -> product.setText("Mine"));
        assertThat(shows("Registers")).isTrue();

        connect(new CameraSession(CameraAddress.demo("cpia"), new CpiaFamily().openDemo("cpia", Trace.NONE)));

        Fx.until(() -> !shows("Registers"));
        assertThat(shows("Mine")).isTrue();
    }
}
