package dev.dualcam.service.roll;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.common.Sha256;
import dev.dualcam.develop.Adjustment;
import dev.dualcam.library.Item;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.memo.Memos;
import dev.dualcam.media.Entry;
import dev.dualcam.service.Job;
import dev.dualcam.service.clip.OpenClip;
import dev.dualcam.testing.Entries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;

/** What a library has been trusted with. {@link #check} looks for each of them on the disk. */
final class Promises {
    /** One thing that can be set on the item whose first original has this hash. */
    record Slot(String sha256, Field field) {}

    enum Field {
        WARMTH((roll, item) -> RollDeveloper.settings(item).get(Adjustment.WARMTH)),
        TINT((roll, item) -> RollDeveloper.settings(item).get(Adjustment.TINT)),
        CAPTION((roll, item) -> item.caption()),
        FAVOURITE((roll, item) -> item.favourite()),
        RATE((roll, item) -> OpenClip.settings(item).framesPerSecond()),
        GAIN((roll, item) -> Memos.settings(item).cleanUp().automaticGain()),
        DATE((roll, item) -> roll.date()),
        DELETED((roll, item) -> item.deleted().isPresent());

        @SuppressWarnings("ImmutableEnumChecker")
        private final BiFunction<Roll, Item, Object> reader;

        Field(BiFunction<Roll, Item, Object> reader) {
            this.reader = reader;
        }
    }

    private static final class Request {
        final Object value;
        volatile boolean acknowledged;

        Request(Object value) {
            this.value = value;
        }
    }

    private final Set<String> originals = ConcurrentHashMap.newKeySet();
    private final Map<Slot, List<Request>> requests = new HashMap<>();
    private final List<Request> sinceStarting = new ArrayList<>();
    private final Set<String> outsideFiles = new HashSet<>();
    private final Map<String, String> notesByOriginal = new HashMap<>();

    void saved(Entry entry) {
        originals.add(Sha256.of(entry.bytes()));
    }

    /** From the moment that the job succeeds, the slot must have this value or one that was asked for later. */
    synchronized void asked(Item item, Field field, Object value, Job<Roll> job) {
        Request request = new Request(value);
        requests.computeIfAbsent(new Slot(item.first().sha256(), field), any -> new ArrayList<>())
                .add(request);
        sinceStarting.add(request);
        var unused = job.result().thenRun(() -> request.acknowledged = true);
    }

    /** {@code flushed} says that quitting reported nothing unsaved, which acknowledges even the edits that failed. */
    synchronized void quit(boolean flushed) {
        sinceStarting.forEach(request -> request.acknowledged |= flushed);
        sinceStarting.clear();
    }

    void writtenFromOutside(byte[] content) {
        outsideFiles.add(Sha256.of(content));
    }

    void removedFromOutside(byte[] content) {
        outsideFiles.remove(Sha256.of(content));
    }

    void typedIntoEntry(String sha256, String note) {
        notesByOriginal.put(note, sha256);
    }

    /** The user was told that these exist nowhere else, and emptied them all the same. */
    void givenUp(Item item) {
        item.entries().forEach(entry -> originals.remove(entry.sha256()));
    }

    /** The item's entries have gone from their roll, and whatever was said of them. */
    synchronized void emptied(Item item) {
        for (RollEntry entry : item.entries()) {
            requests.keySet().removeIf(slot -> slot.sha256().equals(entry.sha256()));
            notesByOriginal.values().removeIf(entry.sha256()::equals);
        }
    }

    synchronized void check(Path folder) throws IOException {
        Set<String> onDisk = new HashSet<>();
        StringBuilder manifests = new StringBuilder();
        for (Path file : Entries.files(folder)) {
            if (file.endsWith(Roll.MANIFEST)) {
                manifests.append(Files.readString(file));
            } else if (!file.endsWith(".dualcam.lock")) {
                onDisk.add(Sha256.of(Files.readAllBytes(file)));
            }
        }
        Library.Contents contents = new Library(folder).scan();
        Set<String> listed = new HashSet<>();
        Map<Slot, Set<Object>> values = new HashMap<>();
        for (Roll roll : contents.everyRoll()) {
            roll.manifest().entries().forEach(entry -> listed.add(entry.sha256()));
            for (Item item : roll.everyItem()) {
                for (RollEntry entry : item.entries()) {
                    for (Field field : Field.values()) {
                        values.computeIfAbsent(new Slot(entry.sha256(), field), any -> new HashSet<>())
                                .add(field.reader.apply(roll, item));
                    }
                }
            }
        }

        assertThat(contents.unreadable()).as("unreadable rolls").isEmpty();
        assertThat(originals).as("originals on the disk").isSubsetOf(onDisk);
        assertThat(originals).as("originals in a roll").isSubsetOf(listed);
        assertThat(outsideFiles).as("files written from outside").isSubsetOf(onDisk);
        assertThat(notesByOriginal.keySet())
                .as("notes typed into roll.json")
                .allMatch(note -> manifests.indexOf(note) >= 0);
        requests.forEach((slot, asked) -> {
            int last = asked.size() - 1;
            while (last >= 0 && !asked.get(last).acknowledged) {
                last--;
            }
            if (last >= 0) {
                assertThat(values.get(slot))
                        .as("acknowledged %s", slot)
                        .containsAnyElementsOf(asked.subList(last, asked.size()).stream()
                                .map(request -> request.value)
                                .toList());
            }
        });
    }
}
