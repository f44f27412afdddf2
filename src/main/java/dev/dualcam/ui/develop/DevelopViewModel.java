package dev.dualcam.ui.develop;

import dev.dualcam.common.Failures;
import dev.dualcam.develop.Adjustment;
import dev.dualcam.develop.Crop;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Geometry;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Roll;
import dev.dualcam.media.Picture;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.NewestTask;
import dev.dualcam.ui.kit.Texts;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** One still being developed: its preview, the tool in hand, and what each control does to its edits. */
final class DevelopViewModel {
    static final Texts TEXTS = Texts.of(DevelopViewModel.class);

    final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.NONE);
    final BooleanProperty showingBefore = new SimpleBooleanProperty();
    final PictureEdits edits;
    final Cropping cropping;

    private final LibraryContext context;
    private final List<Item> others;
    private final boolean raw;
    private final boolean colour;
    private final NewestTask previewing;
    private final ObjectProperty<Optional<Picture>> preview = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty problem = new SimpleStringProperty("");
    private Optional<Previews> previews = Optional.empty();

    DevelopViewModel(LibraryContext context, Roll roll, Item item, List<Item> selection) {
        this.context = context;
        others = selection.stream()
                .filter(each ->
                        each.number() != item.number() && (each.kind().isStill() || each.kind() == ItemKind.CLIP))
                .toList();
        raw = item.kind() == ItemKind.PICTURE;
        colour = !(raw && roll.camera().monochrome());
        previewing = context.tasks().newest();
        edits = new PictureEdits(context, roll, item);
        cropping = new Cropping((shown, control) -> edits.change(
                control, before -> before.withGeometry(before.geometry().withShownCrop(shown))));
        settings().subscribe((before, after) -> showEdited());
        tool.subscribe((before, after) -> showEdited());
        showingBefore.subscribe((before, after) -> refresh());
        // The first preview does not wait for the roll's evidence.
        context.tasks()
                .run(
                        progress -> new Previews(
                                roll.files().frame(item),
                                item.exposure(),
                                new SensorEvidence(roll.files().profile())),
                        first -> {
                            use(first);
                            context.tasks()
                                    .run(
                                            progress -> first.with(context.editor(roll)
                                                    .developer()
                                                    .evidence()),
                                            this::use);
                        },
                        failure -> problem.set(Failures.describe(failure)));
    }

    ObservableValue<DevelopSettings> settings() {
        return edits.settings();
    }

    ObservableValue<Optional<Picture>> preview() {
        return preview;
    }

    /** Why there is no picture; otherwise empty. */
    ObservableValue<String> problem() {
        return problem;
    }

    /** False for a picture that the camera coloured, to which fewer edits apply. */
    boolean isRaw() {
        return raw;
    }

    boolean hasColour() {
        return colour;
    }

    int othersSelected() {
        return others.size();
    }

    /** A change that is undone by itself. */
    void change(UnaryOperator<DevelopSettings> change) {
        edits.change(new Object(), change);
    }

    void changeGeometry(UnaryOperator<Geometry> change) {
        change(before -> before.withGeometry(change.apply(before.geometry())));
    }

    /** A slider that only follows the settings changes nothing, even where it shows them rounded. */
    void turn(Dial dial, int value) {
        edits.change(
                dial.id(),
                before -> dial.read().applyAsInt(before) == value
                        ? before
                        : dial.write().apply(before, value));
    }

    void toggle(Tool wanted) {
        tool.set(tool.get() == wanted ? Tool.NONE : wanted);
    }

    void pickGrey(Geometry.Point point) {
        DevelopSettings shown = settings().getValue();
        previews.ifPresent(ready -> context.tasks().run(progress -> ready.pickGrey(shown, point), picked -> {
            if (picked.isEmpty()) {
                context.notices().info(TEXTS.get("grey.unusable"));
                return;
            }
            change(before -> before.withWhiteBalance(picked.get())
                    .with(Adjustment.WARMTH, 0)
                    .with(Adjustment.TINT, 0));
            tool.set(Tool.NONE);
        }));
    }

    void reset() {
        tool.set(Tool.NONE);
        change(any -> DevelopSettings.DEFAULT);
    }

    void applyToSelection() {
        edits.copyTo(others);
    }

    private void use(Previews ready) {
        previews = Optional.of(ready);
        refresh();
    }

    private void showEdited() {
        if (showingBefore.get()) {
            showingBefore.set(false);
        } else {
            refresh();
        }
    }

    private void refresh() {
        DevelopSettings edited = settings().getValue();
        Geometry geometry = edited.geometry();
        DevelopSettings shown = (showingBefore.get() ? DevelopSettings.DEFAULT : edited)
                .withGeometry(tool.get() == Tool.CROP ? geometry.withCrop(Crop.WHOLE) : geometry);
        previews.ifPresent(ready -> {
            cropping.show(ready.cropFrame(edited));
            previewing.run(progress -> ready.develop(shown), picture -> preview.set(Optional.of(picture)));
        });
    }
}
