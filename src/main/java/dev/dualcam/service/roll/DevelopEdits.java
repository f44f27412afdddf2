package dev.dualcam.service.roll;

import dev.dualcam.common.Progress;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.library.Item;
import dev.dualcam.library.Library;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.Roll;
import dev.dualcam.library.picture.DevelopJson;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Stores the develop settings of a roll's items, and makes their files again. Whichever thread saves writes the newest
 * settings, so saves may overlap or run out of order. Thread-safe.
 */
public final class DevelopEdits {
    private final Library library;
    private final Roll roll;
    private final Map<Integer, DevelopSettings> unsaved = new ConcurrentHashMap<>();
    private @Nullable RollDeveloper developer;

    public DevelopEdits(Library library, Roll roll) {
        this.library = library;
        this.roll = roll;
    }

    /** One that has learnt from the whole roll; the first call takes a moment. */
    public synchronized RollDeveloper developer() {
        if (developer == null) {
            developer = RollDeveloper.of(roll);
        }
        return developer;
    }

    /** The settings as they now are on disk, by item number, of those items that the roll still has. */
    public synchronized Map<Integer, DevelopSettings> stored(List<Item> items) throws IOException {
        Roll current = Roll.open(roll.folder());
        return items.stream()
                .flatMap(item -> current.item(item.number()).stream())
                .collect(Collectors.toMap(Item::number, RollDeveloper::settings));
    }

    /** Notes settings for the next {@link #save}. This never waits. */
    public void set(int itemNumber, DevelopSettings settings) {
        unsaved.put(itemNumber, settings);
    }

    /** Settings that could not be stored are kept for the next try. */
    public synchronized Roll save(Progress progress) throws IOException {
        Map<Integer, DevelopSettings> saving = new TreeMap<>(unsaved);
        Roll saved = library.update(roll, manifest -> {
            Manifest changed = manifest;
            for (Map.Entry<Integer, DevelopSettings> edit : saving.entrySet()) {
                changed = changed.withEdits(edit.getKey(), DevelopJson.SECTION, DevelopJson.toJson(edit.getValue()));
            }
            return changed;
        });
        saving.forEach(unsaved::remove);
        List<Item> items = saved.items().stream()
                .filter(item -> saving.containsKey(item.number()))
                .toList();
        for (int done = 0; done < items.size(); done++) {
            Progress part = progress.part((double) done / items.size(), (done + 1.0) / items.size());
            saved = developer().refresh(library, saved, items.get(done), part);
        }
        return saved;
    }
}
