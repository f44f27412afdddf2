package dev.dualcam.link.windows;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import com.sun.jna.platform.win32.AccCtrl;
import com.sun.jna.platform.win32.Advapi32;
import com.sun.jna.platform.win32.Advapi32Util;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.WinBase;
import com.sun.jna.platform.win32.WinError;
import com.sun.jna.platform.win32.WinNT;
import com.sun.jna.platform.win32.WinNT.HANDLE;
import com.sun.jna.platform.win32.WinReg;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.PointerByReference;
import dev.dualcam.common.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The shared memory from which the DirectShow camera takes its newest frame. Only this user's programs can open it.
 * installer/windows/webcam/feed.h has its layout, and the reader.
 */
public final class SharedFrame implements AutoCloseable {
    /** In pixels, for the width and the height alike. */
    public static final int LONGEST_SIDE = 1024;

    private static final String FILTER_KEY = "CLSID\\{3B9D7C52-6E1A-4F83-A5C4-D07E29B1F6A8}\\InprocServer32";
    private static final int MAGIC = 0x314D4344;
    private static final int SEQUENCE_AT = 4;
    private static final int WIDTH_AT = 8;
    private static final int HEIGHT_AT = 12;
    private static final int TICKS_AT = 16;
    private static final int PIXELS_AT = 32;
    private static final int BYTES = PIXELS_AT + Integer.BYTES * LONGEST_SIDE * LONGEST_SIDE;
    private static final int SDDL_REVISION = 1;

    private final HANDLE turn;
    private final HANDLE mapping;
    private final Pointer memory;
    private int sequence;

    private SharedFrame(HANDLE turn, HANDLE mapping, Pointer memory) {
        this.turn = turn;
        this.mapping = mapping;
        this.memory = memory;
        // A reader may have kept the memory of an earlier writer, who may have died in the middle of a frame.
        sequence = memory.getInt(SEQUENCE_AT) & ~1;
    }

    public static boolean isCameraInstalled() {
        return Advapi32Util.registryKeyExists(WinReg.HKEY_CLASSES_ROOT, FILTER_KEY);
    }

    public static SharedFrame create() throws IOException {
        String user = userSid();
        String name = nameFor(user);
        WinBase.SECURITY_ATTRIBUTES access = new WinBase.SECURITY_ATTRIBUTES();
        access.lpSecurityDescriptor = descriptor("O:" + user + "D:P(A;;GA;;;" + user + ")");
        List<HANDLE> opened = new ArrayList<>();
        try {
            // Only a writer opens this, so it exists just as long as one lives.
            HANDLE turn = Kernel32.INSTANCE.CreateEvent(access, false, false, name + ".writer");
            boolean taken = Native.getLastError() == WinError.ERROR_ALREADY_EXISTS;
            DeviceSet.check(turn != null);
            opened.add(turn);
            if (taken) {
                throw new BadInputException("Another Dualcam is already the webcam. Turn that one off first.");
            }
            HANDLE mapping = Kernel32.INSTANCE.CreateFileMapping(
                    WinBase.INVALID_HANDLE_VALUE, access, WinNT.PAGE_READWRITE, 0, BYTES, name);
            DeviceSet.check(mapping != null);
            opened.add(mapping);
            if (!ownerOf(mapping).equals(user)) {
                throw new BadInputException("Another user's program has taken the webcam's name. Close that program.");
            }
            Pointer memory = Kernel32.INSTANCE.MapViewOfFile(mapping, WinNT.SECTION_MAP_WRITE, 0, 0, BYTES);
            DeviceSet.check(memory != null);
            opened.clear();
            return new SharedFrame(turn, mapping, memory);
        } finally {
            opened.forEach(Kernel32.INSTANCE::CloseHandle);
            Kernel32.INSTANCE.LocalFree(access.lpSecurityDescriptor);
        }
    }

    /** Pixels are 0xXXRRGGBB, from the top. The sequence is odd meanwhile, so a reader can tell a torn frame. */
    public void publish(int width, int height, int[] pixels) {
        if (Math.max(width, height) > LONGEST_SIDE) {
            throw new IllegalArgumentException(width + " x " + height + " does not fit");
        }
        memory.setInt(SEQUENCE_AT, ++sequence);
        memory.setInt(0, MAGIC);
        memory.setInt(WIDTH_AT, width);
        memory.setInt(HEIGHT_AT, height);
        memory.setLong(TICKS_AT, Kernel32.INSTANCE.GetTickCount64());
        memory.write(PIXELS_AT, pixels, 0, width * height);
        memory.setInt(SEQUENCE_AT, ++sequence);
    }

    @Override
    public void close() {
        memory.setInt(0, 0);
        Kernel32.INSTANCE.UnmapViewOfFile(memory);
        Kernel32.INSTANCE.CloseHandle(mapping);
        Kernel32.INSTANCE.CloseHandle(turn);
    }

    static String nameFor(String userSid) {
        return "Local\\Dualcam.Webcam." + userSid;
    }

    static String userSid() throws WindowsException {
        WinNT.HANDLEByReference token = new WinNT.HANDLEByReference();
        DeviceSet.check(
                Advapi32.INSTANCE.OpenProcessToken(Kernel32.INSTANCE.GetCurrentProcess(), WinNT.TOKEN_QUERY, token));
        try {
            // Only the id is read. Looking up the account's name could wait for a domain's server.
            WinNT.TOKEN_USER user = new WinNT.TOKEN_USER(2 * WinNT.SECURITY_MAX_SID_SIZE);
            DeviceSet.check(Advapi32.INSTANCE.GetTokenInformation(
                    token.getValue(),
                    WinNT.TOKEN_INFORMATION_CLASS.TokenUser,
                    user,
                    2 * WinNT.SECURITY_MAX_SID_SIZE,
                    new IntByReference()));
            return Advapi32Util.convertSidToStringSid(user.User.Sid);
        } finally {
            Kernel32.INSTANCE.CloseHandle(token.getValue());
        }
    }

    private static Pointer descriptor(String sddl) throws WindowsException {
        PointerByReference made = new PointerByReference();
        DeviceSet.check(Function.getFunction(
                                "advapi32",
                                "ConvertStringSecurityDescriptorToSecurityDescriptorW",
                                Function.ALT_CONVENTION)
                        .invokeInt(new Object[] {new WString(sddl), SDDL_REVISION, made, null})
                != 0);
        return made.getValue();
    }

    /** Memory that already exists keeps the access rules of whoever made it. */
    private static String ownerOf(HANDLE object) throws WindowsException {
        PointerByReference owner = new PointerByReference();
        PointerByReference descriptor = new PointerByReference();
        int result = Advapi32.INSTANCE.GetSecurityInfo(
                object,
                AccCtrl.SE_OBJECT_TYPE.SE_KERNEL_OBJECT,
                WinNT.OWNER_SECURITY_INFORMATION,
                owner,
                null,
                null,
                null,
                descriptor);
        if (result != 0) {
            throw new WindowsException(result);
        }
        try {
            return Advapi32Util.convertSidToStringSid(new WinNT.PSID(owner.getValue()));
        } finally {
            Kernel32.INSTANCE.LocalFree(descriptor.getValue());
        }
    }
}
