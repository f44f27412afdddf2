package dev.dualcam.emulator.cpia;

import dev.dualcam.emulator.sensor.Scene;
import dev.dualcam.media.Picture;

/** What a webcam mostly sees, and its difference coding is made for: a still background, and one thing that moves. */
public final class BouncingBall implements Scene {
    private static final double RADIUS_OF_HEIGHT = 0.12;
    private static final double CROSSING_SECONDS = 2.5;
    private static final double BOUNCE_SECONDS = 1.1;
    private static final double BOUNCE_OF_HEIGHT = 0.55;

    private final Scene backdrop;
    private Picture still = Picture.black(1, 1);

    /** The backdrop is frozen at its start. */
    public BouncingBall(Scene backdrop) {
        this.backdrop = backdrop;
    }

    @Override
    public Picture view(double seconds, int width, int height) {
        if (still.width() != width || still.height() != height) {
            still = backdrop.view(0, width, height).copy();
        }
        double radius = RADIUS_OF_HEIGHT * height;
        double across = Math.abs((seconds / CROSSING_SECONDS) % 2 - 1);
        double flight = (seconds / BOUNCE_SECONDS) % 1;
        double centreX = radius + across * (width - 2 * radius);
        double centreY = height - radius - 4 * flight * (1 - flight) * BOUNCE_OF_HEIGHT * height;
        Picture view = still.copy();
        for (int y = (int) Math.max(0, centreY - radius); y < Math.min(height, centreY + radius); y++) {
            for (int x = (int) Math.max(0, centreX - radius); x < Math.min(width, centreX + radius); x++) {
                double right = (x - centreX) / radius;
                double down = (y - centreY) / radius;
                if (right * right + down * down < 1) {
                    view.pixels()[y * width + x] = shade(right, down);
                }
            }
        }
        return view;
    }

    /** An orange sphere, lit from the upper left. */
    private static int shade(double right, double down) {
        double towards = Math.sqrt(1 - right * right - down * down);
        double lit = 0.35 + 0.65 * Math.max(0, (towards - right / 2 - down / 2) / Math.sqrt(1.5));
        return Picture.pack((int) (250 * lit), (int) (130 * lit), (int) (30 * lit));
    }
}
