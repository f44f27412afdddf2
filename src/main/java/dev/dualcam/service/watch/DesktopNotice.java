package dev.dualcam.service.watch;

import dev.dualcam.common.Host;
import dev.dualcam.common.Markup;
import dev.dualcam.common.Threads;
import dev.dualcam.link.windows.UserShell;
import java.io.IOException;
import java.util.List;
import org.slf4j.LoggerFactory;

/** Shows a report among the desktop's notifications. Its words are passed as arguments, and never as code or markup. */
public final class DesktopNotice {
    private DesktopNotice() {}

    /** Returns at once. Where the desktop has no notifications, nothing is shown. */
    public static void show(SaveReport report) {
        String title = report.failed() ? "Dualcam could not save everything" : "Dualcam";
        Threads.start("notification", () -> {
            try {
                if (Host.current() == Host.WINDOWS) {
                    UserShell.showNotification(title, report.message(), report.failed());
                } else {
                    new ProcessBuilder(command(Host.current(), title, report))
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .redirectError(ProcessBuilder.Redirect.DISCARD)
                            .start();
                }
            } catch (IOException failure) {
                LoggerFactory.getLogger(DesktopNotice.class).warn("No notification was shown", failure);
            }
        });
    }

    private static List<String> command(Host host, String title, SaveReport report) {
        if (host == Host.MACOS) {
            String script = "on run argv\ndisplay notification (item 2 of argv) with title (item 1 of argv)\nend run";
            return List.of("/usr/bin/osascript", "-e", script, title, report.message());
        }
        // The body may hold markup, and notify-send reads escapes in it.
        String body = Markup.escape(report.message()).replace("\\", "\\\\");
        String urgency = report.failed() ? "critical" : "normal";
        return List.of(
                "notify-send", "--app-name=Dualcam", "--icon=dualcam", "--urgency=" + urgency, "--", title, body);
    }
}
