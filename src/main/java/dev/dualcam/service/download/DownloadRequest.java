package dev.dualcam.service.download;

import dev.dualcam.media.Entry;
import dev.dualcam.service.roll.RollOutput;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;

/**
 * What to save, and how.
 *
 * @param only the indexes wanted, from 0; empty for all
 * @param readTwice on a link with no checksum, whether to save only what two reads agree on
 * @param onRead given each entry and its index as it arrives, on the camera's thread, which it must not hold up
 * @param onSaved told each index, on a background thread, once its entry is safely on disk, be it from before
 */
public record DownloadRequest(
        Optional<Set<Integer>> only,
        RollOutput output,
        boolean readTwice,
        BiConsumer<Integer, Entry> onRead,
        IntConsumer onSaved) {
    public static DownloadRequest everything(RollOutput output) {
        return new DownloadRequest(Optional.empty(), output, false, (index, entry) -> {}, index -> {});
    }

    public DownloadRequest withOnly(Set<Integer> indexes) {
        return new DownloadRequest(Optional.of(Set.copyOf(indexes)), output, readTwice, onRead, onSaved);
    }

    public DownloadRequest withReadTwice(boolean twice) {
        return new DownloadRequest(only, output, twice, onRead, onSaved);
    }

    public DownloadRequest withOnRead(BiConsumer<Integer, Entry> listener) {
        return new DownloadRequest(only, output, readTwice, listener, onSaved);
    }

    public DownloadRequest withOnSaved(IntConsumer listener) {
        return new DownloadRequest(only, output, readTwice, onRead, listener);
    }
}
