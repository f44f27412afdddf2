package dev.dualcam.testing;

import dev.dualcam.emulator.stv0680.MemoMarking;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.library.Library;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollCamera;
import dev.dualcam.media.Entry;
import dev.dualcam.media.SampleEncoding;
import java.io.IOException;

/** Memos, and small rolls that hold them. */
public final class MemoRolls {
    private MemoRolls() {}

    /** One second of a quiet 441 Hz tone that stands 10 steps off centre. */
    public static byte[] hum(SampleEncoding encoding) {
        byte[] samples = new byte[11_025];
        int silence = encoding == SampleEncoding.UNSIGNED ? 128 : 0;
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (byte) (silence + 10 + Math.round(20 * Math.sin(2 * Math.PI * i / 25)));
        }
        return samples;
    }

    /** Item 1 is a picture, or with more frames a clip. Two memos follow: the hum in signed samples, then in unsigned. */
    public static Roll create(Library library, int frames) throws IOException {
        Stv0680Emulator camera = new Stv0680Emulator(Stv0680Spec.cif());
        camera.body().setLowResolution(true);
        (frames == 1 ? camera.takePictures(1) : camera.takeClip(frames))
                .body()
                .recordMemo(hum(SampleEncoding.SIGNED), MemoMarking.NO_GEOMETRY);
        camera.body().recordMemo(hum(SampleEncoding.UNSIGNED), MemoMarking.ONE_ROW);
        return save(camera, library);
    }

    public static Roll save(Stv0680Emulator camera, Library library) throws IOException {
        try (BareRoll writer = BareRoll.start(library, Manifest.Origin.DOWNLOAD, RollCamera.UNKNOWN)) {
            for (Entry entry : camera.entries()) {
                writer.add(entry);
            }
            return writer.finish();
        }
    }
}
