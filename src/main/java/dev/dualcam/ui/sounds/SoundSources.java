package dev.dualcam.ui.sounds;

import static dev.dualcam.ui.sounds.BankViewModel.TEXTS;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Threads;
import dev.dualcam.format.sound.BankFile;
import dev.dualcam.format.sound.BankFolder;
import dev.dualcam.format.sound.SoundReader;
import dev.dualcam.library.Library;
import dev.dualcam.media.Sound;
import dev.dualcam.media.SoundEvent;
import dev.dualcam.service.Job;
import dev.dualcam.service.audio.Microphone;
import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.SoundBank;
import dev.dualcam.sound.SoundEdit;
import dev.dualcam.ui.kit.Dialogs;
import dev.dualcam.ui.kit.WindowContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;

/** The ways in which a sound gets into the bank: a file, a folder, the microphone, or a memo from the library. */
final class SoundSources {
    private static final int LONGEST_RECORDING_SECONDS = 60;
    private static final int MOST_NAMES_SHOWN = 5;

    private final WindowContext context;
    private final BankViewModel model;
    private final BankDocument document;
    private final Microphone microphone;
    private final BooleanProperty recording = new SimpleBooleanProperty();
    private final DoubleProperty microphoneLevel = new SimpleDoubleProperty();
    private volatile boolean keepRecording;

    SoundSources(WindowContext context, BankViewModel model, BankDocument document, Microphone microphone) {
        this.context = context;
        this.model = model;
        this.document = document;
        this.microphone = microphone;
    }

    ReadOnlyBooleanProperty recording() {
        return recording;
    }

    ReadOnlyDoubleProperty microphoneLevel() {
        return microphoneLevel;
    }

    void chooseFile() {
        SoundEvent event = model.event().get();
        context.dialogs()
                .openFile(
                        TEXTS.get("file.title", TEXTS.of("event", event)),
                        new Dialogs.FileType(TEXTS.get("type.sound"), SoundReader.EXTENSIONS),
                        Dialogs.FileType.of(TEXTS.get("type.any"), "*"))
                .ifPresent(file -> take(List.of(file), event));
    }

    void chooseFolder() {
        context.dialogs()
                .chooseFolder(TEXTS.get("folder.title"))
                .ifPresent(folder -> take(List.of(folder), model.event().get()));
    }

    /** One sound goes to the event, and a bank is opened. A folder, or several files, go by their names. */
    void take(List<Path> paths, SoundEvent event) {
        context.jobs().run(TEXTS.get("reading"), progress -> read(paths, event, progress), Runnable::run);
    }

    void chooseMemo() {
        SoundEvent event = model.event().get();
        Library library = context.library();
        context.tasks().run(progress -> MemoChoice.allIn(library), memos -> {
            if (memos.isEmpty()) {
                context.notices().info(TEXTS.get("memo.none"));
                return;
            }
            MemoChoice.ask(context.dialogs(), memos)
                    .ifPresent(memo -> context.tasks().run(progress -> memo.read(), sound -> add(event, sound)));
        });
    }

    void toggleRecording() {
        if (recording.get()) {
            stopRecording();
            return;
        }
        SoundEvent event = model.event().get();
        keepRecording = true;
        recording.set(true);
        Job<Sound> job = Job.start(
                work -> Threads.start("microphone", work),
                progress -> microphone.record(LONGEST_RECORDING_SECONDS, level -> {
                    context.tasks().onWindow(() -> microphoneLevel.set(level));
                    return keepRecording;
                }));
        context.tasks()
                .watch(
                        job,
                        sound -> {
                            recording.set(false);
                            add(
                                    event,
                                    new BankSound(
                                            TEXTS.get("recording.name"), sound, SoundEdit.NONE.withLevel(0, true)));
                        },
                        failure -> {
                            recording.set(false);
                            context.notices().failure(failure);
                        });
    }

    void stopRecording() {
        keepRecording = false;
    }

    /** Reads in the background, and returns what is then to be done on the JavaFX thread. */
    private Runnable read(List<Path> paths, SoundEvent event, Progress progress) throws IOException {
        Path first = paths.get(0);
        if (paths.size() > 1 || Files.isDirectory(first)) {
            BankFolder.Contents contents = paths.size() > 1
                    ? BankFolder.read(paths, TEXTS.get("dropped"), progress)
                    : BankFolder.read(first, progress);
            return () -> addAll(contents);
        }
        if (BankFile.recognises(first)) {
            return () -> document.open(first);
        }
        BankSound sound = BankFolder.readSound(first, progress);
        return () -> add(event, sound);
    }

    private void addAll(BankFolder.Contents contents) {
        if (add(contents.bank())) {
            context.notices()
                    .success(TEXTS.count("added", contents.bank().sounds().size()));
        }
        List<String> unmatched = contents.unmatched();
        if (!unmatched.isEmpty()) {
            String names = unmatched.stream().limit(MOST_NAMES_SHOWN).collect(Collectors.joining(", "));
            context.notices().warning(TEXTS.count("unmatched", unmatched.size(), names));
        }
    }

    private void add(SoundEvent event, BankSound sound) {
        add(SoundBank.EMPTY.with(event, sound));
    }

    private boolean add(SoundBank sounds) {
        try {
            model.add(sounds);
            return true;
        } catch (BadInputException tooLong) {
            context.notices().failure(tooLong);
            return false;
        }
    }
}
