package dev.dualcam.ui.library;

import dev.dualcam.common.Runs;
import dev.dualcam.library.Item;
import dev.dualcam.library.Marks;
import dev.dualcam.library.Roll;
import dev.dualcam.service.roll.RollEditor;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Changes to items, of any number of rolls, through each roll's editor. A roll that fails does not stop the others. */
final class ItemEdits {
    private static final Texts TEXTS = Texts.of(ItemEdits.class);

    /** Queues a change to some items of one roll. */
    private interface Change {
        CompletableFuture<?> queue(RollEditor editor, Roll roll, List<Item> items);
    }

    private final LibraryContext context;
    private final LibraryViewModel model;

    ItemEdits(LibraryContext context, LibraryViewModel model) {
        this.context = context;
        this.model = model;
    }

    static boolean allFavourites(List<LibraryItem> items) {
        return !items.isEmpty() && items.stream().allMatch(each -> each.item().favourite());
    }

    /** Makes them all favourites or, if they all are, none. */
    void toggleFavourite(List<LibraryItem> items) {
        boolean favourite = !allFavourites(items);
        apply(
                items,
                (editor, roll, some) -> editor.setFavourite(some, favourite).result(),
                done -> {});
    }

    void askCaption(LibraryItem item) {

        TextQuestion.ask(
                        context,
                        "caption",
                        item.item().caption().replace('\n', ' '),
                        TextQuestion.refusalOf(Marks::tidyCaption))
                .ifPresent(typed -> setCaption(item, typed));
    }

    void setCaption(LibraryItem item, String caption) {
        apply(
                List.of(item),
                (editor, roll, one) -> editor.setCaption(one.get(0), caption).result(),
                done -> {});
    }

    /** Chooses between an item's retouch and Dualcam's own development. Both are kept. */
    void showRetouch(LibraryItem item, boolean retouch) {
        apply(
                List.of(item),
                (editor, roll, one) -> editor.showRetouch(one.get(0), retouch).result(),
                done -> {});
    }

    void delete(List<LibraryItem> items) {
        model.viewing.leave(items);
        apply(
                items,
                (editor, roll, some) -> editor.delete(some).result(),
                deleted -> context.notices()
                        .undoable(TEXTS.get("deleted", LibraryItem.inWords(deleted)), () -> restore(deleted)));
    }

    void restore(List<LibraryItem> items) {
        if (model.shelf().get().kind() == Shelf.Kind.DELETED
                && model.viewing.item().get().isPresent()) {
            model.viewing.leave(items);
        }
        apply(
                items,
                ItemEdits::restore,
                restored -> context.notices().success(TEXTS.get("restored", LibraryItem.inWords(restored))));
    }

    /** A deleted roll comes back with only the items that were asked for. */
    private static CompletableFuture<?> restore(RollEditor editor, Roll roll, List<Item> items) {
        if (!roll.isDeleted()) {
            return editor.restore(items).result();
        }
        List<Item> others =
                roll.items().stream().filter(item -> !items.contains(item)).toList();
        return CompletableFuture.allOf(
                editor.delete(others).result(),
                editor.restore(items).result(),
                editor.restoreRoll().result());
    }

    /** {@code onDone} hears of the items that were changed, if any were. */
    private void apply(List<LibraryItem> items, Change change, Consumer<List<LibraryItem>> onDone) {
        List<List<LibraryItem>> waiting = new ArrayList<>(Runs.of(items, LibraryItem::sharesRollWith));
        List<LibraryItem> changed = new ArrayList<>();
        for (List<LibraryItem> ofOneRoll : List.copyOf(waiting)) {
            Roll roll = ofOneRoll.get(0).roll();
            Runnable ended = () -> {
                waiting.remove(ofOneRoll);
                if (waiting.isEmpty() && !changed.isEmpty()) {
                    onDone.accept(changed);
                }
            };
            context.tasks()
                    .watch(
                            change.queue(
                                    context.editor(roll),
                                    roll,
                                    ofOneRoll.stream().map(LibraryItem::item).toList()),
                            saved -> {
                                changed.addAll(ofOneRoll);
                                ended.run();
                            },
                            failure -> {
                                context.notices().failure(failure);
                                ended.run();
                            });
        }
        model.refresh();
    }
}
