package dev.dualcam.ui.grid;

import dev.dualcam.sound.Envelope;
import java.util.Optional;
import javafx.scene.image.Image;
import org.kordamp.ikonli.feather.Feather;

/** What fills a tile. */
public sealed interface TileArt {
    TileArt LOADING = new Symbol(Optional.empty());
    TileArt UNKNOWN = new Symbol(Optional.of(Feather.HELP_CIRCLE));
    /** A memo on a link too slow to fetch it just for a look. */
    TileArt UNHEARD = new Symbol(Optional.of(Feather.MIC));

    TileArt UNREADABLE = new Symbol(Optional.of(Feather.ALERT_TRIANGLE));

    /** A picture, or a frame of a clip. {@code seconds} is the length of a recording, which only its file can tell. */
    record Thumbnail(Image image, double seconds) implements TileArt {}

    /** A memo. */
    record Wave(Envelope envelope) implements TileArt {}

    /** An icon for what has no likeness, or nothing for what is still on its way. */
    record Symbol(Optional<Feather> icon) implements TileArt {}
}
