package dev.dualcam.common;

/** The operating system that Dualcam runs on. */
public enum Host {
    LINUX,
    WINDOWS,
    MACOS;

    public static Host current() {
        String name = System.getProperty("os.name", "");
        if (name.startsWith("Windows")) {
            return WINDOWS;
        }
        return name.startsWith("Mac") ? MACOS : LINUX;
    }
}
