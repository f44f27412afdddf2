package dev.dualcam.link.usb;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.link.usb.AlternateSetting.Endpoint;
import dev.dualcam.link.usb.AlternateSetting.TransferType;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class AlternateSettingTest {
    private static final byte[] CONFIGURATION = HexFormat.ofDelimiter(" ")
            .parseHex("09 02 29 00 01 01 00 80 C8"
                    + " 09 04 01 00 00 FF 00 FF 00"
                    + " 09 04 01 01 02 FF 00 FF 00 07 05 81 05 C0 03 01 07 05 02 02 40 00 00");

    @Test
    void readsEachSettingWithItsEndpoints() {
        assertThat(AlternateSetting.allIn(CONFIGURATION))
                .containsExactly(
                        new AlternateSetting(1, 0, List.of()),
                        new AlternateSetting(
                                1,
                                1,
                                List.of(
                                        new Endpoint(0x81, TransferType.ISOCHRONOUS, 960),
                                        new Endpoint(0x02, TransferType.BULK, 64))));
    }

    @Test
    void aCutDescriptorGivesWhatCameWhole() {
        for (int length = 0; length < CONFIGURATION.length; length++) {
            assertThat(AlternateSetting.allIn(Arrays.copyOf(CONFIGURATION, length)))
                    .noneMatch(setting -> setting.has(TransferType.BULK));
        }
    }
}
