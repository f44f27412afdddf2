package dev.dualcam.ui.clip;

import static dev.dualcam.ui.clip.ClipViewModel.TEXTS;

import dev.dualcam.library.Library;
import dev.dualcam.service.clip.StillsClip;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.ScreenContext;
import java.util.List;
import java.util.Locale;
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
    public static void from(ScreenContext context, List<StillsClip.Still> stills) {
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
        context.jobs()
                .run(
                        TEXTS.get("make.job"),
                        progress -> {
                            StillsClip.make(context.editors(), library, stills, chosen, progress);
                            return true;
                        },
                        made -> context.notices().success(TEXTS.get("make.done")));
    }
}
