package dev.dualcam.format.sound.codec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.sourceforge.jaad.aac.AACDecoderConfig;
import net.sourceforge.jaad.aac.AACException;
import net.sourceforge.jaad.aac.filterbank.FilterBank;
import net.sourceforge.jaad.aac.huffman.HCB;
import net.sourceforge.jaad.aac.syntax.BitStream;
import net.sourceforge.jaad.aac.syntax.IBitStream;
import net.sourceforge.jaad.aac.syntax.ICSInfo;
import net.sourceforge.jaad.aac.syntax.ICStream;

/**
 * One channel of AAC. JCodec reads its spectrum and turns that into samples, but two steps between are done here: its
 * noise generator dies after a few numbers, which silences whole packets, and it leaves out temporal noise shaping,
 * which smears clicks.
 */
final class AacChannel extends ICStream {
    private static final int SHORT_WINDOW_LINES = 128;

    /** The spectral lines of one band in one window. Bands are numbered through all the groups of windows. */
    @FunctionalInterface
    interface BandAction {
        void apply(int band, int fromLine, int toLine);
    }

    /** An all-pole filter that runs along the spectrum. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Shaping(int fromLine, int toLine, boolean downwards, float[] coefficients) {}

    private final AACDecoderConfig config;
    private final FilterBank filterBank;
    private final SplittableRandom noise;
    private final List<Shaping> shapings = new ArrayList<>();
    private int bitAfterScaleFactors;
    private int previousWindowShape;

    AacChannel(AACDecoderConfig config, int number) throws AACException {
        super(AacCodec.PACKET_FRAMES);
        this.config = config;
        this.filterBank = new FilterBank(false, 1);
        this.noise = new SplittableRandom(number);
    }

    void read(BitStream in, byte[] packet, boolean commonWindow) throws AACException {
        decode(in, commonWindow, config);
        substituteNoise(getInvQuantData());
        shapings.clear();
        if (isTNSDataPresent()) {
            BitStream again = BitStream.createBitStream(packet);
            again.skipBits(bitAfterScaleFactors);
            boolean pulses = again.readBool();
            again.skipBits(pulses ? 6 + 9 * (again.readBits(2) + 1) + 1 : 1);
            for (int window = 0; window < getInfo().getWindowCount(); window++) {
                readShapings(again, window);
            }
        }
    }

    @Override
    public void decodeScaleFactors(IBitStream in) throws AACException {
        super.decodeScaleFactors(in);
        bitAfterScaleFactors = in.getPosition();
    }

    float[] toSamples() throws AACException {
        float[] spectrum = getInvQuantData();
        shapings.forEach(shaping -> shape(spectrum, shaping));
        float[] samples = new float[AacCodec.PACKET_FRAMES];
        int windowShape = getInfo().getWindowShape(ICSInfo.CURRENT);
        filterBank.process(getInfo().getWindowSequence(), windowShape, previousWindowShape, spectrum, samples, 0);
        previousWindowShape = windowShape;
        return samples;
    }

    void forEachBand(BandAction action) {
        ICSInfo info = getInfo();
        int[] offsets = info.getSWBOffsets();
        int windowStart = 0;
        for (int group = 0; group < info.getWindowGroupCount(); group++) {
            for (int window = 0; window < info.getWindowGroupLength(group); window++) {
                for (int band = 0; band < info.getMaxSFB(); band++) {
                    action.apply(
                            group * info.getMaxSFB() + band,
                            windowStart + offsets[band],
                            windowStart + offsets[band + 1]);
                }
                windowStart += SHORT_WINDOW_LINES;
            }
        }
    }

    /** ISO 14496-3, 4.6.13: a band that was sent as no more than its energy. */
    private void substituteNoise(float[] spectrum) {
        forEachBand((band, from, to) -> {
            if (getSfbCB()[band] == HCB.NOISE_HCB) {
                double energy = 0;
                for (int line = from; line < to; line++) {
                    spectrum[line] = noise.nextFloat(-1, 1);
                    energy += spectrum[line] * spectrum[line];
                }
                float scale = (float) (getScaleFactors()[band] / Math.sqrt(energy));
                for (int line = from; line < to; line++) {
                    spectrum[line] *= scale;
                }
            }
        });
    }

    /** ISO 14496-3, 4.6.9. A window's filters cover its bands from the top down. */
    private void readShapings(BitStream in, int window) throws AACException {
        ICSInfo info = getInfo();
        boolean brief = info.isEightShortFrame();
        int filters = in.readBits(brief ? 1 : 2);
        int resolutionBits = filters > 0 ? 3 + in.readBit() : 0;
        int bandLimit = Math.min(info.getMaxSFB(), config.getSampleFrequency().getMaximalTNS_SFB(brief));
        int top = info.getSWBCount();
        for (int filter = 0; filter < filters; filter++) {
            int bottom = Math.max(0, top - in.readBits(brief ? 4 : 6));
            int order = in.readBits(brief ? 3 : 5);
            if (order > 0) {
                int start = window * SHORT_WINDOW_LINES;
                shapings.add(new Shaping(
                        start + info.getSWBOffsets()[Math.min(bottom, bandLimit)],
                        start + info.getSWBOffsets()[Math.min(top, bandLimit)],
                        in.readBool(),
                        readCoefficients(in, order, resolutionBits)));
            }
            top = bottom;
        }
    }

    /** They are sent as the arcsines of reflection coefficients. */
    private static float[] readCoefficients(BitStream in, int order, int resolutionBits) throws AACException {
        int sentBits = resolutionBits - in.readBit();
        float[] coefficients = new float[0];
        for (int stage = 0; stage < order; stage++) {
            int code = in.readBits(sentBits) << (Integer.SIZE - sentBits) >> (Integer.SIZE - sentBits);
            double steps = (1 << (resolutionBits - 1)) + (code < 0 ? 0.5 : -0.5);
            float reflection = (float) Math.sin(code / steps * Math.PI / 2);
            float[] next = Arrays.copyOf(coefficients, stage + 1);
            for (int i = 0; i < stage; i++) {
                next[i] += reflection * coefficients[stage - 1 - i];
            }
            next[stage] = reflection;
            coefficients = next;
        }
        return coefficients;
    }

    private static void shape(float[] spectrum, Shaping shaping) {
        int step = shaping.downwards() ? -1 : 1;
        int line = shaping.downwards() ? shaping.toLine() - 1 : shaping.fromLine();
        for (int done = 0; done < shaping.toLine() - shaping.fromLine(); done++, line += step) {
            for (int back = 1; back <= Math.min(done, shaping.coefficients().length); back++) {
                spectrum[line] -= shaping.coefficients()[back - 1] * spectrum[line - back * step];
            }
        }
    }
}
