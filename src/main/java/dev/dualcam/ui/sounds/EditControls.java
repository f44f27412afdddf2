package dev.dualcam.ui.sounds;

import static dev.dualcam.ui.sounds.BankViewModel.TEXTS;

import atlantafx.base.theme.Styles;
import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.Seconds;
import dev.dualcam.sound.SoundEdit;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** The fades, gain and normalising of the chosen sound. */
final class EditControls extends GridPane {
    private static final double LONGEST_FADE_SECONDS = 5;
    private static final double SLIDER_GAIN_DECIBELS = 24;
    private static final double FADE_STEP_SECONDS = 0.01;
    private static final double GAIN_STEP_DECIBELS = 0.5;

    private final BankViewModel model;

    /** True while the controls follow the model, so that they do not write back what they have rounded. */
    private boolean following;

    EditControls(BankViewModel model) {
        this.model = model;
        getStyleClass().add("edit-controls");
        Slider fadeIn =
                slider("fade.in", FADE_STEP_SECONDS, (edit, seconds) -> edit.withFades(seconds, edit.fadeOutSeconds()));
        Slider fadeOut =
                slider("fade.out", FADE_STEP_SECONDS, (edit, seconds) -> edit.withFades(edit.fadeInSeconds(), seconds));
        Slider gain =
                slider("gain", GAIN_STEP_DECIBELS, (edit, decibels) -> edit.withLevel(decibels, edit.normalise()));
        gain.setMin(-SLIDER_GAIN_DECIBELS);
        gain.setMax(SLIDER_GAIN_DECIBELS);
        CheckBox normalise = new CheckBox(TEXTS.get("normalise"));
        normalise.setOnAction(
                ticked -> model.edit("", edit -> edit.withLevel(edit.gainDecibels(), normalise.isSelected())));

        addSlider(fadeIn, "fade.in", edit -> Seconds.text(edit.fadeInSeconds()));
        addSlider(fadeOut, "fade.out", edit -> Seconds.text(edit.fadeOutSeconds()));
        addSlider(
                gain, "gain", edit -> TEXTS.get("decibels", String.format(Locale.ROOT, "%+.1f", edit.gainDecibels())));
        add(normalise, 1, getRowCount(), 2, 1);

        model.sound()
                .subscribe(chosen -> chosen.ifPresent(sound -> {
                    following = true;
                    fadeIn.setMax(Math.min(LONGEST_FADE_SECONDS, sound.seconds()));
                    fadeOut.setMax(fadeIn.getMax());
                    fadeIn.setValue(sound.edit().fadeInSeconds());
                    fadeOut.setValue(sound.edit().fadeOutSeconds());
                    gain.setValue(sound.edit().gainDecibels());
                    normalise.setSelected(sound.edit().normalise());
                    following = false;
                }));
    }

    private Slider slider(String gesture, double step, BiFunction<SoundEdit, Double, SoundEdit> change) {
        Slider slider = Nodes.styled(new Slider(), Styles.SMALL);
        slider.setBlockIncrement(step);
        slider.valueProperty().addListener((property, before, moved) -> {
            if (!following) {
                double stepped = (double) Math.round(moved.doubleValue() / step) / Math.rint(1 / step);
                model.edit(gesture, edit -> change.apply(edit, stepped));
            }
        });
        setHgrow(slider, Priority.ALWAYS);
        return slider;
    }

    private void addSlider(Slider slider, String key, Function<SoundEdit, String> reading) {
        Label value = Nodes.styled(Labels.muted(""), "reading");
        value.textProperty()
                .bind(model.sound()
                        .map(sound -> sound.map(BankSound::edit).map(reading).orElse("")));
        addRow(getRowCount(), Labels.naming(slider, TEXTS.get(key)), slider, value);
    }
}
