package dev.dualcam.format.sound;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Progress;
import dev.dualcam.media.Sound;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import org.jflac.ChannelData;
import org.jflac.FLACDecoder;
import org.jflac.frame.Frame;
import org.jflac.metadata.StreamInfo;

/** Decodes FLAC with jFLAC, which is shown the stream's format and its frames but none of the tags or pictures. */
final class FlacDecoder {
    private static final int MAGIC_BYTES = 4;
    private static final int BLOCK_HEADER_BYTES = 4;
    private static final int STREAM_INFO_BYTES = 34;
    private static final int LAST_BLOCK_FLAG = 0x80;
    private static final int BLOCK_LENGTH_MASK = 0xFF_FFFF;
    private static final int MOST_BLOCKS = 1000;
    private static final int DEEPEST_BITS = 24;

    private FlacDecoder() {}

    static Sound decode(SoundInput input, Progress progress) throws IOException {
        try {
            return read(input, progress);
        } catch (BadInputException | CancelledException known) {
            throw known;
        } catch (IOException | RuntimeException undecodable) {
            throw input.undecodable(undecodable);
        }
    }

    private static Sound read(SoundInput input, Progress progress) throws IOException {
        SoundInput frames = input.slice(firstFrame(input), input.size());
        StreamInfo info = new FLACDecoder(formatOnly(input)).readStreamInfo();
        if (info.getBitsPerSample() > DEEPEST_BITS) {
            throw input.unsupported("FLAC of more than " + DEEPEST_BITS + " bits");
        }
        long stated = info.getTotalSamples();
        long expected = stated == 0 ? MonoSink.UNKNOWN_LENGTH : stated;
        MonoSink sink = new MonoSink(input, info.getSampleRate(), info.getChannels(), expected, progress);

        FLACDecoder decoder =
                new FLACDecoder(new SequenceInputStream(formatOnly(input), FlacFrames.checked(frames, info).stream()));
        decoder.readStreamInfo();
        float scale = Math.scalb(1f, 1 - info.getBitsPerSample());
        for (Frame frame = decoder.readNextFrame(); frame != null; frame = decoder.readNextFrame()) {
            ChannelData[] channels = decoder.getChannelData();
            for (int i = 0; i < frame.header.blockSize; i++) {
                for (int channel = 0; channel < info.getChannels(); channel++) {
                    sink.add(channels[channel].getOutput()[i] * scale);
                }
            }
        }
        if (decoder.getBadFrames() > 0) {
            throw input.damaged("one of its frames cannot be decoded");
        }
        if (sink.frames() < stated) {
            throw input.cutShort();
        }
        return sink.finish();
    }

    private static long firstFrame(SoundInput input) throws IOException {
        long position = MAGIC_BYTES;
        boolean last = false;
        for (int count = 0; count < MOST_BLOCKS && !last; count++) {
            if (position + BLOCK_HEADER_BYTES > input.size()) {
                throw input.cutShort();
            }
            int header = input.read(position, BLOCK_HEADER_BYTES).getInt();
            last = header < 0;
            position += BLOCK_HEADER_BYTES + (header & BLOCK_LENGTH_MASK);
        }
        return position;
    }

    /** The start of the file, changed to say that the frames come straight after the format. */
    private static InputStream formatOnly(SoundInput input) throws IOException {
        byte[] start = input.stream().readNBytes(MAGIC_BYTES + BLOCK_HEADER_BYTES + STREAM_INFO_BYTES);
        start[MAGIC_BYTES] = (byte) LAST_BLOCK_FLAG;
        return new ByteArrayInputStream(start);
    }
}
