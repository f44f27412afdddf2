package dev.dualcam.service.watch;

import dev.dualcam.common.Host;
import dev.dualcam.common.OwnProgram;
import dev.dualcam.common.Programs;
import dev.dualcam.common.TypedPaths;
import dev.dualcam.service.settings.AppFolders;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The one switch for the watcher: while it is on, a watcher runs now and after every login. Its methods may wait. */
public record BackgroundSaving(AppFolders folders) {
    private static final String MAIN_CLASS = "dev.dualcam.Main";

    public boolean isOn() throws IOException {
        return loginItem().exists();
    }

    public void setOn(boolean on) throws IOException {
        if (on) {
            loginItem().add();
            resume();
        } else {
            loginItem().remove();
            stop();
        }
    }

    /** Starts the watcher if it should run and does not, as after an upgrade. */
    public void resume() throws IOException {
        try (WatchLocks locks = new WatchLocks(folders)) {
            if (!isOn() || locks.isHeld(WatchLocks.Claim.WATCHING)) {
                return;
            }
        }
        List<String> command = new ArrayList<>();
        // In a session of its own, it outlives the terminal that it was turned on from.
        Programs.find("setsid").ifPresent(program -> command.add(program.toString()));
        command.addAll(watchCommand(List.of()));
        new ProcessBuilder(command)
                .directory(TypedPaths.home().toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** Ends the watcher that runs, however it was started, and waits for that. */
    public void stop() throws IOException {
        WatchLocks.stopWatcher(folders);
    }

    /** "dualcam watch", with these folders and no console. Only Java itself can be told of other folders. */
    public List<String> watchCommand(List<String> arguments) {
        Optional<String> launcher = Host.current() == Host.MACOS
                ? Optional.ofNullable(System.getProperty("jpackage.app-path"))
                : OwnProgram.launcher("Dualcam.exe");
        List<String> options = new ArrayList<>(List.of("-XX:+UseSerialGC"));
        folders.home().ifPresent(home -> options.add("-D" + AppFolders.HOME_PROPERTY + "=" + home));
        List<String> command =
                new ArrayList<>(launcher.filter(found -> folders.home().isEmpty())
                        .map(List::of)
                        .orElseGet(() -> OwnProgram.java(options, MAIN_CLASS)));
        command.add("watch");
        command.addAll(arguments);
        return command;
    }

    private LoginItem loginItem() throws IOException {
        return LoginItem.ofUser(watchCommand(List.of()));
    }
}
