package dev.dualcam.format.sound;

import dev.dualcam.common.Progress;
import dev.dualcam.media.Sound;
import dev.dualcam.sound.Pcm16;
import java.io.IOException;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Decoder;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.SampleBuffer;

/** Decodes MP3 with JLayer, and leaves out the silence that the encoder added, so that a shutter sound is not late. */
final class Mp3Decoder {
    private Mp3Decoder() {}

    static Sound decode(SoundInput input, Progress progress) throws IOException {
        Mp3Stream stream = new Mp3Stream(input);
        int channels = stream.format().mono() ? 1 : 2;
        MonoSink sink = new MonoSink(input, stream.format().rateHz(), channels, stream.soundSamples(), progress);
        int toSkip = stream.leadingSamples() * channels;
        try {
            Bitstream frames = new Bitstream(stream.frames());
            Decoder decoder = new Decoder();
            for (long frame = 0; frame < stream.frameCount(); frame++) {
                Header header = frames.readFrame();
                if (header == null) {
                    throw input.damaged("one of its frames cannot be decoded");
                }
                SampleBuffer decoded = (SampleBuffer) decoder.decodeFrame(header, frames);
                frames.closeFrame();
                int skipped = Math.min(toSkip, decoded.getBufferLength());
                toSkip -= skipped;
                for (int i = skipped; i < decoded.getBufferLength(); i++) {
                    sink.add(Pcm16.toFloat(decoded.getBuffer()[i]));
                }
            }
        } catch (JavaLayerException | RuntimeException undecodable) {
            throw input.undecodable(undecodable);
        }
        return sink.finish();
    }
}
