package dev.dualcam.cli.calibrate;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Ids;
import dev.dualcam.common.Json;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.calibrate.Calibration;
import dev.dualcam.develop.calibrate.Measurement.Figure;
import dev.dualcam.develop.calibrate.Measurement.Quantity;
import dev.dualcam.develop.profile.Fact;
import dev.dualcam.library.profile.CameraModel;
import dev.dualcam.library.profile.ProfileFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What {@code calibrate} prints. */
record CalibrationReport(
        Calibration.Outcome outcome, Optional<CameraModel> model, Optional<Path> saved, List<Path> adopted) {
    /** The figures of each step if there were pictures, and otherwise the parts of the profile. */
    List<String> lines(boolean hadPictures) {
        List<String> lines = new ArrayList<>();
        outcome.measured().forEach((step, measurement) -> {
            lines.add(row(name(step), "Before", "After"));
            for (Figure figure : measurement.figures()) {
                Quantity quantity = figure.quantity();
                lines.add(row(
                        "  " + name(quantity),
                        quantity.format(figure.before(), Locale.ROOT),
                        quantity.format(figure.after(), Locale.ROOT)));
            }
        });
        if (!hadPictures) {
            SensorProfile profile = outcome.profile();
            lines.addAll(List.of(
                    part("Colour matrix", profile.matrix()),
                    part("Daylight white", profile.daylight()),
                    part("Usual lights", profile.lights()),
                    part("Black level", profile.blackCode()),
                    part("Lens shading", profile.shading()),
                    part("Stuck pixels", profile.stuckPixels()),
                    part("Stripes", profile.stripes())));
        }
        saved.ifPresent(file -> lines.add("Wrote " + file));
        adopted.forEach(roll -> lines.add("Adopted by " + roll));
        return lines;
    }

    ObjectNode toJson() {
        ObjectNode root = Json.object()
                .put("model", model.map(CameraModel::toString).orElse(null))
                .put("file", saved.map(Path::toString).orElse(null));
        ArrayNode measured = root.putArray("measured");
        outcome.measured().forEach((step, measurement) -> {
            ArrayNode figures = measured.addObject().put("step", Ids.of(step)).putArray("figures");
            measurement
                    .figures()
                    .forEach(figure -> figures.addObject()
                            .put("quantity", Ids.of(figure.quantity()))
                            .put("before", figure.before())
                            .put("after", figure.after()));
        });
        ArrayNode refused = root.putArray("refused");
        outcome.refused()
                .forEach((step, why) -> refused.addObject()
                        .put("step", Ids.of(step))
                        .put("reason", Ids.of(why.reason()))
                        .put("message", Failures.describe(why)));
        adopted.stream().map(Path::toString).forEach(root.putArray("adopted")::add);
        root.set(
                "profile",
                ProfileFile.toJson(
                        outcome.profile(), model.map(CameraModel::name).orElse("")));
        return root;
    }

    private static String row(String name, String before, String after) {
        return String.format(Locale.ROOT, "%-36s %7s %7s", name, before, after);
    }

    private static String part(String name, Fact<?> fact) {
        return String.format(
                Locale.ROOT,
                "%-15s %-9s %s",
                name,
                fact.measured() ? "measured" : "assumed",
                fact.source().replaceAll("\\p{Cc}", " "));
    }

    private static String name(Calibration.Step step) {
        return switch (step) {
            case COVERED_LENS -> "Lens covered";
            case WHITE_SHEET -> "White sheet";
            case CHART -> "Colour chart";
        };
    }

    private static String name(Quantity quantity) {
        return switch (quantity) {
            case BLACK_CODE -> "Black level, codes";
            case STUCK_PIXELS -> "Stuck pixels known";
            case STRIPE_CODES -> "Stripes known, codes";
            case CORNER_LOSS_PERCENT -> "Light lost in the corners, %";
            case DAYLIGHT_RED -> "Red of daylight, where green is 1";
            case DAYLIGHT_BLUE -> "Blue of daylight";
            case COLOUR_ERROR -> "Colour error, CIEDE2000";
        };
    }
}
