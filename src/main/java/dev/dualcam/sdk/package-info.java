/**
 * Dualcam for other programs: open a camera, list, download, develop, stream and send sounds, with no JavaFX.
 *
 * <p>Start from {@link dev.dualcam.sdk.DualcamCamera#open(String)}. This package is the whole public interface, and a
 * program written against it keeps working in later releases. Every other package is internal.
 *
 * <p>Each expected failure is an {@link java.io.IOException} whose message names the cause and the remedy. No argument
 * or result is ever null.
 */
@NullMarked
package dev.dualcam.sdk;

import org.jspecify.annotations.NullMarked;
