package dev.dualcam.ui.library;

import dev.dualcam.library.Roll;
import dev.dualcam.media.Picture;
import dev.dualcam.service.Job;
import dev.dualcam.service.roll.RollDeveloper;
import dev.dualcam.ui.kit.ScreenContext;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Develops the still that is wanted now, at full quality. Holding an arrow key down leaves no queue behind. */
final class StillLoader {
    private record Loaded(Path rollFolder, RollDeveloper developer, Picture picture) {}

    private final ScreenContext context;
    private final BiConsumer<LibraryItem, Picture> onLoaded;
    private final BiConsumer<LibraryItem, Throwable> onFailure;
    private Optional<LibraryItem> waiting = Optional.empty();
    private Optional<Loaded> last = Optional.empty();
    private boolean working;

    StillLoader(
            ScreenContext context,
            BiConsumer<LibraryItem, Picture> onLoaded,
            BiConsumer<LibraryItem, Throwable> onFailure) {
        this.context = context;
        this.onLoaded = onLoaded;
        this.onFailure = onFailure;
    }

    void load(LibraryItem item) {
        waiting = Optional.of(item);
        if (!working) {
            next();
        }
    }

    private void next() {
        working = waiting.isPresent();
        waiting.ifPresent(this::start);
        waiting = Optional.empty();
    }

    private void start(LibraryItem item) {
        Roll roll = item.roll();
        Optional<RollDeveloper> learnt =
                last.filter(before -> before.rollFolder().equals(roll.folder())).map(Loaded::developer);
        Job.Work<Loaded> develop = progress -> {
            RollDeveloper developer = learnt.orElseGet(() -> RollDeveloper.of(roll));
            return new Loaded(roll.folder(), developer, developer.picture(roll, item.item(), item.developSettings()));
        };
        context.tasks()
                .run(
                        develop,
                        loaded -> {
                            last = Optional.of(loaded);
                            onLoaded.accept(item, loaded.picture());
                            next();
                        },
                        failure -> {
                            onFailure.accept(item, failure);
                            next();
                        });
    }
}
