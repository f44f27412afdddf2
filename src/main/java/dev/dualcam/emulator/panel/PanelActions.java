package dev.dualcam.emulator.panel;

import dev.dualcam.emulator.stv0680.CameraBody;
import dev.dualcam.emulator.stv0680.MemoMarking;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.library.memo.MemoRenderer;
import dev.dualcam.library.memo.MemoSettings;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryKind;
import dev.dualcam.media.Sound;
import dev.dualcam.media.SoundEvent;
import java.util.List;
import java.util.OptionalDouble;

/** The things that the buttons make the camera do, each with its sound: the custom one if there is one. */
final class PanelActions {
    private static final double SHORTEST_MEMO_SECONDS = 0.5;

    private final Stv0680Emulator camera;
    private final CameraBody body;
    private final PanelListener listener;

    PanelActions(Stv0680Emulator camera, PanelListener listener) {
        this.camera = camera;
        this.listener = listener;
        body = camera.body();
    }

    void sound(SoundEvent event) {
        listener.play(body.sounds().sound(event).orElseGet(() -> Buzzer.sound(event)));
    }

    void takePicture() {
        switch (body.pressShutter()) {
            case TAKEN -> changed(SoundEvent.GOOD_PICTURE);
            case TOO_DARK -> sound(SoundEvent.BAD_PICTURE);
            case FULL -> sound(SoundEvent.MEMORY_FULL);
            case IGNORED -> {}
        }
    }

    double clipFramesPerSecond() {
        return camera.spec().fullFormat().clipFramesPerSecond();
    }

    /** The seconds of memo that there is room for, or 0 if that is less than the shortest memo. */
    double memoRoomSeconds() {
        double seconds = (double) body.freeBytes() / Sound.CAMERA_RATE_HZ;
        return seconds < SHORTEST_MEMO_SECONDS ? 0 : seconds;
    }

    void storeMemo(double seconds) {
        int samples = (int) Math.ceil(Math.max(SHORTEST_MEMO_SECONDS, seconds) * Sound.CAMERA_RATE_HZ);
        body.recordMemo(Whistler.samples(Math.min(samples, body.freeBytes())), MemoMarking.NO_GEOMETRY);
        listener.memoryChanged();
    }

    /** Plays a memo, counting back from the newest and going round. Returns its seconds, or nothing if there is none. */
    OptionalDouble playMemo(int stepsBack) {
        List<Entry> memos = camera.entries().stream()
                .filter(entry -> entry.header().kind() == EntryKind.MEMO)
                .toList();
        if (memos.isEmpty()) {
            return OptionalDouble.empty();
        }
        Sound memo = MemoRenderer.sound(
                memos.get(Math.floorMod(-1 - stepsBack, memos.size())).bytes(), MemoSettings.DEFAULT);
        listener.play(memo);
        return OptionalDouble.of(memo.seconds());
    }

    void delete(PanelOption option) {
        if (option == PanelOption.CLEAR) {
            body.clear();
        } else {
            body.deleteLast();
        }
        changed(
                switch (option) {
                    case DELETE_MEMO -> SoundEvent.SOUND_DELETE;
                    case DELETE_PICTURE -> SoundEvent.PICTURE_DELETE;
                    case DELETE_CLIP -> SoundEvent.CLIP_DELETE;
                    default -> SoundEvent.CLEAR_MEMORY;
                });
    }

    void setLowResolution(boolean low) {
        body.setLowResolution(low);
        changed(low ? SoundEvent.LOW_RESOLUTION : SoundEvent.HIGH_RESOLUTION);
    }

    private void changed(SoundEvent event) {
        sound(event);
        listener.memoryChanged();
    }
}
