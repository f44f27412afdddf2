package dev.dualcam.ui.kit;

import javafx.beans.property.ObjectProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Shows an image as large as fits, in the middle, and asks for no room of its own. */
public final class FittedImage extends Region {
    private final ImageView view = new ImageView();

    public FittedImage() {
        view.setManaged(false);
        view.imageProperty().addListener(changed -> requestLayout());
        view.viewportProperty().addListener(changed -> requestLayout());
        getChildren().add(view);
        setMinSize(0, 0);
        setPrefSize(0, 0);
    }

    public ObjectProperty<@Nullable Image> image() {
        return view.imageProperty();
    }

    /** For a viewport, a mirror or the opacity. Its size and place are set here. */
    public ImageView imageView() {
        return view;
    }

    @Override
    protected void layoutChildren() {
        Image image = view.getImage();
        if (image == null) {
            return;
        }
        Rectangle2D part = view.getViewport();
        double width = part == null ? image.getWidth() : part.getWidth();
        double height = part == null ? image.getHeight() : part.getHeight();
        double roomX = getWidth() - snappedLeftInset() - snappedRightInset();
        double roomY = getHeight() - snappedTopInset() - snappedBottomInset();
        double scale = Math.min(roomX / width, roomY / height);
        view.setFitWidth(Math.max(1, snapPositionX(width * scale)));
        view.setFitHeight(Math.max(1, snapPositionY(height * scale)));
        view.relocate(
                snapPositionX(snappedLeftInset() + (roomX - view.getFitWidth()) / 2),
                snapPositionY(snappedTopInset() + (roomY - view.getFitHeight()) / 2));
    }
}
