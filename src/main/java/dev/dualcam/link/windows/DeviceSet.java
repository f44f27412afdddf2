package dev.dualcam.link.windows;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.platform.win32.SetupApi;
import com.sun.jna.platform.win32.SetupApi.SP_DEVINFO_DATA;
import com.sun.jna.platform.win32.WinBase;
import com.sun.jna.platform.win32.WinError;
import com.sun.jna.platform.win32.WinNT.HANDLE;
import com.sun.jna.win32.W32APIOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** SetupAPI's list of the USB devices that are plugged in, with or without a driver. */
final class DeviceSet implements AutoCloseable {
    static final SetupCalls CALLS = Native.load("setupapi", SetupCalls.class, W32APIOptions.UNICODE_OPTIONS);

    private static final int PROPERTY_BYTES = 1024;

    final HANDLE handle;

    DeviceSet() throws WindowsException {
        handle = CALLS.SetupDiGetClassDevsW(null, "USB", null, SetupCalls.DIGCF_PRESENT | SetupCalls.DIGCF_ALLCLASSES);
        check(!WinBase.INVALID_HANDLE_VALUE.equals(handle));
    }

    /** Throws the error of the call just made, if that failed. */
    static void check(boolean succeeded) throws WindowsException {
        if (!succeeded) {
            throw new WindowsException(Native.getLastError());
        }
    }

    /** The same, for a call that may answer that there is nothing, with this error. */
    static boolean found(boolean succeeded, int nothing) throws WindowsException {
        check(succeeded || Native.getLastError() == nothing);
        return succeeded;
    }

    List<SP_DEVINFO_DATA> devices() throws WindowsException {
        List<SP_DEVINFO_DATA> devices = new ArrayList<>();
        SP_DEVINFO_DATA next = new SP_DEVINFO_DATA();
        while (found(
                SetupApi.INSTANCE.SetupDiEnumDeviceInfo(handle, devices.size(), next), WinError.ERROR_NO_MORE_ITEMS)) {
            devices.add(next);
            next = new SP_DEVINFO_DATA();
        }
        return devices;
    }

    String instanceId(SP_DEVINFO_DATA device) throws WindowsException {
        char[] id = new char[SetupCalls.MAX_DEVICE_ID_LEN + 1];
        check(CALLS.SetupDiGetDeviceInstanceIdW(handle, device, id, id.length, null));
        return Native.toString(id);
    }

    /** Empty also if it cannot be read, so that one odd device does not fail the list. */
    Optional<String> text(SP_DEVINFO_DATA device, int property) {
        try (Memory value = new Memory(PROPERTY_BYTES + Character.BYTES)) {
            value.clear();
            SetupApi.INSTANCE.SetupDiGetDeviceRegistryProperty(
                    handle, device, property, null, value, PROPERTY_BYTES, null);
            return Optional.of(value.getWideString(0)).filter(text -> !text.isEmpty());
        }
    }

    @Override
    public void close() {
        SetupApi.INSTANCE.SetupDiDestroyDeviceInfoList(handle);
    }
}
