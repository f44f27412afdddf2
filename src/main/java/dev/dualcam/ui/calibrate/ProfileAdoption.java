package dev.dualcam.ui.calibrate;

import static dev.dualcam.ui.calibrate.CalibrateViewModel.TEXTS;

import dev.dualcam.develop.SensorProfile;
import dev.dualcam.library.Roll;
import dev.dualcam.library.profile.CameraModel;
import dev.dualcam.service.roll.RollEditor;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.Nodes;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;

/** Lets a roll take the profile that its camera model has today. */
public final class ProfileAdoption {
    private record Profiles(SensorProfile ofModel, SensorProfile ofRoll) {}

    private ProfileAdoption() {}

    /** Asks first, or says why there is nothing to do. */
    public static void offer(LibraryContext context, Roll roll) {
        CameraModel model = roll.camera().model();
        RollEditor editor = context.editor(roll);
        context.tasks()
                .run(
                        progress -> new Profiles(
                                ModelProfile.storeOf(context).read(model, context.notices()::warning),
                                editor.roll().files().profile()),
                        profiles -> {
                            if (!profiles.ofModel().equals(profiles.ofRoll())) {
                                ask(context, roll, profiles.ofModel());
                            } else if (profiles.ofModel().equals(SensorProfile.DEFAULT)) {
                                context.notices().info(TEXTS.get("adopt.none", model));
                            } else {
                                context.notices().info(TEXTS.get("adopt.already"));
                            }
                        });
    }

    private static void ask(LibraryContext context, Roll roll, SensorProfile profile) {
        CheckBox again = new CheckBox(TEXTS.get("adopt.again"));
        again.setSelected(true);
        String message = profile.equals(SensorProfile.DEFAULT) ? "adopt.default" : "adopt.message";
        Node form = Nodes.column(
                Labels.paragraph(TEXTS.get(message, roll.camera().model())),
                again,
                Labels.hint(TEXTS.get("adopt.hint")));
        if (!context.dialogs()
                .form(TEXTS.get("adopt.heading"), form, TEXTS.get("adopt.button"), new SimpleBooleanProperty(true))) {
            return;
        }
        RollEditor editor = context.editor(roll);
        Runnable done = () -> context.notices().success(TEXTS.get("adopt.done", roll.title()));
        context.tasks().watch(editor.adoptProfile(profile), adopted -> {
            if (again.isSelected()) {
                context.tasks()
                        .watch(
                                context.jobs().show(TEXTS.get("adopt.working"), editor.developAgain()),
                                all -> done.run());
            } else {
                done.run();
            }
        });
    }
}
