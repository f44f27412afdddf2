package dev.dualcam.camera.cpia;

/** One camera's parts, which its streams share. */
record Chip(CpiaLink link, Commands commands, Firmware firmware, Settings settings, Tuner tuner, Ticker ticker) {
    Power power() {
        return new Power(commands, ticker);
    }
}
