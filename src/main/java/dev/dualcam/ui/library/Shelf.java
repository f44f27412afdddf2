package dev.dualcam.ui.library;

import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.ui.kit.Texts;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A line of the list of rolls: one roll, all of them, or Recently deleted. */
record Shelf(Kind kind, List<Roll> rolls) {
    private static final Texts TEXTS = Texts.of(Shelf.class);
    private static final Pattern GIVEN_NAME = Pattern.compile("[-\\d]+ [.\\d]+( recovered| live)?( \\(\\d+\\))?");
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern(TEXTS.get("date.pattern"), Locale.ENGLISH);

    enum Kind {
        ALL,
        ROLL,
        DELETED
    }

    static Shelf of(Roll roll) {
        return new Shelf(Kind.ROLL, List.of(roll));
    }

    /** A roll's date, unless the user has named it. */
    static String titleOf(Roll roll) {
        return isNamed(roll) ? roll.title() : dateOf(roll);
    }

    static boolean isNamed(Roll roll) {
        return !GIVEN_NAME.matcher(roll.title()).matches();
    }

    static String dateOf(Roll roll) {
        return DATE.format(roll.date());
    }

    Optional<Roll> only() {
        return kind == Kind.ROLL ? Optional.of(rolls.get(0)) : Optional.empty();
    }

    Optional<Path> folder() {
        return only().map(Roll::folder);
    }

    /** Whether this is that shelf, as another scan of the library found it. */
    boolean isSameAs(Shelf other) {
        return kind == other.kind && folder().equals(other.folder());
    }

    String title() {
        return only().map(Shelf::titleOf).orElseGet(() -> TEXTS.of("shelf", kind));
    }

    /** Such as "12 pictures and 1 clip". */
    String contents() {
        return ItemKind.inWords(kinds());
    }

    /** Short enough for the list: how much it holds, and what sets it apart from a plain, whole download. */
    String brief(Path library) {
        List<ItemKind> kinds = kinds();
        if (kinds.isEmpty()) {
            return TEXTS.get("shelf.empty");
        }
        String count = Set.copyOf(kinds).size() > 1 ? TEXTS.get("items", kinds.size()) : ItemKind.inWords(kinds);
        return Stream.of(
                        Optional.of(count),
                        subfolder(library),
                        only().map(Roll::manifest).flatMap(Shelf::remark))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" · "));
    }

    List<LibraryItem> items() {
        List<LibraryItem> items = new ArrayList<>();
        rolls.forEach(roll -> itemsOf(roll).forEach(item -> items.add(new LibraryItem(roll, item))));
        return items;
    }

    private List<Item> itemsOf(Roll roll) {
        if (kind != Kind.DELETED) {
            return roll.items();
        }
        return roll.isDeleted() ? roll.everyItem() : roll.deletedItems();
    }

    private List<ItemKind> kinds() {
        List<ItemKind> kinds = new ArrayList<>();
        rolls.forEach(roll -> itemsOf(roll).forEach(item -> kinds.add(item.kind())));
        return kinds;
    }

    private Optional<String> subfolder(Path library) {
        return folder().map(Path::getParent)
                .filter(parent -> parent.startsWith(library) && !parent.equals(library))
                .map(parent -> TEXTS.get("subfolder", library.relativize(parent)));
    }

    private static Optional<String> remark(Manifest manifest) {
        if (manifest.origin() != Manifest.Origin.DOWNLOAD) {
            return Optional.of(TEXTS.of("origin", manifest.origin()));
        }
        return manifest.finished() ? Optional.empty() : Optional.of(TEXTS.get("unfinished"));
    }
}
