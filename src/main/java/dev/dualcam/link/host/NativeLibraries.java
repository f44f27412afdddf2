package dev.dualcam.link.host;

import dev.dualcam.common.Host;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Java 17 on Windows cannot load a DLL from a folder with letters outside the legacy code page. The libraries for USB,
 * serial ports and the window all unpack theirs in the user's folders, whose names hold the user's own.
 */
public final class NativeLibraries {
    private NativeLibraries() {}

    /** Call it before anything uses the temporary folder, as Java then settles on one. */
    public static void unpackWhereJavaCanLoad() {
        String windows = System.getenv("SystemRoot");
        if (Host.current() != Host.WINDOWS || windows == null) {
            return;
        }
        try {
            if (!isLoadable("java.io.tmpdir") || !isLoadable("user.home")) {
                // A new folder with a random name, as all users share this place.
                Path folder = Files.createTempDirectory(Path.of(windows, "Temp"), "dualcam");
                System.setProperty("java.io.tmpdir", folder.toString());
                System.setProperty("javafx.cachedir", folder.toString());
            }
        } catch (IOException noPlace) {
            // Each library reports its own failure, when it is needed.
        }
    }

    /** Java loads by the long name, even where the property has a short one. */
    private static boolean isLoadable(String property) throws IOException {
        return Charset.forName(System.getProperty("sun.jnu.encoding"))
                .newEncoder()
                .canEncode(new File(System.getProperty(property)).getCanonicalPath());
    }
}
