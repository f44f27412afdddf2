package dev.dualcam.ui.eeprom;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.format.eeprom.EepromField;
import dev.dualcam.format.eeprom.EepromFiles;
import dev.dualcam.format.eeprom.EepromImage;
import dev.dualcam.format.eeprom.EepromSettings;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.ui.kit.Banner;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EepromFormTest extends WindowTest {
    private EepromForm form;

    @BeforeEach
    void open() {
        form = show(EepromForm::new);
    }

    private void type(String field, String text) {
        TextField box = find("#" + field, TextField.class);
        Fx.run(() -> box.replaceText(0, box.getLength(), text));
    }

    @Test
    void whatIsTypedShowsAsBytesAndIsSavedForAProgrammer() throws IOException {
        click("#product");
        robot.push(KeyCode.END).push(KeyCode.DIGIT2);
        type("autoPowerDownMillis", "45000");
        ComboBox<?> flicker = find("#flicker", ComboBox.class);
        Fx.run(() -> flicker.getSelectionModel().selectLast());
        find("AF 14", Label.class);
        assertThat(Fx.get(form::unfinishedWork)).isPresent();

        dialogs.willChoose(home.resolve("a.hex"));
        click("Save Intel HEX…");

        Fx.until(() -> notices().contains("Saved a.hex."));
        assertThat(home.resolve("a.hex")).content().startsWith(":10000000FF5305020223B4AF140715020A");
        assertThat(EepromFiles.read(home.resolve("a.hex")).settings().get(EepromField.PRODUCT))
                .isEqualTo("USB Dual-mode Camera2");
        assertThat(Fx.get(form::unfinishedWork)).isEmpty();
    }

    @Test
    void aWrongValueIsNamedAndNoImageCanBeSaved() {
        type("manufacturer", "Société");
        type("interface", "x".repeat(38));

        Label problem =
                find("Manufacturer has \"é\" (U+00E9), which is not printable ASCII. Use plain letters.", Label.class);
        Node next = find("#product", Node.class);
        Fx.eventually(() -> assertThat(problem.getBoundsInParent().getMaxY()).isLessThan(next.getLayoutY()));
        find("Interface is too long: it has 38 characters, and there is room for 37. Shorten it.", Label.class);
        assertThat(find("Save binary…", Node.class).isDisabled()).isTrue();
    }

    @Test
    void anImageWithABadChecksumOpensWithAWarningAndIsMended() throws IOException {
        byte[] right = EepromImage.of(EepromSettings.DEFAULT.with(EepromField.SELF_TIMER_BEEPS, "3"))
                .bytes();
        byte[] bent = right.clone();
        bent[13] = 0;
        dialogs.willChoose(Files.write(home.resolve("bent.bin"), bent));

        click("Open…");

        Banner banner = find(".banner", Banner.class);
        assertThat(Fx.get(banner.text()::get)).startsWith("Bad checksum");
        dialogs.willChoose(home.resolve("mended.bin"));
        click("Save binary…");
        Fx.until(() -> !banner.isVisible());
        assertThat(home.resolve("mended.bin")).hasBinaryContent(right);
    }

    @Test
    void offersToLookForANewId() {
        assertThat(shows("Look for this id too")).isFalse();
        type("vendorId", "0x1A2B");

        click("Look for this id too");

        Fx.eventually(() ->
                assertThat(context.settings().get().camera().extraUsbIds()).containsExactly(new UsbId(0x1A2B, 0x0202)));
        assertThat(shows("Look for this id too")).isFalse();
    }
}
