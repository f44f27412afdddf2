package dev.dualcam.service.finder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.cpia.CpiaEmulator;
import dev.dualcam.emulator.cpia.CpiaModel;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.usb.EmulatedLibUsb;
import dev.dualcam.link.Trace;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cameras whose USB id is not in the tables. */
class OwnIdsTest {
    private static final UsbId STRAPPED = new UsbId(0x0553, 0x0023);
    private static final UsbId ADDED = new UsbId(0x1234, 0xABCD);

    private final FakeBus bus = new FakeBus();

    private static UsbLink cpia(UsbId id, List<Integer> packetSizes) throws IOException {
        CpiaModel model = new CpiaModel("own", id, 0x0100, 20, 1, packetSizes);
        return EmulatedLibUsb.link(new CpiaEmulator(model, Scenes.testCard()).usbDevice(), Waiting.NONE);
    }

    private static String chipOf(CameraFinder finder) throws IOException {
        try (CameraSession session = finder.open(CameraAddress.ANY_USB, Trace.NONE)) {
            return session.identity().chip();
        }
    }

    @Test
    void aStrappedCpiaIsFoundByItsDescriptors() throws IOException {
        bus.plugDescribed(cpia(STRAPPED, CpiaModel.EARLY.packetSizes()));

        assertThat(bus.finder().attached()).extracting(FoundCamera::name).containsExactly("CPiA webcam");
        assertThat(chipOf(bus.finder())).isEqualTo("cpia");
    }

    @Test
    void otherDevicesThatStreamAreLeftAlone() throws IOException {
        bus.plugDescribed(cpia(STRAPPED, List.of(0, 128, 384, 1023)));
        bus.plugDescribed(cpia(ADDED, CpiaModel.WEBCAM.packetSizes()));

        assertThat(bus.finder().attached()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anAddedIdMayBeACpia(boolean describedBySystem) throws IOException {
        UsbLink link = cpia(ADDED, CpiaModel.WEBCAM.packetSizes());
        CameraFinder finder = (describedBySystem ? bus.plugDescribed(link) : bus.plug(ADDED, () -> link)).finder(ADDED);

        assertThat(chipOf(finder)).isEqualTo("cpia");
    }

    @Test
    void anAddedIdThatIsNeitherChipIsSentNothing() {
        byte[] keyboard = HexFormat.of().parseHex("090219000101008032" + "090400000103010100" + "0705810308000A");
        List<String> calls = new ArrayList<>();
        UsbLink link = (UsbLink) java.lang.reflect.Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {UsbLink.class}, (proxy, method, arguments) -> {
                    calls.add(method.getName());
                    return method.getName().equals("configurationDescriptor") ? keyboard : null;
                });

        assertThatThrownBy(() -> chipOf(bus.plug(ADDED, () -> link).finder(ADDED)))
                .hasMessageContaining("neither an STV0681 nor a CPiA");
        assertThat(calls).containsExactly("configurationDescriptor", "close");
    }
}
