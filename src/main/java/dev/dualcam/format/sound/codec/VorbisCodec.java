package dev.dualcam.format.sound.codec;

import com.jcraft.jogg.Packet;
import com.jcraft.jorbis.Block;
import com.jcraft.jorbis.Comment;
import com.jcraft.jorbis.DspState;
import com.jcraft.jorbis.Info;
import dev.dualcam.common.Progress;
import dev.dualcam.media.Sound;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Decodes Vorbis with JOrbis. A track's first three packets are its headers. */
public final class VorbisCodec {
    private static final int HEADER_PACKETS = 3;
    private static final int BLOCK_SIZES_OFFSET = 28;
    private static final int LARGEST_BLOCK_BITS = 13;

    /** Stands in for the real comments, which may hold a large picture. */
    private static final byte[] NO_COMMENTS = "\3vorbis\0\0\0\0\0\0\0\0\1".getBytes(StandardCharsets.ISO_8859_1);

    private VorbisCodec() {}

    public static Sound decode(Track track, Progress progress) throws IOException {
        List<SoundInput> packets = track.packets();
        if (packets.size() < HEADER_PACKETS) {
            throw track.file().cutShort();
        }
        try {
            int longBlockBits = Byte.toUnsignedInt(
                            packets.get(0).fields(BLOCK_SIZES_OFFSET, 1).get())
                    >> 4;
            if (longBlockBits > LARGEST_BLOCK_BITS) {
                throw track.file().damaged("its Vorbis header is malformed");
            }
            Info info = readHeaders(packets.get(0), packets.get(2));
            MonoSink sink = track.sink(info.rate, info.channels, MonoSink.UNKNOWN_LENGTH, 0, progress);
            DspState state = new DspState();
            state.synthesis_init(info);
            Block block = new Block(state);
            for (int number = HEADER_PACKETS; number < packets.size() && !sink.isFull(); number++) {
                if (block.synthesis(packet(packets.get(number).bytes(), number)) == 0) {
                    state.synthesis_blockin(block);
                }
                drain(state, info.channels, sink);
            }
            return track.withoutUnstatedPadding(sink.finish(), (double) (1 << longBlockBits) / 2 / info.rate);
        } catch (RuntimeException undecodable) {
            throw track.file().undecodable("Vorbis", undecodable);
        }
    }

    private static Info readHeaders(SoundInput identification, SoundInput setup) throws IOException {
        Info info = new Info();
        Comment comment = new Comment();
        info.init();
        comment.init();
        boolean read = info.synthesis_headerin(comment, packet(identification.bytes(), 0)) >= 0
                && info.synthesis_headerin(comment, packet(NO_COMMENTS, 1)) >= 0;
        int channels = info.channels;
        if (read) {
            info.channels = VorbisSetup.paddedChannels(channels);
            read = info.synthesis_headerin(comment, packet(VorbisSetup.padded(setup, channels), 2)) >= 0;
        }
        if (!read) {
            throw new IllegalArgumentException("JOrbis refuses the headers");
        }
        info.channels = channels;
        return info;
    }

    /** Without its position, so that the decoder trims nothing: it gets that wrong for a sound of one page. */
    private static Packet packet(byte[] bytes, int number) {
        Packet packet = new Packet();
        // JOrbis looks one byte past the end.
        packet.packet_base = Arrays.copyOf(bytes, bytes.length + 1);
        packet.bytes = bytes.length;
        packet.b_o_s = number == 0 ? 1 : 0;
        packet.packetno = number;
        packet.granulepos = -1;
        return packet;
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
