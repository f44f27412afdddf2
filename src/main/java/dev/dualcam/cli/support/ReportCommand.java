package dev.dualcam.cli.support;

import dev.dualcam.cli.base.CameraOptions;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Json;
import dev.dualcam.common.Threads;
import dev.dualcam.library.profile.ProfileStore;
import dev.dualcam.service.Job;
import dev.dualcam.service.report.BugReport;
import dev.dualcam.service.settings.AppFolders;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dualcam report}. */
@Command(
        name = "report",
        description = "Make a zip to attach to a bug report. It holds no picture or sound unless you ask.")
public final class ReportCommand extends Subcommand {
    @Option(names = "--to", paramLabel = "FILE", description = "Default: dualcam-report.zip.")
    private Path file = Path.of("dualcam-report.zip");

    @Option(names = "--with-pictures", description = "Include the raw pictures and clips.")
    private boolean pictures;

    @Option(names = "--with-sounds", description = "Include the memos, and any entry that is not understood.")
    private boolean sounds;

    @Mixin
    private CameraOptions camera = new CameraOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        BugReport.Inclusions inclusions = new BugReport.Inclusions(pictures, sounds);
        boolean opened = camera.traced(trace -> await(Job.start(work -> Threads.start("report", work), progress -> {
            BugReport report = new BugReport(trace);
            boolean answered = report.examine(camera.finder(), camera.address(), inclusions, progress);
            report.includeProfiles(new ProfileStore(AppFolders.ofUser().profileFolder()));
            report.writeTo(file);
            return answered;
        })));
        if (!opened) {
            note("The camera could not be read; the report says why.");
        }
        if (json.wanted()) {
            print(Json.object().put("file", file.toString()).put("cameraRead", opened));
        } else {
            print("Wrote " + file);
        }
    }
}
