package dev.dualcam.ui.calibrate;

import static dev.dualcam.ui.calibrate.CalibrateViewModel.TEXTS;

import dev.dualcam.develop.calibrate.Calibration.Step;
import dev.dualcam.library.Roll;
import dev.dualcam.ui.calibrate.CalibrateViewModel.Shown;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.Choices;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Page;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.kit.Theming;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The page on which an owner measures the camera that took a roll. Nothing is kept until Save is pressed. */
public final class CalibratePane implements Screen {
    private final LibraryContext context;
    private final CalibrateViewModel model;
    private final Runnable onClose;
    private final StepStage stage;
    private final Page page;

    /** {@code onClose} is called when the user goes back. */
    public CalibratePane(LibraryContext context, Roll roll, Runnable onClose) {
        this.context = context;
        this.onClose = onClose;
        model = new CalibrateViewModel(context, roll);
        stage = new StepStage(model, context.tasks());
        ModelProfile profile = model.profile;
        Button save = Buttons.primary(TEXTS.get("save"), Feather.CHECK, () -> {
            profile.save();
            shown();
        });
        save.disableProperty().bind(profile.unsaved().not().or(model.measuring()));
        page = new Page(
                TEXTS.get("title"),
                Buttons.menu(
                        TEXTS.get("more"),
                        Feather.MORE_HORIZONTAL,
                        Buttons.item(TEXTS.get("import"), Feather.DOWNLOAD, profile::startFromFile),
                        Buttons.item(TEXTS.get("default"), Feather.ROTATE_CCW, profile::startFromDefault),
                        Buttons.item(TEXTS.get("export"), Feather.SHARE, profile::export)),
                save);
        page.subtitle().set(profile.model().toString());
        page.lead(Buttons.icon(TEXTS.get("back"), Feather.ARROW_LEFT, this::goBack));
        Node steps = Nodes.row(
                Choices.segmented(List.of(Step.values()), step -> TEXTS.of("step", step), model.step),
                Nodes.spacer(),
                Labels.muted(TEXTS.get("optional")));
        page.setCenter(new VBox(Nodes.styled(steps, "calibrate-steps"), Nodes.growing(stage)));
        page.setRight(new StepPanel(model));
        page.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                goBack();
                key.consume();
            }
        });
        model.shown().subscribe(this::followWithFocus);
        Theming.attach(page, CalibratePane.class, "calibrate.css");
    }

    @Override
    public Node view() {
        return page;
    }

    @Override
    public void shown() {
        stage.focusTarget().requestFocus();
    }

    @Override
    public Optional<String> unfinishedWork() {
        return model.profile.unsaved().get() ? Optional.of(TEXTS.get("unsaved")) : Optional.empty();
    }

    @Override
    public void close() {
        model.close();
    }

    /** The control that had the focus goes when a picture is chosen, marked or left out. */
    private void followWithFocus(Shown before, Shown after) {
        boolean quietly = before.stage() == CalibrateViewModel.Stage.MEASURING
                || after.stage() == CalibrateViewModel.Stage.MEASURING;
        if (before.step() == after.step() && before.stage() != after.stage() && (!quietly || stage.isFocusWithin())) {
            context.tasks().later(this::shown);
        }
    }

    private void goBack() {
        if (unfinishedWork().isEmpty()
                || context.dialogs()
                        .confirm(TEXTS.get("leave.heading"), TEXTS.get("unsaved"), TEXTS.get("leave.button"))) {
            onClose.run();
        }
    }
}
