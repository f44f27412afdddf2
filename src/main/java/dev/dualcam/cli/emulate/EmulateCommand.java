package dev.dualcam.cli.emulate;

import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Json;
import dev.dualcam.emulator.fault.Fault;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.service.emulate.Emulation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Serves an emulated camera until it is stopped, and prints one line when it is ready. */
@Command(
        name = "emulate",
        description = "Serve an emulated camera over USB/IP or on a serial port.",
        sortOptions = false,
        customSynopsis = "dualcam emulate MODEL (--usbip PORT | --serial DEVICE) [OPTIONS]")
public final class EmulateCommand extends Subcommand {
    private static final int HIGHEST_PORT = 65_535;

    @Parameters(
            paramLabel = "MODEL",
            completionCandidates = Models.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String model = "";

    @Option(names = "--usbip", paramLabel = "PORT", description = "Listen on this loopback port; 0 takes a free one.")
    private @Nullable Integer port;

    @Option(names = "--serial", paramLabel = "DEVICE", description = "Play the camera on this serial port.")
    private @Nullable String device;

    @Mixin
    private Stv0681Options stv0681 = new Stv0681Options();

    @Option(
            names = "--fault",
            paramLabel = "FAULT",
            split = ",",
            converter = DashedNames.Faults.class,
            completionCandidates = DashedNames.Faults.class,
            description = "Spoil transfers at random with any of ${COMPLETION-CANDIDATES}.")
    private List<Fault> faults = new ArrayList<>();

    @Option(names = "--fault-every", paramLabel = "N", description = "One transfer in N, on average. Default: 100.")
    private int meanGapTransfers = 100;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses where the faults fall. Default: 0.")
    private long seed;

    @Mixin
    private JsonOption json = new JsonOption();

    static final class Models implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Emulation.models().iterator();
        }
    }

    @Override
    protected void run() throws IOException {
        check();
        try (Emulation emulation = start(new FaultInjector(seed).oneIn(meanGapTransfers, faults))) {
            String link = device == null ? "USB/IP" : "serial";
            if (json.wanted()) {
                print(Json.object()
                        .put("model", model)
                        .put("link", link)
                        .put("address", emulation.address())
                        .put("entries", emulation.entries()));
            } else {
                print("Ready: a simulated " + model + " over " + link + " at " + emulation.address());
            }
            terminal().out().flush();
            emulation.serve();
        }
    }

    private void check() {
        if (!Emulation.models().contains(model)) {
            throw wrongCall(
                    "There is no model \"" + model + "\". Use one of " + String.join(", ", Emulation.models()) + ".");
        }
        if ((port == null) == (device == null)) {
            throw wrongCall("Give either --usbip PORT or --serial DEVICE.");
        }
        if (port != null && (port < 0 || port > HIGHEST_PORT)) {
            throw wrongCall("A port is a number from 0 to " + HIGHEST_PORT + ".");
        }
        if (meanGapTransfers < 1) {
            throw wrongCall("--fault-every is at least 1.");
        }
        if (!Emulation.isStv0681(model) && (device != null || stv0681.anyGiven())) {
            throw wrongCall(
                    model + " is a USB camera with no memory. It takes only --usbip and the options for faults.");
        }
    }

    private Emulation start(FaultInjector injector) throws IOException {
        if (device != null) {
            return Emulation.onSerialPort(stv0681.setup(model, false, this), device, injector, this::note);
        }
        int chosenPort = Objects.requireNonNull(port);
        return Emulation.isStv0681(model)
                ? Emulation.onUsbIp(stv0681.setup(model, true, this), chosenPort, injector, this::note)
                : Emulation.cpiaOnUsbIp(model, chosenPort, injector);
    }
}
