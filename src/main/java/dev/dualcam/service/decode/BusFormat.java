package dev.dualcam.service.decode;

import dev.dualcam.camera.FrameSink;
import dev.dualcam.camera.StreamDecoder;
import dev.dualcam.camera.cpia.sensor.Vv6404Decoder;
import dev.dualcam.camera.stv0974.stream.Bt656Decoder;
import dev.dualcam.camera.stv0974.stream.FrameSize;
import dev.dualcam.camera.stv0974.stream.JpegStreamDecoder;
import dev.dualcam.camera.stv0974.stream.PixelFormat;
import dev.dualcam.camera.stv0974.stream.PixelStreamDecoder;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Ids;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * One kind of capture.
 *
 * @param decoder makes a decoder that hands its frames to the sink
 * @param expectation a sentence that says what such a capture holds, for when no frame is found
 */
public record BusFormat(Function<FrameSink, StreamDecoder> decoder, String expectation) {
    public static BusFormat jpeg() {
        return new BusFormat(JpegStreamDecoder::new, "It should hold the bus's bytes, one JPEG after another.");
    }

    public static BusFormat vv6404() {
        return new BusFormat(
                Vv6404Decoder::new,
                "It should hold the four data wires in binary, one or two nibbles to a byte, with the escapes FF FF 00.");
    }

    /** Empty if there is no such pixel format. */
    public static Optional<BusFormat> bt656(String pixelFormat) {
        return PixelFormat.named(pixelFormat)
                .map(
                        format -> new BusFormat(
                                sink -> new Bt656Decoder(format, sink),
                                "It should hold one byte for each clock of the bus, with the timing codes FF 00 00 XY. For bare pixels, give --size."));
    }

    /** Frames of this size, with timing codes or without. Empty if there is no such pixel format. */
    public static Optional<BusFormat> bt656(String pixelFormat, int width, int height) throws BadInputException {
        FrameSize size = new FrameSize(width, height);
        Optional<PixelFormat> named = PixelFormat.named(pixelFormat);
        if (named.isPresent() && !PixelStreamDecoder.takes(named.get(), size)) {
            throw new BadInputException("Frames cannot be " + size
                    + ". The limit is 4,096 bytes a line and 2,048 lines, and" + " YUV needs an even width.");
        }
        return named.map(format -> new BusFormat(
                sink -> new PixelStreamDecoder(format, size, 0, sink),
                "One bare frame of " + size + " has " + width * height * format.bytesPerPixel() + " bytes."));
    }

    public static List<String> pixelFormats() {
        return Ids.all(PixelFormat.class);
    }
}
