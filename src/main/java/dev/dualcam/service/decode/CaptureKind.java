package dev.dualcam.service.decode;

import dev.dualcam.camera.FrameSink;
import dev.dualcam.camera.StreamDecoder;
import dev.dualcam.camera.stv0974.stream.Bt656Decoder;
import dev.dualcam.camera.stv0974.stream.JpegStreamDecoder;
import dev.dualcam.camera.stv0974.stream.PixelFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * One kind of capture.
 *
 * @param decoder makes a decoder that hands its frames to the sink
 * @param expectation a sentence that says what such a capture holds, for when no frame is found
 */
public record CaptureKind(Function<FrameSink, StreamDecoder> decoder, String expectation) {
    public static CaptureKind jpeg() {
        return new CaptureKind(JpegStreamDecoder::new, "It should hold the bus's bytes, one JPEG after another.");
    }

    /** Empty if there is no such pixel format. */
    public static Optional<CaptureKind> bt656(String pixelFormat) {
        return PixelFormat.named(pixelFormat)
                .map(format -> new CaptureKind(
                        sink -> new Bt656Decoder(format, sink),
                        "It should hold one byte for each clock of the bus, with the timing codes FF 00 00 XY."));
    }

    public static List<String> pixelFormats() {
        return Arrays.stream(PixelFormat.values()).map(PixelFormat::id).toList();
    }
}
