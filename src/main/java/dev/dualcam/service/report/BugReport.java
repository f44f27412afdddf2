package dev.dualcam.service.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.CommandConsole;
import dev.dualcam.camera.Storage;
import dev.dualcam.common.CancelledException;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Json;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Sha256;
import dev.dualcam.common.UserFiles;
import dev.dualcam.common.Version;
import dev.dualcam.library.Manifest;
import dev.dualcam.library.ManifestWriter;
import dev.dualcam.library.Roll;
import dev.dualcam.library.RollCamera;
import dev.dualcam.library.RollEntry;
import dev.dualcam.library.profile.ProfileFile;
import dev.dualcam.library.profile.ProfileStore;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.TraceFile;
import dev.dualcam.service.doctor.Doctor;
import dev.dualcam.service.family.BadAddressException;
import dev.dualcam.service.finder.CameraFinder;
import dev.dualcam.service.safety.EntryReads;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A zip that an owner can attach to a bug report. It holds no picture or sound unless that is asked for. */
public final class BugReport {
    /** Whose bytes to include. */
    public record Inclusions(boolean pictures, boolean sounds) {
        public static final Inclusions NONE = new Inclusions(false, false);

        boolean wants(EntryHeader header) {
            return header.isPicture() ? pictures : sounds;
        }
    }

    private static final int VERSION = 1;
    private static final int MOST_TRACED_CHARACTERS = 8 * 1024 * 1024;

    private final ObjectNode report = Json.object().put("version", VERSION).put("dualcam", Version.current());
    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final StringWriter traced = new StringWriter();
    private final TraceFile timed = new TraceFile(traced);

    private final Trace alsoTo;

    /** {@code alsoTo} gets the same trace as the report. */
    public BugReport(Trace alsoTo) {
        this.alsoTo = alsoTo;
        ObjectNode system = report.putObject("system");
        for (String property : List.of("os.name", "os.version", "os.arch", "java.version")) {
            system.put(property, System.getProperty(property));
        }
    }

    /** Open the camera with this, so that the report holds the conversation. */
    public Trace trace() {
        return line -> {
            alsoTo.record(line);
            if (traced.getBuffer().length() < MOST_TRACED_CHARACTERS) {
                timed.record(line);
            }
        };
    }

    /** Opens a camera and describes it or, if it cannot be opened, records why. Returns whether it opened. */
    public boolean examine(CameraFinder finder, CameraAddress address, Inclusions inclusions, Progress progress)
            throws IOException {
        try (CameraSession session = finder.open(address, trace())) {
            session.submit((camera, unused) -> describe(camera, inclusions, progress))
                    .await();
            return true;
        } catch (CancelledException | BadAddressException notAFinding) {
            throw notAFinding;
        } catch (IOException failure) {
            report.put("failure", Failures.describe(failure));
            ArrayNode findings = report.putArray("doctor");
            new Doctor(finder).examine(address, Trace.NONE).forEach(finding -> findings.add(finding.text()));
            return false;
        }
    }

    /** Describes a camera that is already open, on its thread. A refusal is recorded, since it may be the bug. */
    public BugReport describe(Camera camera, Inclusions inclusions, Progress progress) throws IOException {
        report.set("camera", CameraJson.of(camera.identity()));
        Optional<CommandConsole> console = camera.capability(CommandConsole.class);
        if (console.isPresent()) {
            progress.step("Asking the camera");
            ObjectNode replies = report.putObject("replies");
            for (String line : console.get().survey()) {
                progress.checkCancelled();
                ObjectNode reply = replies.putObject(line);
                try {
                    console.get().prepare(line).send().forEach(reply::put);
                } catch (CameraException | LinkException failure) {
                    reply.put("failure", Failures.describe(failure));
                }
            }
        }
        Optional<Storage> storage = camera.capability(Storage.class);
        if (storage.isPresent() && !inclusions.equals(Inclusions.NONE)) {
            includeEntries(storage.get(), inclusions, progress);
        }
        return this;
    }

    /** Adds what the owner has measured of their cameras, as it is stored, since a damaged file may be the bug. */
    public void includeProfiles(ProfileStore profiles) {
        try {
            for (Path file : profiles.files()) {
                String name = "profiles/" + file.getFileName();
                files.put(name, UserFiles.readBytes(file, ProfileFile.LARGEST_BYTES));
                report.withArrayProperty("profiles").add(name);
            }
        } catch (IOException unreadable) {
            report.put("profilesFailure", Failures.describe(unreadable));
        }
    }

    public void writeTo(Path zipFile) throws IOException {
        Map<String, byte[]> all = new LinkedHashMap<>();
        all.put("report.json", Json.bytes(report));
        all.put("trace.txt", traced.toString().getBytes(StandardCharsets.UTF_8));
        all.putAll(files);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : all.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        DurableFiles.replace(zipFile, bytes.toByteArray());
    }

    /** As a roll, so that the emulator can replay it. */
    private void includeEntries(Storage storage, Inclusions inclusions, Progress progress) throws IOException {
        List<RollEntry> included = new ArrayList<>();
        int count = storage.status().entryCount();
        long room = storage.memoryBytes();
        for (int index = 0; index < count && room > 0; index++) {
            progress.checkCancelled();
            progress.step("Reading " + (index + 1) + " of " + count);
            try {
                if (inclusions.wants(storage.header(index))) {
                    Entry entry = storage.read(index, progress.part((double) index / count, (index + 1.0) / count));
                    RollEntry listed =
                            RollEntry.raw(index + 1, RollEntry.Source.of(entry.header()), Sha256.of(entry.bytes()));
                    included.add(listed);
                    files.put("roll/" + listed.file(), entry.bytes());
                    room -= entry.bytes().length;
                }
            } catch (CameraException | LinkException failure) {
                EntryReads.requireAlive(storage, failure);
                report.withObjectProperty("unreadable").put(RollEntry.label(index + 1), Failures.describe(failure));
            }
        }
        Manifest manifest = new Manifest(
                LocalDateTime.now(ZoneId.systemDefault()),
                Manifest.Origin.DOWNLOAD,
                true,
                RollCamera.UNKNOWN,
                included);
        files.put("roll/" + Roll.MANIFEST, ManifestWriter.write(manifest));
    }
}
