package dev.dualcam.ui.develop;

import dev.dualcam.ui.kit.Nodes;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** The crop frame with its handles and a grid of thirds. It lies exactly over the uncropped preview. */
final class CropOverlay extends Pane {
    private static final double HANDLE_PIXELS = 10;
    private static final double REACH_PIXELS = 12;
    /** Of the picture's width. */
    private static final double KEY_STEP = 0.02;

    private final Cropping cropping;
    private final Region frame = part("tool-frame");
    private final List<Region> shades = parts("crop-shade");
    private final List<Region> thirds = parts("crop-third");
    private final Map<Handle, Region> handles = new EnumMap<>(Handle.class);
    private Cropping.Drag drag = (across, down) -> {};
    private Point2D pressed = Point2D.ZERO;

    CropOverlay(Cropping cropping) {
        this.cropping = cropping;
        getStyleClass().add("crop-overlay");
        getChildren().addAll(shades);
        getChildren().addAll(thirds);
        getChildren().add(frame);
        for (Handle handle : Handle.values()) {
            handles.put(handle, part("crop-handle"));
        }
        getChildren().addAll(handles.values());
        setOnMouseMoved(move -> setCursor(cursorAt(inPicture(move))));
        setOnMousePressed(press -> {
            requestFocus();
            pressed = inPicture(press);
            drag = cropping.startDrag(pressed.getX(), pressed.getY(), REACH_PIXELS / scale());
        });
        setOnMouseDragged(move -> {
            Point2D by = inPicture(move).subtract(pressed);
            if (!move.isStillSincePress()) {
                drag.to(by.getX(), by.getY());
            }
        });
        setOnKeyPressed(this::keyPressed);
        cropping.frame().subscribe(this::requestLayout);
    }

    @Override
    protected void layoutChildren() {
        cropping.frame().getValue().ifPresent(this::layOut);
    }

    private void layOut(CropFrame crop) {
        double downScale = getHeight() / crop.pictureHeight();
        double left = snapPositionX(crop.x() * scale());
        double top = snapPositionY(crop.y() * downScale);
        double width = snapPositionX((crop.x() + crop.width()) * scale()) - left;
        double height = snapPositionY((crop.y() + crop.height()) * downScale) - top;
        frame.resizeRelocate(left, top, width, height);
        shades.get(0).resizeRelocate(0, 0, getWidth(), top);
        shades.get(1).resizeRelocate(0, top + height, getWidth(), getHeight() - top - height);
        shades.get(2).resizeRelocate(0, top, left, height);
        shades.get(3).resizeRelocate(left + width, top, getWidth() - left - width, height);
        for (int line = 0; line < 2; line++) {
            thirds.get(line).resizeRelocate(snapPositionX(left + width * (line + 1) / 3), top, 1, height);
            thirds.get(line + 2).resizeRelocate(left, snapPositionY(top + height * (line + 1) / 3), width, 1);
        }
        handles.forEach((handle, square) -> square.resizeRelocate(
                snapPositionX(left + (width * (handle.across + 1) - HANDLE_PIXELS) / 2),
                snapPositionY(top + (height * (handle.down + 1) - HANDLE_PIXELS) / 2),
                HANDLE_PIXELS,
                HANDLE_PIXELS));
    }

    private Cursor cursorAt(Point2D at) {
        Optional<CropFrame> crop = cropping.frame().getValue();
        return crop.flatMap(shown -> shown.handleAt(at.getX(), at.getY(), REACH_PIXELS / scale()))
                .map(handle -> Cursor.cursor(handle.name() + "_RESIZE"))
                .orElse(
                        crop.filter(shown -> shown.movesFrom(at.getX(), at.getY()))
                                        .isPresent()
                                ? Cursor.MOVE
                                : Cursor.CROSSHAIR);
    }

    private void keyPressed(KeyEvent key) {
        double step = Math.max(1, Math.rint(KEY_STEP * getWidth() / scale()));
        switch (key.getCode()) {
            case LEFT -> nudge(-step, 0, key.isShiftDown());
            case RIGHT -> nudge(step, 0, key.isShiftDown());
            case UP -> nudge(0, -step, key.isShiftDown());
            case DOWN -> nudge(0, step, key.isShiftDown());
            default -> {
                return;
            }
        }
        key.consume();
    }

    private void nudge(double across, double down, boolean resize) {
        if (resize) {
            cropping.resize(across, down);
        } else {
            cropping.move(across, down);
        }
    }

    /** The screen's pixels for each of the picture's. */
    private double scale() {
        return getWidth()
                / cropping.frame().getValue().map(CropFrame::pictureWidth).orElse(1);
    }

    private Point2D inPicture(MouseEvent event) {
        return new Point2D(event.getX(), event.getY()).multiply(1 / scale());
    }

    private static Region part(String style) {
        return Nodes.styled(new Region(), style);
    }

    private static List<Region> parts(String style) {
        return Stream.generate(() -> part(style)).limit(4).toList();
    }
}
