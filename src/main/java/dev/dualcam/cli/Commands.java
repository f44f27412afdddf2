package dev.dualcam.cli;

import dev.dualcam.cli.calibrate.CalibrateCommand;
import dev.dualcam.cli.decode.DecodeCommand;
import dev.dualcam.cli.develop.DevelopCommand;
import dev.dualcam.cli.eeprom.EepromCommand;
import dev.dualcam.cli.emulate.EmulateCommand;
import dev.dualcam.cli.live.ScannerCommand;
import dev.dualcam.cli.live.ServeCommand;
import dev.dualcam.cli.live.SnapCommand;
import dev.dualcam.cli.registers.RegistersCommand;
import dev.dualcam.cli.shoot.ShootCommand;
import dev.dualcam.cli.sounds.SoundsCommand;
import dev.dualcam.cli.storage.CamerasCommand;
import dev.dualcam.cli.storage.DownloadCommand;
import dev.dualcam.cli.storage.EraseCommand;
import dev.dualcam.cli.storage.InfoCommand;
import dev.dualcam.cli.storage.ListCommand;
import dev.dualcam.cli.storage.RecoverCommand;
import dev.dualcam.cli.storage.WatchCommand;
import dev.dualcam.cli.support.ConsoleCommand;
import dev.dualcam.cli.support.DoctorCommand;
import dev.dualcam.cli.support.ReportCommand;
import java.util.List;

/** Every command, in the order of the help. Each is built only when needed, as building them all is slow. */
final class Commands {
    static final List<String> NAMES = List.of(
            "cameras",
            "info",
            "list",
            "download",
            "watch",
            "develop",
            "calibrate",
            "erase",
            "recover",
            "shoot",
            "snap",
            "record",
            "serve",
            "scanner",
            "sounds",
            "eeprom",
            "decode",
            "registers",
            "doctor",
            "report",
            "console",
            "emulate",
            "completion",
            "manual");

    private Commands() {}

    /** The result is typed loosely so that verifying this class loads none of the commands. */
    static Object create(String name) {
        return switch (name) {
            case "cameras" -> new CamerasCommand();
            case "info" -> new InfoCommand();
            case "list" -> new ListCommand();
            case "download" -> new DownloadCommand();
            case "watch" -> new WatchCommand();
            case "develop" -> new DevelopCommand();
            case "calibrate" -> new CalibrateCommand();
            case "erase" -> new EraseCommand();
            case "recover" -> new RecoverCommand();
            case "shoot" -> new ShootCommand();
            case "snap" -> new SnapCommand();
            case "record" -> new dev.dualcam.cli.live.RecordCommand();
            case "serve" -> new ServeCommand();
            case "scanner" -> new ScannerCommand();
            case "sounds" -> new SoundsCommand();
            case "eeprom" -> new EepromCommand();
            case "decode" -> new DecodeCommand();
            case "registers" -> new RegistersCommand();
            case "doctor" -> new DoctorCommand();
            case "report" -> new ReportCommand();
            case "console" -> new ConsoleCommand();
            case "emulate" -> new EmulateCommand();
            case "completion" -> new CompletionCommand();
            case "manual" -> new ManualCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }
}
