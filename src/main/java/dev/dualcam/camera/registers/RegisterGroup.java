package dev.dualcam.camera.registers;

import java.util.List;

/** Settings that a datasheet lists under one heading. */
public record RegisterGroup(String title, List<Setting> settings) {
    public RegisterGroup {
        settings = List.copyOf(settings);
    }

    public static RegisterGroup of(String title, Setting... settings) {
        return new RegisterGroup(title, List.of(settings));
    }
}
