package dev.dualcam.link.windows;

import static dev.dualcam.link.windows.DeviceSet.CALLS;
import static dev.dualcam.link.windows.DeviceSet.check;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.platform.win32.Advapi32;
import com.sun.jna.platform.win32.Advapi32Util;
import com.sun.jna.platform.win32.SetupApi.SP_DEVINFO_DATA;
import com.sun.jna.platform.win32.Win32Exception;
import com.sun.jna.platform.win32.WinBase;
import com.sun.jna.platform.win32.WinError;
import com.sun.jna.platform.win32.WinReg.HKEY;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.win32.W32APIOptions;
import dev.dualcam.link.windows.SetupCalls.SP_DEVINSTALL_PARAMS_W;
import dev.dualcam.link.windows.SetupCalls.SP_DRVINFO_DATA_V2_W;
import dev.dualcam.link.windows.SetupCalls.SP_DRVINFO_DETAIL_DATA_W;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Changes to one device, through SetupAPI. */
final class SetupInstallation implements DeviceManager.Installation {
    private static final String INTERFACE_GUIDS = "DeviceInterfaceGUIDs";
    /** Far more than the ids of one driver take. */
    private static final int DETAIL_BYTES = 65_536;

    private final DeviceSet set;
    private final SP_DEVINFO_DATA device;
    private final int listType;
    private final List<SP_DRVINFO_DATA_V2_W> drivers = new ArrayList<>();

    private SetupInstallation(DeviceSet set, SP_DEVINFO_DATA device, int listType) {
        this.set = set;
        this.device = device;
        this.listType = listType;
    }

    /** @param listType the class's drivers; or, as Wine has no such list, the compatible ones in a test */
    static SetupInstallation open(String instanceId, int listType) throws WindowsException {
        DeviceSet set = new DeviceSet();
        try {
            for (SP_DEVINFO_DATA device : set.devices()) {
                if (set.instanceId(device).equalsIgnoreCase(instanceId)) {
                    return new SetupInstallation(set, device, listType);
                }
            }
            throw new WindowsException(WindowsException.ERROR_DEVICE_NOT_CONNECTED);
        } catch (WindowsException failure) {
            set.close();
            throw failure;
        }
    }

    @Override
    public List<String> interfaceGuids() throws WindowsException {
        HKEY key = hardwareKey();
        try {
            return List.of(Advapi32Util.registryGetStringArray(key, INTERFACE_GUIDS));
        } catch (RuntimeException noneOrOfAnotherType) {
            return List.of();
        } finally {
            Advapi32.INSTANCE.RegCloseKey(key);
        }
    }

    @Override
    public void setInterfaceGuids(List<String> guids) throws WindowsException {
        HKEY key = hardwareKey();
        try {
            if (guids.isEmpty()) {
                Advapi32Util.registryDeleteValue(key, INTERFACE_GUIDS);
            } else {
                Advapi32Util.registrySetStringArray(key, INTERFACE_GUIDS, guids.toArray(String[]::new));
            }
        } catch (Win32Exception refused) {
            throw new WindowsException(refused.getErrorCode());
        } finally {
            Advapi32.INSTANCE.RegCloseKey(key);
        }
    }

    @Override
    public Optional<String> setupClass() {
        return set.text(device, SetupCalls.SPDRP_CLASSGUID);
    }

    @Override
    public void setSetupClass(Optional<String> guid) throws WindowsException {
        int bytes = guid.map(text -> (text.length() + 1) * Character.BYTES).orElse(0);
        check(CALLS.SetupDiSetDeviceRegistryPropertyW(
                set.handle, device, SetupCalls.SPDRP_CLASSGUID, guid.orElse(null), bytes));
    }

    @Override
    public List<String> listDrivers(String infName) throws WindowsException {
        SP_DEVINSTALL_PARAMS_W parameters = new SP_DEVINSTALL_PARAMS_W();
        check(CALLS.SetupDiGetDeviceInstallParamsW(set.handle, device, parameters));
        parameters.Flags |= SetupCalls.DI_ENUMSINGLEINF;
        parameters.FlagsEx |= SetupCalls.DI_FLAGSEX_ALLOWEXCLUDEDDRVS;
        byte[] path = (windowsFolder() + "\\INF\\" + infName).getBytes(StandardCharsets.UTF_16LE);
        parameters.DriverPath = Arrays.copyOf(path, parameters.DriverPath.length);
        check(CALLS.SetupDiSetDeviceInstallParamsW(set.handle, device, parameters));
        check(CALLS.SetupDiBuildDriverInfoList(set.handle, device, listType));

        drivers.clear();
        List<String> ids = new ArrayList<>();
        SP_DRVINFO_DATA_V2_W next = new SP_DRVINFO_DATA_V2_W();
        while (DeviceSet.found(
                CALLS.SetupDiEnumDriverInfoW(set.handle, device, listType, drivers.size(), next),
                WinError.ERROR_NO_MORE_ITEMS)) {
            drivers.add(next);
            ids.add(hardwareId(next));
            next = new SP_DRVINFO_DATA_V2_W();
        }
        return ids;
    }

    @Override
    public boolean install(int driverIndex) throws WindowsException {
        IntByReference needsRestart = new IntByReference();
        check(Native.load("newdev", SetupCalls.NewDev.class, W32APIOptions.UNICODE_OPTIONS)
                .DiInstallDevice(null, set.handle, device, drivers.get(driverIndex), 0, needsRestart));
        return needsRestart.getValue() != 0;
    }

    @Override
    public void close() {
        set.close();
    }

    private HKEY hardwareKey() throws WindowsException {
        HKEY key = CALLS.SetupDiCreateDevRegKeyW(
                set.handle, device, SetupCalls.DICS_FLAG_GLOBAL, 0, SetupCalls.DIREG_DEV, null, null);
        check(!WinBase.INVALID_HANDLE_VALUE.equals(key));
        return key;
    }

    private String hardwareId(SP_DRVINFO_DATA_V2_W driver) throws WindowsException {
        SP_DRVINFO_DETAIL_DATA_W head = new SP_DRVINFO_DETAIL_DATA_W();
        try (Memory detail = new Memory(DETAIL_BYTES + Character.BYTES)) {
            detail.clear();
            detail.setInt(0, head.size());
            check(CALLS.SetupDiGetDriverInfoDetailW(set.handle, device, driver, detail, DETAIL_BYTES, null));
            return detail.getWideString(head.hardwareIdOffset());
        }
    }

    /** Not from the environment, which the user could have changed. */
    private static String windowsFolder() throws WindowsException {
        char[] folder = new char[SetupCalls.MAX_PATH];
        check(Function.getFunction("kernel32", "GetSystemWindowsDirectoryW", Function.ALT_CONVENTION)
                        .invokeInt(new Object[] {folder, folder.length})
                != 0);
        return Native.toString(folder);
    }
}
