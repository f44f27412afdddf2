package dev.dualcam.format.sound.codec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import net.sourceforge.jaad.aac.AACDecoderConfig;
import net.sourceforge.jaad.aac.AACException;
import net.sourceforge.jaad.aac.huffman.HCB;
import net.sourceforge.jaad.aac.syntax.BitStream;
import net.sourceforge.jaad.aac.syntax.ICSInfo;
import net.sourceforge.jaad.aac.syntax.PCE;
import org.jcodec.common.logging.LogLevel;
import org.jcodec.common.logging.Logger;

/**
 * Walks the elements of AAC packets (ISO 14496-3, 4.4.2) and mixes their channels. JCodec's own walk is not used: it
 * offers no way to mend a channel's spectrum, as {@link AacChannel} must, and it miscounts unusual layouts.
 */
final class AacPackets {
    private static final int SINGLE = 0;
    private static final int PAIR = 1;
    private static final int LOW_FREQUENCY = 3;
    private static final int DATA = 4;
    private static final int PROGRAM = 5;
    private static final int FILL = 6;
    private static final int END = 7;
    private static final int TAG_BITS = 4;
    private static final int MOST_CHANNELS = 48;
    private static final float FULL_SCALE = 32_768;

    static {
        // JCodec prints its warnings on standard output.
        Logger.setLevel(LogLevel.ERROR);
    }

    private final AACDecoderConfig config;
    private final List<AacChannel> channels = new ArrayList<>();
    private int used;

    AacPackets(AACDecoderConfig config) {
        this.config = config;
    }

    /** The mean of the packet's channels. */
    float[] decode(byte[] packet) throws AACException {
        // JCodec fetches four bytes at a time.
        byte[] padded = Arrays.copyOf(packet, packet.length + 2 * Integer.BYTES);
        BitStream in = BitStream.createBitStream(padded);
        used = 0;
        for (int element = in.readBits(3); element != END; element = in.readBits(3)) {
            switch (element) {
                case SINGLE, LOW_FREQUENCY -> {
                    in.skipBits(TAG_BITS);
                    nextChannel().read(in, padded, false);
                }
                case PAIR -> readPair(in, padded);
                case DATA -> skipData(in);
                case PROGRAM -> new PCE().decode(in);
                case FILL -> {
                    int bytes = in.readBits(4);
                    skipBytes(in, bytes == 15 ? bytes + in.readBits(8) - 1 : bytes);
                }
                default -> throw new AACException("coupled channels are not supported");
            }
        }
        float[] mix = new float[AacCodec.PACKET_FRAMES];
        for (AacChannel channel : channels.subList(0, used)) {
            float[] samples = channel.toSamples();
            for (int i = 0; i < mix.length; i++) {
                mix[i] += samples[i] / (FULL_SCALE * used);
            }
        }
        return mix;
    }

    private AacChannel nextChannel() throws AACException {
        if (used == MOST_CHANNELS) {
            throw new AACException("too many channels");
        }
        if (used == channels.size()) {
            channels.add(new AacChannel(config, used));
        }
        return channels.get(used++);
    }

    private void readPair(BitStream in, byte[] packet) throws AACException {
        AacChannel left = nextChannel();
        AacChannel right = nextChannel();
        in.skipBits(TAG_BITS);
        boolean commonWindow = in.readBool();
        BitSet midSide = new BitSet();
        if (commonWindow) {
            ICSInfo window = left.getInfo();
            window.decode(in, config, true);
            right.getInfo().setData(window);
            int mask = in.readBits(2);
            for (int band = 0; band < window.getWindowGroupCount() * window.getMaxSFB(); band++) {
                midSide.set(band, mask == 1 ? in.readBool() : mask == 2);
            }
        }
        left.read(in, packet, commonWindow);
        right.read(in, packet, commonWindow);
        if (commonWindow) {
            restoreStereo(left, right, midSide);
        }
    }

    /** Mid and side (4.6.8.1), and intensity stereo (4.6.8.2). */
    private static void restoreStereo(AacChannel left, AacChannel right, BitSet midSide) throws AACException {
        float[] first = left.getInvQuantData();
        float[] second = right.getInvQuantData();
        right.forEachBand((band, from, to) -> {
            int book = right.getSfbCB()[band];
            if (book == HCB.INTENSITY_HCB || book == HCB.INTENSITY_HCB2) {
                boolean inPhase = (book == HCB.INTENSITY_HCB) != midSide.get(band);
                float scale = inPhase ? right.getScaleFactors()[band] : -right.getScaleFactors()[band];
                for (int line = from; line < to; line++) {
                    second[line] = first[line] * scale;
                }
            } else if (midSide.get(band) && book != HCB.NOISE_HCB && left.getSfbCB()[band] != HCB.NOISE_HCB) {
                for (int line = from; line < to; line++) {
                    float side = second[line];
                    second[line] = first[line] - side;
                    first[line] += side;
                }
            }
        });
    }

    private static void skipData(BitStream in) throws AACException {
        in.skipBits(TAG_BITS);
        boolean aligned = in.readBool();
        int bytes = in.readBits(8);
        bytes += bytes == 255 ? in.readBits(8) : 0;
        if (aligned) {
            in.byteAlign();
        }
        skipBytes(in, bytes);
    }

    private static void skipBytes(BitStream in, int bytes) throws AACException {
        for (int i = 0; i < bytes; i++) {
            in.readBits(Byte.SIZE);
        }
    }
}
