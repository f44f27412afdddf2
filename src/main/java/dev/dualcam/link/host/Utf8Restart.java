package dev.dualcam.link.host;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import dev.dualcam.common.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * In the C locale, or one that is not installed, Java can use no file name outside ASCII, and it cannot change locale
 * once it runs. So the process starts afresh in a UTF-8 one, with the same id, streams and bytes for arguments.
 */
public final class Utf8Restart {
    private static final String LOCALE = "C.UTF-8";

    private Utf8Restart() {}

    /** Returns if no restart is needed or none is possible. Names that Java has garbled are then refused when used. */
    public static void ifInAsciiLocale() {
        if (Host.current() != Host.LINUX
                || !"ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"))
                || LOCALE.equals(System.getenv("LC_ALL"))) {
            return;
        }
        // JNA would unpack itself under the home folder, whose name may be among the garbled ones.
        System.getProperties().putIfAbsent("jna.tmpdir", System.getProperty("java.io.tmpdir"));
        try {
            execute(Files.readAllBytes(Path.of("/proc/self/cmdline")));
        } catch (IOException | LinkageError impossible) {
            // Everything with an ASCII name still works.
        }
    }

    /** The words each end in a zero byte. */
    private static void execute(byte[] words) {
        // Never freed, as the process is about to be replaced.
        Pointer memory = new Pointer(Native.malloc(words.length));
        memory.write(0, words, 0, words.length);
        List<Pointer> starts = new ArrayList<>();
        for (int at = 0; at < words.length; at++) {
            if (at == 0 || words[at - 1] == 0) {
                starts.add(memory.share(at));
            }
        }
        NativeLibrary libc = NativeLibrary.getProcess();
        Pointer java = libc.getFunction("realpath").invokePointer(new Object[] {"/proc/self/exe", null});
        if (java != null) {
            libc.getFunction("setenv").invokeInt(new Object[] {"LC_ALL", LOCALE, 1});
            libc.getFunction("execv").invokeInt(new Object[] {java, starts.toArray(Pointer[]::new)});
        }
    }
}
