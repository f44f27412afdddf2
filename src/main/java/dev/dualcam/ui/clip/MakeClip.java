package dev.dualcam.ui.clip;

import static dev.dualcam.ui.clip.ClipViewModel.TEXTS;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.library.Library;
import dev.dualcam.media.Frame;
import dev.dualcam.service.Job;
import dev.dualcam.service.clip.StillsClip;
import dev.dualcam.service.roll.RollEditors;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.Nodes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.layout.VBox;

/** Asks how fast a selection of stills should play, and makes a clip of them in the library. */
public final class MakeClip {
    private static final double USUAL_RATE = 5;

    private MakeClip() {}

    /** The stills play in the order given. */
    public static void from(LibraryContext context, List<StillsClip.Still> stills) {
        ObjectProperty<Double> rate = new SimpleObjectProperty<>(USUAL_RATE);
        Spinner<Double> spinner = RateSpinner.of(rate);
        Label length = Labels.muted("");
        length.textProperty()
                .bind(rate.map(
                        each -> TEXTS.get("make.length", String.format(Locale.ROOT, "%.1f", stills.size() / each))));
        VBox form = Nodes.column(Nodes.row(Labels.naming(spinner, TEXTS.get("rate")), spinner), length);
        String heading = TEXTS.count("make.heading", stills.size());
        if (stills.isEmpty()
                || !context.dialogs().form(heading, form, TEXTS.get("make.go"), new SimpleBooleanProperty(true))) {
            return;
        }
        Library library = context.library();
        double chosen = rate.get();
        RollEditors editors = context.editors();
        Job.Work<List<String>> make = progress -> {
            List<String> reasons = new ArrayList<>();
            List<StillsClip.Still> readable = readable(stills, reasons);
            if (readable.isEmpty()) {
                throw new BadInputException(reasons.get(0));
            }
            StillsClip.make(editors, library, readable, chosen, progress);
            return reasons;
        };
        context.jobs().run(TEXTS.get("make.job"), make, reasons -> {
            if (reasons.isEmpty()) {
                context.notices().success(TEXTS.get("make.done"));
            } else {
                context.notices().warning(TEXTS.count("make.without", reasons.size(), reasons.get(0)));
            }
        });
    }

    /** Adds the reason for each still that is left out. */
    private static List<StillsClip.Still> readable(List<StillsClip.Still> stills, List<String> reasons) {
        List<StillsClip.Still> readable = new ArrayList<>();
        for (StillsClip.Still still : stills) {
            try {
                Optional<Path> retouch = still.roll().files().retouch(still.item());
                Frame unused = retouch.isPresent()
                        ? ImageDecoder.read(retouch.get())
                        : still.roll().files().frame(still.item());
                readable.add(still);
            } catch (IOException unreadable) {
                reasons.add(Failures.describe(unreadable));
            }
        }
        return readable;
    }
}
