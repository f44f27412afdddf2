package dev.dualcam.ui.calibrate;

import static dev.dualcam.ui.calibrate.CalibrateViewModel.TEXTS;

import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.ui.grid.Badge;
import dev.dualcam.ui.grid.Selection;
import dev.dualcam.ui.grid.TileArt;
import dev.dualcam.ui.grid.TileArtist;
import dev.dualcam.ui.grid.TileFace;
import dev.dualcam.ui.grid.TileGrid;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.EmptyState;
import dev.dualcam.ui.kit.NewestTask;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Tasks;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The roll's raw pictures, without their edits, and a way to any other. */
final class PictureChooser extends VBox {
    private final CalibrateViewModel model;
    private final TileGrid<Item> grid;
    private final Button file;
    private final NewestTask drawing;
    private final Map<Integer, TileArt> drawn = new HashMap<>();

    PictureChooser(CalibrateViewModel model, Tasks tasks) {
        this.model = model;
        drawing = tasks.newest();
        Selection<Item> selection = new Selection<>(model.candidates());
        grid = new TileGrid<>(TEXTS.get("grid"), selection, this::face);
        grid.nearby().subscribe(any -> drawNext());
        grid.input().onOpen(model::choose);
        file = Buttons.plain(TEXTS.get("file"), Feather.FOLDER, model::chooseFile);
        Button use = Buttons.plain(
                TEXTS.get("use"),
                Feather.CHECK,
                () -> model.choose(selection.selected().get().get(0)));
        use.disableProperty().bind(selection.selected().map(selected -> selected.size() != 1));
        BooleanBinding none = Bindings.isEmpty(model.candidates());
        Node empty = new EmptyState(Feather.IMAGE, TEXTS.get("empty.heading"), TEXTS.get("empty.message"));
        getChildren()
                .addAll(
                        Nodes.shownWhen(none, Nodes.growing(empty)),
                        Nodes.shownWhen(none.not(), Nodes.growing(grid)),
                        Nodes.styled(Nodes.row(file, Nodes.spacer(), use), "calibrate-foot"));
    }

    Node focusTarget() {
        return grid.isVisible() ? grid : file;
    }

    private TileFace face(Item item) {
        return new TileFace(
                drawn.getOrDefault(item.number(), TileArt.LOADING), RollEntry.label(item.number()), "", Badge.NONE);
    }

    private void drawNext() {
        Roll roll = model.roll();
        int side = TileArtist.longestSide();
        grid.nearby().get().stream()
                .filter(item -> !drawn.containsKey(item.number()))
                .findFirst()
                .ifPresent(item -> drawing.run(progress -> draw(roll, item, side), art -> {
                    drawn.put(item.number(), art);
                    grid.refresh();
                    drawNext();
                }));
    }

    /** Choosing a picture that cannot be read says what is wrong with it. */
    private static TileArt draw(Roll roll, Item item, int side) {
        try {
            return TileArtist.of(roll.files().frame(item), DevelopSettings.DEFAULT, new SensorEvidence(), side);
        } catch (IOException unreadable) {
            return TileArt.UNREADABLE;
        }
    }
}
