package dev.dualcam.format.sound;

import com.jcraft.jogg.Packet;
import com.jcraft.jorbis.Block;
import com.jcraft.jorbis.Comment;
import com.jcraft.jorbis.DspState;
import com.jcraft.jorbis.Info;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Progress;
import dev.dualcam.media.Sound;
import java.io.IOException;
import java.util.List;

/** Decodes Ogg Vorbis with JOrbis. */
final class VorbisDecoder {
    private static final int HEADER_PACKETS = 3;

    private VorbisDecoder() {}

    static Sound decode(SoundInput input, Progress progress) throws IOException {
        try {
            OggPackets ogg = new OggPackets(input);
            List<Packet> packets = ogg.packets();
            Info info = readHeaders(input, packets.subList(0, HEADER_PACKETS));
            MonoSink sink = new MonoSink(input, info.rate, info.channels, ogg.frames(), progress);
            DspState state = new DspState();
            state.synthesis_init(info);
            Block block = new Block(state);
            for (Packet packet : packets.subList(HEADER_PACKETS, packets.size())) {
                if (block.synthesis(packet) == 0) {
                    state.synthesis_blockin(block);
                }
                drain(state, info.channels, sink);
            }
            return sink.finish();
        } catch (RuntimeException undecodable) {
            throw input.undecodable(undecodable);
        }
    }

    private static Info readHeaders(SoundInput input, List<Packet> headers) throws BadInputException {
        Info info = new Info();
        Comment comment = new Comment();
        info.init();
        comment.init();
        for (Packet header : headers) {
            if (info.synthesis_headerin(comment, header) < 0) {
                throw input.damaged("its Vorbis header cannot be decoded");
            }
        }
        return info;
    }

    private static void drain(DspState state, int channels, MonoSink sink) throws IOException {
        float[][][] decoded = new float[1][][];
        int[] starts = new int[channels];
        int frames = state.synthesis_pcmout(decoded, starts);
        for (int frame = 0; frame < frames; frame++) {
            for (int channel = 0; channel < channels; channel++) {
                sink.add(decoded[0][channel][starts[channel] + frame]);
            }
        }
        state.synthesis_read(frames);
    }
}
