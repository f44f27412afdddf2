package dev.dualcam.ui.grid;

import dev.dualcam.common.Ids;
import dev.dualcam.ui.kit.FittedImage;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.waveform.WaveformView;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One cell of the grid. It is reused for other items as the grid scrolls. */
final class Tile extends Region {
    static final double CAPTION_HEIGHT = 28;
    private static final double MARGIN = 8;
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");
    private static final PseudoClass CURSOR = PseudoClass.getPseudoClass("cursor");
    private static final Texts TEXTS = Texts.of(Tile.class);

    private final FittedImage picture = new FittedImage();
    private final WaveformView wave = new WaveformView();
    private final FontIcon symbol = new FontIcon();
    private final StackPane frame = Nodes.styled(new StackPane(picture, wave, symbol), "frame");
    private final StackPane tick = Nodes.styled(new StackPane(new FontIcon(Feather.CHECK)), "tick");
    private final Label caption = Nodes.styled(new Label(), "caption");
    private final Label length = Nodes.styled(new Label("", new FontIcon(Feather.PLAY)), "length");
    private final FontIcon badgeIcon = new FontIcon();
    private final Label badge = new Label("", badgeIcon);
    private final Region heart = Nodes.styled(new Region(), "heart");
    private @Nullable TileFace face;
    private int index;

    Tile() {
        getStyleClass().add("grid-tile");
        setAccessibleRole(AccessibleRole.LIST_ITEM);
        setManaged(false);
        // Scrolling then copies each picture, where it would scale it again; that tells where drawing is in software.
        frame.setCache(true);
        getChildren().addAll(frame, caption, length, badge, heart, tick);
    }

    int index() {
        return index;
    }

    boolean isOnTick(MouseEvent event) {
        return tick.contains(tick.sceneToLocal(event.getSceneX(), event.getSceneY()));
    }

    void show(int newIndex, TileFace newFace, boolean selected, boolean atCursor) {
        index = newIndex;
        pseudoClassStateChanged(SELECTED, selected);
        pseudoClassStateChanged(CURSOR, atCursor);
        setAccessibleText(spoken(newFace, selected));
        if (newFace.equals(face)) {
            return;
        }
        face = newFace;
        showArt(newFace.art());
        caption.setText(newFace.caption());
        length.setText(newFace.length());
        length.setVisible(!newFace.length().isEmpty());
        showBadge(newFace.badge());
        heart.setVisible(newFace.favourite());
        requestLayout();
    }

    static String spoken(TileFace face, boolean selected) {
        return Stream.of(
                        face.caption(),
                        face.length(),
                        face.badge().text(),
                        face.favourite() ? TEXTS.get("favourite") : "",
                        selected ? TEXTS.get("selected") : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private void showBadge(Badge shown) {
        badge.setVisible(shown != Badge.NONE);
        if (!shown.text().equals(badge.getText())) {
            badge.setText(shown.text());
            badge.getStyleClass().setAll("label", "state", Ids.of(shown));
            shown.icon().ifPresent(badgeIcon::setIconCode);
            // This runs during layout, after the styles of the frame. An icon without its style is drawn as a letter.
            badge.applyCss();
        }
    }

    private void showArt(TileArt art) {
        picture.image().set(art instanceof TileArt.Thumbnail thumbnail ? thumbnail.image() : null);
        wave.setVisible(art instanceof TileArt.Wave);
        if (art instanceof TileArt.Wave memo) {
            wave.show(memo.envelope());
        }
        Optional<Feather> icon = art instanceof TileArt.Symbol sign ? sign.icon() : Optional.empty();
        symbol.setVisible(icon.isPresent());
        icon.filter(code -> !code.equals(symbol.getIconCode())).ifPresent(code -> {
            symbol.setIconCode(code);
            symbol.applyCss();
        });
    }

    @Override
    protected void layoutChildren() {
        double width = getWidth();
        double frameHeight = getHeight() - CAPTION_HEIGHT;
        frame.resizeRelocate(0, 0, width, frameHeight);
        tick.resizeRelocate(0, 0, tick.prefWidth(-1), tick.prefHeight(-1));
        length.autosize();
        length.relocate(MARGIN, frameHeight - length.getHeight() - MARGIN);
        heart.autosize();
        heart.relocate(width - heart.getWidth() - MARGIN, frameHeight - heart.getHeight() - MARGIN);
        double badgeWidth = badge.isVisible() ? snapSizeX(badge.prefWidth(-1)) : 0;
        badge.resizeRelocate(width - badgeWidth, frameHeight, badgeWidth, CAPTION_HEIGHT);
        caption.resizeRelocate(0, frameHeight, width - badgeWidth, CAPTION_HEIGHT);
    }
}
