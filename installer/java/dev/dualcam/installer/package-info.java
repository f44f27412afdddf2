/** The program behind {@code mvn -Pinstaller package}. It uses the JDK alone, and is no part of Dualcam's jar. */
@NullMarked
package dev.dualcam.installer;

import org.jspecify.annotations.NullMarked;
