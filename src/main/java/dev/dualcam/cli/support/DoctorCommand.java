package dev.dualcam.cli.support;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.cli.base.CameraOptions;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Json;
import dev.dualcam.common.Threads;
import dev.dualcam.service.Job;
import dev.dualcam.service.doctor.Doctor;
import dev.dualcam.service.doctor.Finding;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dualcam doctor}. */
@Command(name = "doctor", description = "Find out why a camera cannot be opened. Exits 0 if one is ready.")
public final class DoctorCommand extends Subcommand {
    @Mixin
    private CameraOptions camera = new CameraOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    @Option(names = "--fix", description = "On Windows, set up the driver of a camera that lacks it.")
    private boolean fix;

    @Override
    protected void run() throws IOException {
        Doctor doctor = new Doctor(camera.finder());
        List<Finding> findings = camera.traced(trace -> fix
                ? await(Job.start(
                        work -> Threads.start("doctor", work),
                        progress -> doctor.fix(camera.address(), trace, progress)))
                : doctor.examine(camera.address(), trace));
        if (json.wanted()) {
            ObjectNode root = Json.object();
            ArrayNode listed = root.putArray("findings");
            findings.forEach(finding -> listed.add(toJson(finding)));
            print(root);
        } else {
            findings.forEach(finding -> print(finding.text()));
        }
        if (findings.stream().noneMatch(finding -> finding.kind() == Finding.Kind.READY)) {
            fail("No camera is ready.");
        }
    }

    private static ObjectNode toJson(Finding finding) {
        ObjectNode node = Json.object().put("kind", finding.kind().id()).put("summary", finding.summary());
        ArrayNode steps = node.putArray("steps");
        for (Finding.Step step : finding.steps()) {
            ObjectNode listed = steps.addObject().put("text", step.text());
            step.command().ifPresent(command -> listed.put("command", command));
        }
        return node;
    }
}
