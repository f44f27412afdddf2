package dev.dualcam.ui.live;

import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Roll;
import dev.dualcam.service.roll.RollEditor;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.NewestTask;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.slf4j.LoggerFactory;

/**
 * The latest of what the Live screen has made since the window opened, newest first. They are read from their rolls,
 * so they follow what is edited, renamed or deleted there.
 */
final class RecentShots {
    static final int MOST = 16;

    record Shot(Roll roll, Item item) {}

    final ObservableList<Shot> shots = FXCollections.observableArrayList();

    private final LibraryContext context;
    private final NewestTask reading;
    private final Set<RollEditor> rolls = new LinkedHashSet<>();

    /** A roll lists a recording from its first frame, but it can be shown only once it is here. */
    private final Set<Recorded> finished = new HashSet<>();

    private record Recorded(RollEditor editor, Path fileName) {}

    RecentShots(LibraryContext context) {
        this.context = context;
        reading = context.tasks().newest();
        context.libraryChanged().listen(this::refresh);
    }

    /** Notes a roll that has taken a snapshot, or these finished videos. */
    void addedTo(RollEditor editor, List<Path> videos) {
        rolls.add(editor);
        videos.forEach(video -> finished.add(new Recorded(editor, video.getFileName())));
        refresh();
    }

    void open(Shot shot) {
        context.showInLibrary(shot.roll().folder(), shot.item().number());
    }

    private void refresh() {
        if (!rolls.isEmpty()) {
            List<RollEditor> editors = List.copyOf(rolls);
            Set<Recorded> whole = Set.copyOf(finished);
            reading.run(progress -> read(editors, whole), shots::setAll);
        }
    }

    private static List<Shot> read(List<RollEditor> editors, Set<Recorded> whole) {
        List<Shot> all = new ArrayList<>();
        for (RollEditor editor : editors) {
            try {
                Roll roll = editor.roll();
                for (Item item : roll.isDeleted() ? List.<Item>of() : roll.items()) {
                    if (item.kind() != ItemKind.RECORDING
                            || whole.contains(new Recorded(
                                    editor, roll.files().file(item.first()).getFileName()))) {
                        all.add(new Shot(roll, item));
                    }
                }
            } catch (IOException gone) {
                LoggerFactory.getLogger(RecentShots.class).debug("A roll of recent shots cannot be read", gone);
            }
        }
        Collections.reverse(all);
        return all.subList(0, Math.min(all.size(), MOST));
    }
}
