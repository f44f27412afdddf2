package dev.dualcam.ui.settings;

import dev.dualcam.common.Version;
import dev.dualcam.service.settings.LogFile;
import dev.dualcam.ui.kit.AppIcon;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.WindowContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The version, what has and has not been tested, and the licences of all that Dualcam is built on. */
final class AboutBox {
    private static final Texts TEXTS = Texts.of(AboutBox.class);

    private AboutBox() {}

    static void show(WindowContext context) {
        VBox words = new VBox(
                Labels.paragraph(TEXTS.get("about.version", Version.current())), Labels.hint(TEXTS.get("about.what")));
        TextArea licences = new TextArea(reflowed(licences()));
        licences.setEditable(false);
        licences.setWrapText(true);
        licences.setPrefRowCount(12);
        licences.setAccessibleText(TEXTS.get("about.licences"));
        Path log = LogFile.newest(context.settings().folders());
        Button showLog = Buttons.plain(
                TEXTS.get("about.log"),
                Feather.FILE_TEXT,
                () -> context.dialogs().showInFolder(log));
        context.dialogs()
                .show(
                        TEXTS.get("about"),
                        Nodes.column(
                                Nodes.row(AppIcon.view(64), Nodes.growing(words)),
                                Labels.section(TEXTS.get("about.licences")),
                                licences,
                                showLog));
    }

    /** The texts are wrapped for 80 columns, and the box is narrower. */
    private static String reflowed(String text) {
        return text.strip()
                .replaceAll("={30,}", "=".repeat(30))
                .replaceAll("\n(?<=.{60}\n) *+(?!\n|Copyright|Licence:)", " ");
    }

    /** They are gathered as the jar is packaged, so a run from compiled classes has none. */
    private static String licences() {
        try (InputStream in = AboutBox.class.getResourceAsStream("/META-INF/THIRD-PARTY.txt")) {
            return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException damagedJar) {
            throw new UncheckedIOException(damagedJar);
        }
    }
}
