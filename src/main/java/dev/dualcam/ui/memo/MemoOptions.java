package dev.dualcam.ui.memo;

import static dev.dualcam.ui.memo.MemoViewModel.TEXTS;

import atlantafx.base.theme.Styles;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.memo.MemoTrim;
import dev.dualcam.media.SampleEncoding;
import dev.dualcam.sound.CleanUp;
import dev.dualcam.sound.Seconds;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;

/** The panel beside the player: the trim, clean-up, how the samples are read, and attaching the memo. */
final class MemoOptions extends VBox {
    private final MemoViewModel model;

    MemoOptions(MemoViewModel model) {
        this.model = model;
        getStyleClass().addAll("column", "padded", "memo-options");
        getChildren().addAll(trim(), cleanUp(), encoding(), attachment());
    }

    private Node trim() {
        ObservableValue<Boolean> whole =
                model.settings().map(settings -> settings.trim().equals(MemoTrim.NONE));
        Label kept = Nodes.growing(Labels.hint(""));
        kept.setMaxWidth(Double.MAX_VALUE);
        model.settings()
                .subscribe(settings -> kept.setText(
                        settings.trim().equals(MemoTrim.NONE)
                                ? TEXTS.get("trim.hint")
                                : TEXTS.get(
                                        "trim.kept",
                                        Seconds.text(model.kept().startSeconds()),
                                        Seconds.text(model.kept().endSeconds()))));
        Button keepAll = Buttons.plain(TEXTS.get("trim.none"), () -> model.trim(0, MemoTrim.TO_THE_END));
        keepAll.getStyleClass().add(Styles.SMALL);
        keepAll.disableProperty().bind(whole);
        return Nodes.column(Labels.section(TEXTS.get("trim")), Nodes.row(kept, keepAll));
    }

    private Node cleanUp() {
        return Nodes.column(
                Labels.section(TEXTS.get("clean.up")),
                repair(
                        "remove.dc",
                        CleanUp::removeDc,
                        (now, on) -> new CleanUp(on, now.automaticGain(), now.normalise())),
                repair(
                        "automatic.gain",
                        CleanUp::automaticGain,
                        (now, on) -> new CleanUp(now.removeDc(), on, now.normalise())),
                repair(
                        "normalise",
                        CleanUp::normalise,
                        (now, on) -> new CleanUp(now.removeDc(), now.automaticGain(), on)),
                Labels.hint(TEXTS.get("clean.up.hint")));
    }

    private CheckBox repair(String key, Predicate<CleanUp> isOn, BiFunction<CleanUp, Boolean, CleanUp> turn) {
        CheckBox box = new CheckBox(TEXTS.get(key));
        box.setSelected(isOn.test(model.settings().getValue().cleanUp()));
        box.selectedProperty()
                .addListener((property, before, on) ->
                        model.change(settings -> settings.withCleanUp(turn.apply(settings.cleanUp(), on))));
        return box;
    }

    private Node encoding() {
        ToggleGroup group = new ToggleGroup();
        RadioButton automatic = choice(group, Optional.empty());
        automatic
                .textProperty()
                .bind(model.drawing()
                        .map(MemoViewModel.Drawing::detected)
                        .map(found -> found.map(encoding -> TEXTS.of("detected", encoding))
                                .orElse(TEXTS.get("encoding.automatic"))));
        return Nodes.column(
                Labels.section(TEXTS.get("encoding")),
                automatic,
                choice(group, Optional.of(SampleEncoding.UNSIGNED)),
                choice(group, Optional.of(SampleEncoding.SIGNED)),
                Labels.hint(TEXTS.get("encoding.hint")));
    }

    private RadioButton choice(ToggleGroup group, Optional<SampleEncoding> encoding) {
        RadioButton button = new RadioButton(
                encoding.map(chosen -> TEXTS.of("encoding", chosen)).orElse(""));
        button.setToggleGroup(group);
        button.setSelected(model.settings().getValue().encoding().equals(encoding));
        button.selectedProperty().addListener((property, before, selected) -> {
            if (selected) {
                model.change(settings -> settings.withEncoding(encoding));
            }
        });
        return button;
    }

    private Node attachment() {
        VBox section = Nodes.column(Labels.section(TEXTS.get("attach")));
        model.itemBefore()
                .ifPresentOrElse(
                        item -> {
                            CheckBox box = new CheckBox(TEXTS.get(
                                    item.kind() == ItemKind.CLIP ? "attach.clip" : "attach.picture", item.number()));
                            box.setSelected(model.settings().getValue().attached());
                            box.selectedProperty()
                                    .addListener((property, before, on) ->
                                            model.change(settings -> settings.withAttached(on)));
                            section.getChildren().addAll(box, Labels.hint(TEXTS.of("attach.hint", item.kind())));
                        },
                        () -> section.getChildren().add(Labels.hint(TEXTS.get("attach.nothing"))));
        return section;
    }
}
