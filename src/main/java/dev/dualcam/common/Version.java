package dev.dualcam.common;

import java.util.Objects;

/** The version of this build. */
public final class Version {
    private Version() {}

    /** From the jar's manifest, which classes that are run straight from the compiler do not have. */
    public static String current() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "development build");
    }
}
