package dev.dualcam.sdk;

import dev.dualcam.library.Roll;
import dev.dualcam.service.download.DownloadResult;
import java.nio.file.Path;
import java.util.List;

/** What a download did. */
public final class Download {
    private final DownloadResult result;

    Download(DownloadResult result) {
        this.result = result;
    }

    /** {@return the folders of the rolls that were written: none if nothing was new, and nearly always one otherwise} */
    public List<Path> rolls() {
        return result.rolls().stream().map(Roll::folder).toList();
    }

    /** {@return the developed pictures, clips and memos in those rolls, in order} */
    public List<Path> files() {
        return result.rolls().stream()
                .flatMap(roll -> roll.items().stream().flatMap(item -> roll.files().developedFile(item).stream()))
                .toList();
    }

    /** {@return how many entries the library already held} */
    public int alreadySaved() {
        return result.alreadySaved();
    }

    /** {@return things to tell the user that are no failure, such as an entry that was not understood} */
    public List<String> notices() {
        return result.notices();
    }

    /** {@return what could not be done, such as one unreadable entry; empty if everything was} */
    public List<String> failures() {
        return result.failures();
    }
}
