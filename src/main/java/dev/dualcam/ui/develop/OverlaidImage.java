package dev.dualcam.ui.develop;

import dev.dualcam.media.Picture;
import dev.dualcam.ui.kit.FittedImage;
import dev.dualcam.ui.kit.Images;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** A picture, as large as fits, with layers that lie exactly over it. */
public final class OverlaidImage extends StackPane {
    /** {@code name} is for screen readers. */
    public OverlaidImage(String name, ObservableValue<Optional<Picture>> picture, Region... overlays) {
        FittedImage image = new FittedImage();
        image.imageView().setAccessibleText(name);
        picture.subscribe(shown -> image.image().set(shown.map(Images::of).orElse(null)));
        getChildren().add(image);
        for (Region overlay : overlays) {
            overlay.setManaged(false);
            image.imageView()
                    .boundsInParentProperty()
                    .subscribe(bounds -> overlay.resizeRelocate(
                            bounds.getMinX(), bounds.getMinY(), bounds.getWidth(), bounds.getHeight()));
            getChildren().add(overlay);
        }
    }
}
