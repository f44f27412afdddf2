package dev.dualcam.link.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Host;
import dev.dualcam.common.TypedPaths;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.LinkException.Reason;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/** Lists and opens the computer's serial ports. Listing them sends no byte to any. */
public final class SerialPorts {
    private static final int BAUD = 115_200;
    private static final int POSIX_EACCES = 13;
    private static final Set<Integer> POSIX_IN_USE = Set.of(11, 16);
    private static final int WINDOWS_ACCESS_DENIED = 5;
    private static final int FILE_NOT_FOUND = 2;
    private static final Pattern WINDOWS_PORT = Pattern.compile("(?:[\\\\/]{2}\\.[\\\\/])?(\\w+):?");

    /** A port by the name that opens it, with its maker's description. */
    public record Port(String device, String description) {}

    private SerialPorts() {}

    public static List<Port> list() {
        try {
            return Arrays.stream(SerialPort.getCommPorts())
                    .map(port -> new Port(
                            Host.current() == Host.WINDOWS ? port.getSystemPortName() : port.getSystemPortPath(),
                            port.getDescriptivePortName()))
                    .toList();
        } catch (LinkageError noLibrary) {
            LoggerFactory.getLogger(SerialPorts.class).warn("Cannot list serial ports", noLibrary);
            return List.of();
        }
    }

    public static SerialLink open(String device) throws LinkException {
        return new JSerialCommLink(openPort(device));
    }

    /** Opens a port at 115200 8N1 with no flow control, and reads that never wait. */
    static SerialPort openPort(String device) throws LinkException {
        SerialPort port = find(device);
        port.setComPortParameters(BAUD, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
        port.setComPortTimeouts(SerialPort.TIMEOUT_NONBLOCKING, 0, 0);
        if (!port.openPort(0)) {
            throw refusal(device, port.getLastErrorCode());
        }
        OpenPorts.add(port);
        return port;
    }

    private static SerialPort find(String device) throws LinkException {
        try {
            if (Host.current() == Host.WINDOWS) {
                return SerialPort.getCommPort(windowsName(device));
            }
            // Given a missing path, jSerialComm tries its last part under /dev: a port that the user did not pick.
            Path path = TypedPaths.parse(device);
            boolean bareName = path.getParent() == null && !Files.exists(path);
            Path real = (bareName ? Path.of("/dev").resolve(path) : path).toRealPath();
            if (!Files.readAttributes(real, BasicFileAttributes.class).isOther()) {
                throw notAPort(device);
            }
            return SerialPort.getCommPort(real.toString());
        } catch (LinkException explained) {
            throw explained;
        } catch (BadInputException unusable) {
            throw new LinkException(Reason.NOT_FOUND, Failures.describe(unusable), unusable);
        } catch (AccessDeniedException denied) {
            throw refusal(device, POSIX_EACCES);
        } catch (IOException | SerialPortInvalidPortException missing) {
            throw refusal(device, FILE_NOT_FOUND);
        } catch (LinkageError noLibrary) {
            throw new LinkException(
                    Reason.NO_DRIVER,
                    "Dualcam's serial library cannot be loaded. Check that programs may run from the temporary folder.",
                    noLibrary);
        }
    }

    /** Given a path, jSerialComm would open its last part as a device. "COM3:" is how Windows' own tools write it. */
    private static String windowsName(String device) throws LinkException {
        Matcher name = WINDOWS_PORT.matcher(device);
        if (name.matches()) {
            return name.group(1).toUpperCase(Locale.ROOT);
        }
        throw new File(device).exists() ? notAPort(device) : refusal(device, FILE_NOT_FOUND);
    }

    private static LinkException refusal(String device, int error) {
        boolean windows = Host.current() == Host.WINDOWS;
        if (error == FILE_NOT_FOUND) {
            return new LinkException(
                    Reason.NOT_FOUND,
                    "There is no serial port " + device
                            + ". Plug the adapter in; \"dualcam cameras\" lists the ports.");
        }
        if (!windows && error == POSIX_EACCES) {
            return new LinkException(
                    Reason.NO_PERMISSION,
                    "No permission to open " + device
                            + ". Join the dialout group (sudo usermod -aG dialout $USER), then log in again.");
        }
        if (windows ? error == WINDOWS_ACCESS_DENIED : POSIX_IN_USE.contains(error)) {
            return new LinkException(
                    Reason.BUSY, "The port " + device + " is busy: another program is using it. Close that program.");
        }
        return notAPort(device);
    }

    private static LinkException notAPort(String device) {
        return new LinkException(
                Reason.NOT_FOUND, device + " does not work as a serial port. \"dualcam cameras\" lists the ports.");
    }
}
