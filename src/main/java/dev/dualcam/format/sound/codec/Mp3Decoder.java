package dev.dualcam.format.sound.codec;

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
public final class Mp3Decoder {
    /** LAME's delay and the decoder's. Inside another file, MP3 has no tag that states them. */
    private static final int USUAL_PRIMING_SAMPLES = 1105;

    private Mp3Decoder() {}

    public static boolean recognises(SoundInput input) throws IOException {
        return Mp3Stream.recognises(input);
    }

    public static Sound decode(SoundInput input, Progress progress) throws IOException {
        Mp3Stream stream = new Mp3Stream(input);
        return decode(input, stream, new Track(input), stream.leadingSamples(), progress);
    }

    /** The {@link Codec} for MP3 in a container. */
    public static Sound decodeTrack(Track track, Progress progress) throws IOException {
        SoundInput frames = track.joined();
        if (!recognises(frames)) {
            throw frames.unsupported("a file with MPEG sound other than MP3");
        }
        Mp3Stream stream = new Mp3Stream(frames);
        Sound sound = decode(frames, stream, track, USUAL_PRIMING_SAMPLES, progress);
        return track.withoutUnstatedPadding(
                sound, (double) stream.format().samples() / stream.format().rateHz());
    }

    private static Sound decode(SoundInput input, Mp3Stream stream, Track track, int priming, Progress progress)
            throws IOException {
        int channels = stream.format().mono() ? 1 : 2;
        MonoSink sink = track.sink(stream.format().rateHz(), channels, stream.samples(), priming, progress);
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
                for (int i = 0; i < decoded.getBufferLength(); i++) {
                    sink.add(Pcm16.toFloat(decoded.getBuffer()[i]));
                }
            }
        } catch (JavaLayerException | RuntimeException undecodable) {
            throw input.undecodable("MP3", undecodable);
        }
        return sink.finish();
    }
}
