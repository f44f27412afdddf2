package dev.dualcam.link.windows;

import com.sun.jna.LastErrorException;
import com.sun.jna.platform.win32.Kernel32Util;
import com.sun.jna.platform.win32.WinError;
import dev.dualcam.common.Host;
import java.io.IOException;
import java.util.Locale;

/** One of Windows' error codes. Only the code passes from an elevated process to the one that started it. */
public final class WindowsException extends IOException {
    public static final int ERROR_NOT_SUPPORTED = WinError.ERROR_NOT_SUPPORTED;
    public static final int ERROR_DEVICE_NOT_CONNECTED = WinError.ERROR_DEVICE_NOT_CONNECTED;
    /** The user said no to Windows' prompt. */
    public static final int ERROR_CANCELLED = WinError.ERROR_CANCELLED;

    public static final int ERROR_REQUEST_REFUSED = WinError.ERROR_REQUEST_REFUSED;
    public static final int ERROR_SUCCESS_REBOOT_REQUIRED = WinError.ERROR_SUCCESS_REBOOT_REQUIRED;
    public static final int ERROR_NO_COMPAT_DRIVERS = 0xE0000228;

    private static final long serialVersionUID = 1L;

    private final int code;

    public WindowsException(int code) {
        super(String.format(Locale.ROOT, "Windows reports error 0x%08X%s", code, wordsFor(code)));
        this.code = code;
    }

    public int code() {
        return code;
    }

    private static String wordsFor(int code) {
        try {
            return Host.current() == Host.WINDOWS ? ": " + Kernel32Util.formatMessage(code) : ".";
        } catch (LastErrorException noWords) {
            return ".";
        }
    }
}
