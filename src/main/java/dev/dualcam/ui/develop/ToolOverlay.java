package dev.dualcam.ui.develop;

import dev.dualcam.develop.Crop;
import dev.dualcam.develop.Geometry.Point;
import dev.dualcam.ui.kit.Nodes;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** Lies exactly over the preview while a tool is in hand: the crop frame, or the spot that is to be grey. */
final class ToolOverlay extends Pane {
    private static final double KEY_STEP = 0.02;
    private static final double SPOT_PIXELS = 14;

    private final DevelopViewModel model;
    private final Region frame = Nodes.styled(new Region(), "tool-frame");
    private final List<Region> shades = Stream.generate(() -> Nodes.styled(new Region(), "crop-shade"))
            .limit(4)
            .toList();
    private Point spot = new Point(0.5, 0.5);
    private CropDrag drag = new CropDrag(Crop.WHOLE, spot);

    ToolOverlay(DevelopViewModel model) {
        this.model = model;
        getStyleClass().add("tool-overlay");
        getChildren().addAll(shades);
        getChildren().add(frame);
        setManaged(false);
        setFocusTraversable(true);
        setOnMousePressed(this::pressed);
        setOnMouseDragged(this::dragged);
        setOnMouseMoved(move -> moveSpot(at(move)));
        setOnKeyPressed(this::keyPressed);
        model.settings().subscribe(this::requestLayout);
        model.tool.subscribe(tool -> {
            setVisible(tool != Tool.NONE);
            setAccessibleText(DevelopViewModel.TEXTS.of("hint", tool));
            shades.forEach(shade -> shade.setVisible(tool == Tool.CROP));
            requestLayout();
            if (tool != Tool.NONE) {
                requestFocus();
            }
        });
    }

    @Override
    protected void layoutChildren() {
        if (model.tool.get() != Tool.CROP) {
            frame.resizeRelocate(
                    spot.x() * getWidth() - SPOT_PIXELS / 2,
                    spot.y() * getHeight() - SPOT_PIXELS / 2,
                    SPOT_PIXELS,
                    SPOT_PIXELS);
            return;
        }
        Crop crop = crop();
        double left = snapPositionX(crop.left() * getWidth());
        double right = snapPositionX(crop.right() * getWidth());
        double top = snapPositionY(crop.top() * getHeight());
        double bottom = snapPositionY(crop.bottom() * getHeight());
        frame.resizeRelocate(left, top, right - left, bottom - top);
        shades.get(0).resizeRelocate(0, 0, getWidth(), top);
        shades.get(1).resizeRelocate(0, bottom, getWidth(), getHeight() - bottom);
        shades.get(2).resizeRelocate(0, top, left, bottom - top);
        shades.get(3).resizeRelocate(right, top, getWidth() - right, bottom - top);
    }

    private void pressed(MouseEvent press) {
        requestFocus();
        drag = new CropDrag(crop(), at(press));
        if (model.tool.get() == Tool.PICK_GREY) {
            model.pickGrey(at(press));
        }
        press.consume();
    }

    private void dragged(MouseEvent move) {
        if (model.tool.get() == Tool.CROP) {
            setCrop(drag.to(at(move)));
        }
    }

    private void keyPressed(KeyEvent key) {
        switch (key.getCode()) {
            case LEFT -> nudge(-KEY_STEP, 0, key.isShiftDown());
            case RIGHT -> nudge(KEY_STEP, 0, key.isShiftDown());
            case UP -> nudge(0, -KEY_STEP, key.isShiftDown());
            case DOWN -> nudge(0, KEY_STEP, key.isShiftDown());
            case ENTER -> {
                if (model.tool.get() == Tool.PICK_GREY) {
                    model.pickGrey(spot);
                } else {
                    model.tool.set(Tool.NONE);
                }
            }
            default -> {
                return;
            }
        }
        key.consume();
    }

    private void nudge(double across, double down, boolean resize) {
        Crop crop = crop();
        if (model.tool.get() == Tool.PICK_GREY) {
            moveSpot(inside(spot.x() + across, spot.y() + down));
        } else if (resize) {
            setCrop(new Crop(crop.left(), crop.top(), crop.right() + across, crop.bottom() + down));
        } else {
            setCrop(CropDrag.moved(crop, across, down));
        }
    }

    private void moveSpot(Point to) {
        spot = to;
        requestLayout();
    }

    private Crop crop() {
        return model.settings().getValue().geometry().shownCrop();
    }

    private void setCrop(Crop shown) {
        model.changeGeometry(geometry -> geometry.withShownCrop(shown));
    }

    private Point at(MouseEvent event) {
        return inside(event.getX() / getWidth(), event.getY() / getHeight());
    }

    private static Point inside(double x, double y) {
        return new Point(Math.max(0, Math.min(1, x)), Math.max(0, Math.min(1, y)));
    }
}
