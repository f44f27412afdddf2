package dev.dualcam.service.finder;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.link.Trace;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CameraFinderTest {
    private final FakeBus bus = new FakeBus();

    private FakeBus plug(String id) throws IOException {
        return bus.plug(UsbId.parse(id), Wire.holding(List.of())::usbLink);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0553:0202", "041e:4007", "04c8:0722", "1183:0001"})
    void opensEachKnownId(String id) throws IOException {
        try (CameraSession session = plug(id).finder().open(CameraAddress.ANY_USB, Trace.NONE)) {
            assertThat(session.identity().chip()).isEqualTo("stv0680");
            assertThat(session.address()).hasToString("usb:1,2");
        }
    }

    @Test
    void touchesAnotherIdOnlyOnceTheUserHasAddedIt() throws IOException {
        plug("1234:abcd");
        assertThat(bus.finder().attached()).isEmpty();
        assertThatThrownBy(() -> bus.finder().open(CameraAddress.usb(1, 2), Trace.NONE))
                .hasMessageContaining("No camera is at usb:1,2");
        assertThat(bus.finder(UsbId.parse("0x1234:ABCD")).attached()).hasSize(1);
    }

    @Test
    void doesNotChooseBetweenTwoCameras() throws IOException {
        plug("0553:0202");
        CameraFinder finder = plug("0553:0202").finder();
        assertThatThrownBy(() -> finder.open(CameraAddress.ANY_USB, Trace.NONE))
                .hasMessageContaining("usb:1,2 or usb:1,3");
        try (CameraSession session = finder.open(CameraAddress.parse("usb:001,003"), Trace.NONE)) {
            assertThat(session.address()).hasToString("usb:1,3");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "usb:one", "serial", "serial:", "demo:nikon", "/dev/ttyS0"})
    void aMisspeltAddressListsTheRightOnes(String address) {
        assertThatThrownBy(() -> bus.finder().open(CameraAddress.parse(address), Trace.NONE))
                .isInstanceOf(UnknownAddressException.class)
                .hasMessageContaining("demo");
    }

    @Test
    void theWatcherTellsOfEachChangeOnce() throws IOException {
        List<Integer> counts = new CopyOnWriteArrayList<>();
        try (CameraWatcher unused =
                CameraWatcher.start(bus.finder(), cameras -> counts.add(cameras.size()), problem -> {})) {
            await().until(() -> counts.size() == 1);
            plug("0553:0202");
            await().until(() -> counts.size() == 2);
            bus.unplugAll();
            await().until(() -> counts.size() == 3);
        }
        assertThat(counts).containsExactly(0, 1, 0);
    }

    @Test
    void aWatcherThatMeetsABugTellsOfItAndKeepsWatching() throws IOException {
        List<Integer> counts = new CopyOnWriteArrayList<>();
        List<String> problems = new CopyOnWriteArrayList<>();
        Consumer<List<FoundCamera>> listener = cameras -> counts.add(1 / cameras.size());
        try (CameraWatcher unused =
                CameraWatcher.start(bus.finder(), listener, problem -> problem.ifPresent(problems::add))) {
            await().until(() -> !problems.isEmpty());
            plug("0553:0202");
            await().until(() -> !counts.isEmpty());
        }
        assertThat(problems).singleElement().asString().contains("bug");
    }
}
