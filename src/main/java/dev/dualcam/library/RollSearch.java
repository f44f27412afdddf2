package dev.dualcam.library;

import dev.dualcam.common.DurableFiles;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds the rolls in a folder and its subfolders: the nearest first, each once, and those behind links last. */
public final class RollSearch {
    public static final int DEEPEST = 12;

    /** Folders that are no rolls. A library may be someone's whole home folder. */
    public static final int MOST_OTHER_FOLDERS = 20_000;

    /** What the system has thrown away is not saved, and these hold nothing else. */
    private static final Set<String> SYSTEM_FOLDERS =
            Set.of("$recycle.bin", "recycler", "#recycle", "@recycle", "#snapshot", "system volume information");

    /** Nearly every name in a roll ends in one of these, which spares asking the disk whether it is a folder. */
    private static final Set<String> FILE_EXTENSIONS =
            Set.of("jpg", "jpeg", "png", "tiff", "tif", "dng", "avi", "mp4", "wav", "json", "heic", "xmp");

    /**
     * What a search met.
     *
     * @param rolls by name from the last to the first
     * @param otherFolders those that were looked into and are no rolls, the library's own among them
     * @param complete false if there were too many of those to look into all
     */
    public record Result(List<Path> rolls, List<Path> otherFolders, boolean complete) {}

    private record Place(Path folder, Path real, int depth) {}

    private final Deque<Place> waiting = new ArrayDeque<>();
    private final Deque<Place> linked = new ArrayDeque<>();
    private final Set<Path> seen = new HashSet<>();
    private final List<Path> rolls = new ArrayList<>();
    private final List<Path> otherFolders = new ArrayList<>();
    private final Path realTop;
    private boolean complete = true;

    private RollSearch(Path realTop) {
        this.realTop = realTop;
    }

    /** A subfolder that cannot be read is passed over. */
    public static Result under(Path top) throws IOException {
        if (!Files.isDirectory(top)) {
            return new Result(List.of(), List.of(), true);
        }
        RollSearch search = new RollSearch(top.toRealPath());
        search.otherFolders.add(top);
        search.lookInto(new Place(top, search.realTop, 0), false);
        while (!search.waiting.isEmpty() || !search.linked.isEmpty()) {
            search.visit(search.waiting.isEmpty() ? search.linked.remove() : search.waiting.remove());
        }
        search.rolls.sort(Comparator.comparing(RollSearch::nameOf)
                .thenComparing(Comparator.naturalOrder())
                .reversed());
        return new Result(search.rolls, search.otherFolders, search.complete);
    }

    private void visit(Place place) {
        if (realTop.startsWith(place.real()) || !seen.add(place.real())) {
            return;
        }
        boolean isRoll = Roll.isRoll(place.folder());
        if (isRoll) {
            rolls.add(place.folder());
        } else if (nameOf(place.folder()).startsWith(".")) {
            return;
        } else if (otherFolders.size() < MOST_OTHER_FOLDERS) {
            otherFolders.add(place.folder());
        } else {
            complete = false;
            return;
        }
        try {
            if (place.depth() < DEEPEST) {
                lookInto(place, isRoll);
            }
        } catch (IOException unreadable) {
            // It may be another user's, or have just gone.
        }
    }

    /** A roll is looked into as well, since one slip of the mouse drops a roll into its neighbour. */
    private void lookInto(Place place, boolean isRoll) throws IOException {
        List<Path> folders = new ArrayList<>();
        try (DirectoryStream<Path> children = Files.newDirectoryStream(place.folder())) {
            for (Path child : children) {
                if (mayHoldRolls(child, isRoll) && Files.isDirectory(child)) {
                    folders.add(child);
                }
            }
        } catch (DirectoryIteratorException failure) {
            throw failure.getCause();
        }
        folders.sort(Comparator.naturalOrder());
        for (Path folder : folders) {
            try {
                queue(folder, place);
            } catch (NoSuchFileException gone) {
                // Moved or deleted since it was listed, which must not hide its neighbours.
            }
        }
    }

    private void queue(Path folder, Place parent) throws IOException {
        BasicFileAttributes kind = Files.readAttributes(folder, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        // A junction on Windows is of the kind "other".
        if (kind.isSymbolicLink() || kind.isOther()) {
            linked.add(new Place(folder, folder.toRealPath(), parent.depth() + 1));
        } else {
            waiting.add(new Place(folder, parent.real().resolve(folder.getFileName()), parent.depth() + 1));
        }
    }

    private static boolean mayHoldRolls(Path child, boolean inRoll) {
        String name = nameOf(child).toLowerCase(Locale.ROOT);
        boolean knownFile =
                name.indexOf('.') > 0 && FILE_EXTENSIONS.contains(name.substring(name.lastIndexOf('.') + 1));
        return !(inRoll && (knownFile || name.equals(RollEntry.RAW_FOLDER)))
                // An earlier release let a roll take such a name.
                && (!isSystemFolder(name) || Roll.isRoll(child))
                && !DurableFiles.isPartial(child);
    }

    static boolean isSystemFolder(String name) {
        return SYSTEM_FOLDERS.contains(name.toLowerCase(Locale.ROOT));
    }

    private static String nameOf(Path path) {
        return String.valueOf(path.getFileName());
    }
}
