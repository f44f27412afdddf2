package dev.dualcam.service.download;

import dev.dualcam.service.contents.SeenEntries;
import dev.dualcam.service.roll.RollOutput;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;

/**
 * What to save, and how.
 *
 * @param only the indexes wanted, from 0; empty for all
 * @param readTwice on a link with no checksum, whether to save only what two reads agree on
 * @param seen what has been read of this camera before; the download saves from it where it can, and adds to it
 * @param onSaved told each index, on a background thread, once its entry is safely on disk, be it from before
 */
public record DownloadRequest(
        Optional<Set<Integer>> only,
        RollOutput output,
        boolean readTwice,
        Optional<SeenEntries> seen,
        IntConsumer onSaved) {
    public static DownloadRequest everything(RollOutput output) {
        return new DownloadRequest(Optional.empty(), output, false, Optional.empty(), index -> {});
    }

    public DownloadRequest withOnly(Set<Integer> indexes) {
        return new DownloadRequest(Optional.of(Set.copyOf(indexes)), output, readTwice, seen, onSaved);
    }

    /** With a name for the new roll; a blank one leaves it named for its date. */
    public DownloadRequest named(String rollName) {
        return new DownloadRequest(only, output.withRollName(rollName), readTwice, seen, onSaved);
    }

    public DownloadRequest withReadTwice(boolean twice) {
        return new DownloadRequest(only, output, twice, seen, onSaved);
    }

    public DownloadRequest withSeen(SeenEntries entries) {
        return new DownloadRequest(only, output, readTwice, Optional.of(entries), onSaved);
    }

    public DownloadRequest withOnSaved(IntConsumer listener) {
        return new DownloadRequest(only, output, readTwice, seen, listener);
    }
}
