package dev.dualcam.testing;

import dev.dualcam.common.Ticker;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.serial.SerialLink;
import dev.dualcam.link.usb.UsbLink;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.Comparator;
import java.util.PriorityQueue;

/** A clock that moves only when someone waits, so that a minute's patience is tested in a moment, alike each time. */
public final class VirtualTime implements Ticker {
    private static final Duration SERIAL_STEP = Duration.ofMillis(200);

    private record Event(long nanos, Runnable action) {}

    private final PriorityQueue<Event> events = new PriorityQueue<>(Comparator.comparingLong(Event::nanos));
    private volatile long nanos;

    @Override
    public long nanos() {
        return nanos;
    }

    public Duration elapsed() {
        return Duration.ofNanos(nanos);
    }

    @Override
    public synchronized void pause(Duration time) {
        long end = nanos + time.toNanos();
        while (!events.isEmpty() && events.peek().nanos() <= end) {
            Event due = events.remove();
            nanos = due.nanos();
            due.action().run();
        }
        nanos = end;
    }

    public synchronized void after(Duration time, Runnable action) {
        events.add(new Event(nanos + time.toNanos(), action));
    }

    /** Makes each time-out of a link that never sleeps take its time on this clock. */
    public UsbLink timing(UsbLink link) {
        return (UsbLink) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {UsbLink.class}, (proxy, method, arguments) -> {
                    try {
                        return method.invoke(link, arguments);
                    } catch (InvocationTargetException thrown) {
                        if (thrown.getCause() instanceof LinkException failure
                                && failure.reason() == LinkException.Reason.TIMEOUT
                                && arguments[arguments.length - 1] instanceof Duration timeout) {
                            pause(timeout);
                        }
                        throw thrown.getCause();
                    }
                });
    }

    /** Makes each read of a link that never sleeps wait on this clock. */
    public SerialLink timing(SerialLink link) {
        return new SerialLink() {
            @Override
            public void write(byte[] bytes) throws LinkException {
                link.write(bytes);
            }

            @Override
            public int read(byte[] into, int offset, int length, Duration timeout) throws LinkException {
                long startNanos = nanos;
                int count = link.read(into, offset, length, timeout);
                while (count == 0 && !hasPassed(timeout, startNanos)) {
                    pause(timeout.compareTo(SERIAL_STEP) < 0 ? timeout : SERIAL_STEP);
                    count = link.read(into, offset, length, timeout);
                }
                return count;
            }

            @Override
            public void close() {
                link.close();
            }
        };
    }
}
