package dev.dualcam.ui.library;

import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Roll;
import dev.dualcam.service.calibrate.SourcePicture;
import dev.dualcam.service.clip.StillsClip;
import dev.dualcam.ui.calibrate.ProfileAdoption;
import dev.dualcam.ui.clip.MakeClip;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.Texts;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.kordamp.ikonli.feather.Feather;

/** What can be done with some items or with a roll, in the groups that the menus show. */
final class Commands {
    private static final Texts TEXTS = Texts.of(Commands.class);

    /** Apple's keyboards call Backspace "delete". */
    private static final String[] DELETE = {"Delete", "Shortcut+Backspace"};

    final ItemEdits edits;
    final Exports exports;
    final Handover handover;

    private final LibraryContext context;
    private final RollEdits rollEdits;
    private final OpenWith openWith;
    private final Consumer<Roll> calibrate;

    Commands(LibraryContext context, LibraryViewModel model, Consumer<Roll> calibrate) {
        this.context = context;
        this.calibrate = calibrate;
        edits = new ItemEdits(context, model);
        exports = new Exports(context);
        handover = new Handover(context);
        rollEdits = new RollEdits(context);
        openWith = new OpenWith(context);
    }

    /** There must be at least one item, and all or none of them in Recently deleted. */
    List<List<Command>> forItems(List<LibraryItem> items) {
        LibraryItem first = items.get(0);
        if (first.isDeleted()) {
            return List.of(List.of(
                    new Command(TEXTS.get("restore"), Feather.ROTATE_CCW, () -> edits.restore(items)).withKeys("R")));
        }
        String favourite = TEXTS.get(ItemEdits.allFavourites(items) ? "favourite.remove" : "favourite.add");
        return List.of(
                List.of(
                        new Command(favourite, Feather.HEART, () -> edits.toggleFavourite(items)).withKeys("F"),
                        new Command(TEXTS.get("caption"), Feather.TYPE, () -> edits.askCaption(first))
                                .withKeys("F2")
                                .when(items.size() == 1)),
                opening(first, items.size() == 1),
                List.of(
                        new Command(TEXTS.get("copy"), Feather.COPY, () -> handover.copy(items)).withKeys("Shortcut+C"),
                        new Command(TEXTS.get("export"), Feather.SHARE, () -> exports.ask(items))
                                .withKeys("Shortcut+E"),
                        new Command(TEXTS.get("makeClip"), Feather.FILM, () -> makeClip(items))
                                .when(stills(items).size() > 1),
                        showInFolder(first.roll().folder())),
                List.of(new Command(TEXTS.get("delete"), Feather.TRASH_2, () -> edits.delete(items)).withKeys(DELETE)));
    }

    List<List<Command>> forShelf(Shelf shelf) {
        return switch (shelf.kind()) {
            case ROLL -> forRoll(shelf.rolls().get(0));
            case ALL -> List.of(List.of(showInFolder(context.libraryFolder())));
            case DELETED ->
                List.of(List.of(
                        new Command(TEXTS.get("restore.all"), Feather.ROTATE_CCW, () -> edits.restore(shelf.items()))
                                .when(!shelf.rolls().isEmpty()),
                        new Command(TEXTS.get("emptying"), Feather.TRASH_2, () -> Emptying.offer(context))
                                .when(!shelf.rolls().isEmpty())));
        };
    }

    List<List<Command>> forRoll(Roll roll) {
        boolean raw = roll.items().stream().anyMatch(SourcePicture::isRaw);
        return List.of(
                List.of(
                        new Command(TEXTS.get("rename"), Feather.EDIT_3, () -> rollEdits.askName(roll)).withKeys("F2"),
                        new Command(TEXTS.get("date"), Feather.CALENDAR, () -> rollEdits.askDate(roll)),
                        showInFolder(roll.folder())),
                List.of(
                        new Command(TEXTS.get("again"), Feather.REFRESH_CW, () -> rollEdits.developAgain(roll)),
                        new Command(TEXTS.get("adopt"), Feather.APERTURE, () -> ProfileAdoption.offer(context, roll))
                                .when(raw),
                        new Command(TEXTS.get("calibrate"), Feather.TARGET, () -> calibrate.accept(roll)).when(raw)),
                List.of(new Command(TEXTS.get("delete.roll"), Feather.TRASH_2, () -> rollEdits.delete(roll))
                        .withKeys(DELETE)));
    }

    /** Only a developed file is handed out, and a recording's file is its original. */
    private List<Command> opening(LibraryItem item, boolean alone) {
        boolean developed = item.kind() != ItemKind.RECORDING && item.kind() != ItemKind.UNKNOWN;
        String usual = openWith.programFor(item)
                .map(editor -> TEXTS.get("openIn", editor.name()))
                .orElseGet(() -> TEXTS.get("openIn.default"));
        return List.of(
                new Command(usual, Feather.EXTERNAL_LINK, () -> openWith.open(item))
                        .withKeys("Shortcut+O")
                        .when(alone && developed),
                new Command(TEXTS.get("openWith"), Feather.EDIT, () -> openWith.ask(item))
                        .when(alone && item.kind().isStill()));
    }

    private Command showInFolder(Path folder) {
        return new Command(
                TEXTS.get("showInFolder"),
                Feather.FOLDER,
                () -> context.dialogs().showInFolder(folder));
    }

    private void makeClip(List<LibraryItem> items) {
        MakeClip.from(
                context,
                stills(items).stream()
                        .map(still -> new StillsClip.Still(still.roll(), still.item()))
                        .toList());
    }

    private static List<LibraryItem> stills(List<LibraryItem> items) {
        return items.stream().filter(item -> item.kind().isStill()).toList();
    }
}
