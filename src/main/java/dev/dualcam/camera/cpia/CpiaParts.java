package dev.dualcam.camera.cpia;

import dev.dualcam.common.Ticker;

/** One camera's parts, which its streams share. */
record CpiaParts(
        CpiaLink link,
        CommandChannel commands,
        FirmwareVersion firmware,
        CpiaSettings settings,
        Tuner tuner,
        Ticker ticker) {
    Power power() {
        return new Power(commands, ticker);
    }
}
