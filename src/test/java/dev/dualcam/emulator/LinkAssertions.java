package dev.dualcam.emulator;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.link.LinkException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Assertions about how a link fails. */
public final class LinkAssertions {
    private LinkAssertions() {}

    public static void assertFails(LinkException.Reason reason, ThrowingCallable call) {
        assertThatThrownBy(call).hasFieldOrPropertyWithValue("reason", reason);
    }
}
