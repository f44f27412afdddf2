package dev.dualcam.library;

import java.text.Normalizer;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds items by words, without touching the disk. Each word must be part of the item's caption, kind or file name, or
 * of its roll's title, date or camera. Case and accents do not count. For one thread.
 */
public final class ItemSearch {
    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036F]");

    private final DateTimeFormatter date =
            DateTimeFormatter.ofPattern("d MMMM", Locale.getDefault(Locale.Category.FORMAT));
    private final List<String> words;
    private @Nullable Roll lastRoll;
    private List<String> wordsLeftForItems = List.of();

    public ItemSearch(String query) {
        words = Arrays.stream(fold(query).split("\\s+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    @SuppressWarnings("ReferenceEquality")
    public boolean matches(Roll roll, Item item) {
        if (roll != lastRoll) {
            lastRoll = roll;
            String text = fold(roll.title() + "\n" + roll.date().toLocalDate() + " " + date.format(roll.date()) + "\n"
                    + roll.camera().name());
            wordsLeftForItems =
                    words.stream().filter(word -> !text.contains(word)).toList();
        }
        if (wordsLeftForItems.isEmpty()) {
            return true;
        }
        String text = fold(String.join(
                "\n",
                item.caption(),
                item.kind().id() + "s",
                RollEntry.label(item.number()),
                item.first().developed()));
        return wordsLeftForItems.stream().allMatch(text::contains);
    }

    /** Going through upper case makes "ß" match "ss", and a final sigma any other. */
    private static String fold(String text) {
        String plain = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("");
        return plain.toUpperCase(Locale.ROOT);
    }
}
