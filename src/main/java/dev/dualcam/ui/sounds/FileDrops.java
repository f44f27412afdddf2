package dev.dualcam.ui.sounds;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.TransferMode;

/** Lets files and folders be dropped on a node. */
final class FileDrops {
    private static final PseudoClass TARGETED = PseudoClass.getPseudoClass("drop-target");

    private FileDrops() {}

    static void accept(Node node, Consumer<List<Path>> onDrop) {
        node.setOnDragOver(drag -> {
            if (drag.getDragboard().hasFiles()) {
                drag.acceptTransferModes(TransferMode.COPY);
                drag.consume();
            }
        });
        node.setOnDragEntered(drag ->
                node.pseudoClassStateChanged(TARGETED, drag.getDragboard().hasFiles()));
        node.setOnDragExited(drag -> node.pseudoClassStateChanged(TARGETED, false));
        node.setOnDragDropped(drop -> {
            List<Path> paths =
                    drop.getDragboard().getFiles().stream().map(File::toPath).toList();
            if (!paths.isEmpty()) {
                onDrop.accept(paths);
            }
            drop.setDropCompleted(!paths.isEmpty());
            drop.consume();
        });
    }
}
