package dev.dualcam.service.settings;

/** Everything that is remembered between runs, in one group for each thing that reads it. */
public record Settings(SavingSettings saving, CameraSettings camera, WindowSettings window) {
    public static final Settings DEFAULT =
            new Settings(SavingSettings.DEFAULT, CameraSettings.DEFAULT, WindowSettings.DEFAULT);

    public Settings with(SavingSettings changed) {
        return new Settings(changed, camera, window);
    }

    public Settings with(CameraSettings changed) {
        return new Settings(saving, changed, window);
    }

    public Settings with(WindowSettings changed) {
        return new Settings(saving, camera, changed);
    }
}
