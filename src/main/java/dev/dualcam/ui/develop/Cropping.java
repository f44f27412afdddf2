package dev.dualcam.ui.develop;

import dev.dualcam.develop.Crop;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The crop frame and the shape that it is held to. Places and distances are in pixels of the picture as shown. */
final class Cropping {
    /** One drag, by how far the pointer is from where it was pressed. */
    interface Drag {
        void to(double across, double down);
    }

    /** Choosing one reshapes the frame. */
    final ObjectProperty<Aspect> aspect = new SimpleObjectProperty<>(Aspect.FREE);

    private final ObjectProperty<Optional<CropFrame>> frame = new SimpleObjectProperty<>(Optional.empty());
    private final BiConsumer<Crop, Object> onChange;
    private boolean following;

    /** {@code onChange} gets the crop as it is shown, and what made it, so that a run of like changes is one step. */
    Cropping(BiConsumer<Crop, Object> onChange) {
        this.onChange = onChange;
        aspect.subscribe((before, chosen) -> {
            if (!following) {
                change(new Object(), now -> shaped(now, chosen.ratio(now)));
            }
        });
    }

    /** Empty until the picture has been read. */
    ObservableValue<Optional<CropFrame>> frame() {
        return frame;
    }

    /** Follows the picture's settings. After an undo, the frame may have another shape than the one chosen. */
    void show(CropFrame shown) {
        boolean first = frame.get().isEmpty();
        frame.set(Optional.of(shown));
        if (first || !aspect.get().fits(shown)) {
            following = true;
            aspect.set(shown.isWhole() ? Aspect.FREE : Aspect.of(shown));
            following = false;
        }
    }

    /** Pulls the handle within reach, or moves the frame from inside, or draws a new one from anywhere else. */
    Drag startDrag(double x, double y, double reach) {
        if (frame.get().isEmpty()) {
            return (across, down) -> {};
        }
        CropFrame start = frame.get().get();
        OptionalDouble ratio = aspect.get().ratioLike(start);
        Optional<Handle> handle = start.handleAt(x, y, reach);
        Object drag = new Object();
        return (across, down) -> change(
                drag,
                any -> handle.map(pulled -> start.pulled(pulled, across, down, ratio))
                        .orElseGet(() -> start.movesFrom(x, y)
                                ? start.moved(across, down)
                                : start.drawn(x, y, across, down, ratio)));
    }

    void move(double across, double down) {
        change("move", now -> now.moved(across, down));
    }

    /** Moves the right side or the bottom. */
    void resize(double across, double down) {
        Handle side = across == 0 ? Handle.S : Handle.E;
        change("resize", now -> now.pulled(side, across, down, aspect.get().ratioLike(now)));
    }

    /** From upright to lying, or back. */
    void turnFrame() {
        change(
                new Object(),
                now -> now.shaped(1 / aspect.get().ratioLike(now).orElse((double) now.width() / now.height())));
    }

    private void change(Object control, UnaryOperator<CropFrame> change) {
        frame.get().ifPresent(now -> {
            CropFrame changed = change.apply(now);
            if (!changed.equals(now)) {
                onChange.accept(changed.toCrop(), control);
            }
        });
    }

    private static CropFrame shaped(CropFrame frame, OptionalDouble ratio) {
        return ratio.isPresent() ? frame.shaped(ratio.getAsDouble()) : frame;
    }
}
