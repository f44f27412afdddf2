package dev.dualcam.media;

/** How one byte stands for one sample. */
public enum SampleEncoding {
    /** Silence is 128, as in an 8-bit WAV file. */
    UNSIGNED(128),
    /** Two's complement: silence is 0. */
    SIGNED(0);

    /** The steps between silence and full scale. */
    public static final int FULL_SCALE = 128;

    private final int silence;

    SampleEncoding(int silence) {
        this.silence = silence;
    }

    /** The sample's level, from -128 to 127. */
    public int level(byte sample) {
        return (byte) (sample - silence);
    }

    /** The same samples in another encoding. */
    public byte[] recode(byte[] samples, SampleEncoding target) {
        byte[] recoded = new byte[samples.length];
        for (int i = 0; i < samples.length; i++) {
            recoded[i] = (byte) (level(samples[i]) + target.silence);
        }
        return recoded;
    }

    /** The samples as a sound at the camera's rate. Nothing is lost. */
    public Sound decode(byte[] samples) {
        float[] levels = new float[samples.length];
        for (int i = 0; i < samples.length; i++) {
            levels[i] = (float) level(samples[i]) / FULL_SCALE;
        }
        return new Sound(levels, Sound.CAMERA_RATE_HZ);
    }
}
