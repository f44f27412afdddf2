package dev.dualcam.ui.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Geometry;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.library.Roll;
import dev.dualcam.service.export.SmallRolls;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportsTest extends LibraryModelTest {
    @Test
    void theResultFollowsTheChoices() throws IOException {
        save(2);
        context.editor(items(1).get(0).roll())
                .setDevelop(items(1).get(0).item(), DevelopSettings.DEFAULT.withGeometry(Geometry.UNCHANGED.turned(1)));
        refresh();
        ExportChoices choices = new ExportChoices(context);
        choices.measure(items(0, 1));
        settle();
        assertThat(choices.result().getValue()).isEqualTo("176 × 144 pixels\n144 × 176 pixels");

        choices.preset.set(ExportChoices.Preset.WIDE_1080);
        assertThat(choices.result().getValue())
                .isEqualTo("1080 × 884 pixels, from 176 × 144\n1080 × 1320 pixels, from 144 × 176");

        choices.preset.set(ExportChoices.Preset.CUSTOM);
        choices.pixels.set(" 1,760 px");
        assertThat(choices.result().getValue()).startsWith("1760 × 1440").contains("1440 × 1760");

        choices.format.set(ImageFormat.DNG);
        assertThat(choices.result().getValue()).startsWith("The raw data, at its own size.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "15", "8001", "-100", "10.5", "big", "99999999999"})
    void aSizeThatCannotBeUsedIsRefusedWithTheRange(String typed) {
        assertThat(ExportChoices.pixelsProblem(typed)).contains("Give a whole number from 16 to 8000.");
    }

    @Test
    void aClipGoesToTheSystemsProgramAndNotToThePictureEditor() throws IOException {
        Roll roll = SmallRolls.save(library, 0, true);
        refresh();
        context.settings().update(now -> now.with(now.window().withEditor(Optional.of(home.resolve("paint")))));

        new OpenWith(context).open(items(0).get(0));
        settle();

        assertThat(dialogs.opened())
                .containsExactly(roll.folder().resolve("0001-clip.avi").toUri());
    }

    @Test
    void theNoticeSaysWhatWasSkippedAndWhy() throws IOException {
        Roll roll = save(3);
        Files.delete(roll.folder().resolve("0001.jpg"));
        Files.delete(roll.folder().resolve("raw/0001.bin"));

        new Exports(context).export(model.chosenOrAll(), Files.createDirectory(home.resolve("out")));
        settle();

        assertThat(notices())
                .singleElement()
                .asString()
                .startsWith("Exported 2 pictures, and skipped 0001.jpg (")
                .contains("0001.bin is missing");
    }
}
