package dev.dualcam.develop;

import dev.dualcam.develop.profile.ColourMatrix;

/**
 * What another raw developer needs in order to start where this one does.
 *
 * @param exposureGain what the balanced light is multiplied by
 * @param kept the pixels inside the stored border and the user's crop
 */
public record RawRecipe(
        double blackCode,
        int whiteCode,
        double redGain,
        double blueGain,
        ColourMatrix matrix,
        double exposureGain,
        Region kept) {}
