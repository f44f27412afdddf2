package dev.dualcam.link.windows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.platform.win32.AccCtrl;
import com.sun.jna.platform.win32.Advapi32;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.WinNT;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(value = OS.WINDOWS, disabledReason = "it calls Windows")
class WineShellTest {
    @Test
    void thereIsOneWriterAtATimeAndOnlyThisUserMayRead() throws IOException {
        try (SharedFrame unused = SharedFrame.create()) {
            assertThatThrownBy(SharedFrame::create).hasMessageContaining("Another Dualcam");

            WinNT.HANDLE memory = Kernel32.INSTANCE.OpenFileMapping(
                    WinNT.READ_CONTROL, false, SharedFrame.nameFor(SharedFrame.userSid()));
            PointerByReference rules = new PointerByReference();
            assertThat(Advapi32.INSTANCE.GetSecurityInfo(
                            memory,
                            AccCtrl.SE_OBJECT_TYPE.SE_KERNEL_OBJECT,
                            WinNT.DACL_SECURITY_INFORMATION,
                            null,
                            null,
                            rules,
                            null,
                            new PointerByReference()))
                    .isZero();
            assertThat(new WinNT.ACL(rules.getValue()).getACEs())
                    .extracting(rule -> ((WinNT.ACCESS_ALLOWED_ACE) rule).getSidString())
                    .containsExactly(SharedFrame.userSid());
            Kernel32.INSTANCE.CloseHandle(memory);
        }
        SharedFrame.create().close();
    }
}
