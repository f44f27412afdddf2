package dev.dualcam.ui;

import dev.dualcam.camera.registers.Registers;
import dev.dualcam.service.Job;
import dev.dualcam.service.live.record.RecordingJournal;
import dev.dualcam.ui.camera.CameraScreen;
import dev.dualcam.ui.connection.CameraCard;
import dev.dualcam.ui.connection.CameraConnector;
import dev.dualcam.ui.connection.CameraHelp;
import dev.dualcam.ui.eeprom.EepromForm;
import dev.dualcam.ui.frontpanel.FrontPanelScreen;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.library.LibraryScreen;
import dev.dualcam.ui.live.LiveScreen;
import dev.dualcam.ui.registers.RegisterPanel;
import dev.dualcam.ui.settings.ScannerViewModel;
import dev.dualcam.ui.settings.SettingsScreen;
import dev.dualcam.ui.shell.Shell;
import dev.dualcam.ui.sounds.SoundsScreen;
import dev.dualcam.ui.workshop.WorkshopScreen;
import dev.dualcam.ui.workshop.WorkshopTool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts the window together: which class fills each place. None is loaded before the user first goes there. */
public final class Screens {
    private final ScreenContext context;
    private final CameraConnector connector;
    private final CameraHelp help;

    private @Nullable ScannerViewModel scanner;

    public Screens(ScreenContext context, CameraConnector connector) {
        this.context = context;
        this.connector = connector;
        this.help = new CameraHelp(context, connector);
    }

    public Shell shell() {
        Shell shell = new Shell(context, this::build);
        shell.setCard(new CameraCard(context, connector, help));
        return shell;
    }

    /** Starts what the first frame does not need: mending recordings that a crash cut short, and reading the library. */
    public void startChores() {
        context.followLibrary();
        if (context.settings().get().window().scanner()) {
            scanner();
        }
        Optional<Path> chosen = context.settings().get().saving().library();
        Job.Work<Boolean> chores = progress -> {
            chosen.filter(folder -> !Files.isDirectory(folder))
                    .ifPresent(folder ->
                            context.notices().warning(Texts.of(Screens.class).get("library.absent", folder)));
            new RecordingJournal(context.settings().folders()).repairAll(context.notices()::warning);

            return true;
        };
        context.tasks().run(chores, done -> context.checkLibrary());
    }

    /** It runs whether or not the Settings screen has been opened. */
    private ScannerViewModel scanner() {
        scanner = scanner == null ? new ScannerViewModel(context) : scanner;
        return scanner;
    }

    private Screen build(Place place) {
        return switch (place) {
            case CAMERA -> new CameraScreen(context, connector, help);
            case LIBRARY -> new LibraryScreen(context);
            case LIVE -> new LiveScreen(context);
            case SOUNDS -> new SoundsScreen(context);
            case WORKSHOP -> new WorkshopScreen(context, workshopTools());
            case SETTINGS -> new SettingsScreen(context, scanner());
        };
    }

    private static List<WorkshopTool> workshopTools() {
        return List.of(
                new WorkshopTool(
                        "panel",
                        camera -> camera.filter(FrontPanelScreen::suits).isPresent(),
                        FrontPanelScreen::new),
                new WorkshopTool(
                        "registers",
                        camera -> camera.filter(session -> session.offers(Registers.class))
                                .isPresent(),
                        RegisterPanel::new),
                new WorkshopTool("eeprom", camera -> true, EepromForm::new));
    }
}
