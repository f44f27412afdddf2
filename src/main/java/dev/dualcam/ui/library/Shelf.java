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

/** A line of the list of rolls: one roll, or all of them. */
record Shelf(Optional<Roll> only, List<Roll> rolls) {
    private static final Texts TEXTS = Texts.of(Shelf.class);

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

    String title() {
        return only.map(roll -> dateOf(roll)).orElseGet(() -> TEXTS.get("all"));
    }

    /** Such as "12 pictures, 1 clip". */
    String contents() {
        return ItemKind.inWords(rolls.stream()
                .flatMap(roll -> roll.items().stream())
                .map(Item::kind)
                .toList());
    }

    /** What sets a roll apart from a plain, whole download from a real camera. */
    List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        only.ifPresent(roll -> {
            if (roll.manifest().origin() != Manifest.Origin.DOWNLOAD) {
                remarks.add(TEXTS.of("origin", roll.manifest().origin()));
            } else if (!roll.manifest().finished()) {
                remarks.add(TEXTS.get("unfinished"));
            }
            if (roll.camera().simulated()) {
                remarks.add(TEXTS.get("simulated"));
            }
        });
        return remarks;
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
