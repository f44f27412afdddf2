package dev.dualcam.ui.develop;

import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Geometry;
import dev.dualcam.develop.GreyPicker;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.develop.WhiteBalance;
import dev.dualcam.library.picture.PictureRenderer;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.Frame;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import dev.dualcam.ui.kit.Notices;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Tasks;
import java.util.Optional;
import java.util.function.Consumer;

/** Develops the settings that are wanted now. Dragging a slider leaves no queue behind. */
final class Previews {
    private final Tasks tasks;
    private final Notices notices;
    private final Frame frame;
    private final Exposure exposure;
    private final Consumer<Picture> onDeveloped;
    private SensorEvidence evidence = new SensorEvidence();
    private Optional<DevelopSettings> waiting = Optional.empty();
    private boolean working;

    Previews(ScreenContext context, Frame frame, Exposure exposure, Consumer<Picture> onDeveloped) {
        tasks = context.tasks();
        notices = context.notices();
        this.frame = frame;
        this.exposure = exposure;
        this.onDeveloped = onDeveloped;
    }

    /** The first preview does not wait for the roll's sensor to be learnt. */
    void use(SensorEvidence learnt) {
        evidence = learnt;
    }

    void show(DevelopSettings settings) {
        waiting = Optional.of(settings);
        if (!working) {
            next();
        }
    }

    void pickGrey(DevelopSettings settings, Geometry.Point point, Consumer<Optional<WhiteBalance>> onPicked) {
        SensorEvidence known = evidence;
        if (frame instanceof RawFrame raw) {
            tasks.run(progress -> GreyPicker.pick(raw, settings, point, known), onPicked);
        }
    }

    private void next() {
        working = waiting.isPresent();
        PictureRenderer renderer = new PictureRenderer(evidence);
        waiting.ifPresent(settings -> tasks.run(
                progress -> renderer.develop(frame, exposure, settings),
                picture -> {
                    onDeveloped.accept(picture);
                    next();
                },
                failure -> {
                    notices.failure(failure);
                    next();
                }));
        waiting = Optional.empty();
    }
}
