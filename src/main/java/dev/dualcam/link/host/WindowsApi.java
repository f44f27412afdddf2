package dev.dualcam.link.host;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import dev.dualcam.common.Host;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Windows' Unicode calls, where Java 17 uses those of the legacy code page. Each answer is empty on other systems, and
 * where JNA cannot be loaded.
 */
public final class WindowsApi {
    public static final int STANDARD_OUTPUT = -11;
    public static final int STANDARD_ERROR = -12;

    private static final String KERNEL = "kernel32";
    private static final String SHELL = "shell32";
    private static final int CSIDL_MYPICTURES = 0x27;
    private static final int MAX_PATH = 260;
    private static final int FILE_TYPE_PIPE = 3;
    /** Older consoles refuse long writes. */
    private static final int MOST_CHARS_AT_ONCE = 8192;

    private WindowsApi() {}

    /** The words that started this process, the program's name first. */
    static Optional<List<String>> commandLine() {
        return ask(() -> {
            IntByReference count = new IntByReference();
            Pointer words = pointer(SHELL, "CommandLineToArgvW", pointer(KERNEL, "GetCommandLineW"), count);
            return words == null ? null : List.of(words.getWideStringArray(0, count.getValue()));
        });
    }

    /** The user's Pictures folder, wherever they or OneDrive have moved it. */
    public static Optional<String> picturesFolder() {
        return ask(() -> {
            char[] path = new char[MAX_PATH];
            int result = number(SHELL, "SHGetFolderPathW", null, CSIDL_MYPICTURES, null, 0, path);
            return result == 0 ? Native.toString(path) : null;
        });
    }

    public static boolean isPipe(int stream) {
        return ask(() -> number(KERNEL, "GetFileType", handle(stream)) == FILE_TYPE_PIPE)
                .orElse(false);
    }

    /** A writer that can show any letter, if this standard stream is a console. */
    public static Optional<Writer> console(int stream) {
        return ask(() -> number(KERNEL, "GetConsoleMode", handle(stream), new IntByReference()) == 0
                ? null
                : new ConsoleWriter(stream));
    }

    private static <T> Optional<T> ask(Supplier<@Nullable T> call) {
        try {
            return Host.current() == Host.WINDOWS ? Optional.ofNullable(call.get()) : Optional.empty();
        } catch (LinkageError noJna) {
            return Optional.empty();
        }
    }

    private static @Nullable Pointer handle(int stream) {
        return pointer(KERNEL, "GetStdHandle", stream);
    }

    private static @Nullable Pointer pointer(String library, String name, @Nullable Object... arguments) {
        return Function.getFunction(library, name, Function.ALT_CONVENTION).invokePointer(arguments);
    }

    private static int number(String library, String name, @Nullable Object... arguments) {
        return Function.getFunction(library, name, Function.ALT_CONVENTION).invokeInt(arguments);
    }

    private static final class ConsoleWriter extends Writer {
        private final int stream;

        ConsoleWriter(int stream) {
            this.stream = stream;
        }

        @Override
        public void write(char[] text, int offset, int length) throws IOException {
            IntByReference written = new IntByReference();
            for (int done = 0; done < length; done += written.getValue()) {
                char[] part =
                        Arrays.copyOfRange(text, offset + done, offset + Math.min(length, done + MOST_CHARS_AT_ONCE));
                if (number(KERNEL, "WriteConsoleW", handle(stream), part, part.length, written, null) == 0
                        || written.getValue() == 0) {
                    throw new IOException("the console is closed");
                }
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
