package dev.dualcam.link.windows;

import com.sun.jna.Function;
import com.sun.jna.WString;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.Ole32;
import com.sun.jna.platform.win32.SetupApi.SP_DEVINFO_DATA;
import com.sun.jna.platform.win32.Shell32;
import com.sun.jna.platform.win32.ShellAPI.SHELLEXECUTEINFO;
import com.sun.jna.platform.win32.User32;
import com.sun.jna.platform.win32.WinError;
import com.sun.jna.platform.win32.WinNT.HANDLE;
import com.sun.jna.platform.win32.WinUser;
import com.sun.jna.ptr.IntByReference;
import dev.dualcam.common.OwnProgram;
import dev.dualcam.common.Progress;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Windows itself. */
final class SystemDeviceManager implements DeviceManager {
    static final int SEE_MASK_NOCLOSEPROCESS = 0x40;
    static final int SEE_MASK_NOASYNC = 0x100;
    static final int SEE_MASK_FLAG_NO_UI = 0x400;
    static final int MB_YESNO = 0x4;
    static final int MB_ICONWARNING = 0x30;
    static final int MB_DEFBUTTON2 = 0x100;
    static final int MB_SETFOREGROUND = 0x10000;
    static final int MB_TOPMOST = 0x40000;
    static final int IDYES = 6;

    private static final int POLL_MILLIS = 100;

    @Override
    public List<Device> usbDevices() throws WindowsException {
        try (DeviceSet set = new DeviceSet()) {
            List<Device> devices = new ArrayList<>();
            for (SP_DEVINFO_DATA device : set.devices()) {
                devices.add(new Device(set.instanceId(device), set.text(device, SetupCalls.SPDRP_SERVICE)));
            }
            return devices;
        }
    }

    @Override
    public Installation open(String instanceId) throws WindowsException {
        return SetupInstallation.open(instanceId, SetupCalls.SPDIT_CLASSDRIVER);
    }

    /** A cancel only ends the wait, as a driver that is half installed would be worse. */
    @Override
    public int runElevated(List<String> command, Progress progress) throws IOException {
        HANDLE process = startElevated(command);
        try {
            while (Kernel32.INSTANCE.WaitForSingleObject(process, POLL_MILLIS) == WinError.WAIT_TIMEOUT) {
                progress.checkCancelled();
            }
            IntByReference exitCode = new IntByReference();
            DeviceSet.check(Kernel32.INSTANCE.GetExitCodeProcess(process, exitCode));
            return exitCode.getValue();
        } finally {
            Kernel32.INSTANCE.CloseHandle(process);
        }
    }

    @Override
    public boolean confirm(String question) {
        int style = MB_YESNO | MB_ICONWARNING | MB_DEFBUTTON2 | MB_SETFOREGROUND | MB_TOPMOST;
        return Function.getFunction("user32", "MessageBoxW", Function.ALT_CONVENTION)
                        .invokeInt(new Object[] {null, new WString(question), new WString("Dualcam"), style})
                == IDYES;
    }

    private static HANDLE startElevated(List<String> command) throws WindowsException {
        SHELLEXECUTEINFO call = new SHELLEXECUTEINFO();
        call.fMask = SEE_MASK_NOCLOSEPROCESS | SEE_MASK_NOASYNC | SEE_MASK_FLAG_NO_UI;
        // With no window in front to belong to, the prompt would only blink in the task bar.
        call.hwnd = User32.INSTANCE.GetForegroundWindow();
        call.lpVerb = "runas";
        call.lpFile = command.get(0);
        call.lpParameters = OwnProgram.quotedForWindows(command.subList(1, command.size()));
        call.nShow = WinUser.SW_SHOWNORMAL;
        int apartment = Ole32.COINIT_APARTMENTTHREADED | Ole32.COINIT_DISABLE_OLE1DDE;
        boolean startedCom = Ole32.INSTANCE.CoInitializeEx(null, apartment).intValue() >= 0;
        try {
            DeviceSet.check(Shell32.INSTANCE.ShellExecuteEx(call));
            return call.hProcess;
        } finally {
            if (startedCom) {
                Ole32.INSTANCE.CoUninitialize();
            }
        }
    }
}
