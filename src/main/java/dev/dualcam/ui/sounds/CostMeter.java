package dev.dualcam.ui.sounds;

import static dev.dualcam.ui.sounds.BankViewModel.TEXTS;

import atlantafx.base.theme.Styles;
import dev.dualcam.media.Megabits;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.sounds.BankCost;
import dev.dualcam.service.sounds.CameraRoom;
import dev.dualcam.sound.Seconds;
import dev.dualcam.sound.SoundBank;
import dev.dualcam.ui.kit.Choices;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;

/** How many pictures the bank costs on a camera of 16 or 64 Mbit. */
final class CostMeter extends HBox {
    CostMeter(BankViewModel model, SendViewModel sending) {
        getStyleClass().addAll("row", "cost-meter");
        Label summary = new Label();
        summary.setId("cost");
        ProgressBar bar = Nodes.styled(new ProgressBar(), Styles.SMALL);
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.setAccessibleText(TEXTS.get("cost.meter"));
        Label left = Labels.muted("");
        Runnable show = () -> {
            Optional<CameraRoom> room = sending.room().getValue();
            BankCost cost = sending.cost().getValue();
            summary.setText(describe(model.bank(), cost, formats(room)));
            left.setText(room.filter(known ->
                            cost.fits() && Megabits.ofBytes(known.status().memoryBytes()) == cost.memoryMbit())
                    .map(known -> TEXTS.get("cost.left", known.picturesLeftBeside(cost)))
                    .orElse(""));
            bar.setProgress(Math.min(1, cost.share()));
            pseudoClassStateChanged(Styles.STATE_DANGER, !cost.fits());
        };
        sending.cost().addListener(changed -> show.run());
        sending.room().addListener(changed -> show.run());
        show.run();
        getChildren()
                .addAll(
                        memoryChoice(sending.memoryMbit()),
                        Nodes.growing(Nodes.column(Nodes.row(summary, Nodes.spacer(), left), bar)));
    }

    /** The two formats to count in: those of the camera's sensor, or else the larger of each sensor. */
    private static List<StillFormat> formats(Optional<CameraRoom> room) {
        return room.map(known -> known.status().format().fromVgaSensor()
                        ? List.of(StillFormat.VGA, StillFormat.QVGA)
                        : List.of(StillFormat.CIF, StillFormat.QCIF))
                .orElse(List.of(StillFormat.CIF, StillFormat.VGA));
    }

    private static String describe(SoundBank bank, BankCost cost, List<StillFormat> formats) {
        if (!cost.fits()) {
            return TEXTS.get("cost.too.much", cost.memoryMbit(), Seconds.text(cost.excessSeconds()));
        }
        if (cost.footprintBytes() == 0) {
            return TEXTS.get("cost.nothing");
        }
        List<String> losses = formats.stream()
                .map(format -> TEXTS.get("cost.of", cost.picturesLost(format), cost.picturesWithout(format), format))
                .toList();
        return TEXTS.get("cost", Seconds.text(bank.seconds()), losses.get(0), losses.get(1));
    }

    private static Node memoryChoice(ObjectProperty<Integer> memoryMbit) {
        return Choices.segmented(Megabits.SIZES, size -> TEXTS.get("megabits", size), memoryMbit);
    }
}
