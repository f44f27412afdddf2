package dev.dualcam.cli.storage;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.cli.base.UsbIdOption;
import dev.dualcam.common.Json;
import dev.dualcam.link.serial.SerialPorts;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.finder.CameraFinder;
import dev.dualcam.service.finder.FoundCamera;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code dualcam cameras}. */
@Command(name = "cameras", description = "List the USB cameras that are plugged in, and the serial ports.")
public final class CamerasCommand extends Subcommand {
    @Mixin
    private UsbIdOption usbIds = new UsbIdOption();

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        CameraFinder finder = usbIds.finder(settings());
        List<FoundCamera> cameras = finder.attached();
        List<SerialPorts.Port> ports = finder.serialPorts();
        if (json.wanted()) {
            print(toJson(finder, cameras, ports));
            return;
        }
        cameras.forEach(
                camera -> print(camera.address() + "  " + camera.device().id() + "  " + camera.name()));
        if (cameras.isEmpty()) {
            print("No USB camera found. \"dualcam doctor\" says what to try.");
        }
        if (!ports.isEmpty()) {
            print("\nSerial ports, which are never probed:");
            ports.forEach(port -> print("  " + CameraAddress.serial(port.device()) + "  " + port.description()));
        }
        print("\nSimulated: "
                + finder.demoModels().stream()
                        .map(model -> CameraAddress.demo(model).toString())
                        .collect(Collectors.joining(", ")));
        print("--camera takes: " + String.join("  ", finder.addressForms()));
    }

    private static ObjectNode toJson(CameraFinder finder, List<FoundCamera> cameras, List<SerialPorts.Port> ports) {
        ObjectNode root = Json.object();
        ArrayNode found = root.putArray("cameras");
        cameras.forEach(camera -> found.addObject()
                .put("address", camera.address().toString())
                .put("name", camera.name())
                .put("usbId", camera.device().id().toString()));
        ArrayNode serial = root.putArray("serialPorts");
        ports.forEach(port -> serial.addObject()
                .put("address", CameraAddress.serial(port.device()).toString())
                .put("description", port.description()));
        ArrayNode demos = root.putArray("demoModels");
        finder.demoModels().forEach(demos::add);
        return root;
    }
}
