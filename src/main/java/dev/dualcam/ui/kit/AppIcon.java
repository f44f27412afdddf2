package dev.dualcam.ui.kit;

import javafx.scene.image.Image;
import javafx.scene.image.ImageView;

/** Dualcam's icon. */
public final class AppIcon {
    private AppIcon() {}

    public static Image image() {
        return new Image(Theming.resource(AppIcon.class, "icon.png"));
    }

    public static ImageView view(double size) {
        ImageView view = new ImageView(new Image(Theming.resource(AppIcon.class, "icon.png"), 2 * size, 0, true, true));
        view.setFitWidth(size);
        view.setFitHeight(size);
        return view;
    }
}
