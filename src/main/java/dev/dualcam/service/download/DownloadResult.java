package dev.dualcam.service.download;

import dev.dualcam.common.Runs;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollEntry;
import dev.dualcam.service.safety.Eraser;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a download did.
 *
 * @param rolls those that were written to: none if nothing was new, and nearly always one otherwise
 * @param saved the entries that were new
 * @param notices things to tell the user that are no failure
 * @param failures what could not be done; the rest was
 */
public record DownloadResult(
        List<Roll> rolls,
        List<RollEntry> saved,
        int alreadySaved,
        int erased,
        List<String> notices,
        List<String> failures) {
    static final DownloadResult NOTHING = new DownloadResult(List.of(), List.of(), 0, 0, List.of(), List.of());

    public DownloadResult {
        rolls = List.copyOf(rolls);
        saved = List.copyOf(saved);
        notices = List.copyOf(notices);
        failures = List.copyOf(failures);
    }

    /** The new entries in words, such as "12 pictures and 1 clip". */
    public String savedInWords() {
        List<ItemKind> kinds = Runs.of(saved, RollEntry::continuesClip).stream()
                .map(run -> run.get(0).kind())
                .toList();
        return ItemKind.inWords(kinds);
    }

    /** This, followed by another pass over the same camera. */
    DownloadResult then(DownloadResult later) {
        return new DownloadResult(
                both(rolls, later.rolls),
                both(saved, later.saved),
                saved.isEmpty() && alreadySaved == 0 ? later.alreadySaved : alreadySaved,
                erased + later.erased,
                both(notices, later.notices).stream().distinct().toList(),
                later.failures);
    }

    DownloadResult then(Eraser.Result erasure) {
        return new DownloadResult(
                both(rolls, erasure.rescued().stream().toList()),
                saved,
                alreadySaved,
                erased + erasure.erasedEntries(),
                both(notices, erasure.notice().stream().toList()),
                failures);
    }

    DownloadResult withFailure(String failure) {
        return new DownloadResult(rolls, saved, alreadySaved, erased, notices, both(failures, List.of(failure)));
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
