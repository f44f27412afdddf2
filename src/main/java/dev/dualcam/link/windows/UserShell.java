package dev.dualcam.link.windows;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import com.sun.jna.WString;
import com.sun.jna.platform.win32.Advapi32Util;
import com.sun.jna.platform.win32.User32;
import com.sun.jna.platform.win32.Win32Exception;
import com.sun.jna.platform.win32.WinDef.HWND;
import com.sun.jna.platform.win32.WinReg;
import com.sun.jna.platform.win32.WinUser;
import dev.dualcam.common.Threads;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The user's desktop on Windows: its notifications, and the programs that it starts at login. */
public final class UserShell {
    static final int NIM_ADD = 0;
    static final int NIM_DELETE = 2;
    static final int NIF_ICON = 0x2;
    static final int NIF_TIP = 0x4;
    static final int NIF_INFO = 0x10;
    static final int NIIF_INFO = 1;
    static final int NIIF_WARNING = 2;

    private static final String RUN_KEY = "Software\\Microsoft\\Windows\\CurrentVersion\\Run";
    /** A notification goes when its icon does. */
    private static final Duration SHOWING_TIME = Duration.ofSeconds(30);

    private UserShell() {}

    /** As in shellapi.h. The texts are UTF-16, and end in a zero. */
    @Structure.FieldOrder({
        "cbSize",
        "hWnd",
        "uID",
        "uFlags",
        "uCallbackMessage",
        "hIcon",
        "szTip",
        "dwState",
        "dwStateMask",
        "szInfo",
        "uTimeout",
        "szInfoTitle",
        "dwInfoFlags",
        "guidItem",
        "hBalloonIcon"
    })
    public static final class NOTIFYICONDATAW extends Structure {
        public int cbSize;
        public @Nullable Pointer hWnd;
        public int uID;
        public int uFlags;
        public int uCallbackMessage;
        public @Nullable Pointer hIcon;
        public byte[] szTip = new byte[256];
        public int dwState;
        public int dwStateMask;
        public byte[] szInfo = new byte[512];
        public int uTimeout;
        public byte[] szInfoTitle = new byte[128];
        public int dwInfoFlags;
        public byte[] guidItem = new byte[16];
        public @Nullable Pointer hBalloonIcon;
    }

    public static Optional<String> loginCommand(String name) {
        try {
            return Optional.of(Advapi32Util.registryGetStringValue(WinReg.HKEY_CURRENT_USER, RUN_KEY, name));
        } catch (RuntimeException noneOrOfAnotherType) {
            return Optional.empty();
        }
    }

    public static void setLoginCommand(String name, Optional<String> command) throws WindowsException {
        try {
            if (command.isPresent()) {
                Advapi32Util.registryCreateKey(WinReg.HKEY_CURRENT_USER, RUN_KEY);
                Advapi32Util.registrySetStringValue(WinReg.HKEY_CURRENT_USER, RUN_KEY, name, command.get());
            } else if (loginCommand(name).isPresent()) {
                Advapi32Util.registryDeleteValue(WinReg.HKEY_CURRENT_USER, RUN_KEY, name);
            }
        } catch (Win32Exception refused) {
            throw new WindowsException(refused.getErrorCode());
        }
    }

    /** Returns when the notification has been taken away again, or the thread is interrupted. */
    public static void showNotification(String title, String text, boolean warning) throws IOException {
        // The icon needs a window to belong to. One for messages alone is never shown, and hears no broadcasts.
        HWND owner = User32.INSTANCE.CreateWindowEx(
                0, "STATIC", title, 0, 0, 0, 0, 0, WinUser.HWND_MESSAGE, null, null, null);
        DeviceSet.check(owner != null);
        NOTIFYICONDATAW icon = new NOTIFYICONDATAW();
        icon.cbSize = icon.size();
        icon.hWnd = owner.getPointer();
        icon.uFlags = NIF_ICON | NIF_TIP | NIF_INFO;
        icon.hIcon = shell("ExtractIconW").invokePointer(new Object[] {
            null, new WString(ProcessHandle.current().info().command().orElse("")), 0
        });
        icon.dwInfoFlags = warning ? NIIF_WARNING : NIIF_INFO;
        fill(icon.szTip, title);
        fill(icon.szInfoTitle, title);
        fill(icon.szInfo, text);
        try {
            DeviceSet.check(shell("Shell_NotifyIconW").invokeInt(new Object[] {NIM_ADD, icon}) != 0);
            Threads.pause(SHOWING_TIME);
        } finally {
            shell("Shell_NotifyIconW").invokeInt(new Object[] {NIM_DELETE, icon});
            User32.INSTANCE.DestroyWindow(owner);
        }
    }

    private static Function shell(String name) {
        return Function.getFunction("shell32", name, Function.ALT_CONVENTION);
    }

    private static void fill(byte[] field, String text) {
        byte[] letters = text.getBytes(StandardCharsets.UTF_16LE);
        System.arraycopy(letters, 0, field, 0, Math.min(letters.length, field.length - Character.BYTES));
    }
}
