package dev.dualcam.service.batch;

import dev.dualcam.develop.SensorProfile;
import java.util.Optional;

/**
 * What a batch is told about the sensors behind its inputs.
 *
 * @param profile overrules the default, and a roll's own copy
 * @param separately whether loose files come from different cameras, even those in one folder
 */
public record SensorOptions(Optional<SensorProfile> profile, boolean separately) {}
