package dev.dualcam.cli.live;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.camera.Camera;
import dev.dualcam.cli.base.CameraOptions;
import dev.dualcam.cli.base.Converters;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Json;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Quantities;
import dev.dualcam.format.video.VideoFormat;
import dev.dualcam.service.live.LiveFeed;
import dev.dualcam.service.live.record.Recorder;
import dev.dualcam.service.live.record.Recording;
import dev.dualcam.service.live.record.RecordingJournal;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dualcam record}. */
@Command(name = "record", description = "Record live video. Ctrl-C ends it early and keeps what there is.")
public final class RecordCommand extends Subcommand {
    private static final Duration LONGEST = Duration.ofDays(30);

    @Option(
            names = "--to",
            required = true,
            paramLabel = "FILE",
            description = "The video to write: .avi (Motion JPEG) or .mp4 (H.264).")
    private Path file = Path.of("");

    @Option(
            names = "--seconds",
            converter = Converters.Seconds.class,
            required = true,
            paramLabel = "N",
            description = "How long to record.")
    private double seconds;

    @Option(names = "--uncompressed", description = "Write an AVI with exact pixels.")
    private boolean uncompressed;

    @Mixin
    private VideoOptions video = new VideoOptions();

    @Mixin
    private CameraOptions camera = new CameraOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        if (!(seconds > 0 && seconds <= LONGEST.toSeconds())) {
            throw wrongCall("--seconds must be above 0 and at most " + LONGEST.toSeconds() + ".");
        }
        VideoFormat format = format();
        video.check(this);
        RecordingJournal journal = OutputFiles.repairRecordings(this);
        OutputFiles.prepare(file);
        camera.run(this, (opened, progress) -> record(opened, format, journal, progress));
    }

    private VideoFormat format() {
        try {
            VideoFormat usual = VideoFormat.forFile(file);
            if (uncompressed && !VideoFormat.UNCOMPRESSED.suits(file)) {
                throw wrongCall("--uncompressed needs a file whose name ends in .avi.");
            }
            return uncompressed ? VideoFormat.UNCOMPRESSED : usual;
        } catch (BadInputException unknown) {
            throw wrongCall("--to: " + unknown.getMessage());
        }
    }

    /** All of it runs on the camera's thread, because that is what Ctrl-C waits for. */
    private Recording record(Camera opened, VideoFormat format, RecordingJournal journal, Progress progress)
            throws IOException {
        LiveFeed feed = video.feedFor(opened, this);
        Duration length = Duration.ofNanos(Math.round(seconds * 1e9));
        Recorder recorder = Recorder.start(kind -> file, format, feed.mode().framesPerSecond(), journal, length);
        CompletableFuture<Recording> unused = recorder.result().whenComplete((recording, failure) -> feed.stop());
        feed.addListener(recorder);
        try {
            feed.run(opened, progress);
        } finally {
            report(awaitFile(recorder), feed);
        }
        return awaitFile(recorder);
    }

    private static Recording awaitFile(Recorder recorder) throws IOException {
        try {
            return recorder.finish().join();
        } catch (CompletionException failed) {
            throw new IOException(Failures.describe(failed), failed);
        }
    }

    private void report(Recording recording, LiveFeed feed) {
        if (recording.files().isEmpty()) {
            return;
        }
        double length = recording.length().toMillis() / 1e3;
        long faults = feed.statistics().faults();
        if (json.wanted()) {
            ObjectNode report = Json.object();
            ArrayNode files = report.putArray("files");
            recording.files().forEach(part -> files.add(part.toString()));
            print(report.put("mode", feed.mode().id())
                    .put("seconds", length)
                    .put("frames", recording.frames())
                    .put("dropped", recording.dropped())
                    .put("faults", faults));
            return;
        }
        String files = recording.files().stream().map(Path::toString).collect(Collectors.joining(", "));
        print(String.format(
                Locale.ROOT,
                "Recorded %s in %.1f s to %s",
                Quantities.count(recording.frames(), "frame"),
                length,
                files));
        if (faults > 0) {
            note("Survived " + Quantities.count(faults, "fault") + " on the link.");
        }
        if (recording.dropped() > 0) {
            note("Dropped " + Quantities.count(recording.dropped(), "frame")
                    + " that came faster than they could be written. Motion JPEG (.avi) is the quickest to write.");
        }
    }
}
