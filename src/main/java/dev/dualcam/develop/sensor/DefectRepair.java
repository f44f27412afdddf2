package dev.dualcam.develop.sensor;

import dev.dualcam.media.RawFrame;

/** Replaces a bad pixel by what its neighbours suggest, along whichever line through it is smoothest. */
public final class DefectRepair {
    private DefectRepair() {}

    /** Changes the frame. */
    public static void repair(RawFrame frame, int x, int y) {
        float sum = 0;
        float total = 0;
        for (int line = 0; line < 4; line++) {
            int across = line == 0 ? 0 : 1;
            int down = line == 0 ? 1 : line - 2;
            // Green has neighbours of its own colour on the diagonals, one step away.
            boolean diagonal = across != 0 && down != 0;
            int reach = frame.monochrome() || (diagonal && (x + y) % 2 == 0) ? 1 : 2;
            int before = Surroundings.code(frame, x - reach * across, y - reach * down);
            int after = Surroundings.code(frame, x + reach * across, y + reach * down);
            int change = Math.abs(before - after)
                    + Math.abs(Surroundings.code(frame, x - across, y - down)
                            - Surroundings.code(frame, x + across, y + down));
            float weight = 1f / ((change + 2) * (change + 2) * reach);
            sum += weight * 0.5f * (before + after);
            total += weight;
        }
        frame.codes()[y * frame.width() + x] = (byte) Math.round(sum / total);
    }
}
