package dev.dualcam.emulator.stv0974;

import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.stv0974.map.ChipMode;
import dev.dualcam.camera.stv0974.map.ImageRegisters;
import dev.dualcam.camera.stv0974.map.OutputChannel;
import dev.dualcam.camera.stv0974.map.OutputFormat;
import dev.dualcam.camera.stv0974.map.Squeeze;
import dev.dualcam.camera.stv0974.map.StatusCode;
import dev.dualcam.media.Picture;
import java.util.Optional;

/** Makes the bytes of one frame after another, as the registers stand at the start of each. */
final class FrameMaker {
    private final Core core;
    private final VideoProcessor processor;
    private final Compressor compressor = new Compressor();
    private double seconds;

    FrameMaker(Core core, VideoProcessor processor) {
        this.core = core;
        this.processor = processor;
    }

    double secondsPerFrame() {
        return 1 / OutputChannel.of(core.mode()).framesPerSecond(core.values());
    }

    /** Lets the scene move on by the time of frames that were never made. */
    void skip(double skippedSeconds) {
        seconds += skippedSeconds;
    }

    /** Empty unless the chip is in a mode that sends pictures. */
    Optional<CodedFrame> next() {
        return core.takeFrame().map(this::make);
    }

    private CodedFrame make(ChipMode mode) {
        RegisterValues values = core.values();
        OutputFormat format = OutputChannel.of(mode).outputFormat(values);
        Picture picture = processor.process(mode, values, seconds);
        seconds += secondsPerFrame();
        byte[] bytes = format == OutputFormat.JPEG ? compress(picture, values) : Coder.pack(picture, format);
        return new CodedFrame(bytes, format, picture.height());
    }

    private byte[] compress(Picture picture, RegisterValues values) {
        int amount = values.get(ImageRegisters.JPEG_AMOUNT);
        if (values.isOn(ImageRegisters.JPEG_BY_SQUEEZE)) {
            return compressor.squeeze(picture, amount);
        }
        byte[] jpeg = compressor.fit(picture, amount * Squeeze.KILOBYTE);
        if (jpeg.length > amount * Squeeze.KILOBYTE) {
            core.report(StatusCode.JPEG_TOO_BIG);
        }
        return jpeg;
    }
}
