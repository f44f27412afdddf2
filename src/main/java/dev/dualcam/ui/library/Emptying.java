package dev.dualcam.ui.library;

import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.service.roll.RecentlyDeleted;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.Texts;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Empties Recently deleted, once the user has seen which items would then exist nowhere else. */
final class Emptying {
    private static final Texts TEXTS = Texts.of(Emptying.class);
    private static final int MOST_ROLLS_NAMED = 6;
    private static final int MOST_ITEMS_NAMED = 6;

    private record Plan(List<RecentlyDeleted.Deleted> all, List<RecentlyDeleted.Deleted> onlyCopies) {}

    private final LibraryContext context;
    private final RecentlyDeleted bin;

    private Emptying(LibraryContext context) {
        this.context = context;
        bin = new RecentlyDeleted(context.library(), context.editors());
    }

    static void offer(LibraryContext context) {
        Emptying emptying = new Emptying(context);
        context.jobs().run(TEXTS.get("emptying.checking"), progress -> emptying.plan(), emptying::ask);
    }

    private Plan plan() throws IOException {
        List<RecentlyDeleted.Deleted> all = bin.list();
        return new Plan(all, bin.onlyCopies(all));
    }

    /** Only what was listed goes, so an item that is deleted while the question stands is kept. */
    private void ask(Plan plan) {
        String heading = TEXTS.get("emptying.heading", inWords(plan.all()));
        if (!plan.all().isEmpty()
                && context.dialogs().confirm(heading, warning(plan.onlyCopies()), TEXTS.get("emptying.go"))) {
            context.jobs().run(TEXTS.get("emptying.job"), progress -> bin.empty(plan.all(), progress), this::report);
        }
    }

    private void report(RecentlyDeleted.Emptied emptied) {
        String done = TEXTS.count("emptied", emptied.items());
        List<String> remarks = Stream.concat(
                        emptied.failures().stream(),
                        emptied.kept().stream().map(file -> TEXTS.get("emptied.kept", file)))
                .toList();
        if (remarks.isEmpty()) {
            context.notices().success(done);
        } else {
            context.notices()
                    .warning(
                            TEXTS.count("emptied.remarks", remarks.size(), done, remarks.get(0)),
                            TEXTS.get("details"),
                            () -> context.dialogs().show(TEXTS.get("emptied.heading"), Lines.of(remarks)));
        }
    }

    private static String warning(List<RecentlyDeleted.Deleted> onlyCopies) {
        if (onlyCopies.isEmpty()) {
            return TEXTS.get("emptying.safe");
        }
        List<String> lines = onlyCopies.stream().map(Emptying::line).toList();
        return TEXTS.get("emptying.only", inWords(onlyCopies), some(lines, MOST_ROLLS_NAMED, "\n"));
    }

    private static String line(RecentlyDeleted.Deleted deleted) {
        List<String> names = deleted.items().stream()
                .map(item -> new LibraryItem(deleted.roll(), item).title())
                .toList();
        return TEXTS.get("emptying.line", Shelf.titleOf(deleted.roll()), some(names, MOST_ITEMS_NAMED, ", "));
    }

    private static String some(List<String> parts, int most, String separator) {
        Stream<String> rest =
                parts.size() > most ? Stream.of(TEXTS.get("andMore", parts.size() - most)) : Stream.empty();
        return Stream.concat(parts.stream().limit(most), rest).collect(Collectors.joining(separator));
    }

    private static String inWords(List<RecentlyDeleted.Deleted> deleted) {
        return ItemKind.inWords(deleted.stream()
                .flatMap(each -> each.items().stream())
                .map(Item::kind)
                .toList());
    }
}
