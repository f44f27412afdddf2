package dev.dualcam.ui.grid;

import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Pictures;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.develop.Thumbnails;
import dev.dualcam.format.video.VideoReader;
import dev.dualcam.library.memo.MemoRenderer;
import dev.dualcam.library.memo.MemoSettings;
import dev.dualcam.media.Frame;
import dev.dualcam.media.Picture;
import dev.dualcam.media.Sound;
import dev.dualcam.sound.Envelope;
import dev.dualcam.ui.kit.Images;
import dev.dualcam.ui.waveform.WaveformView;
import java.io.IOException;
import java.nio.file.Path;
import javafx.stage.Screen;

/** Makes previews. Only {@link #longestSide} needs the JavaFX thread. */
public final class TileArtist {
    private static final int SIDE_POINTS = 220;
    /** A CIF picture's width; more would show nothing new for most cameras, and fill the cache sooner. */
    private static final int MOST_PIXELS = 352;

    private TileArtist() {}

    /** The size in pixels that looks sharp in a tile on this display. */
    public static int longestSide() {
        return (int) Math.min(MOST_PIXELS, SIDE_POINTS * Screen.getPrimary().getOutputScaleX());
    }

    public static TileArt of(Frame frame, DevelopSettings settings, int longestSide) {
        return of(frame, settings, new SensorEvidence(), longestSide);
    }

    public static TileArt of(Frame frame, DevelopSettings settings, SensorEvidence evidence, int longestSide) {
        return of(Thumbnails.of(frame, settings, evidence, longestSide), longestSide);
    }

    public static TileArt of(Picture picture, int longestSide) {
        Picture small = Pictures.fit(picture, longestSide);
        // A serial camera's thumbnails are tiny, and JavaFX would enlarge them into blocks.
        int factor = longestSide / Math.max(small.width(), small.height());
        Picture sized = factor > 2 ? Pictures.scale(small, small.width() * factor, small.height() * factor) : small;
        return new TileArt.Thumbnail(Images.of(sized), 0);
    }

    public static TileArt ofVideo(Path file, int longestSide) throws IOException {
        try (VideoReader video = VideoReader.open(file)) {
            return new TileArt.Thumbnail(
                    Images.of(Pictures.fit(video.frame(0), longestSide)), video.frameCount() / video.framesPerSecond());
        }
    }

    public static TileArt ofMemo(byte[] raw, MemoSettings settings) {
        return ofSound(MemoRenderer.sound(raw, settings));
    }

    public static TileArt ofSound(Sound sound) {
        return new TileArt.Wave(Envelope.of(sound, WaveformView.TILE_COLUMNS));
    }
}
