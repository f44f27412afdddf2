package dev.dualcam.link.windows;

import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import com.sun.jna.Structure.FieldOrder;
import com.sun.jna.platform.win32.SetupApi.SP_DEVINFO_DATA;
import com.sun.jna.platform.win32.WinBase.FILETIME;
import com.sun.jna.platform.win32.WinNT.HANDLE;
import com.sun.jna.platform.win32.WinReg.HKEY;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.win32.StdCallLibrary;
import org.jspecify.annotations.Nullable;

/**
 * The part of SetupAPI that jna-platform lacks, under Windows' own names, by which a test checks all of it against
 * mingw-w64's headers. Text in structures is kept as UTF-16 bytes, so that their layout is the same on Linux.
 */
interface SetupCalls extends StdCallLibrary {
    int DIGCF_PRESENT = 0x2;
    int DIGCF_ALLCLASSES = 0x4;
    int DICS_FLAG_GLOBAL = 0x1;
    int DIREG_DEV = 0x1;
    int SPDRP_SERVICE = 0x4;
    int SPDRP_CLASSGUID = 0x8;
    int SPDIT_CLASSDRIVER = 0x1;
    int SPDIT_COMPATDRIVER = 0x2;
    int DI_ENUMSINGLEINF = 0x10000;
    int DI_FLAGSEX_ALLOWEXCLUDEDDRVS = 0x800;
    int MAX_PATH = 260;
    int LINE_LEN = 256;
    int MAX_DEVICE_ID_LEN = 200;

    /** In newdev.dll. */
    interface NewDev extends StdCallLibrary {
        boolean DiInstallDevice(
                @Nullable Pointer window,
                HANDLE set,
                SP_DEVINFO_DATA device,
                SP_DRVINFO_DATA_V2_W driver,
                int flags,
                IntByReference needsRestart);
    }

    @FieldOrder({
        "cbSize",
        "Flags",
        "FlagsEx",
        "hwndParent",
        "InstallMsgHandler",
        "InstallMsgHandlerContext",
        "FileQueue",
        "ClassInstallReserved",
        "Reserved",
        "DriverPath"
    })
    final class SP_DEVINSTALL_PARAMS_W extends Structure {
        public int cbSize;
        public int Flags;
        public int FlagsEx;
        public @Nullable Pointer hwndParent;
        public @Nullable Pointer InstallMsgHandler;
        public @Nullable Pointer InstallMsgHandlerContext;
        public @Nullable Pointer FileQueue;
        public @Nullable Pointer ClassInstallReserved;
        public int Reserved;
        public byte[] DriverPath = new byte[MAX_PATH * Character.BYTES];

        public SP_DEVINSTALL_PARAMS_W() {
            cbSize = size();
        }
    }

    @FieldOrder({
        "cbSize",
        "DriverType",
        "Reserved",
        "Description",
        "MfgName",
        "ProviderName",
        "DriverDate",
        "DriverVersion"
    })
    final class SP_DRVINFO_DATA_V2_W extends Structure {
        public int cbSize;
        public int DriverType;
        public @Nullable Pointer Reserved;
        public byte[] Description = new byte[LINE_LEN * Character.BYTES];
        public byte[] MfgName = new byte[LINE_LEN * Character.BYTES];
        public byte[] ProviderName = new byte[LINE_LEN * Character.BYTES];
        public FILETIME DriverDate = new FILETIME();
        public long DriverVersion;

        public SP_DRVINFO_DATA_V2_W() {
            cbSize = size();
        }
    }

    /** The head of a longer buffer: the ids run on past its end. */
    @FieldOrder({
        "cbSize",
        "InfDate",
        "CompatIDsOffset",
        "CompatIDsLength",
        "Reserved",
        "SectionName",
        "InfFileName",
        "DrvDescription",
        "HardwareID"
    })
    final class SP_DRVINFO_DETAIL_DATA_W extends Structure {
        public int cbSize;
        public FILETIME InfDate = new FILETIME();
        public int CompatIDsOffset;
        public int CompatIDsLength;
        public @Nullable Pointer Reserved;
        public byte[] SectionName = new byte[LINE_LEN * Character.BYTES];
        public byte[] InfFileName = new byte[MAX_PATH * Character.BYTES];
        public byte[] DrvDescription = new byte[LINE_LEN * Character.BYTES];
        public short HardwareID;

        int hardwareIdOffset() {
            return fieldOffset("HardwareID");
        }
    }

    HANDLE SetupDiGetClassDevsW(@Nullable Pointer setupClass, String enumerator, @Nullable Pointer window, int flags);

    boolean SetupDiGetDeviceInstanceIdW(
            HANDLE set, SP_DEVINFO_DATA device, char[] id, int idChars, @Nullable IntByReference neededChars);

    boolean SetupDiSetDeviceRegistryPropertyW(
            HANDLE set, SP_DEVINFO_DATA device, int property, @Nullable String value, int valueBytes);

    HKEY SetupDiCreateDevRegKeyW(
            HANDLE set,
            SP_DEVINFO_DATA device,
            int scope,
            int hardwareProfile,
            int keyType,
            @Nullable Pointer inf,
            @Nullable String infSection);

    boolean SetupDiGetDeviceInstallParamsW(HANDLE set, SP_DEVINFO_DATA device, SP_DEVINSTALL_PARAMS_W parameters);

    boolean SetupDiSetDeviceInstallParamsW(HANDLE set, SP_DEVINFO_DATA device, SP_DEVINSTALL_PARAMS_W parameters);

    boolean SetupDiBuildDriverInfoList(HANDLE set, SP_DEVINFO_DATA device, int listType);

    boolean SetupDiEnumDriverInfoW(
            HANDLE set, SP_DEVINFO_DATA device, int listType, int index, SP_DRVINFO_DATA_V2_W driver);

    boolean SetupDiGetDriverInfoDetailW(
            HANDLE set,
            SP_DEVINFO_DATA device,
            SP_DRVINFO_DATA_V2_W driver,
            Pointer detail,
            int detailBytes,
            @Nullable IntByReference neededBytes);
}
