package dev.dualcam.ui.testing;

import dev.dualcam.common.CancelledException;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.usb.AttachedDevice;
import dev.dualcam.link.usb.UsbBus;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.service.finder.CameraFinder;
import dev.dualcam.ui.connection.CameraConnector;
import dev.dualcam.ui.connection.Cameras;
import dev.dualcam.ui.kit.ScreenContext;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A USB bus with one socket, into which a test plugs emulated cameras. */
public final class Desk implements UsbBus {
    private static final UsbId STV0680 = new UsbId(0x0553, 0x0202);

    private final Semaphore changes = new Semaphore(0);
    private List<AttachedDevice> devices = List.of();
    private int lastAddress;
    private Stv0680Emulator camera;
    private LinkException refusal;
    private int unplugAtRead = -1;
    private volatile boolean muted;

    /** A camera with pictures, then a clip of three frames. */
    public static Stv0680Emulator cameraWith(int pictures, boolean clip) {
        Stv0680Emulator camera = new Stv0680Emulator(Stv0680Spec.cif().withMegabits(16)).takePictures(pictures);
        return clip ? camera.takeClip(3) : camera;
    }

    /** A connector that follows this bus. Call it on the JavaFX thread. */
    public CameraConnector connector(ScreenContext context) {
        CameraConnector connector = new CameraConnector(context, new Cameras(() -> new CameraFinder(this, List::of)));
        connector.followUsb();
        return connector;
    }

    public synchronized void plugIn(Stv0680Emulator plugged) {
        camera = plugged;
        camera.cable().plugIn();
        devices = List.of(new AttachedDevice(1, ++lastAddress, STV0680));
        changes.release();
    }

    public synchronized void unplug() {
        camera.cable().unplug();
        devices = List.of();
        changes.release();
    }

    /** Pulls the cable when this many more bulk reads have been made. */
    public synchronized void unplugAfterReads(int reads) {
        unplugAtRead = reads;
    }

    /** A muted camera stays on the bus, but every request times out. */
    public void mute(boolean silent) {
        muted = silent;
    }

    /** Makes opening fail; null lets it work again. */
    public synchronized void refuse(LinkException reason) {
        refusal = reason;
    }

    @Override
    public synchronized List<AttachedDevice> devices() {
        return devices;
    }

    @Override
    public synchronized UsbLink open(AttachedDevice device) throws LinkException {
        if (refusal != null) {
            throw refusal;
        }
        UsbLink link = camera.usbLink();
        return (UsbLink) Proxy.newProxyInstance(
                UsbLink.class.getClassLoader(), new Class<?>[] {UsbLink.class}, (proxy, method, arguments) -> {
                    if (muted && method.getName().startsWith("control")) {
                        throw LinkException.timeout();
                    }
                    if (method.getName().startsWith("bulk")) {
                        countRead();
                    }
                    try {
                        return method.invoke(link, arguments);
                    } catch (InvocationTargetException thrown) {
                        throw thrown.getCause();
                    }
                });
    }

    private synchronized void countRead() {
        if (unplugAtRead-- == 0) {
            unplug();
        }
    }

    @Override
    public void awaitChange(Duration limit) throws IOException {
        try {
            boolean unused = changes.tryAcquire(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            throw new CancelledException();
        }
    }
}
