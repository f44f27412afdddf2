package dev.dualcam.service.roll;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.common.Sha256;
import dev.dualcam.format.metadata.Description;
import dev.dualcam.format.metadata.FileMetadata;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.memo.Memos;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a developed file is made from, as two hashes. The file records them, so it is out of date exactly when they
 * differ from the manifest's. Neither Dualcam's version nor the sensor's profile is among them.
 *
 * @param content of the originals, the edits as they stand in roll.json, and the soundtrack
 * @param description of the date, the caption and the favourite's mark, which change no pixel
 */
record Recipe(String content, String description) {
    private static final int DIGITS = 16;

    /** Every later release must get the same hashes, or it would develop all of a library again. */
    static Recipe of(Roll roll, Item item) {
        String soundtrack = item.kind() == ItemKind.CLIP
                ? Memos.attachedTo(roll, item).map(Recipe::ingredients).orElse("")
                : "";
        Description said = roll.description(item);
        return new Recipe(
                hash(ingredients(item) + soundtrack),
                hash(said.date().toEpochSecond(ZoneOffset.UTC) + " " + said.favourite() + " " + said.caption()));
    }

    /** What the item's file was made from. Empty for one of an earlier release that has not been edited since. */
    static Optional<Recipe> recorded(Roll roll, Item item) {
        Optional<String> inFile;
        try {
            Optional<Path> file = roll.files().developedFile(item);
            inFile = file.isEmpty() ? Optional.empty() : FileMetadata.recipeOf(file.get());
        } catch (IOException unreadable) {
            inFile = Optional.empty();
        }
        String[] parts = inFile.orElse(item.first().files().madeFrom()).split("-", -1);
        return parts.length == 2 ? Optional.of(new Recipe(parts[0], parts[1])) : Optional.empty();
    }

    /**
     * The changed manifest, in which each edited item whose file has no recipe has the one from before the edit. The same
     * write then holds the edit and the proof that the file is behind it.
     */
    static Manifest noted(Roll before, Manifest changed) {
        Roll after = before.with(changed);
        Set<Item> untouched = after.date().equals(before.date()) ? Set.copyOf(before.items()) : Set.of();
        Manifest noted = changed;
        for (Item item : after.everyItem()) {
            if (!item.kind().isDeveloped() || (untouched.contains(item) && item.kind() != ItemKind.CLIP)) {
                continue;
            }
            Optional<Recipe> earlier = before.everyItem().stream()
                    .filter(old -> old.first().isSameAs(item.first())
                            && old.entries().size() == item.entries().size())
                    .findFirst()
                    .map(old -> of(before, old));
            if (earlier.isPresent()
                    && !earlier.get().equals(of(after, item))
                    && recorded(after, item).isEmpty()) {
                noted = noted.withChanged(
                        item.first(),
                        entry -> entry.withFiles(
                                entry.files().withMadeFrom(earlier.get().text())));
            }
        }
        return noted;
    }

    String text() {
        return content + "-" + description;
    }

    private static String ingredients(Item item) {
        return item.entries().stream().map(RollEntry::sha256).collect(Collectors.joining())
                + canonical(item.first().edits());
    }

    /** The same for any order of fields, and any way to write a number. */
    private static String canonical(JsonNode json) {
        if (json.isNumber()) {
            return Double.toHexString(json.doubleValue());
        }
        if (!json.isContainerNode()) {
            return json.asText();
        }
        Stream<String> parts = json.isArray()
                ? json.valueStream().map(Recipe::canonical)
                : json.propertyStream()
                        .map(field -> field.getKey() + ":" + canonical(field.getValue()))
                        .sorted();
        return parts.collect(Collectors.joining(",", "{", "}"));
    }

    private static String hash(String text) {
        return Sha256.of(text.getBytes(StandardCharsets.UTF_8)).substring(0, DIGITS);
    }
}
