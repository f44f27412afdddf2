package dev.dualcam.cli.storage;

import dev.dualcam.common.BadInputException;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a list of entry numbers such as "1-5,9". */
final class EntryNumbers {
    private static final Pattern RANGE = Pattern.compile("\\s*(\\d{1,4})\\s*(?:[-\u2013]\\s*(\\d{1,4})\\s*)?");

    private EntryNumbers() {}

    /** Returns indexes, which count from 0. */
    static Set<Integer> toIndexes(String text) throws BadInputException {
        Set<Integer> indexes = new TreeSet<>();
        for (String part : text.split(",", -1)) {
            Matcher range = RANGE.matcher(part);
            int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
            int last = first == 0 || range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (first < 1 || last < first) {
                throw new BadInputException(
                        "\"" + part + "\" is not a number or a rising range. Entries count from 1, as in 1-5,9.");
            }
            IntStream.range(first - 1, last).forEach(indexes::add);
        }
        return indexes;
    }
}
