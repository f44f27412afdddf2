package dev.dualcam.cli.sounds;

import dev.dualcam.camera.StorageStatus;
import dev.dualcam.cli.base.CameraOptions;
import dev.dualcam.cli.base.GateOptions;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Quantities;
import dev.dualcam.service.safety.Gate;
import dev.dualcam.service.safety.UnsavedEntriesException;
import dev.dualcam.service.sounds.BankSender;
import dev.dualcam.sound.SoundBank;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dualcam sounds send}. */
@Command(
        name = "send",
        description = "Send a bank to a camera, read it back and compare. The layout is provisional, so the camera's"
                + " pictures must be saved first, although they are meant to stay.")
final class SendCommand extends Subcommand {
    @Parameters(paramLabel = "BANK", description = Banks.DESCRIPTION)
    private Path source = Path.of("");

    @Option(
            names = "--unconfirmed",
            description = "Try it on a physical camera, although none has confirmed the layout.")
    private boolean unconfirmed;

    @Mixin
    private GateOptions gate = new GateOptions();

    @Mixin
    private CameraOptions camera = new CameraOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        SoundBank bank = Banks.read(source, this);
        BankSender sender = new BankSender(
                Gate.of(gate.library(settings())),
                unconfirmed || settings().get().camera().allowUnconfirmedSounds());
        StorageStatus status;
        try {
            status =
                    camera.run(this, (opened, progress) -> sender.send(bank, opened, gate.unsavedAccepted(), progress));
        } catch (UnsavedEntriesException shut) {
            fail("No sounds were sent, as a write that went astray could damage pictures. "
                    + GateOptions.explain(shut));
            return;
        }
        if (json.wanted()) {
            print(BankReport.toJson(bank)
                    .put("readBackEqual", true)
                    .put("format", status.format().name())
                    .put("picturesLeft", status.picturesLeft()));
        } else {
            print("Sent and read back equal: " + BankReport.summary(bank) + ". The camera reports room for "
                    + Quantities.count(status.picturesLeft(), "more " + status.format() + " picture") + ".");
        }
    }
}
