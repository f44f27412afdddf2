package dev.dualcam.testing;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.LiveMode;
import dev.dualcam.camera.stv0680.Stv0680Camera;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.link.Trace;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.media.Picture;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Connection;
import dev.dualcam.service.live.LiveFrame;
import dev.dualcam.service.live.LiveOffer;
import dev.dualcam.service.live.MirrorAndZoom;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;

/** Cameras and frames for tests of live video. */
public final class LiveCameras {
    public static final int START_VIDEO = 0x09;

    private LiveCameras() {}

    /** The real driver on the emulator's USB link. */
    public static CameraSession onUsb(Stv0680Emulator emulator) throws IOException {
        return sessionOf(Stv0680Camera.open(emulator.usbLink(), Trace.NONE), emulator);
    }

    public static CameraSession sessionOf(Camera camera, Object emulator) {
        return new CameraSession(CameraAddress.DEMO, new Connection(camera, emulator));
    }

    public static LiveMode mode(Camera camera, String id) throws IOException {
        return LiveOffer.of(camera).named(id).orElseThrow();
    }

    public static LiveFrame frame(Picture picture, long arrivalNanos) {
        return new LiveFrame(picture, picture, MirrorAndZoom.PLAIN, arrivalNanos);
    }

    /** The command that runs a class of the tests in a process of its own. */
    public static List<String> java(Class<?> mainClass, Object... arguments) {
        return Tools.words(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-cp",
                System.getProperty("java.class.path"),
                mainClass.getName(),
                List.of(arguments));
    }

    /** One bulk read, which gives its length. */
    public interface BulkRead {
        int run() throws Throwable;
    }

    /** Stands around each bulk read. */
    public interface BulkReads {
        int around(BulkRead read) throws Throwable;
    }

    public static UsbLink withBulkReads(UsbLink link, BulkReads reads) {
        InvocationHandler handler = (proxy, method, arguments) -> {
            try {
                return method.getName().equals("bulkIn")
                        ? (Object) reads.around(() -> (Integer) method.invoke(link, arguments))
                        : method.invoke(link, arguments);
            } catch (InvocationTargetException failed) {
                throw failed.getCause();
            }
        };
        return (UsbLink)
                Proxy.newProxyInstance(UsbLink.class.getClassLoader(), new Class<?>[] {UsbLink.class}, handler);
    }
}
