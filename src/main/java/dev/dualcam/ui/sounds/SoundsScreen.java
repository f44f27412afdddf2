package dev.dualcam.ui.sounds;

import static dev.dualcam.ui.sounds.BankViewModel.TEXTS;

import dev.dualcam.service.audio.Microphone;
import dev.dualcam.service.audio.Speaker;
import dev.dualcam.ui.kit.Banner;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.CameraContext;
import dev.dualcam.ui.kit.Jobs;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Page;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.kit.Theming;
import dev.dualcam.ui.waveform.Playback;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The custom-sound editor. It opens on the starter bank, and needs a camera only to send. */
public final class SoundsScreen implements Screen {
    private final BankViewModel model = new BankViewModel();
    private final BankDocument document;
    private final SoundSources sources;
    private final SendViewModel sending;
    private final Playback playback;
    private final Page page;

    public SoundsScreen(CameraContext context) {
        this(context, Speaker.system(), Microphone.system());
    }

    SoundsScreen(CameraContext context, Speaker speaker, Microphone microphone) {
        document = new BankDocument(context, model);
        sources = new SoundSources(context, model, document, microphone);
        sending = new SendViewModel(context, model);
        playback = new Playback(context.tasks(), speaker);
        Audition audition = new Audition(context.tasks(), playback, model.sound());

        Banner noDevice = new Banner(Feather.VOLUME_X);
        noDevice.text().bind(playback.problem());
        SoundEditor editor = new SoundEditor(model, sources, audition);

        page = new Page(TEXTS.get("title"), actions(context.jobs()));
        page.subtitle().bind(document.title());
        page.setLeft(new EventList(model, sources, audition));
        page.setCenter(new VBox(noDevice, Nodes.growing(editor)));
        page.setBottom(new CostMeter(model, sending));
        page.getStyleClass().add("sounds");
        Theming.attach(page, SoundsScreen.class, "sounds.css");
        FileDrops.accept(page, paths -> sources.take(paths, model.event().get()));
        page.addEventHandler(KeyEvent.KEY_PRESSED, this::shortcut);
        // Letting go of the mouse or of a key ends a step of the undo history.
        page.addEventFilter(
                MouseEvent.MOUSE_RELEASED, released -> model.history().endStep());
        page.addEventFilter(KeyEvent.KEY_RELEASED, released -> model.history().endStep());
        document.openStarter();
    }

    @Override
    public Node view() {
        return page;
    }

    @Override
    public void shown() {
        sending.followCamera();
    }

    @Override
    public void hidden() {
        playback.pause();
        sources.stopRecording();
    }

    @Override
    public Optional<String> unfinishedWork() {
        return document.isUnsaved() ? Optional.of(TEXTS.get("discard.message")) : Optional.empty();
    }

    @Override
    public void close() {
        hidden();
    }

    private Node[] actions(Jobs jobs) {
        Button undo = Buttons.icon(TEXTS.get("undo"), Feather.CORNER_UP_LEFT, model::undo);
        undo.disableProperty().bind(model.history().nothingToUndo());
        Button redo = Buttons.icon(TEXTS.get("redo"), Feather.CORNER_UP_RIGHT, model::redo);
        redo.disableProperty().bind(model.history().nothingToRedo());
        Button send = Buttons.primary(TEXTS.get("send"), Feather.UPLOAD, sending::send);
        send.disableProperty().bind(Bindings.isNotEmpty(jobs.running()));
        Node more = Buttons.menu(
                TEXTS.get("more"),
                Feather.MORE_HORIZONTAL,
                Buttons.item(TEXTS.get("new"), Feather.FILE, document::startEmpty),
                Buttons.item(TEXTS.get("starter"), Feather.MUSIC, document::openStarter),
                Buttons.item(TEXTS.get("fetch"), Feather.DOWNLOAD, sending::fetch),
                new SeparatorMenuItem(),
                Buttons.item(TEXTS.get("folder"), Feather.FOLDER_PLUS, sources::chooseFolder),
                Buttons.item(TEXTS.get("save.as"), Feather.SAVE, document::saveAs),
                Buttons.item(TEXTS.get("export"), Feather.SHARE, document::export));
        Button open = Buttons.plain(TEXTS.get("open"), document::open);
        return new Node[] {undo, redo, more, open, Buttons.plain(TEXTS.get("save"), document::save), send};
    }

    private void shortcut(KeyEvent press) {
        if (!press.isShortcutDown()) {
            return;
        }
        switch (press.getCode()) {
            case Z -> {
                if (press.isShiftDown()) {
                    model.redo();
                } else {
                    model.undo();
                }
            }
            case Y -> model.redo();
            case S -> document.save();
            case O -> document.open();
            default -> {
                return;
            }
        }
        press.consume();
    }
}
