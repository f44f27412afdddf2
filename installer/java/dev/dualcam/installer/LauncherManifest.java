package dev.dualcam.installer;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The manifest inside one of jpackage's launchers for Windows. */
final class LauncherManifest {
    private static final Pattern MANIFEST = Pattern.compile("<assembly .*?</assembly>", Pattern.DOTALL);
    /** Those before Windows 10. Leaving them out makes the room. */
    private static final Pattern OLD_SYSTEMS = Pattern.compile("<supportedOS Id=\"\\{(?!8e0f7a12)[^>]*></supportedOS>");

    private static final String END_OF_SETTINGS = "</asmv3:windowsSettings>";
    private static final String UTF_8 =
            "<activeCodePage xmlns=\"http://schemas.microsoft.com/SMI/2019/WindowsSettings\">UTF-8</activeCodePage>";

    private LauncherManifest() {}

    /** Without this, Java 17 cannot start from a folder with letters outside the system's legacy code page. */
    static void askForUtf8(Path launcher) throws IOException {
        String program = Files.readString(launcher, StandardCharsets.ISO_8859_1);
        Matcher found = MANIFEST.matcher(program);
        String before = found.find() ? found.group() : "";
        String after = OLD_SYSTEMS.matcher(before).replaceAll("").replace(END_OF_SETTINGS, UTF_8 + END_OF_SETTINGS);
        if (!after.contains(UTF_8) || after.length() > before.length()) {
            throw new BuildFailure("The manifest in " + launcher + " has no room for the UTF-8 code page.");
        }
        // The length must stay, as nothing else in the file is moved.
        String padded = after + " ".repeat(before.length() - after.length());
        launcher.toFile().setWritable(true);
        Files.writeString(launcher, program.replace(before, padded), StandardCharsets.ISO_8859_1);
    }
}
