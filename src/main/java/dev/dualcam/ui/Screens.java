package dev.dualcam.ui;

import dev.dualcam.camera.registers.Registers;
import dev.dualcam.emulator.cpia.CpiaEmulator;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.service.CameraSession;
import dev.dualcam.ui.camera.CameraScreen;
import dev.dualcam.ui.connection.CameraCard;
import dev.dualcam.ui.connection.CameraConnector;
import dev.dualcam.ui.connection.CameraHelp;
import dev.dualcam.ui.eeprom.EepromForm;
import dev.dualcam.ui.frontpanel.FrontPanelScreen;
import dev.dualcam.ui.kit.Pending;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.library.LibraryScreen;
import dev.dualcam.ui.registers.RegisterPanel;
import dev.dualcam.ui.settings.SettingsScreen;
import dev.dualcam.ui.shell.Shell;
import dev.dualcam.ui.sounds.SoundsScreen;
import dev.dualcam.ui.workshop.WorkshopScreen;
import dev.dualcam.ui.workshop.WorkshopTool;
import java.util.List;

/** Which class fills each place of the window. None is loaded before the user first goes there. */
public final class Screens {
    private Screens() {}

    public static Shell shell(ScreenContext context, CameraConnector connector) {
        CameraHelp help = new CameraHelp(context, connector);
        Shell shell = new Shell(context, place -> switch (place) {
            case CAMERA -> new CameraScreen(context, connector, help);
            case LIBRARY -> new LibraryScreen(context);
            case LIVE -> new Pending(context);
            case SOUNDS -> new SoundsScreen(context);
            case WORKSHOP -> new WorkshopScreen(context, workshopTools());
            case SETTINGS -> new SettingsScreen(context);
        });
        shell.setCard(new CameraCard(context, connector, help));
        return shell;
    }

    private static List<WorkshopTool> workshopTools() {
        return List.of(
                new WorkshopTool(
                        "panel", camera -> camera.filter(Screens::hasButtons).isPresent(), FrontPanelScreen::new),
                new WorkshopTool("eeprom", camera -> true, EepromForm::new),
                new WorkshopTool(
                        "registers",
                        camera -> camera.map(session -> session.offers(Registers.class))
                                .orElse(true),
                        RegisterPanel::new));
    }

    private static boolean hasButtons(CameraSession session) {
        return session.emulator(Stv0680Emulator.class).isPresent()
                || session.emulator(CpiaEmulator.class).isPresent();
    }
}
