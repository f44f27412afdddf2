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

/** A line of the list of rolls: one roll, or all of them. */
record Shelf(Optional<Roll> only, List<Roll> rolls) {
    private static final Texts TEXTS = Texts.of(Shelf.class);

    private static final Pattern GIVEN_NAME = Pattern.compile("[-\\d]+ [.\\d]+( recovered| live)?( \\(\\d+\\))?");

    static Shelf of(Roll roll) {
        return new Shelf(Optional.of(roll), List.of(roll));
    }

    static Shelf ofAll(List<Roll> rolls) {
        return new Shelf(Optional.empty(), rolls);
    }

    /** Says which shelf this is, across scans of the library. */
    Optional<Path> folder() {
        return only.map(Roll::folder);
    }

    /** A roll's date, unless the user has given its folder a name of their own. */
    String title() {
        return only.map(roll -> GIVEN_NAME.matcher(roll.name()).matches() ? dateOf(roll) : roll.name())
                .orElseGet(() -> TEXTS.get("all"));
    }

    /** Such as "12 pictures and 1 clip". */
    String contents() {
        return ItemKind.inWords(kinds());
    }

    /** Short enough for the list: how much it holds, and what sets it apart from a plain, whole download. */
    String brief() {
        List<ItemKind> kinds = kinds();
        String count = Set.copyOf(kinds).size() > 1 ? TEXTS.get("items", kinds.size()) : ItemKind.inWords(kinds);
        return only.map(Roll::manifest)
                .flatMap(Shelf::remark)
                .map(remark -> count + " · " + remark)
                .orElse(count);
    }

    private static Optional<String> remark(Manifest manifest) {
        if (manifest.origin() != Manifest.Origin.DOWNLOAD) {
            return Optional.of(TEXTS.of("origin", manifest.origin()));
        }
        return manifest.finished() ? Optional.empty() : Optional.of(TEXTS.get("unfinished"));
    }

    private List<ItemKind> kinds() {
        return rolls.stream()
                .flatMap(roll -> roll.items().stream())
                .map(Item::kind)
                .toList();
    }

    List<LibraryItem> items() {
        List<LibraryItem> items = new ArrayList<>();
        rolls.forEach(roll -> roll.items().forEach(item -> items.add(new LibraryItem(roll, item))));
        return items;
    }

    static String dateOf(Roll roll) {
        return DateTimeFormatter.ofPattern(TEXTS.get("date.pattern"), Locale.ENGLISH)
                .format(roll.date());
    }
}
